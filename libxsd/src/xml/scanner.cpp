#include "xml/scanner.h"

#include "support/assertion.h"
#include "support/source_storage.h"
#include "support/text.h"
#include "xml/character_check.h"
#include "xml/locator.h"
#include "xml/xml_declaration.h"

#include <algorithm>

namespace xsd::xml {

Scanner::Scanner(const Source& document, Reporter& reporter, const Locator* locator)
    : position_(document.text().data()),
      end_(endOf(document.text())),
      document_(document),
      reporter_(reporter),
      locator_(locator),
      inputs_{Input{.text = &document, .anchor = {&document, {}}}} {}

std::string_view Scanner::nextCharacter() const {
    std::size_t length = 0;
    if (!atEnd()) {
        xsd::nextCharacter(rest(), length);
    }
    return {position_, length};
}

bool Scanner::atNameStart(std::size_t ahead) const {
    return ahead < rest().size() && isNameStartChar(xsd::nextCharacter(rest(), ahead));
}

bool Scanner::skip(std::string_view text) {
    const bool found = lookingAt(text);
    if (found) {
        position_ += text.size();
    }
    return found;
}

bool Scanner::skipSpace() {
    const char* begin = position_;
    for (;;) {
        const std::size_t length = isXmlSpace(*position_) ? 1 : lineEndLength(position_);
        if (length == 0) {
            return position_ != begin;
        }
        position_ += length;
    }
}

void Scanner::skipToAnyOf(std::string_view bytes) {
    position_ += std::min(rest().find_first_of(bytes), rest().size());
}

std::string_view Scanner::readName() {
    return atNameStart() ? readNmtoken() : since(position_);
}

std::string_view Scanner::readNmtoken() {
    const char* begin = position_;
    for (;;) {
        char32_t character = static_cast<unsigned char>(*position_);
        std::size_t length = 1;
        if (character >= 0x80) {
            length = 0;
            character = xsd::nextCharacter(rest(), length);
        }
        if (!isNameChar(character)) {
            break;
        }
        position_ += length;
    }
    const std::string_view name = since(begin);
    if (name.size() > reporter_.limits().nameLength) {
        reporter_.exceeded(&Limits::nameLength, place(name), message("This name is too long"));
    }
    return name;
}

std::optional<std::string_view> Scanner::readUntil(std::string_view terminator) {
    std::string_view& lacking = searchedInVain_[terminator];
    if (endOf(lacking) == end_ && lacking.data() <= position_) {
        return std::nullopt;
    }
    const std::size_t length = rest().find(terminator);
    if (length == std::string_view::npos) {
        lacking = rest();
        return std::nullopt;
    }
    const std::string_view text(position_, length);
    position_ += length + terminator.size();
    return text;
}

std::size_t Scanner::lineEndLength(const char* at) const {
    constexpr std::string_view nextLine = "\xC2\x85";
    constexpr std::string_view lineSeparator = "\xE2\x80\xA8";
    const bool isXml11 = version == XmlVersion::Xml11;
    // Replacement text was normalised when it was declared: what is left there came from character references.
    if ((*at != '\r' && !isXml11) || inInternalEntity()) {
        return 0;
    }
    const std::string_view text = between(at, end_);
    if (*at == '\r') {
        if (isXml11 && text.substr(1).starts_with(nextLine)) {
            return 1 + nextLine.size();
        }
        return at[1] == '\n' ? 2 : 1;
    }
    if (text.starts_with(nextLine)) {
        return nextLine.size();
    }
    return text.starts_with(lineSeparator) ? lineSeparator.size() : 0;
}

void Scanner::appendNormalized(std::string& out, std::string_view part) const {
    while (!part.empty()) {
        const std::size_t stop = version == XmlVersion::Xml10 ? part.find('\r') : part.find_first_of("\r\xC2\xE2");
        out += part.substr(0, stop);
        if (stop == std::string_view::npos) {
            return;
        }
        const std::size_t length = lineEndLength(part.data() + stop);
        out += length > 0 ? '\n' : part[stop];
        part.remove_prefix(std::min(stop + std::max<std::size_t>(length, 1), part.size()));
    }
}

bool Scanner::enter(const Entity& entity, std::string_view reference) {
    if (reporter_.stopped() || recursiveEntities_.contains(&entity)) {
        return false;
    }
    // WFC: No Recursion
    if (openEntities_.contains(&entity)) {
        recursiveEntities_.insert(&entity);
        error("wf-no-recursion", reference, message("The entity %1 refers to itself", quote(entity.name)));
        return false;
    }
    const Source* text = entity.externalId ? load(entity, reference) : entity.replacement.get();
    if (text == nullptr) {
        return false;
    }
    expandedBytes_ += text->text().size();
    if (expandedBytes_ > reporter_.limits().entityExpansion) {
        reporter_.exceeded(&Limits::entityExpansion, place(reference), message("Entities expand to too much text"));
        return false;
    }
    outermostReference_ = span(reference);
    inputs_.push_back({&entity, text, entity.externalId ? Place{text, {}} : place(reference), position_});
    openEntities_.insert(&entity);
    position_ = text->text().data();
    end_ = endOf(text->text());
    if (entity.externalId) {
        readXmlDeclaration(*this);
    }
    return true;
}

void Scanner::leave() {
    XSD_ASSERT(level() > 0, return);
    position_ = inputs_.back().resume;
    openEntities_.erase(inputs_.back().entity);
    inputs_.pop_back();
    end_ = endOf(inputs_.back().text->text());
}

void Scanner::supply(const Entity& entity, const Source& text) {
    CharacterCheck(text, reporter_).advance(endOf(text.text()), 0, version);
    externalTexts_[&entity] = &text;
}

const Entity* Scanner::findGeneralEntity(std::string_view name) const {
    for (const Dtd* declarations : {static_cast<const Dtd*>(dtd.get()), schemaEntities}) {
        if (declarations != nullptr && declarations->generalEntities.contains(name)) {
            return &declarations->generalEntities.find(name)->second;
        }
    }
    return nullptr;
}

const Source* Scanner::load(const Entity& entity, std::string_view reference) {
    const auto [known, isNew] = externalTexts_.try_emplace(&entity);
    if (!isNew) {
        return known->second;
    }
    const std::string& systemId = *entity.externalId->systemId;
    if (locator_ == nullptr) {
        reportUnread(entity, reference, message("%1 is in another file", quote(systemId)));
        return nullptr;
    }
    const Located located = locator_->findEntity(entity.externalId->publicId, systemId, entity.place.source->path());
    if (!located) {
        reportUnread(entity, reference, located.problem);
        return nullptr;
    }
    if (looksBinary(located.source->text())) {
        error("wf-binary-file", reference, message("%1 is a binary file, not XML", quote(systemId)));
        return nullptr;
    }
    if (dtd != nullptr) {
        dtd->sources.push_back(located.source);
    }
    supply(entity, *located.source);
    return located.source.get();
}

void Scanner::reportUnread(const Entity& entity, std::string_view reference, const Message& problem) {
    if (!entity.parameter) {
        // Part of the content is missing, so no verdict on the rest could be trusted.
        error("entity-unread", reference, message("The entity %1 was not read: %2", quote(entity.name), problem));
        return;
    }
    dtd->complete = false;
    reporter_.warning("dtd-unread", place(reference),
                      entity.name.empty() ? message("The DTD was not read: %1", problem)
                                          : message("The entity %1 was not read: %2", quote(entity.name), problem));
}

Place Scanner::place(std::string_view part) const {
    const Input& input = inputs_.back();
    if (inInternalEntity()) {
        return input.anchor;
    }
    const auto begin = static_cast<std::size_t>(part.data() - input.text->text().data());
    return {input.text, {begin, begin + part.size()}};
}

Report Scanner::error(std::string_view code, std::string_view part, Message message) {
    Report report = reporter_.error(code, place(part), std::move(message));
    if (inInternalEntity()) {
        report.related(entity()->place,
                       xsd::message("The fault is in the text of the entity %1", quote(entity()->name)));
    }
    return report;
}

Message Scanner::describeNext() const {
    if (atEnd()) {
        return level() == 0 ? message("the end of the file") : message("the end of the entity");
    }
    if (isXmlSpace(peek())) {
        return message("white space");
    }
    if (lookingAt("\xC2\xA0")) {
        return message("a no-break space (U+00A0)");
    }
    std::size_t length = 0;
    const char32_t character = xsd::nextCharacter(rest(), length);
    const Message shown = quote(rest().substr(0, length));
    return character < 0x80 ? shown : message("%1 (%2)", shown, codePointName(character));
}

bool Scanner::atLostText() const {
    return peek() == '\0' && document().storage().isCutShort();
}

} // namespace xsd::xml
