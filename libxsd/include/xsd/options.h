#pragma once

#include "xsd/resolver.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {

enum class Version { Xsd10, Xsd11 };

/// Bounds on the work that a document can cause. Passing one ends with Status::LimitExceeded.
struct Limits {
    /// Levels of nested elements in an instance.
    std::size_t depth = 100'000;
    /// Levels of nesting in a schema: elements in its documents, and definitions built on definitions.
    std::size_t schemaDepth = 1'000;
    /// Bytes that entity references may add to one document.
    std::size_t entityExpansion = 50'000'000;
    /// Bytes in one name.
    std::size_t nameLength = 100'000;
    /// Bytes in one attribute value, or in the text of an element of simple type.
    std::size_t valueLength = 500'000'000;
    /// Documents in one schema.
    std::size_t documents = 20'000;
    /// Nodes in the automaton of one content model or pattern.
    std::size_t automatonSize = 1'000'000;
    /// Steps in one evaluation of an assertion or a type alternative. A step is about one node or one operator.
    std::size_t xpathSteps = 100'000'000;
    /// Diagnostics from one run.
    std::size_t errors = 200'000;
    /// Bytes that xsdtool writes for the paths, inherited attributes and identity tables in the PSVI of one instance,
    /// beyond 1,000 for each item. They grow with the depth. A Psvi works them out on demand, and needs no limit.
    std::size_t psviRepetition = 100'000'000;

    /// Sets a limit by its name on the command line, such as "entity-expansion". False if there is none of that name.
    bool set(std::string_view name, std::size_t value);
    /// Nothing if there is no limit of that name.
    std::optional<std::size_t> get(std::string_view name) const;
    static std::vector<std::string_view> names();

    friend bool operator==(const Limits&, const Limits&) = default;
};

/// Keeps parsed schema documents between loads, so that a change to one file parses one file. Thread-safe.
class DocumentCache;
std::shared_ptr<DocumentCache> makeDocumentCache();

struct Options {
    /// Unset means XSD 1.0, unless a schema document uses the syntax of 1.1 or asks for it.
    std::optional<Version> version;
    /// OASIS XML catalogs, consulted in order.
    std::vector<std::string> catalogs;
    /// Also consult the catalogs in XML_CATALOG_FILES or, where that is unset, the system's.
    bool useSystemCatalogs = true;
    /// Folders from which DTDs and external entities may be read, besides those of the files that the caller names.
    std::vector<std::string> allowedFolders;
    /// Without the content of xs:documentation and xs:appinfo, a schema loads sooner and gives the same diagnostics.
    /// All the loads that share a `cache` must agree on this.
    bool keepsAnnotations = true;
    Limits limits;
    /// Null reads local files.
    std::shared_ptr<const Resolver> resolver;
    std::shared_ptr<DocumentCache> cache;
    /// A stop request ends the work early with Status::Cancelled.
    std::stop_token stop;
    /// Catalogs that are consulted after all others. One that is missing or damaged is passed over.
    std::vector<std::string> fallbackCatalogs;
};

} // namespace xsd
