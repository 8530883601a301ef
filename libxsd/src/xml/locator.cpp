#include "xml/locator.h"

#include "support/message.h"
#include "support/remedies.h"
#include "support/text.h"
#include "xml/catalog.h"
#include "xml/files.h"
#include "xml/uri.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <set>
#include <unordered_map>

namespace xsd::xml {
namespace {

using Outcome = Located::Outcome;

/// Unlike quote(), keeps a long path whole, since its end matters most.
Message quotePath(std::string_view path) {
    constexpr std::size_t longest = 1000;
    const auto isControl = [](char c) { return static_cast<unsigned char>(c) < 0x20; };
    if (path.size() > longest || std::ranges::any_of(path, isControl)) {
        return quote(path);
    }
    return Message::verbatim("'" + std::string(path) + "'");
}

Located failure(Outcome outcome, Message problem) {
    return {.outcome = outcome, .problem = std::move(problem)};
}

std::vector<std::string> optionalCatalogsOf(const Options& options) {
    std::vector<std::string> catalogs =
        options.useSystemCatalogs ? systemCatalogLocations() : std::vector<std::string>();
    catalogs.insert(catalogs.end(), options.fallbackCatalogs.begin(), options.fallbackCatalogs.end());
    return catalogs;
}

/// A schema, DTD or entity that is looked for, as the referring document names it.
struct Request {
    std::string_view location;
    std::string_view publicId;
    bool isEntity = false;
};

/// Catalogs in use map a location both as a URI and as a system identifier. The kind that suits the request comes
/// first.
std::vector<CatalogMatch> matchesIn(const Catalogs& catalogs, const Request& request, const std::string& spelling) {
    std::vector<CatalogMatch> matches;
    for (const auto& match : {catalogs.findUri(spelling), catalogs.findExternalId(request.publicId, spelling)}) {
        if (match) {
            matches.push_back(*match);
        }
    }
    if (request.isEntity) {
        std::ranges::reverse(matches);
    }
    return matches;
}

} // namespace

class Locator::Implementation {
public:
    Implementation(const Options& options, std::vector<std::string> namedFiles)
        : options_(options),
          resolver_(options.resolver ? options.resolver : std::make_shared<FileResolver>()),
          namedFiles_(std::move(namedFiles)),
          namedCatalogs_(options.catalogs, *resolver_, options_),
          systemCatalogs_(optionalCatalogsOf(options), *resolver_, options_) {}

    const Resolver& resolver() const { return *resolver_; }
    const Catalogs& namedCatalogs() const { return namedCatalogs_; }

    std::atomic<bool> hasLookedForEntities = false;

    Located open(const std::string& path) {
        const bool isUri =
            path.starts_with("file:") || path.starts_with("urn:") || path.find("://") != std::string::npos;
        return isUri ? find({.location = path}, {}) : read(path);
    }

    /// The user's catalogs come first, then the file itself, and the system's catalogs last.
    Located find(const Request& request, const std::string& referrer) {
        const std::string uri = resolveUri(request.location, uriOfPath(referrer));
        const std::optional<Located> mapped = findInCatalogs(namedCatalogs_, request, uri);
        if (mapped && *mapped) {
            return *mapped;
        }
        // A file has no query, so in a copy "?xsd=2" can only mean an address beside the original.
        const bool isBesideOriginal = !splitUri(uri).query.empty() && pathOfUri(uri) && originalOf(referrer);
        if (isBesideOriginal) {
            return findBesideOriginal(request, referrer);
        }
        Located direct = findFile(request, uri, referrer);
        if (direct) {
            return direct;
        }
        const std::optional<Located> system = findInCatalogs(systemCatalogs_, request, uri);
        if (system && *system) {
            return *system;
        }
        if (Located copy = findBesideOriginal(request, referrer)) {
            return copy;
        }
        return mapped.value_or(system.value_or(direct));
    }

