#pragma once

#include "load/composition.h"
#include "load/document_store.h"

#include <map>
#include <unordered_map>

namespace xsd::load {

/// Makes the Document that a file, an include or an import leads to, and reports where there is none or a wrong one.
/// What gives a Document gives null after such a fault.
class DocumentFinder {
public:
    DocumentFinder(DocumentStore& store, model::Schema& schema, Reporter& reporter, Composed& result)
        : store_(store), locator_(store.locator()), schema_(schema), reporter_(reporter), result_(result) {}

    bool isLoaded(std::string_view namespaceUri) const;
    Document* startAt(const xml::Located& found);
    Document* findIncluded(const Document& document, const SchemaNode& node);
    Document* findImported(const Document& document, const SchemaNode& node);
    /// An import without a location leads to whichever document has its namespace.
    void linkOpenImports();

    /// The further documents of translations. Like the next, this list grows while documents are found.
    const std::vector<Document*>& companions() const { return companions_; }
    /// The imports that give no location.
    const std::vector<MissingDocument>& openImports() const { return openImports_; }

private:
    /// Takes over the document's diagnostics the first time that it is met.
    const ParsedDocument& parse(const xml::Located& found);
    void takeDiagnostics(const ParsedDocument& parsed);
    model::SchemaDocument& addComponent(const ParsedDocument& parsed, std::string_view targetNamespace);
    Document& documentFor(const ParsedDocument& parsed, std::string_view targetNamespace);
    /// Schema sets often carry several copies of one file, which define the same components and not rival ones.
    void findTwin(Document& document);
    void checkImportedNamespace(const Document& document, const SchemaNode& node);
    void warnOfMissing(const SchemaNode& node, const std::string& namespaceUri, const xml::Located& found);

    DocumentStore& store_;
    const xml::Locator& locator_;
    model::Schema& schema_;
    Reporter& reporter_;
    Composed& result_;

    std::map<std::pair<const ParsedDocument*, std::string>, Document*> documents_;
    std::map<std::string_view, const model::SchemaDocument*> firstByNamespace_;
    std::unordered_map<std::size_t, std::vector<const Document*>> bySize_;
    std::set<const ParsedDocument*> reported_;
    std::vector<MissingDocument> openImports_;
    std::vector<Document*> companions_;
};

/// The document at a location or, if there is none, the one that a catalog gives for the namespace.
xml::Located findSchemaOrNamespace(const xml::Locator& locator, std::string_view location, const Source& referrer,
                                   std::string_view namespaceUri);

/// "the target namespace 'urn:a'" or "no target namespace".
Message describeTarget(std::string_view namespaceUri);

} // namespace xsd::load
