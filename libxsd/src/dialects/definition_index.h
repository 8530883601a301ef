#pragma once

#include "dialects/syntax_checker.h"
#include "dialects/translation.h"
#include "xml/dtd.h"

/// Reading the elements of the XML-based dialects, which go by their local names alone.
namespace xsd::dialects {

/// Trimmed; empty if it is absent.
std::string_view valueIn(const xml::Element& element, std::string_view attribute);

/// That of the attribute's value or, if it is absent, of the element's name.
Place placeOf(const xml::Element& element, std::string_view attribute = {});

/// The first child with one of the names, or null.
const xml::Element* childIn(const xml::Element& element, const std::vector<std::string_view>& tags);

bool isInAnnotation(const xml::Element& element);

/// The root of the tree that holds the element, which may be a checked copy.
const xml::Element& schemaOf(const xml::Element& element);

/// The namespace that a draft's schema element defines.
std::string_view namespaceDefinedBy(const xml::Element& schema);

/// Where an include, import or redefine leads, as it is written.
std::string_view locationIn(const xml::Element& composition);

/// Takes a textEntity, externalEntity or unparsedEntity of the 1999 drafts. False for anything else.
bool readEntity(const xml::Element& element, const Job& job, xml::Dtd& entities);

/// The top-level definitions of a draft's document, and of all that it includes and imports. Some of the old
/// constructs mean what they do only by what they refer to.
class DefinitionIndex {
public:
    /// With a checker, the included documents go through it, and their faults are reported.
    DefinitionIndex(const xml::Element& root, const Job& job, SyntaxChecker* checker = nullptr);

    /// Null if there is none.
    const xml::Element* find(std::string_view namespaceUri, std::string_view local,
                             const std::vector<std::string_view>& tags) const;

    /// The namespace that a definition is in, which for an included one is that of the including document.
    std::string_view namespaceOf(const xml::Element& definition) const;

    /// The schema element that an include or import leads to, or null.
    const xml::Element* targetOf(const xml::Element& composition) const;

    /// The roots of the document itself, and of all those that it leads to.
    const std::vector<const xml::Element*>& schemas() const { return schemas_; }
    const std::vector<const xml::Element*>& definitions() const { return definitions_; }
    const std::vector<std::shared_ptr<const xml::Document>>& documents() const { return documents_; }

private:
    const xml::Element* read(const xml::Located& found, const Job& job, SyntaxChecker* checker);

    std::vector<const xml::Element*> schemas_;
    std::vector<std::shared_ptr<const xml::Document>> documents_;
    std::vector<const xml::Element*> definitions_;
    std::multimap<std::string_view, const xml::Element*> byName_;
    std::map<const xml::Document*, std::string_view> namespaces_;
    std::map<const xml::Element*, const xml::Element*> targets_;
};

} // namespace xsd::dialects
