#pragma once

#include "assist/editing.h"
#include "load/vocabulary.h"

/// Reading and editing the elements of a schema document.
namespace xsd::assist {

/// The element that defines a component or, for one without text of its own, its parent. Refuses a built-in one, and
/// one in an older language than XSD 1.0.
const xml::Element& syntaxOf(const model::Component& component);

/// The xs:schema element. Refuses a document in an older language.
const xml::Element& rootOf(const model::SchemaDocument& document);

/// The role of an element of a schema document; nothing if it may not stand where it does.
std::optional<load::Construct> constructOf(const xml::Element& element);

/// The index of the slot that takes a child of that name, or nothing.
std::optional<std::size_t> slotOf(load::Construct parent, std::string_view child);

/// The kind of component that an attribute of the element names, if any.
std::optional<model::SymbolSpace> symbolSpaceNamedBy(const xml::Element& element, std::string_view attribute);

/// The trimmed value of an attribute; empty if it is absent.
std::string_view valueOf(const xml::Element& element, std::string_view attribute);

/// The first child in XSD's namespace that has one of the names, or null.
const xml::Element* childNamed(const xml::Element& element, const std::vector<std::string_view>& names);

bool isCompositor(const xml::Element& element);

/// What holds the particles and attributes of a complex type: its extension or restriction, or else itself.
const xml::Element& bodyOf(const xml::Element& complexType);

/// An element of XSD's namespace, with the prefix that `near` has.
xml::Markup xsdMarkup(const xml::Element& near, std::string_view local,
                      std::vector<std::pair<std::string, std::string>> attributes = {},
                      std::vector<xml::Markup> children = {});

/// The same markup, marked as the focus of the change.
xml::Markup focused(xml::Markup markup);

/// Adds children of one kind as late in the parent as the schema for schemas allows. Refuses where it allows none.
void insertInOrder(EditBuilder& editing, const xml::Element& parent, const std::vector<xml::Markup>& children);

/// Adds a top-level definition after the one that holds `near`, or else at the end of its document.
void insertGlobal(EditBuilder& editing, const xml::Element& near, const xml::Markup& definition);

/// Adds an import of the other document's namespace, unless `root` has it or needs none.
void ensureImport(EditBuilder& editing, const xml::Element& root, const model::SchemaDocument& other);

/// A QName for the component, with the prefix and the import that it needs where `element` stands.
std::string referTo(EditBuilder& editing, const xml::Element& element, const model::Component& component);

/// The same for a component of the element's own target namespace, which need not exist yet.
std::string referToOwn(EditBuilder& editing, const xml::Element& element, std::string_view local);

/// The same for a name as a user types it: a QName, or a local name of any namespace. Refuses what is no name.
std::string referToTyped(EditBuilder& editing, const model::Schema& schema, const xml::Element& element,
                         model::SymbolSpace space, std::string_view typed);

/// Refuses a name that is no NCName, or that the element's target namespace already has in that symbol space.
void requireFreeName(const model::Schema& schema, std::string_view namespaceUri, model::SymbolSpace space,
                     std::string_view local);
void requireName(std::string_view local);

std::string_view targetNamespaceOf(const xml::Element& element);

} // namespace xsd::assist
