#pragma once

#include "xml/tree.h"
#include "xsd/options.h"

#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>

namespace xsd {

/// Keeps the latest tree of each path. Thread-safe; different documents are parsed side by side.
class DocumentCache {
public:
    /// Document::parse() under the limit Limits::schemaDepth, unless the tree of the same path and text is at hand.
    /// That tree has the Source it was parsed from, so use Document::source() afterwards, not `source`.
    std::shared_ptr<const xml::Document> parse(const std::shared_ptr<const Source>& source, const Options& options,
                                               const xml::Locator* locator = nullptr);

    void forget(const std::string& path);

private:
    std::shared_ptr<const xml::Document> find(const std::string& path);

    std::mutex mutex_;
    std::unordered_map<std::string, std::shared_ptr<const xml::Document>> documents_;
};

namespace xml {

/// Parses a schema document, through Options::cache if there is one.
std::shared_ptr<const Document> parseSchemaDocument(const std::shared_ptr<const Source>& source, const Options& options,
                                                    const Locator* locator = nullptr);

} // namespace xml
} // namespace xsd
