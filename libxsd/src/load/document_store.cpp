#include "load/document_store.h"

#include "dialects/translation.h"
#include "platform/threads.h"
#include "support/assertion.h"
#include "xml/document_cache.h"

#include <algorithm>
#include <condition_variable>
#include <unordered_set>

namespace xsd::load {

/// A walk over the locations in schema documents, shared by the threads that call work().
class DocumentStore::ParallelParser {
public:
    ParallelParser(DocumentStore& store, const ParsedDocument& start) : store_(store) {
        seen_.insert(start.source.get());
        addLocationsIn(start);
    }

    bool isFinished() const { return pending_.empty(); }

    /// Parses on this thread until it comes to a file that takes longer than starting another thread.
    void workThroughSmallFiles() {
        constexpr std::size_t smallFile = 4096;
        while (!pending_.empty() && !isCutShort()) {
            const Link link = pending_.back();
            const xml::Located found = store_.locator_.findSchema(link.location, link.referrer->path());
            if (found && found.source->text().size() > smallFile) {
                return;
            }
            pending_.pop_back();
            if (found && isNew(found.source.get())) {
                addLocationsIn(store_.parse(found));
            }
        }
    }

    void work() {
        std::unique_lock lock(mutex_);
        while (true) {
            changed_.wait(lock, [&] { return !pending_.empty() || busy_ == 0; });
            if (pending_.empty() || isCutShort()) {
                return;
            }
            const Link link = pending_.back();
            pending_.pop_back();
            ++busy_;
            lock.unlock();
            const ParsedDocument* parsed = follow(link);
            lock.lock();
            --busy_;
            if (parsed != nullptr) {
                addLocationsIn(*parsed);
            }
            changed_.notify_all();
        }
    }

private:
    struct Link {
        std::string_view location;
        const Source* referrer;
    };

    bool isCutShort() const {
        return seen_.size() > store_.options_.limits.documents || store_.options_.stop.stop_requested();
    }

    void addLocationsIn(const ParsedDocument& document) {
        if (const SchemaNode* root = document.syntax->root()) {
            for (const SchemaNode& child : root->children) {
                if (const Property* location = child.find(Attribute::SchemaLocation)) {
                    pending_.push_back({location->value, document.source.get()});
                }
            }
        }
    }

    bool isNew(const Source* source) {
        const std::lock_guard lock(mutex_);
        return seen_.insert(source).second;
    }

    const ParsedDocument* follow(const Link& link) noexcept {
        try {
            const xml::Located found = store_.locator_.findSchema(link.location, link.referrer->path());
            return found && isNew(found.source.get()) ? &store_.parse(found) : nullptr;
        } catch (...) {
            // The loader asks for the document again on the caller's thread, where the exception can be caught.
            return nullptr;
        }
    }

    DocumentStore& store_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Link> pending_;
    std::unordered_set<const Source*> seen_;
    std::size_t busy_ = 0;
};

const ParsedDocument& DocumentStore::parse(const xml::Located& found) {
    XSD_CHECK(found.source != nullptr);
    std::unique_lock lock(mutex_);
    const bool isJoined = std::ranges::count(xschemas_, found.source) > 0;
    Entry& entry = entries_[isJoined ? "" : found.canonicalPath];
    lock.unlock();
    std::call_once(entry.once, [&] {
        ParsedDocument& document = entry.document;
        document.canonicalPath = found.canonicalPath;
        const model::Dialect dialect = dialects::recognise(found.source, options_);
        if (dialect != model::Dialect::Xsd) {
            translate(dialect, isJoined ? xschemas_ : std::vector{found.source}, document);
            return;
        }
        document.tree = xml::parseSchemaDocument(found.source, options_, &locator_);
        document.source = document.tree->source();
        document.syntax = std::make_unique<SchemaSyntax>(*document.tree, version_, options_);
    });
    return entry.document;
}

void DocumentStore::joinXSchemas(const std::vector<xml::Located>& files) {
    for (const xml::Located& file : files) {
        if (file && std::ranges::count(xschemas_, file.source) == 0 &&
            dialects::recognise(file.source, options_) == model::Dialect::XSchema) {
            xschemas_.push_back(file.source);
        }
    }
}

void DocumentStore::translate(model::Dialect dialect, const std::vector<std::shared_ptr<const Source>>& sources,
                              ParsedDocument& document) const {
    Reporter reporter(options_);
    dialects::Translation translation = dialects::translate(dialect, sources, {locator_, options_, reporter});
    const auto fill = [&](ParsedDocument& part, const dialects::Outline& outline,
                          const std::shared_ptr<const Source>& source) {
        part.source = source;
        part.canonicalPath = locator_.resolver().canonicalPath(source->path());
        part.tree = dialects::documentOf(outline, source);
        part.syntax = std::make_unique<SchemaSyntax>(*part.tree, version_, options_);
        part.dialect = dialect;
    };
    const auto emptyOutline = [](const Source& source) { return dialects::SchemaOutline({}, {&source, {}}).finish(); };
    if (translation.schemas.empty() || reporter.stopped()) {
        translation.schemas = {emptyOutline(*sources.front())};
    }
    for (const dialects::Outline& outline : translation.schemas) {
        const bool isFirst = document.tree == nullptr;
        ParsedDocument& part = isFirst ? document : document.companions.emplace_back();
        fill(part, outline, sources.front());
    }
    for (const auto& source : translation.sources) {
        if (source != sources.front()) {
            fill(document.companions.emplace_back(), emptyOutline(*source), source);
        }
    }
    document.translationDiagnostics = reporter.takeSorted();
    document.rules = std::move(translation.rules);
}

void DocumentStore::parseAllFrom(const ParsedDocument& start) {
    ParallelParser crawl(*this, start);
    crawl.workThroughSmallFiles();
    if (!crawl.isFinished()) {
        platform::onEveryCore([&crawl] { crawl.work(); });
    }
}

} // namespace xsd::load
