#pragma once

#include "assist/assessed_document.h"
#include "assist/editing.h"

namespace xsd::assist {

/// Adds the edits that rename a declaration or definition, in the schema and in those instances.
void addRenaming(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                 std::string_view name, const std::vector<DocumentContext>& instances);

/// Adds the edits that move all the documents of a namespace to another, with whatever names it.
void addNamespaceChange(EditBuilder& editing, const model::Schema& schema, const model::SchemaDocument& document,
                        std::string_view namespaceUri, const std::vector<DocumentContext>& instances);

} // namespace xsd::assist
