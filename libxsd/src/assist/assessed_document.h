#pragma once

#include "model/schema.h"
#include "validate/psvi.h"
#include "xml/tree.h"

#include <xsd/schema.h>

#include <functional>

namespace xsd::assist {

/// A document that the user is working on, with what it takes to understand it.
struct DocumentContext {
    std::shared_ptr<const Source> source;
    /// The schema that the document is bound to or part of. It may be from an earlier state of the text.
    std::optional<Schema> schema;
    Options options;
    /// The stable key of what validates the root, if its name does not decide.
    std::string start;
    /// The names in a folder, with a slash after those of folders. It may be unset.
    std::function<std::vector<std::string>(const std::string& folder)> listFolder;

    const model::Schema* components() const;
};

/// A document as a tree, and what governs its parts.
class AssessedDocument {
public:
    /// A schema document, and an instance without a schema, get only their tree.
    explicit AssessedDocument(const DocumentContext& context);

    const xml::Document& tree() const { return *tree_; }
    const validation::Psvi& psvi() const { return psvi_; }
    bool isSchema() const { return tree_->root() != nullptr && tree_->root()->is(uri::xsd, "schema"); }

    /// These give null where nothing governs the item.
    const model::ElementDeclaration* declarationOf(const xml::Element& element) const;
    const model::TypeDefinition* typeOf(const xml::Element& element) const;
    const model::ComplexType* complexTypeOf(const xml::Element& element) const;
    const validation::PsviItem* itemNamedAt(Span name) const;

private:
    std::shared_ptr<const xml::Document> tree_;
    validation::Psvi psvi_;
};

/// The attribute that holds the offset, up to its closing quote. Null if there is none.
const xml::Attribute* attributeAt(const xml::Element& element, std::size_t offset);

} // namespace xsd::assist
