#pragma once

#include "workspace/workspace.h"
#include "xsd/schema.h"

#include <set>

namespace xsd::workspace {

/// A file from which loading starts.
struct SchemaRoot {
    std::string path;
    /// The remote address of which it is a copy, if any. Its relative locations are also tried against that.
    std::string original;

    friend auto operator<=>(const SchemaRoot&, const SchemaRoot&) = default;
};

/// How to load a schema, and which other requests may share the result.
struct SchemaRequest {
    /// These two are the arguments of Schema::load().
    Paths paths;
    std::vector<Hint> hints;
    /// The files that they lead to. Requests with the same roots get the same schema.
    std::vector<SchemaRoot> roots;
    /// DTDs and entities may be read from the folders of these.
    Paths trustedFiles;

    static SchemaRequest ofFiles(const Paths& files);
};

/// A loaded schema, and what it was made from.
struct SchemaSet {
    Schema schema;
    std::vector<SchemaRoot> roots;
    /// The paths of its documents.
    std::set<std::string> members;
    SourcesByPath reads;
    /// Set if the load looked for a DTD or an entity, so that other folders might give another schema.
    std::optional<std::set<std::string>> trustedFolders;
};

using SharedSchemaSet = std::shared_ptr<const SchemaSet>;

/// Whether the same files give the same schema under both.
bool loadAlike(const Options& left, const Options& right);

/// Loads without the cache. Null if the options' stop token ends the load.
SharedSchemaSet loadSchemaSet(const SchemaRequest& request, const Options& options);

/// Loads each schema once, and again only when a file of it has changed. Work comes in runs, within which the files
/// are taken to stay as they are. Within a run it is thread-safe.
class SchemaCache {
public:
    /// `options` are those of every load until the next run.
    void beginRun(Options options);
    /// Forgets the schemas that the run did not ask for.
    void endRun();

    /// Null if the load was stopped.
    SharedSchemaSet get(const SchemaRequest& request);
    /// Null unless the schema is there already.
    SharedSchemaSet find(const SchemaRequest& request);
    /// Of the schemas that this run has asked for, the largest that has the document in it. Null if there is none.
    SharedSchemaSet largestWith(const std::string& path) const;
    /// The number of documents that the schema of this one file had when it was last loaded, or 0.
    std::size_t knownSize(const std::string& path) const;

private:
    struct Entry {
        SharedSchemaSet set;
        /// This run has found it current.
        bool isUsed = false;
    };

    SharedSchemaSet findCurrent(const SchemaRequest& request);

    Options options_;
    mutable std::mutex mutex_;
    std::multimap<std::vector<SchemaRoot>, Entry> entries_;
};

} // namespace xsd::workspace
