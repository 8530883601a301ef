#include "xsd/schema.h"

#include "api/loaded_schema.h"
#include "check/check.h"
#include "load/hint_policy.h"
#include "load/load.h"
#include "support/version_notes.h"
#include "validate/compiled_schema.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace xsd {
namespace {

auto keyOf(const Diagnostic& diagnostic) {
    const Location& location = diagnostic.location;
    return std::tuple(location.source->path(), location.span.begin, diagnostic.code);
}

/// Drops diagnostics that equal an earlier one. They arise because a chameleon document is read once for each
/// namespace, and a default once for each type that it applies to.
void dropRepeats(std::vector<Diagnostic>& diagnostics) {
    std::set<std::pair<decltype(keyOf(diagnostics.front())), std::string>> seen;
    std::erase_if(diagnostics, [&](const Diagnostic& diagnostic) {
        return !seen.emplace(keyOf(diagnostic), diagnostic.message.text()).second;
    });
}

/// A schema that has only the built-in components.
std::shared_ptr<LoadedSchema> emptySchema(Version version) {
    auto loaded = std::make_shared<LoadedSchema>();
    loaded->components.version = version;
    const Options options{.version = version};
    Reporter reporter(options);
    load::loadComponents({{}, {}, xml::Locator(options), options}, loaded->components, reporter);
    return loaded;
}

std::shared_ptr<LoadedSchema> loadAs(Version version, const load::Request& request) {
    auto loaded = std::make_shared<LoadedSchema>();
    loaded->components.version = version;
    Reporter reporter(request.options);
    for (Diagnostic& diagnostic : request.locator.catalogDiagnostics()) {
        reporter.add(std::move(diagnostic));
    }
    const load::Outcome outcome = load::loadComponents(request, loaded->components, reporter);
    if (outcome == load::Outcome::NeedsVersion11) {
        return loadAs(Version::Xsd11, request);
    }
    if (outcome == load::Outcome::Abandoned) {
        // The documents stay, so that a caller knows which edits call for another try.
        auto documents = std::move(loaded->components.documents);
        loaded = emptySchema(version);
        loaded->components.documents = std::move(documents);
    } else {
        check::checkComponents(loaded->components, reporter);
    }
    const bool unreadable = outcome == load::Outcome::Unreadable || request.locator.hasUnreadableCatalog();
    loaded->status = reporter.status(unreadable ? Status::Unreadable : Status::SchemaError);
    loaded->diagnostics = reporter.takeSorted();
    dropRepeats(loaded->diagnostics);
    return loaded;
}

/// Whether the message, or one nested in it, was made from a template that says what XSD 1.1 would do.
bool hasVersion11Note(const Message& text) {
    bool found = false;
    // Translating a message is the one way to visit its templates. The text from documents is not among them.
    text.text([&found](const char* pattern) {
        found = found || version11::isNote(pattern);
        return std::string(pattern);
    });
    return found;
}

/// Whether a rule is the same in both versions, or its message says already what 1.1 would do.
bool needsNoNote(const Diagnostic& diagnostic) {
    return diagnostic.severity != Severity::Error || diagnostic.code.starts_with("src-resolve") ||
           diagnostic.code.starts_with("wf-") || hasVersion11Note(diagnostic.message);
}

/// Adds a note to each error that XSD 1.1 would not raise. Only a second load, as XSD 1.1, shows which those are.
void noteWhatVersion11Allows(std::vector<Diagnostic>& diagnostics, const load::Request& request) {
    if (std::ranges::all_of(diagnostics, needsNoNote)) {
        return;
    }
    const std::shared_ptr<LoadedSchema> newer = loadAs(Version::Xsd11, request);
    if (newer->status != Status::Valid && newer->status != Status::SchemaError) {
        return;
    }
    // One version may report a fault on another of its places, or under another rule, than the other does.
    std::set<std::pair<std::string, std::size_t>> stillFaulty;
    const auto placeOf = [](const Location& at) { return std::pair(at.source->path(), at.span.begin); };
    for (const Diagnostic& diagnostic : newer->diagnostics) {
        stillFaulty.insert(placeOf(diagnostic.location));
        for (const Related& related : diagnostic.related) {
            stillFaulty.insert(placeOf(related.location));
        }
    }
    const auto isStillFaulty = [&](const auto& part) { return stillFaulty.contains(placeOf(part.location)); };
    for (Diagnostic& diagnostic : diagnostics) {
        if (!needsNoNote(diagnostic) && !isStillFaulty(diagnostic) &&
            std::ranges::none_of(diagnostic.related, isStillFaulty)) {
            diagnostic.message = message(version11::allowsThis, diagnostic.message);
        }
    }
}

std::shared_ptr<LoadedSchema> loadAndCompile(const std::vector<std::string>& paths, const std::vector<Hint>& hints,
                                             const xml::Locator& locator, Options options) {
    if (!options.cache) {
        options.cache = makeDocumentCache();
    }
    const load::Request request{paths, hints, locator, options};
    std::shared_ptr<LoadedSchema> loaded = loadAs(options.version.value_or(Version::Xsd10), request);
    if (loaded->components.version == Version::Xsd10 && loaded->status == Status::SchemaError) {
        noteWhatVersion11Allows(loaded->diagnostics, request);
        if (options.stop.stop_requested()) {
            loaded->status = Status::Cancelled;
        }
    }
    loaded->limits = options.limits;
    loaded->compiled = std::make_shared<validation::CompiledSchema>(loaded->components, options.limits);
    return loaded;
}

} // namespace

Schema LoadedSchema::loadShared(const std::vector<std::string>& paths, const std::vector<Hint>& hints,
                                const xml::Locator& locator, const Options& options) {
    return Schema(loadAndCompile(paths, hints, locator, options));
}

Schema::Schema(std::shared_ptr<const LoadedSchema> loaded) : loaded_(std::move(loaded)) {}

Schema Schema::load(const std::vector<std::string>& paths, const Options& options) {
    return load(paths, {}, options);
}

Schema Schema::load(const std::vector<std::string>& paths, const std::vector<Hint>& hints, const Options& options) {
    std::vector<std::string> namedFiles = paths;
    if (!hints.empty()) {
        namedFiles.push_back(hints.front().location.source->path());
    }
    const xml::Locator locator(options, std::move(namedFiles));
    std::shared_ptr<LoadedSchema> loaded = loadAndCompile(paths, hints, locator, options);
    if (loaded->status != Status::Cancelled && loaded->status != Status::LimitExceeded) {
        const model::Schema& components = loaded->components;
        const auto located = load::locateHints(hints, components.namespacesOfNamedFiles, locator);
        std::ranges::move(load::warningsOnHints(located, components), std::back_inserter(loaded->diagnostics));
    }
    return Schema(std::move(loaded));
}

Status Schema::status() const {
    return loaded_->status;
}

const std::vector<Diagnostic>& Schema::diagnostics() const {
    return loaded_->diagnostics;
}

Version Schema::version() const {
    return loaded_->components.version;
}

std::vector<std::shared_ptr<const Source>> Schema::documents() const {
    std::vector<std::shared_ptr<const Source>> sources;
    std::set<const Source*> seen;
    for (const auto& document : loaded_->components.documents) {
        if (seen.insert(document->source.get()).second) {
            sources.push_back(document->source);
        }
    }
    return sources;
}

} // namespace xsd
