#pragma once

#include "support/reporter.h"
#include "xml/characters.h"
#include "xml/dtd.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace xsd::xml {

class Locator;

inline constexpr std::string_view syntaxCode = "wf-syntax";

inline std::string_view between(const char* begin, const char* end) {
    return {begin, static_cast<std::size_t>(end - begin)};
}

inline const char* endOf(std::string_view text) {
    return text.data() + text.size();
}

/// A cursor in the document, or in the innermost of the entities that are being expanded.
/// A `part` is always a view of the text that the cursor is in. That text is followed by zero bytes.
class Scanner {
public:
    Scanner(const Source& document, Reporter& reporter, const Locator* locator);

    const char* position() const { return position_; }
    void moveTo(const char* position) { position_ = position; }
    void advance(std::size_t bytes = 1) { position_ += bytes; }
    char peek(std::size_t ahead = 0) const { return position_[ahead]; }
    /// At the end of the current entity.
    /// At the zeros that stand for the lost part of a mapped file. Reading them one by one would only waste time.
    bool atLostText() const;
    bool atEnd() const { return position_ == end_; }
    std::string_view rest() const { return between(position_, end_); }
    std::string_view since(const char* begin) const { return between(begin, position_); }
    /// The character at the cursor, or nothing at the end.
    std::string_view nextCharacter() const;
    bool lookingAt(std::string_view text) const { return rest().starts_with(text); }
    bool atQuote() const { return peek() == '"' || peek() == '\''; }
    bool atNameStart(std::size_t ahead = 0) const;

    bool skip(std::string_view text);
    bool skipSpace();
    /// Moves to the next of the given bytes, or to the end.
    void skipToAnyOf(std::string_view bytes);
    /// Empty if there is none.
    std::string_view readName();
    std::string_view readNmtoken();
    /// The text before `terminator`, which is skipped too. If there is none, the cursor stays.
    std::optional<std::string_view> readUntil(std::string_view terminator);

    /// The number of bytes in the line end at `at`, if it is one that must be normalised to a line feed; else 0.
    std::size_t lineEndLength(const char* at) const;
    void appendNormalized(std::string& out, std::string_view part) const;

    /// Goes on in the replacement text, unless that is recursive, too much or unreadable, which is reported.
    bool enter(const Entity& entity, std::string_view reference);
    void leave();

    /// Gives an external entity its text, so that it is not looked for.
    void supply(const Entity& entity, const Source& text);

    /// Null if neither the document nor its schema declares it.
    const Entity* findGeneralEntity(std::string_view name) const;
    /// The number of entities being expanded.
    std::size_t level() const { return inputs_.size() - 1; }
    /// Null in the document itself.
    const Entity* entity() const { return inputs_.back().entity; }
    /// Whether the innermost file is another than the document.
    bool inExternalEntity() const { return inputs_.back().anchor.source != &document_; }
    /// Whether the cursor is in the external subset or a parameter entity, however deep.
    bool inExternalMarkup() const { return level() > 0 && inputs_[1].entity->parameter; }

    /// Where to report `part`: in its file, or at the reference if it is in an internal entity.
    Place place(std::string_view part) const;
    /// The span of `part` in the document, or that of the outermost reference.
    Span span(std::string_view part) const {
        const auto begin = static_cast<std::size_t>(part.data() - document_.text().data());
        return inputs_.size() == 1 ? Span{begin, begin + part.size()} : outermostReference_;
    }
    Report error(std::string_view code, std::string_view part, Message message);
    /// Names the character at the cursor for a message.
    Message describeNext() const;

    const Source& document() const { return document_; }
    Reporter& reporter() const { return reporter_; }

    // What the prolog has declared.
    XmlVersion version = XmlVersion::Xml10;
    bool standalone = false;
    std::shared_ptr<Dtd> dtd;
    /// The entities that the schema declares, or null.
    const Dtd* schemaEntities = nullptr;
    /// Whether an undeclared entity is an error in any case, as it is for a validating parser.
    bool isValidating = false;

private:
    struct Input {
        const Entity* entity = nullptr;
        const Source* text = nullptr;
        /// The nearest file, and for an internal entity the reference in it.
        Place anchor;
        const char* resume = nullptr;
    };

    bool inInternalEntity() const { return inputs_.back().text != inputs_.back().anchor.source; }
    const Source* load(const Entity& entity, std::string_view reference);
    void reportUnread(const Entity& entity, std::string_view reference, const Message& problem);

    const char* position_;
    const char* end_;
    const Source& document_;
    Reporter& reporter_;
    const Locator* locator_;
    std::vector<Input> inputs_;
    Span outermostReference_;
    std::size_t expandedBytes_ = 0;
    std::unordered_set<const Entity*> openEntities_;
    std::unordered_set<const Entity*> recursiveEntities_;
    /// Null for an entity that could not be read.
    std::unordered_map<const Entity*, const Source*> externalTexts_;
    /// For each terminator, a stretch that lacks it, so that many unclosed constructs do not each search to the end.
    std::unordered_map<std::string_view, std::string_view> searchedInVain_;
};

} // namespace xsd::xml
