#pragma once

#include "load/schema_node.h"
#include "model/schema.h"
#include "support/reporter.h"
#include "xsd/schema.h"

#include <deque>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace xsd::load {

class DocumentStore;

/// A schema document with the target namespace that it has, or that a chameleon include gave it.
struct Document {
    model::SchemaDocument* component = nullptr;
    const SchemaNode* root = nullptr;
    const SchemaNode* defaultOpenContent = nullptr;
    /// The first document with the same text and namespace, which may be this one.
    const Document* original = nullptr;
    bool chameleon = false;
    std::set<std::string_view> importedNamespaces;

    std::string_view targetNamespace() const { return component->targetNamespace; }
};

/// A node and the documents that give it meaning.
struct NodeSite {
    const SchemaNode* node = nullptr;
    /// Where it is written.
    const Document* origin = nullptr;
    /// Whose defaults apply: the overridden document for a child of xs:override, otherwise the same.
    const Document* host = nullptr;

    const SchemaNode* operator->() const { return node; }
    NodeSite at(const SchemaNode& other) const { return {&other, origin, host}; }
    /// The xs:schema element that holds the defaults.
    NodeSite defaults() const { return {host->root, host, host}; }
};

/// A child of xs:redefine.
struct RedefiningSite {
    NodeSite site;
    const model::SchemaDocument* target = nullptr;
};

/// An include or import whose document was not found.
struct MissingDocument {
    std::string targetNamespace;
    Place place;
};

/// The top-level definitions of a schema, gathered from all its documents.
struct Composed {
    std::deque<Document> documents;
    std::vector<NodeSite> definitions;
    /// Each after the redefinitions in the document that it redefines.
    std::vector<RedefiningSite> redefinitions;
    std::vector<MissingDocument> missingDocuments;
    /// Namespaces that may lack components because of an error that has been reported.
    std::set<std::string, std::less<>> damagedNamespaces;
    bool asksForVersion11 = false;
    /// A file that the user named cannot be read.
    bool unreadable = false;
};

/// Follows include, import, redefine and override from the files, then the hints, and fills in `schema.documents`.
Composed compose(const std::vector<std::string>& paths, const std::vector<Hint>& hints, DocumentStore& store,
                 model::Schema& schema, Reporter& reporter);

/// The symbol space of a top-level definition; nothing for any other construct.
std::optional<model::SymbolSpace> symbolSpaceOf(Construct construct);

} // namespace xsd::load
