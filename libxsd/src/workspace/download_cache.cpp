#include "workspace/download_cache.h"

#include "support/message.h"
#include "support/text.h"
#include "workspace/text_file.h"
#include "xml/tree.h"
#include "xml/uri.h"
#include "xml/writer.h"

#include <algorithm>
#include <filesystem>

namespace xsd::workspace {
namespace {

using CatalogEntries = std::map<std::string, std::string>;

/// FNV-1a, which unlike std::hash is the same in every release.
std::string digestOf(std::string_view text) {
    std::uint64_t hash = 14'695'981'039'346'656'037U;
    for (const char byte : text) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 1'099'511'628'211U;
    }
    return std::to_string(hash);
}

bool isSafeInNames(char c) {
    return isAsciiLetter(c) || isDigit(c) || c == '.' || c == '-' || c == '_';
}

/// Each copy has a folder to itself, so no two addresses can collide and no location leads to a neighbour by accident.
std::string relativePathOfCopy(std::string_view address) {
    constexpr std::size_t longestName = 100;
    const std::string_view path = address.substr(0, address.find('?'));
    std::string name(path.substr(path.rfind('/') + 1, longestName));
    std::ranges::replace_if(name, std::not_fn(isSafeInNames), '_');
    if (name.empty() || name.starts_with('.')) {
        name.insert(0, "schema");
    }
    return digestOf(address) + '/' + name + (name.ends_with(".xsd") ? "" : ".xsd");
}

Message whyNotASchema(const xml::Document& document) {
    const xml::Element* root = document.root();
    if (root == nullptr || root->name->local != "schema") {
        const bool isPage = asciiLowercase(document.source()->text().substr(0, 1024)).find("<html") != npos;
        return isPage ? message("The server sent a web page, not a schema")
                      : message("What the server sent is not a schema");
    }
    const bool isClosed =
        document.source()->text(root->endTag).ends_with('>') || document.source()->text(root->startTag).ends_with("/>");
    return isClosed ? Message() : message("What the server sent was cut short");
}

Paths relativeLocationsIn(const xml::Element& schema, const std::string& base) {
    Paths addresses;
    for (const xml::Element* child : schema.children) {
        const xml::Attribute* attribute = child->attribute("schemaLocation");
        const std::string_view location = attribute != nullptr ? trimmed(attribute->value) : std::string_view();
        const xml::UriParts parts = xml::splitUri(location);
        if (!location.empty() && parts.scheme.empty() && parts.authority.empty()) {
            addresses.push_back(xml::resolveUri(location, base));
        }
    }
    return addresses;
}

CatalogEntries readEntries(const std::string& catalogPath) {
    CatalogEntries entries;
    const SharedSource source = readText(catalogPath).source;
    if (!source) {
        return entries;
    }
    const std::shared_ptr<const xml::Document> catalog = xml::Document::parse(source);
    for (const xml::Element* entry : catalog->elements()) {
        const xml::Attribute* name = entry->attribute("name");
        const xml::Attribute* target = entry->attribute("uri");
        if (name != nullptr && target != nullptr) {
            entries.emplace(xml::normalizedUri(name->value), target->value);
        }
    }
    return entries;
}

Message writeEntries(const std::string& catalogPath, const CatalogEntries& entries) {
    xml::Markup catalog{"catalog", {{"xmlns", "urn:oasis:names:tc:entity:xmlns:xml:catalog"}}};
    for (const auto& [address, target] : entries) {
        catalog.add({"uri", {{"name", address}, {"uri", target}}});
    }
    return writeFile(catalogPath, {xml::writeDocument(catalog)});
}

} // namespace

DownloadCache::Stored DownloadCache::store(const std::string& address, const std::string& finalAddress,
                                           const std::string& bytes) const {
    const std::shared_ptr<const xml::Document> document = xml::Document::parse(Source::fromBytes({}, bytes));
    if (Message fault = whyNotASchema(*document); !fault.empty()) {
        return {std::move(fault)};
    }
    const std::string base = xml::resolveUri(finalAddress, {});
    const std::string copy = relativePathOfCopy(base);
    const std::filesystem::path file = std::filesystem::path(folder_) / copy;
    std::error_code reportedByWriting;
    std::filesystem::create_directories(file.parent_path(), reportedByWriting);
    if (Message error = writeFile(file.string(), {bytes}); !error.empty()) {
        return {std::move(error)};
    }
    CatalogEntries entries = readEntries(catalogPath());
    entries[xml::resolveUri(address, {})] = base;
    entries[base] = copy;
    return {writeEntries(catalogPath(), entries), relativeLocationsIn(*document->root(), base)};
}

bool DownloadCache::holds(const std::string& path) const {
    return path.starts_with(platform::canonicalPath(folder_) + '/');
}

Paths DownloadCache::addressesOf(const std::set<std::string>& files) const {
    const CatalogEntries entries = readEntries(catalogPath());
    const std::string base = xml::uriOfPath(platform::canonicalPath(catalogPath()));
    Paths addresses;
    for (const auto& [address, target] : entries) {
        const auto redirect = entries.find(target);
        const std::string& copy = redirect != entries.end() ? redirect->second : target;
        const std::optional<std::string> file = xml::pathOfUri(xml::resolveUri(copy, base));
        if (file && files.contains(*file)) {
            addresses.push_back(address);
        }
    }
    return addresses;
}

} // namespace xsd::workspace