    Located findNamespace(std::string_view name) {
        std::optional<Located> firstFailure;
        for (const Catalogs* catalogs : {&namedCatalogs_, &systemCatalogs_}) {
            // Catalogs in use key a namespace in all three ways.
            std::optional<CatalogMatch> match = catalogs->findUri(name);
            if (!match) {
                match = catalogs->findExternalId({}, name);
            }
            if (!match) {
                match = catalogs->findExternalId(name, {});
            }
            if (!match) {
                continue;
            }
            Located target = follow(*match, name, false);
            if (target) {
                return target;
            }
            firstFailure = firstFailure.value_or(target);
        }
        return firstFailure.value_or(
            failure(Outcome::Unreadable, message("no catalog gives a schema for the namespace %1", quotePath(name))));
    }

private:
    Located findFile(const Request& request, const std::string& uri, const std::string& referrer) {
        const std::optional<std::string> path = pathOfUri(uri);
        if (!path) {
            return failure(Outcome::Remote, message("%1 is not a local file, and nothing is fetched; %2",
                                                    quotePath(request.location), message(remedy::mapToCopy)));
        }
        Located file = read(*path, request.isEntity);
        if (file.outcome != Outcome::Unreadable) {
            return file;
        }
        // Authors also write plain paths, in which '%' and '#' mean themselves, and count ".." from where a linked
        // file really is.
        const std::string realReferrer = referrer.empty() ? referrer : resolver_->canonicalPath(referrer);
        const std::string plainPath =
            std::string(isAbsolutePath(request.location) ? "" : folderOf(referrer)).append(request.location);
        const auto realPath = pathOfUri(resolveUri(request.location, uriOfPath(realReferrer)));
        for (const std::string& other : {plainPath, realPath.value_or(*path)}) {
            if (other == *path) {
                continue;
            }
            if (Located found = read(other, request.isEntity)) {
                return found;
            }
        }
        return file;
    }

    std::optional<Located> findInCatalogs(const Catalogs& catalogs, const Request& request, const std::string& uri) {
        if (catalogs.empty()) {
            return std::nullopt;
        }
        std::optional<Located> firstFailure;
        for (const std::string& spelling : {std::string(request.location), absoluteUri(uri)}) {
            for (const CatalogMatch& match : matchesIn(catalogs, request, spelling)) {
                // The catalog of downloads records a redirect by mapping one remote address to another.
                const auto copy = pathOfUri(match.uri) ? std::nullopt : catalogs.findUri(match.uri);
                Located target =
                    copy ? follow(*copy, match.uri, request.isEntity) : follow(match, spelling, request.isEntity);
                if (target) {
                    return target;
                }
                firstFailure = firstFailure.value_or(target);
            }
        }
        return firstFailure;
    }

    std::string absoluteUri(const std::string& uri) {
        const std::optional<std::string> path = pathOfUri(uri);
        if (!path) {
            return uri;
        }
        const std::string absolute = uriOfPath(isAbsolutePath(*path) ? *path : canonicalPathOf(*path));
        return (absolute.starts_with('/') ? "file://" : "file:///") + absolute;
    }

    std::optional<std::string> originalOf(const std::string& copy) {
        const std::lock_guard lock(mutex_);
        const auto original = originals_.find(copy);
        return original != originals_.end() ? std::optional(original->second) : std::nullopt;
    }

    /// Local copies need not lie as their remote originals do, so a location in one is also tried against the original.
    Located findBesideOriginal(Request request, const std::string& referrer) {
        const std::optional<std::string> original = originalOf(referrer);
        if (!original) {
            return {};
        }
        const std::string remote = resolveUri(request.location, *original);
        request.location = remote;
        return find(request, {});
    }

    /// Reads what a catalog maps `original` to, whose folder is allowed from now on.
    Located follow(const CatalogMatch& match, std::string_view original, bool isEntity) {
        const std::optional<std::string> path = pathOfUri(match.uri);
        if (!path) {
            return failure(Outcome::Remote, message("a catalog maps %1 to %2, which is not a local file either, and "
                                                    "nothing is fetched",
                                                    quotePath(original), quotePath(match.uri)));
        }
        if (match.rewritePrefix) {
            allowRewritePrefix(*match.rewritePrefix);
        } else {
            allowFoldersOf(*path);
        }

        Located file = read(*path, isEntity);
        if (!file) {
            file.problem = message("a catalog maps %1 to a local file, but %2", quotePath(original), file.problem);
        } else if (!pathOfUri(original)) {
            file.original = original;
            const std::lock_guard lock(mutex_);
            originals_.try_emplace(file.source->path(), original);
        }
        return file;
    }

    /// The rest of a rewritten URI comes from a document, so only the prefix says what is allowed. One that does not
    /// end in a slash may be a folder, or the start of file names, and so allows whatever starts with it.
    void allowRewritePrefix(const std::string& prefix) {
        if (const std::optional<std::string> path = pathOfUri(prefix)) {
            const std::string folder(folderOf(*path));
            allowFolder(*path);
            allowFolder(folder, std::string_view(*path).substr(folder.size()));
        }
    }

    void allowFoldersOf(const std::string& file) {
        allowFolder(std::string(folderOf(file)));
        allowFolder(std::string(folderOf(resolver_->canonicalPath(file))));
    }

