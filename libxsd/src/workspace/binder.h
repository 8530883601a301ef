#pragma once

#include "workspace/document_facts.h"
#include "workspace/schema_cache.h"
#include "xml/locator.h"

namespace xsd::workspace {

/// The schema that a document has been given, and why.
struct BoundSchema {
    /// Null if there is none.
    SharedSchemaSet set;
    BindingReason reason = BindingReason::None;
    /// The schema is the instance's own DOCTYPE.
    bool isDoctype = false;
    std::vector<Diagnostic> hintWarnings;
    /// The locations in the hints that lead to no file.
    Paths missingHints;
    /// The namespace of the root, if no schema was found for it.
    std::string neededNamespace;
};

struct InstanceToBind {
    DocumentFacts& facts;
    Binding requested;
    /// If false, only a schema that is loaded already can be given.
    bool mayLoad = true;
    /// The schema of its DOCTYPE from an earlier run on the same text, or null.
    SharedSchemaSet earlierDoctype;
};

/// The one policy of which schema a document gets. For an instance, the first of these applies:
///
/// 1. the files that the user or the project names;
/// 2. its hints, or its DOCTYPE if all of that can be read;
/// 3. an open schema, or else a root schema of the project, that declares its root;
/// 4. the schema that a catalog gives for the namespace of its root;
/// 5. a DOCTYPE that cannot be read whole.
///
/// A binder serves one run of the cache. Once the schema documents are placed, it is thread-safe.
class Binder {
public:
    /// `options` are the workspace's effective ones.
    Binder(const Workspace& workspace, const Options& options, SchemaCache& cache);

    /// Steps 1 and 2. Call it before placeSchemaDocuments(), so that a schema document joins its instance's schema.
    BoundSchema bindAsNamed(const InstanceToBind& instance) const;
    /// Finds for each open schema document the largest schema that it is part of, and loads one where there is none.
    void placeSchemaDocuments(const std::vector<DocumentId>& documents);
    /// Null if loading was stopped.
    SharedSchemaSet schemaOf(DocumentId schemaDocument) const { return openSchemas_.at(schemaDocument); }
    /// The other steps, for an instance to which the first two gave no schema.
    void bindByRoot(const InstanceToBind& instance, BoundSchema& bound) const;

private:
    SharedSchemaSet schemaFor(const SchemaRequest& request, bool mayLoad) const;
    void followHints(const InstanceToBind& instance, BoundSchema& bound) const;
    void bindToDoctype(const InstanceToBind& instance, BoundSchema& bound) const;
    void bindByCatalog(const InstanceToBind& instance, const std::string& namespaceUri, BoundSchema& bound) const;
    void loadSchemaAround(const OpenText& document) const;

    const Workspace& workspace_;
    const Options& options_;
    SchemaCache& cache_;
    /// Shared by all instances, so that each catalog and each hinted file is looked at once.
    xml::Locator locator_;
    std::map<DocumentId, SharedSchemaSet> openSchemas_;
};

} // namespace xsd::workspace
