#pragma once

#include "load/syntax.h"
#include "model/schema.h"
#include "xml/locator.h"

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace xsd::load {

/// A file that has been parsed and checked against the vocabulary.
struct ParsedDocument {
    std::shared_ptr<const Source> source;
    std::string canonicalPath;
    std::shared_ptr<const xml::Document> tree;
    std::unique_ptr<const SchemaSyntax> syntax;

    /// The rest is for a file in an older language.
    model::Dialect dialect = model::Dialect::Xsd;
    std::vector<Diagnostic> translationDiagnostics;
    model::InstanceRules rules;
    /// The documents for its other namespaces, and an empty one for each other file that it was made from.
    std::vector<ParsedDocument> companions;
};

/// Parses each schema document once, and many at a time.
class DocumentStore {
public:
    DocumentStore(const xml::Locator& locator, const Options& options, Version version)
        : locator_(locator), options_(options), version_(version) {}

    const xml::Locator& locator() const { return locator_; }

    /// `found` must hold a source. Thread-safe.
    const ParsedDocument& parse(const xml::Located& found);

    /// XSchema documents that are used together refer to each other. Call it before any of them is parsed.
    void joinXSchemas(const std::vector<xml::Located>& files);

    /// Parses all that the document includes and imports, at any depth, on several threads.
    void parseAllFrom(const ParsedDocument& start);

private:
    class ParallelParser;

    struct Entry {
        std::once_flag once;
        ParsedDocument document;
    };

    void translate(model::Dialect dialect, const std::vector<std::shared_ptr<const Source>>& sources,
                   ParsedDocument& document) const;

    const xml::Locator& locator_;
    const Options& options_;
    Version version_;
    std::mutex mutex_;
    std::map<std::string, Entry> entries_;
    std::vector<std::shared_ptr<const Source>> xschemas_;
};

} // namespace xsd::load
