#pragma once

#include "assist/change.h"
#include "assist/layout.h"
#include "assist/prefixes.h"
#include "support/message.h"

#include <functional>
#include <map>

namespace xsd::assist {

/// Thrown by an operation that cannot be done safely.
struct Refusal {
    Message reason;
};

[[noreturn]] inline void refuse(Message reason) {
    throw Refusal{std::move(reason)};
}

/// In new text, the first of these becomes the focus of the change. No document can hold the character.
inline constexpr char focusMark = '\x01';

/// Gathers the edits of one operation. They change as few bytes as they can, in the manner of their document.
/// All but replace() refuse an element that is not well-formed or that comes from an entity.
class EditBuilder {
public:
    explicit EditBuilder(const model::Schema* schema = nullptr) : schema_(schema) {}

    void replace(Place place, std::string text);

    void setAttribute(const xml::Element& element, std::string_view name, std::string_view value);
    void setValue(const xml::Element& element, const xml::Attribute& attribute, std::string_view value);
    /// Does nothing if there is no such attribute.
    void removeAttribute(const xml::Element& element, std::string_view name);
    /// For an attribute or a namespace declaration.
    void removeFromTag(const xml::Element& element, Span span);
    void renameTag(const xml::Element& element, const std::string& written);

    /// `after` is a child of `parent`, or null for the start. An empty parent takes only one call.
    void insert(const xml::Element& parent, const xml::Element* after, const std::vector<xml::Markup>& children);
    /// Puts the markup in the place of the siblings from `first` to `last`.
    void replace(const xml::Element& first, const xml::Element& last, const xml::Markup& markup);
    void remove(const xml::Element& element);
    /// The same, and a parent that has nothing left becomes an empty-element tag.
    void removeAndCollapse(const xml::Element& element);

    /// The prefixes that are added here are declared on the root.
    Prefixes& prefixesOf(const xml::Element& element);

    /// Refuses edits that overlap.
    Change finish(Message title);

private:
    const model::Schema* schema_;
    std::vector<TextEdit> edits_;
    std::map<const xml::Document*, Prefixes> prefixes_;
};

/// Runs an operation, which may refuse.
Change attempt(const model::Schema* schema, Message title, const std::function<void(EditBuilder&)>& operation);

void requireSound(const xml::Element& element);

/// The text of an element, with the namespace declarations that make it mean the same as a child of `destination`.
/// `alter` may edit it on the way. A null destination declares nothing.
xml::Markup copyOf(const xml::Element& element, const xml::Element* destination,
                   const std::function<void(EditBuilder&)>& alter = {});

/// The siblings from `first` to `last`, with the comments between them.
xml::Markup copyOfRange(const xml::Element& first, const xml::Element& last);

} // namespace xsd::assist
