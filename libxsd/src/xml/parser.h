#pragma once

#include "xml/character_check.h"
#include "xml/document_names.h"
#include "xml/lookahead.h"
#include "xml/reader.h"
#include "xml/scanner.h"
#include "xml/tag_syntax.h"
#include "xml/token.h"

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd::xml {

/// The state behind a Reader. There are two ways to the next event.
///
/// The general way (parser.cpp, parser_start_tags.cpp, parser_end_tags.cpp) knows all of XML and all repairs.
/// The quick way (reader.cpp) knows only faultless tags with familiar names, and plain text. It changes nothing that
/// matters until it has matched a whole token, so on anything else it just leaves the token to the general way.
class Parser {
public:
    Parser(const Source& source, Reporter& reporter, const Locator* locator);

    /// The text that gives no event.
    enum class Skip { Nothing, Whitespace, Text };
    template <Skip Policy>
    Event next();

    const Token& token() const { return token_; }
    const Scanner& scanner() const { return scanner_; }
    const std::shared_ptr<DocumentNames>& names() const { return names_; }
    std::size_t depth() const { return openCount() + (token_.event == Event::EndTag ? 1 : 0); }
    std::size_t declarationCount() const { return stack_[depth()].declarationCount; }
    /// The elements that lacked an end tag. Each span runs from the name to the end tag that was made up.
    const std::vector<Span>& unclosedElements() const { return unclosedElements_; }
    void assumeEnds(std::vector<LikelyEnd> ends);

    void follow(const Conventions& conventions) {
        names_->follow(conventions);
        scanner_.schemaEntities = conventions.entities.get();
        scanner_.isValidating = conventions.pinsAllPrefixes;
    }

private:
    enum class Way : std::uint8_t { Quick, QuickSelfClosing, General };
    enum class Phase : std::uint8_t { Start, Prolog, Content, Epilog, Done };

    struct OpenElement {
        const InternedName* interned = nullptr;
        const QualifiedName* name = nullptr;
        Span nameSpan;
        std::uint32_t declarationCount = 0;
        bool repaired = false;
        /// Its end tag may take the quick way: the element is not the root, has no fault and declares no namespace.
        bool quickEnd = false;
    };

    struct SeenAttribute {
        std::uint64_t tag = 0;
        const QualifiedName* name = nullptr;
        Span nameSpan;
    };

    /// How far characters are checked ahead: so little that they are still in the nearest cache when they are parsed.
    static constexpr std::size_t checkStep = 8 * 1024;
    static constexpr std::size_t predictionCount = 1024;
    /// The last two names that were seen in one place. An optional element makes two of them likely.
    struct Prediction {
        InternedName* latest = nullptr;
        InternedName* earlier = nullptr;
    };
    using Predictions = std::array<Prediction, predictionCount>;

    std::size_t openCount() const { return static_cast<std::size_t>(top_ - stack_.data()); }

    // reader.cpp
    Event quickText(const char* begin, Skip policy);
    Event quickStartTag(const char* begin, Skip policy);
    Event quickEndTag(const char* begin, Skip policy);
    const char* quickAttributes(const char* p, const InternedName& element);
    const InternedName* matchName(const char* p, Prediction& prediction, DocumentNames::Role role) const;
    bool correct(Prediction& prediction, const char* p, DocumentNames::Role role) const;
    Span spanOf(const char* begin, const char* end) const;

    // parser.cpp. The read functions return false if there is no event to deliver.
    Event nextInGeneral(Skip policy);
    bool readAnything();
    void readStart();
    bool readProlog();
    void reportStrayProlog();
    bool readContent();
    bool readEpilog();
    bool readCommentOrInstruction();
    bool readText();
    bool readSpecialText(std::string& text);
    void readCData(std::string& text);
    bool atMarkup() const;
    std::string_view skipStrayText();
    void checkCharacters();

    // parser_start_tags.cpp
    bool readStartTag();
    bool makeRoomForElement(std::string_view name);
    InternedName& intern(DocumentNames::Role role, std::string_view written);
    void collectAttributes(const WrittenTag& tag, const AttributeList* declared);
    void applyAttributeList(const AttributeList& declared);
    void declareNamespaces();
    void resolveAttributes();
    const QualifiedName* resolve(InternedName& interned, Span span);
    bool checkUnique(const QualifiedName& name, Span span);
    bool endsLater(std::string_view name);

    // parser_end_tags.cpp
    bool readEndTag();
    bool repairEndTag(std::string_view tag, std::string_view name);
    std::size_t findOpenElement(std::string_view name) const;
    void closeUnclosed(std::size_t count, Place at, const Message& reason);
    bool atAssumedEnd();
    void deliverMissingEndTag();
    void deliverEndTag(Span span, Span nameSpan);
    /// The open elements that were there before the current entity, which it must not close.
    std::size_t floor() const { return entityFloors_.empty() ? 0 : entityFloors_.back(); }
    Place inDocument(Span span) const { return {&scanner_.document(), span}; }

    Token token_;
    Way way_ = Way::General;
    Phase phase_ = Phase::Start;
    Scanner scanner_;
    const char* documentBegin_;
    /// The quick way stays before this. Up to here characters are checked, and no limit can be passed.
    const char* checkpoint_;
    /// Entry 0 stands for the document. An entry stays as it is until another element takes its place.
    std::vector<OpenElement> stack_;
    OpenElement* top_;
    /// The key of the element that has just ended, or 0 at the start of an element's content.
    std::uint32_t siblingKey_ = 0;
    /// At least as large as any tag so far has needed; the token shows the part in use.
    std::vector<Attribute> attributes_;
    /// By QualifiedName::id.
    std::vector<SeenAttribute> seenAttributes_;
    std::uint64_t tagNumber_ = 0;
    std::shared_ptr<DocumentNames> names_ = std::make_shared<DocumentNames>();

    Reporter& reporter_;
    std::optional<CharacterCheck> characterCheck_;
    TagSyntax tagSyntax_{scanner_};
    Lookahead lookahead_;
    /// The attributes of the current tag before their prefixes are resolved.
    std::vector<std::pair<InternedName*, Attribute>> unresolved_;
    std::vector<std::size_t> entityFloors_;
    /// Used in turn, so that text which is skipped never overwrites text which was delivered.
    std::array<std::string, 2> textBuffers_;
    std::size_t spareTextBuffer_ = 0;
    std::string commentBuffer_;
    std::size_t releasedBytes_ = 0;
    std::size_t pendingUnbindings_ = 0;
    std::size_t pendingMissingEndTags_ = 0;
    bool pendingSelfClosing_ = false;
    /// The token being read rests on a fault that was reported earlier.
    bool knownFault_ = false;
    /// The last fault ran to the end of the file, which explains why elements are left open.
    bool faultAtEnd_ = false;
    bool prologFault_ = false;
    /// An element that was closed for lack of an end tag. If that tag turns up after all, it is the same fault.
    const InternedName* lastUnclosed_ = nullptr;
    Span rootEnd_;
    std::vector<Span> unclosedElements_;
    /// Those still to come, the nearest last.
    std::vector<LikelyEnd> assumedEnds_;

    /// The names that came next last time, after the same parent and sibling, or the same element and attribute.
    Predictions elementPredictions_{};
    Predictions attributePredictions_{};
};

} // namespace xsd::xml