    void allowFolder(const std::string& folder, std::string_view startOfName = {}) {
        std::string canonical = uriOfPath(resolver_->canonicalPath(folder.empty() ? "." : folder));
        if (!canonical.ends_with('/')) {
            canonical += '/';
        }
        const std::lock_guard lock(mutex_);
        allowedPrefixes_.insert(canonical + uriOfPath(startOfName));
    }

    bool isAllowed(const std::string& canonicalPath) {
        std::call_once(userFoldersAllowed_, [this] {
            for (const std::string& folder : options_.allowedFolders) {
                allowFolder(folder);
            }
            for (const std::string& file : namedFiles_) {
                // Standard input and unsaved text lie in no folder.
                if (!file.empty() && file != "-") {
                    allowFoldersOf(file);
                }
            }
        });
        const std::string uri = uriOfPath(canonicalPath);
        const std::lock_guard lock(mutex_);
        return std::ranges::any_of(allowedPrefixes_,
                                   [&](const std::string& prefix) { return uri.starts_with(prefix); });
    }

    Located read(const std::string& path, bool isEntity = false) {
        const std::string canonicalPath = canonicalPathOf(path);
        if (isEntity && !isAllowed(canonicalPath)) {
            return failure(Outcome::Refused,
                           message("%1 lies outside the folders from which DTDs and entities are read; %2",
                                   quotePath(path), message(remedy::allowFolder, quotePath(folderOf(canonicalPath)))));
        }
        std::unique_lock lock(mutex_);
        auto known = sources_.find(canonicalPath);
        if (known == sources_.end()) {
            lock.unlock();
            ReadResult file = detachedFromFile(resolver_->read(path));
            if (!file.source) {
                return failure(Outcome::Unreadable, message("%1 cannot be read: %2", quotePath(path), file.error));
            }
            lock.lock();
            known = sources_.try_emplace(canonicalPath, std::move(file.source)).first;
        }
        return {Outcome::Found, known->second, canonicalPath};
    }

    /// A large schema names the same file many times, and each question costs several system calls.
    std::string canonicalPathOf(const std::string& path) {
        std::unique_lock lock(mutex_);
        if (const auto known = canonicalPaths_.find(path); known != canonicalPaths_.end()) {
            return known->second;
        }
        lock.unlock();
        std::string canonicalPath = resolver_->canonicalPath(path);
        lock.lock();
        return canonicalPaths_.try_emplace(path, std::move(canonicalPath)).first->second;
    }

    const Options options_;
    const std::shared_ptr<const Resolver> resolver_;
    const std::vector<std::string> namedFiles_;
    const Catalogs namedCatalogs_;
    const Catalogs systemCatalogs_;

    std::once_flag userFoldersAllowed_;
    std::mutex mutex_;
    /// How the URIs of allowed canonical paths start.
    std::set<std::string> allowedPrefixes_;
    std::unordered_map<std::string, std::string> canonicalPaths_;
    /// By canonical path.
    std::unordered_map<std::string, std::shared_ptr<const Source>> sources_;
    /// The remote URI of which a file is the local copy, by the file's Source::path().
    std::unordered_map<std::string, std::string> originals_;
};

Locator::Locator(const Options& options, std::vector<std::string> namedFiles)
    : implementation_(std::make_unique<Implementation>(options, std::move(namedFiles))) {}

Locator::~Locator() = default;

Located Locator::open(const std::string& path) const {
    return implementation_->open(path);
}

Located Locator::findSchema(std::string_view location, const std::string& referrer) const {
    return implementation_->find({.location = trimmed(location)}, referrer);
}

Located Locator::findNamespace(std::string_view namespaceName) const {
    return implementation_->findNamespace(namespaceName);
}

Located Locator::findEntity(std::string_view publicId, std::string_view systemId, const std::string& referrer) const {
    implementation_->hasLookedForEntities = true;
    return implementation_->find({.location = trimmed(systemId), .publicId = publicId, .isEntity = true}, referrer);
}

bool Locator::hasLookedForEntities() const {
    return implementation_->hasLookedForEntities;
}

std::vector<Diagnostic> Locator::catalogDiagnostics() const {
    return implementation_->namedCatalogs().diagnostics();
}

bool Locator::hasUnreadableCatalog() const {
    return std::ranges::any_of(catalogDiagnostics(),
                               [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; });
}

const Resolver& Locator::resolver() const {
    return implementation_->resolver();
}

} // namespace xsd::xml
