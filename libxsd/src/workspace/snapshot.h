#pragma once

#include "assist/refactoring.h"
#include "workspace/analysis.h"

namespace xsd::workspace {

/// What one run of the analysis found. It is immutable, so any thread may read it.
struct Snapshot {
    std::map<DocumentId, Analysis> documents;
    /// Those of every schema in use, and then those of every instance, each once. The analyses own them.
    std::vector<const Diagnostic*> diagnostics;

    /// Null if the document was not open.
    const Analysis* find(DocumentId id) const;
    /// The `http` and `https` locations, in hints and in schemas, that lead to no file. Each is there once.
    Paths missingAddresses() const;
    /// The files of all the schemas in use.
    std::set<std::string> schemaFiles() const;
};

/// An open document as the operations of assist/ take it: its present text, with the schema that the snapshot knows.
assist::DocumentContext contextOf(const Workspace& workspace, const Snapshot& snapshot, DocumentId id);

/// The document's schema, with the open instances and those of the project that are bound to it. Nothing if it has
/// none.
std::optional<assist::RefactoringScope> scopeOf(const Workspace& workspace, const Snapshot& snapshot, DocumentId id);

/// The document as its schema knows it, or null. It lives as long as the analysis.
const model::SchemaDocument* schemaDocumentOf(const Analysis& analysis);

} // namespace xsd::workspace
