#pragma once

#include "xml/tree.h"
#include "xml/writer.h"

#include <map>

namespace xsd::dialects {

/// An element of XSD that stands for some text in another language.
struct Outline {
    struct Attribute {
        std::string name;
        std::string value;
        /// Where the value comes from, if not from the element's own place.
        Place place;
    };

    /// The local name.
    std::string tag;
    /// Where to point at it, and all the text that it stands for. The latter may be empty.
    Place place;
    Span extent;
    std::vector<Attribute> attributes;
    std::vector<Outline> children;
    std::string text;
    /// A fault in the original has been reported, so the loader should not report what follows from it.
    bool isFaulty = false;

    static Outline of(std::string tag, const xml::Element& origin) {
        return {.tag = std::move(tag),
                .place = origin.place(origin.nameSpan),
                .extent = origin.span,
                .isFaulty = origin.repaired};
    }

    /// Another element for the same text.
    Outline part(std::string partTag) const {
        return {.tag = std::move(partTag), .place = place, .extent = extent, .isFaulty = isFaulty};
    }

    /// Replaces an earlier value.
    Outline& set(const std::string& name, std::string value, Place origin = {});
    /// Empty if it is absent.
    std::string_view value(std::string_view name) const;
    bool has(std::string_view name) const;
    void remove(std::string_view name);
    Outline& add(Outline child) { return children.emplace_back(std::move(child)); }
    /// Leaves out the bounds that are 1.
    Outline& setBounds(const std::string& least, const std::string& most);
    /// Does nothing for empty text.
    Outline& document(std::string_view documentation, const char* kind = "documentation");

    xml::Markup markup() const;
};

/// One schema document as it is being put together.
class SchemaOutline {
public:
    SchemaOutline(std::string targetNamespace, Place place);

    const std::string targetNamespace;
    Outline root;

    /// A QName. Another namespace gets a prefix, the suggested one if that is free.
    std::string spell(std::string_view namespaceUri, std::string_view local, std::string_view suggestedPrefix = {});

    /// Adds an import without a location, unless there is one or none is needed.
    void import(std::string_view namespaceUri);

    /// With its namespace declarations.
    Outline finish() const;

private:
    std::map<std::string, std::string> namespaces_;
};

/// The outline as a parsed document whose spans lie in the texts that it was made from.
std::shared_ptr<const xml::Document> documentOf(const Outline& root, std::shared_ptr<const Source> source);

} // namespace xsd::dialects
