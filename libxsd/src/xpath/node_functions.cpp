#include "support/names.h"
#include "support/text.h"
#include "xml/characters.h"
#include "xml/uri.h"
#include "xpath/functions.h"

#include <algorithm>
#include <set>

namespace xsd::xpath {
namespace {

Atom makeUri(std::string_view text) {
    return {Builtin::AnyUri, std::string(text)};
}

Sequence makeQName(const NodeName& name) {
    return sequenceOf(
        Atom(Builtin::QName, QName{std::string(name.namespaceUri), std::string(name.local), std::string(name.prefix)}));
}

Sequence writtenNameOf(Call& call) {
    const Node* node = call.nodeOrContext(0);
    return sequenceOf(makeString(node != nullptr ? node->writtenName() : ""));
}

template <std::string_view NodeName::* part, Builtin type>
Sequence namePart(Call& call) {
    const Node* node = call.nodeOrContext(0);
    return sequenceOf(Atom(type, std::string(node != nullptr ? node->name.*part : "")));
}

Sequence nodeName(Call& call) {
    const Node* node = call.nodeOrContext(0);
    return node != nullptr && !node->name.local.empty() ? makeQName(node->name) : Sequence();
}

Sequence isNilled(Call& call) {
    const Node* node = call.nodeOrContext(0);
    return node != nullptr && node->kind == NodeKind::Element ? sequenceOf(makeBoolean(node->nilled)) : Sequence();
}

Sequence rootOf(Call& call) {
    const Node* node = call.nodeOrContext(0);
    return node != nullptr ? sequenceOf(node->root()) : Sequence();
}

Sequence hasLanguage(Call& call) {
    const std::string wanted = asciiLowercase(call.text(0)) + '-';
    for (const Node* node = call.nodeOrContext(1); node != nullptr; node = node->parent) {
        if (const Node* language = node->attribute(uri::xml, "lang")) {
            return sequenceOf(makeBoolean((asciiLowercase(language->text) + '-').starts_with(wanted)));
        }
    }
    return sequenceOf(makeBoolean(false));
}

std::string uriOfTree(const Node& root) {
    if (root.source == nullptr) {
        return {};
    }
    const std::string& path = root.source->path();
    return path.find("://") != npos ? path : (xml::isAbsolutePath(path) ? "file://" : "") + xml::uriOfPath(path);
}

Sequence baseUriOf(Call& call) {
    const Node* start = call.nodeOrContext(0);
    if (start == nullptr || start->kind == NodeKind::Namespace) {
        return {};
    }
    std::vector<std::string_view> references;
    for (const Node* node = start; node != nullptr; node = node->parent) {
        if (const Node* base = node->attribute(uri::xml, "base")) {
            references.push_back(base->text);
        }
    }
    std::string base = uriOfTree(start->root());
    for (auto reference = references.rbegin(); reference != references.rend(); ++reference) {
        base = resolveReference(*reference, base);
    }
    return base.empty() ? Sequence() : sequenceOf(makeUri(base));
}

Sequence documentUri(Call& call) {
    const Node* node = call.nodeOrContext(0);
    const bool known = node != nullptr && node->kind == NodeKind::Document && node->source != nullptr;
    return known ? sequenceOf(makeUri(uriOfTree(*node))) : Sequence();
}

Sequence staticBaseUri(Call& call) {
    return call.baseUri.empty() ? Sequence() : sequenceOf(makeUri(call.baseUri));
}

/// The IDs or IDREFs that an element or attribute holds.
std::vector<std::string> identifiersIn(const Node& node, Builtin type) {
    std::vector<std::string> found;
    const bool isDeclared = type == Builtin::Id ? node.isDeclaredId : node.isDeclaredIdRefs;
    if (isDeclared) {
        for (const std::string_view token : tokens(node.text)) {
            found.emplace_back(token);
        }
    }
    for (const Atom& value : node.typedValue) {
        if (value.type() == type && (type == Builtin::IdRef || node.typedValue.size() == 1)) {
            found.push_back(value.string());
        }
    }
    return found;
}

/// The elements and attributes of the document that hold one of the wanted values. An ID counts only the first time.
std::vector<const Node*> findHolders(const Call& call, Builtin type) {
    const Node& root = call.nodeOrContext(1)->root();
    if (root.kind != NodeKind::Document) {
        fail("FODC0001",
             message("%1() needs a whole document, but the test sees only its own element", call.expr.function->name));
    }
    std::set<std::string, std::less<>> wanted;
    for (const Item& item : call.arguments[0]) {
        const std::string_view text = item.atom().string();
        const std::vector<std::string_view> candidates =
            type == Builtin::Id ? tokens(text) : std::vector{trimmed(text)};
        for (const std::string_view token : candidates) {
            if (xml::isNCName(token)) {
                wanted.emplace(token);
            }
        }
    }
    std::vector<const Node*> holders;
    const auto consider = [&](const Node* node) {
        call.budget.spend(1);
        for (const std::string& value : identifiersIn(*node, type)) {
            if (!wanted.contains(value)) {
                continue;
            }
            holders.push_back(node);
            if (type == Builtin::Id) {
                wanted.erase(value);
            }
        }
    };
    forEachDescendant(root, [&](const Node& node) {
        consider(&node);
        std::ranges::for_each(node.attributes, consider);
    });
    return holders;
}

/// What is found for an ID in an element's text: the element itself for fn:id, and its parent for fn:element-with-id.
template <Builtin type, bool textIdentifiesParent>
Sequence findByIdentifier(Call& call) {
    Sequence found;
    for (const Node* holder : findHolders(call, type)) {
        const bool meansParent = type == Builtin::Id && (holder->kind == NodeKind::Attribute || textIdentifiesParent);
        const Node* node = meansParent ? holder->parent : holder;
        if (node->kind != NodeKind::Document) {
            found.emplace_back(*node);
        }
    }
    putInDocumentOrder(found);
    return found;
}

const Node* findDocument(const Call& call) {
    checkUri(call.text(0), "FODC0005");
    const auto found = call.context.documents.find(resolveReference(call.text(0), call.baseUri));
    return found != call.context.documents.end() ? found->second : nullptr;
}

Sequence documentNamed(Call& call) {
    const Node* document = call.has(0) ? findDocument(call) : nullptr;
    if (call.has(0) && document == nullptr) {
        fail("FODC0002", message("%1 is not available: a test cannot read other documents", quote(call.text(0))));
    }
    return document != nullptr ? sequenceOf(*document) : Sequence();
}

Sequence isDocumentAvailable(Call& call) {
    return sequenceOf(makeBoolean(call.has(0) && findDocument(call) != nullptr));
}

Sequence collectionNamed(Call& call) {
    checkUri(call.text(0), "FODC0004");
    const auto found = call.context.collections.find(call.has(0) ? resolveReference(call.text(0), call.baseUri) : "");
    if (found == call.context.collections.end()) {
        fail("FODC0002", message("there is no such collection"));
    }
    return found->second;
}

xml::QNameParts partsOfQName(std::string_view text) {
    const auto parts = xml::splitQName(text);
    if (!parts) {
        fail("FOCA0002", message("%1 is not a QName", quote(text)));
    }
    return *parts;
}

Sequence constructQName(Call& call) {
    const xml::QNameParts parts = partsOfQName(call.text(1));
    if (!parts.prefix.empty() && call.text(0).empty()) {
        fail("FOCA0002", message("%1 has a prefix, so it needs a namespace", quote(call.text(1))));
    }
    return makeQName({call.text(0), parts.local, parts.prefix});
}

Sequence resolveQNameAt(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const xml::QNameParts parts = partsOfQName(call.text(0));
    const std::optional<std::string_view> namespaceUri = call.nodeOrContext(1)->namespaceOf(parts.prefix);
    if (!namespaceUri && !parts.prefix.empty()) {
        fail("FONS0004", message("the prefix %1 is not declared", quote(parts.prefix)));
    }
    return makeQName({namespaceUri.value_or(""), parts.local, parts.prefix});
}

template <std::string QName::* part, Builtin type>
Sequence qNamePart(Call& call) {
    const bool absent = !call.has(0) || (type == Builtin::NcName && (call.atom(0).qName().*part).empty());
    return absent ? Sequence() : sequenceOf(Atom(type, call.atom(0).qName().*part));
}

Sequence namespaceForPrefix(Call& call) {
    const std::optional<std::string_view> namespaceUri = call.nodeOrContext(1)->namespaceOf(call.text(0));
    return namespaceUri ? sequenceOf(makeUri(*namespaceUri)) : Sequence();
}

Sequence inScopePrefixes(Call& call) {
    Sequence prefixes;
    for (const NamespaceBinding& binding : call.nodeOrContext(0)->bindingsInScope()) {
        prefixes.emplace_back(makeString(binding.prefix));
    }
    return prefixes;
}

} // namespace

std::span<const FunctionDefinition> nodeFunctions() {
    static constexpr FunctionDefinition definitions[] = {
        {"name", "/ node()?", writtenNameOf},
        {"local-name", "/ node()?", namePart<&NodeName::local, Builtin::String>},
        {"namespace-uri", "/ node()?", namePart<&NodeName::namespaceUri, Builtin::AnyUri>},
        {"node-name", "node()?", nodeName},
        {"nilled", "node()?", isNilled},
        {"root", "/ node()?", rootOf},
        {"lang", "string? / node()", hasLanguage},
        {"base-uri", "/ node()?", baseUriOf},
        {"document-uri", "node()?", documentUri},
        {"static-base-uri", "", staticBaseUri},
        {"id", "string* / node()", findByIdentifier<Builtin::Id, false>},
        {"element-with-id", "string* / node()", findByIdentifier<Builtin::Id, true>},
        {"idref", "string* / node()", findByIdentifier<Builtin::IdRef, false>},
        {"doc", "string?", documentNamed},
        {"doc-available", "string?", isDocumentAvailable},
        {"collection", "/ string?", collectionNamed},
        {"QName", "string?, string", constructQName},
        {"resolve-QName", "string?, element()", resolveQNameAt},
        {"prefix-from-QName", "QName?", qNamePart<&QName::prefix, Builtin::NcName>},
        {"local-name-from-QName", "QName?", qNamePart<&QName::local, Builtin::NcName>},
        {"namespace-uri-from-QName", "QName?", qNamePart<&QName::namespaceUri, Builtin::AnyUri>},
        {"namespace-uri-for-prefix", "string?, element()", namespaceForPrefix},
        {"in-scope-prefixes", "element()", inScopePrefixes},
    };
    return definitions;
}

} // namespace xsd::xpath
