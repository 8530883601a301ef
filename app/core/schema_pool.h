#pragma once

#include "core/analysis.h"
#include "core/source_store.h"

#include <set>

namespace studio {

/// A loaded schema, with what the window needs to know about it.
struct SchemaSet {
    QStringList roots;
    xsd::Schema schema;
    SharedProblems problems;
    /// The paths of its schema documents.
    std::set<std::string> members;
    std::shared_ptr<const ReadLog> reads;
};

using SharedSchemaSet = std::shared_ptr<const SchemaSet>;

/// Keeps schemas from one run of the analysis to the next, and loads one again only when a file of it has changed.
class SchemaPool {
public:
    explicit SchemaPool(const xsd::Resolver& files);

    /// `options` are those of every load until the next run.
    void beginRun(xsd::Options options);
    /// Forgets the schemas that the run did not ask for.
    void endRun();

    /// Null if the load was cancelled.
    SharedSchemaSet get(const QStringList& roots);
    /// Of the schemas that this run has asked for, the largest that has the document in it. Null if there is none.
    SharedSchemaSet largestWith(const std::string& path) const;
    /// The number of documents that the schema had when it was last loaded; 0 if it is not in the pool.
    std::size_t knownSize(const QStringList& roots) const;

private:
    SharedSchemaSet load(const QStringList& roots) const;

    const xsd::Resolver& files_;
    xsd::Options options_;
    std::shared_ptr<xsd::DocumentCache> cache_;
    std::map<QStringList, SharedSchemaSet> sets_;
    std::vector<SharedSchemaSet> used_;
};

} // namespace studio
