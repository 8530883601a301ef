#include "xml/document_cache.h"

#include "support/source_storage.h"
#include "xml/dtd.h"

namespace xsd {
namespace {

bool sameContent(const Source& a, const Source& b) {
    if (&a == &b) {
        return true;
    }
    const Decoding& first = a.storage().decoding;
    const Decoding& second = b.storage().decoding;
    return !first.fault && !second.fault && a.text() == b.text();
}

/// A tree that was cut short, or that rests on other files, may come out differently from the same text.
bool dependsOnTextAlone(const xml::Document& document) {
    if (document.status() == Status::LimitExceeded || document.status() == Status::Cancelled) {
        return false;
    }
    const xml::Dtd* dtd = document.dtd();
    return dtd == nullptr || (dtd->sources.empty() && dtd->complete && document.diagnostics().empty());
}

} // namespace

std::shared_ptr<DocumentCache> makeDocumentCache() {
    return std::make_shared<DocumentCache>();
}

std::shared_ptr<const xml::Document> DocumentCache::parse(const std::shared_ptr<const Source>& source,
                                                          const Options& options, const xml::Locator* locator) {
    if (auto known = find(source->path()); known && sameContent(*known->source(), *source)) {
        return known;
    }
    auto document = xml::Document::parse(source, options, locator, &Limits::schemaDepth);
    if (dependsOnTextAlone(*document)) {
        const std::lock_guard lock(mutex_);
        documents_[source->path()] = document;
    }
    return document;
}

void DocumentCache::forget(const std::string& path) {
    const std::lock_guard lock(mutex_);
    documents_.erase(path);
}

std::shared_ptr<const xml::Document> DocumentCache::find(const std::string& path) {
    const std::lock_guard lock(mutex_);
    const auto found = documents_.find(path);
    return found == documents_.end() ? nullptr : found->second;
}

std::shared_ptr<const xml::Document> xml::parseSchemaDocument(const std::shared_ptr<const Source>& source,
                                                              const Options& options, const Locator* locator) {
    return options.cache ? options.cache->parse(source, options, locator)
                         : Document::parse(source, options, locator, &Limits::schemaDepth);
}

} // namespace xsd
