#include "xml/catalog_file.h"

#include "support/names.h"
#include "support/reporter.h"
#include "support/text.h"
#include "xml/files.h"
#include "xml/tree.h"
#include "xml/uri.h"

#include <algorithm>
#include <array>

namespace xsd::xml {
namespace {

using Kind = CatalogEntry::Kind;

constexpr std::string_view catalogNamespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
constexpr std::string_view publicIdUrn = "urn:publicid:";
constexpr std::string_view invalidCatalog = "catalog-invalid";

struct EntrySyntax {
    std::string_view element;
    Identifier identifier;
    Kind kind;
    std::string_view keyAttribute;
    std::string_view targetAttribute;
};

constexpr auto entrySyntaxes = std::to_array<EntrySyntax>({
    {"uri", Identifier::Uri, Kind::Exact, "name", "uri"},
    {"rewriteURI", Identifier::Uri, Kind::Rewrite, "uriStartString", "rewritePrefix"},
    {"uriSuffix", Identifier::Uri, Kind::Suffix, "uriSuffix", "uri"},
    {"delegateURI", Identifier::Uri, Kind::Delegate, "uriStartString", "catalog"},
    {"system", Identifier::System, Kind::Exact, "systemId", "uri"},
    {"rewriteSystem", Identifier::System, Kind::Rewrite, "systemIdStartString", "rewritePrefix"},
    {"systemSuffix", Identifier::System, Kind::Suffix, "systemIdSuffix", "uri"},
    {"delegateSystem", Identifier::System, Kind::Delegate, "systemIdStartString", "catalog"},
    {"public", Identifier::Public, Kind::Exact, "publicId", "uri"},
    {"delegatePublic", Identifier::Public, Kind::Delegate, "publicIdStartString", "catalog"},
});

class CatalogReader {
public:
    CatalogReader(CatalogFile& catalog, Reporter& reporter) : catalog_(catalog), reporter_(reporter) {}

    void read(const Document& document) {
        const Element& root = *document.root();
        if (!root.is(catalogNamespace, "catalog")) {
            reporter_.error(invalidCatalog, root.place(root.nameSpan),
                            message("This is not an XML catalog, whose root must be 'catalog' in the namespace %1",
                                    quote(catalogNamespace)));
            return;
        }
        // The scopes of the open groups. Anything deeper is inside an entry or a foreign element, and is ignored.
        std::vector<Scope> scopes{{uriOfPath(document.source()->path())}};
        for (const Element* element : document.elements()) {
            if (element->depth > scopes.size()) {
                continue;
            }
            scopes.resize(element->depth);
            if (element == &root || element->is(catalogNamespace, "group")) {
                scopes.push_back(scopeOf(*element, scopes.back()));
            } else if (element->name->namespaceUri == catalogNamespace) {
                readEntry(*element, scopeOf(*element, scopes.back()));
            }
        }
    }

private:
    struct Scope {
        std::string base;
        bool preferPublic = true;
    };

    static Scope scopeOf(const Element& element, Scope scope) {
        if (const Attribute* base = element.attribute(uri::xml, "base")) {
            scope.base = resolveUri(trimmed(base->value), scope.base);
        }
        if (const Attribute* prefer = element.attribute("prefer")) {
            scope.preferPublic = trimmed(prefer->value) != "system";
        }
        return scope;
    }

    void readEntry(const Element& element, const Scope& scope) {
        if (element.name->local == "nextCatalog") {
            if (const Attribute* next = required(element, "catalog")) {
                catalog_.nextCatalogs.push_back(resolveUri(trimmed(next->value), scope.base));
            }
            return;
        }
        const auto* syntax = std::ranges::find(entrySyntaxes, element.name->local, &EntrySyntax::element);
        if (syntax == entrySyntaxes.end()) {
            reporter_.warning(
                invalidCatalog, element.place(element.nameSpan),
                message("%1 is not a kind of catalog entry, so it is ignored", quote(element.name->local)));
            return;
        }
        const Attribute* key = required(element, syntax->keyAttribute);
        const Attribute* target = key != nullptr ? required(element, syntax->targetAttribute) : nullptr;
        if (target == nullptr) {
            return;
        }
        const bool isPublic = syntax->identifier == Identifier::Public;
        catalog_.entries.push_back({syntax->identifier, syntax->kind,
                                    isPublic ? normalizedPublicId(key->value) : normalizedUri(trimmed(key->value)),
                                    resolveUri(trimmed(target->value), scope.base), scope.preferPublic});
    }

    const Attribute* required(const Element& element, std::string_view name) {
        const Attribute* attribute = element.attribute(name);
        if (attribute == nullptr) {
            reporter_.warning(invalidCatalog, element.place(element.nameSpan),
                              message("This catalog entry lacks the attribute %1, so it is ignored", quote(name)));
        }
        return attribute;
    }

    CatalogFile& catalog_;
    Reporter& reporter_;
};

} // namespace

CatalogFile CatalogFile::read(const std::string& path, const Resolver& resolver, const Options& options) {
    CatalogFile catalog;
    Reporter reporter(options);
    const ReadResult file = detachedFromFile(resolver.read(path));
    if (!file.source) {
        const auto placeholder = Source::fromText(path, {});
        reporter.error("catalog-unreadable", {placeholder.get()},
                       message("The catalog cannot be read: %1", file.error));
        catalog.diagnostics = reporter.takeSorted();
        return catalog;
    }
    const auto document = Document::parse(file.source, options);
    if (document->status() == Status::Valid) {
        CatalogReader(catalog, reporter).read(*document);
    } else {
        for (const Diagnostic& diagnostic : document->diagnostics()) {
            // The warning that the catalog's own DTD was not read is of no use to anyone.
            if (diagnostic.severity == Severity::Error) {
                reporter.add(diagnostic);
            }
        }
    }
    catalog.diagnostics = reporter.takeSorted();
    return catalog;
}

bool isPublicIdUrn(std::string_view uri) {
    return asciiLowercase(uri.substr(0, publicIdUrn.size())) == publicIdUrn;
}

std::string normalizedPublicId(std::string_view publicId) {
    if (!isPublicIdUrn(publicId)) {
        return collapsed(publicId);
    }
    using Transcription = std::pair<std::string_view, std::string_view>;
    static constexpr auto transcriptions = std::to_array<Transcription>({
        {"+", " "},
        {":", "//"},
        {";", "::"},
        {"%2B", "+"},
        {"%3A", ":"},
        {"%2F", "/"},
        {"%3B", ";"},
        {"%27", "'"},
        {"%3F", "?"},
        {"%23", "#"},
        {"%25", "%"},
    });
    std::string result;
    for (std::string_view rest = publicId.substr(publicIdUrn.size()); !rest.empty();) {
        const auto* found = std::ranges::find_if(
            transcriptions, [&](const Transcription& each) { return rest.starts_with(each.first); });
        const bool isPlain = found == transcriptions.end();
        result += isPlain ? rest.substr(0, 1) : found->second;
        rest.remove_prefix(isPlain ? 1 : found->first.size());
    }
    return collapsed(result);
}

} // namespace xsd::xml
