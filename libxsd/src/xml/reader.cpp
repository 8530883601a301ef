#include "xml/reader.h"

#include "xml/kernels.h"
#include "xml/markup.h"
#include "xml/parser.h"

#include <cstring>
#include <utility>

namespace xsd::xml {
namespace {

/// The bytes that may go on a name. All of those beyond ASCII are here: the general way looks closer.
constexpr std::array<bool, 256> nameBytes = [] {
    std::array<bool, 256> table{};
    for (char32_t byte = 0; byte < table.size(); ++byte) {
        table[byte] = byte >= 0x80 || isNameChar(byte);
    }
    return table;
}();

bool isNameByte(char c) {
    return nameBytes[static_cast<unsigned char>(c)];
}

[[gnu::always_inline]] inline bool standsAt(const InternedName* interned, const char* p) {
    return interned != nullptr && kernel::startsWith(p, interned->written) && !isNameByte(p[interned->written.size()]);
}

/// The bytes after which '<' is surely a tag.
constexpr std::array<bool, 256> tagStartBytes = [] {
    std::array<bool, 256> table{};
    for (char32_t byte = 0; byte < 0x80; ++byte) {
        table[byte] = byte == '/' || isNameStartChar(byte);
    }
    return table;
}();

bool startsTag(char c) {
    return tagStartBytes[static_cast<unsigned char>(c)];
}

/// The length of the reference to a predefined entity at `p`, or else 0. The text is padded.
[[gnu::always_inline]] inline std::size_t predefinedReferenceLength(const char* p) {
#pragma GCC unroll 5
    for (const PredefinedEntity& entity : predefinedEntities) {
        if (std::memcmp(p, entity.reference.data(), entity.reference.size()) == 0) {
            return entity.reference.size();
        }
    }
    return 0;
}

/// Steps over text as long as it is plainly well-formed, without working out which characters it stands for.
[[gnu::always_inline]] inline const char* skipHarmlessText(const char* p) {
    for (;;) {
        p = kernel::findTextStop(p);
        if (*p == '<') {
            return p;
        }
        if (const std::size_t length = predefinedReferenceLength(p); length > 0) {
            p += length;
        } else if (*p == '\r' || (*p == ']' && p[1] != ']')) {
            ++p;
        } else {
            return p;
        }
    }
}

} // namespace

inline Span Parser::spanOf(const char* begin, const char* end) const {
    return {static_cast<std::size_t>(begin - documentBegin_), static_cast<std::size_t>(end - documentBegin_)};
}

/// Brings the name at `p` to the front of a prediction that has failed. False if the name is new.
[[gnu::noinline]] bool Parser::correct(Prediction& prediction, const char* p, DocumentNames::Role role) const {
    InternedName* interned = prediction.earlier;
    if (!standsAt(interned, p)) {
        const char* end = p;
        while (isNameByte(*end)) {
            ++end;
        }
        interned = names_->find(role, between(p, end));
    }
    if (interned != nullptr) {
        prediction.earlier = std::exchange(prediction.latest, interned);
    }
    return interned != nullptr;
}

/// The name at `p`, if it is one that the quick way can take.
[[gnu::always_inline]] inline const InternedName* Parser::matchName(const char* p, Prediction& prediction,
                                                                    DocumentNames::Role role) const {
    if (!standsAt(prediction.latest, p) && !correct(prediction, p, role)) [[unlikely]] {
        return nullptr;
    }
    const InternedName* interned = prediction.latest;
    return interned->quickBinding == interned->prefix->binding ? interned : nullptr;
}

/// Reads the attributes into the token, and gives what follows them. Null if they need the general way.
const char* Parser::quickAttributes(const char* p, const InternedName& element) {
    Attribute* attribute = attributes_.data();
    const Attribute* const room = attribute + attributes_.size();
    const std::uint64_t tag = ++tagNumber_;
    for (std::uint32_t key = element.key; isXmlSpace(*p); ++attribute) {
        p = isXmlSpace(p[1]) ? kernel::skipSpace(p) : p + 1;
        if (*p == '>' || *p == '/') {
            break;
        }
        const InternedName* interned =
            matchName(p, attributePredictions_[key % predictionCount], DocumentNames::Role::Attribute);
        if (interned == nullptr || attribute == room) [[unlikely]] {
            return nullptr;
        }
        const char* nameEnd = p + interned->written.size();
        const char delimiter = nameEnd[1];
        std::uint64_t& lastSeen = seenAttributes_[interned->resolved->id].tag;
        if (*nameEnd != '=' || (delimiter != '"' && delimiter != '\'') || lastSeen == tag) [[unlikely]] {
            return nullptr;
        }
        lastSeen = tag;
        const char* value = nameEnd + 2;
        const char* valueEnd = kernel::findValueStop(value, delimiter);
        if (*valueEnd != delimiter) [[unlikely]] {
            return nullptr;
        }
        *attribute = {interned->resolved, between(value, valueEnd), spanOf(p, nameEnd), spanOf(value, valueEnd)};
        key = (element.key >> 10) ^ interned->key;
        p = valueEnd + 1;
    }
    token_.attributes = {attributes_.data(), attribute};
    return p;
}

Event Parser::quickStartTag(const char* begin, Skip policy) {
    // Fetching the next stretch while this one is parsed keeps the check of its characters from waiting for memory.
    __builtin_prefetch(begin + checkStep, 0, 2);
    Prediction& prediction = elementPredictions_[((top_->interned->key >> 10) ^ siblingKey_) % predictionCount];
    const InternedName* interned = matchName(begin + 1, prediction, DocumentNames::Role::Element);
    if (interned == nullptr || top_ == &stack_.back()) [[unlikely]] {
        return nextInGeneral(policy);
    }
    const char* nameEnd = begin + 1 + interned->written.size();
    const char* p = nameEnd;
    bool selfClosing = false;
    if (*p == '>') {
        token_.attributes = {};
    } else {
        p = quickAttributes(p, *interned);
        selfClosing = p != nullptr && *p == '/';
        p += selfClosing ? 1 : 0;
    }
    if (p == nullptr || *p != '>' || p >= checkpoint_) [[unlikely]] {
        return nextInGeneral(policy);
    }
    const Span nameSpan = spanOf(begin + 1, nameEnd);
    scanner_.moveTo(p + 1);
    // Member by member, which spares a copy from the stack.
    OpenElement& element = *++top_;
    element.interned = interned;
    element.name = interned->resolved;
    kernel::storeWhole(element.nameSpan, nameSpan);
    element.declarationCount = 0;
    element.repaired = false;
    element.quickEnd = true;
    siblingKey_ = 0;
    way_ = selfClosing ? Way::QuickSelfClosing : Way::Quick;
    token_.selfClosing = selfClosing;
    token_.repaired = false;
    token_.span = spanOf(begin, p + 1);
    token_.name = interned->resolved;
    kernel::storeWhole(token_.nameSpan, nameSpan);
    token_.event = Event::StartTag;
    return Event::StartTag;
}

[[gnu::always_inline]] inline Event Parser::quickEndTag(const char* begin, Skip policy) {
    const OpenElement& element = *top_;
    const std::string_view name = element.interned->written;
    if (!element.quickEnd || !kernel::startsWith(begin + 2, name)) [[unlikely]] {
        return nextInGeneral(policy);
    }
    const char* nameEnd = begin + 2 + name.size();
    if (*nameEnd != '>' || nameEnd >= checkpoint_) [[unlikely]] {
        return nextInGeneral(policy);
    }
    scanner_.moveTo(nameEnd + 1);
    --top_;
    siblingKey_ = element.interned->key;
    token_.selfClosing = false;
    token_.repaired = false;
    token_.span = spanOf(begin, nameEnd + 1);
    token_.name = element.name;
    token_.nameSpan = spanOf(begin + 2, nameEnd);
    token_.event = Event::EndTag;
    return Event::EndTag;
}

[[gnu::always_inline]] inline Event Parser::quickText(const char* begin, Skip policy) {
    const char* end = kernel::findTextStop(begin);
    // The text goes on if a CDATA section follows, or a stray '<'.
    if (*end != '<' || !startsTag(end[1]) || end > checkpoint_) {
        return nextInGeneral(policy);
    }
    scanner_.moveTo(end);
    token_.whitespace = isXmlSpace(*begin) && kernel::skipSpace(begin) == end;
    kernel::storeWhole(token_.span, spanOf(begin, end));
    kernel::storeWhole(token_.text, between(begin, end));
    token_.event = Event::Text;
    return Event::Text;
}

template <Parser::Skip Policy>
[[gnu::always_inline]] inline Event Parser::next() {
    if (way_ != Way::Quick) {
        if (way_ == Way::General) {
            return nextInGeneral(Policy);
        }
        way_ = Way::Quick;
        siblingKey_ = top_->interned->key;
        --top_;
        token_.event = Event::EndTag;
        return Event::EndTag;
    }
    const char* p = scanner_.position();
    if (*p != '<') {
        if constexpr (Policy == Skip::Nothing) {
            return quickText(p, Policy);
        }
        const char* tag = Policy == Skip::Text ? skipHarmlessText(p) : kernel::skipSpace(p);
        const bool atTag = *tag == '<' && startsTag(tag[1]);
        if (Policy == Skip::Text && (!atTag || tag > checkpoint_)) {
            return nextInGeneral(Policy);
        }
        if (!atTag) {
            return quickText(p, Policy);
        }
        scanner_.moveTo(tag);
        p = tag;
    }
    if (p[1] == '/') {
        return quickEndTag(p, Policy);
    }
    return quickStartTag(p, Policy);
}

Reader::Reader(const Source& source, Reporter& reporter, const Locator* locator)
    : parser_(std::make_unique<Parser>(source, reporter, locator)), token_(&parser_->token()) {}

Reader::~Reader() = default;

Event Reader::next() {
    return parser_->next<Parser::Skip::Nothing>();
}

Event Reader::nextSkippingWhitespace() {
    return parser_->next<Parser::Skip::Whitespace>();
}

Event Reader::nextSkippingText() {
    return parser_->next<Parser::Skip::Text>();
}

std::size_t Reader::depth() const {
    return parser_->depth();
}

std::optional<std::string_view> Reader::namespaceOf(std::string_view prefix) const {
    return parser_->names()->namespaceOf(prefix);
}

std::optional<std::string_view> Reader::prefixOf(std::string_view namespaceUri) const {
    return parser_->names()->prefixOf(namespaceUri);
}

std::span<const NamespaceDeclaration> Reader::namespaceDeclarations() const {
    return namespacesInScope().last(parser_->declarationCount());
}

std::span<const NamespaceDeclaration> Reader::namespacesInScope() const {
    return parser_->names()->declarations();
}

XmlVersion Reader::version() const {
    return parser_->scanner().version;
}

std::shared_ptr<const Dtd> Reader::dtd() const {
    return parser_->scanner().dtd;
}

bool Reader::isUnparsedEntity(std::string_view name) const {
    const Entity* entity = parser_->scanner().findGeneralEntity(name);
    return entity != nullptr && !entity->notation.empty();
}

bool Reader::isStandalone() const {
    return parser_->scanner().standalone;
}

void Reader::follow(const Conventions& conventions) {
    parser_->follow(conventions);
}

std::vector<LikelyEnd> Reader::likelyEnds() const {
    std::vector<LikelyEnd> ends;
    for (const Span& element : parser_->unclosedElements()) {
        if (const std::optional<std::size_t> before = findSiblingByIndentation(source().text(), element)) {
            ends.push_back({element.begin, *before});
        }
    }
    return ends;
}

void Reader::assumeEnds(std::vector<LikelyEnd> ends) {
    parser_->assumeEnds(std::move(ends));
}

const Source& Reader::source() const {
    return parser_->scanner().document();
}

std::shared_ptr<const void> Reader::keepNames() const {
    return parser_->names();
}

} // namespace xsd::xml
