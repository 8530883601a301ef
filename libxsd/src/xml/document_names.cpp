#include "xml/document_names.h"

#include "support/assertion.h"
#include "support/names.h"
#include "xml/characters.h"

#include <algorithm>
#include <span>

namespace xsd::xml {
namespace {

/// Whether the document binds the prefix to another namespace than the one that it is read as.
bool isAliased(std::string_view prefix, std::string_view meaning, std::span<const NamespaceDeclaration> declarations) {
    const auto innermost = std::find_if(declarations.rbegin(), declarations.rend(),
                                        [prefix](const NamespaceDeclaration& each) { return each.prefix == prefix; });
    return innermost != declarations.rend() && innermost->uri != meaning;
}

} // namespace

DocumentNames::DocumentNames() {
    noPrefix_.binding = &internNamespace("");
    internPrefix("").binding = noPrefix_.binding;
    internPrefix("xml").binding = &internNamespace(uri::xml);
}

void DocumentNames::follow(const Conventions& conventions) {
    XSD_CHECK(names_.empty());
    conventions_ = &conventions;
    internPrefix("").binding = &meaningOf("", "");
    for (const auto& [prefix, uri] : conventions.pinnedPrefixes) {
        internPrefix(prefix).binding = &internNamespace(uri);
    }
}

const Namespace& DocumentNames::meaningOf(std::string_view prefix, std::string_view uri) {
    if (conventions_ == nullptr || prefix == "xml") {
        return internNamespace(uri);
    }
    if (const auto pinned = conventions_->pinnedPrefixes.find(prefix); pinned != conventions_->pinnedPrefixes.end()) {
        return internNamespace(pinned->second);
    }
    if (conventions_->pinsAllPrefixes) {
        return internNamespace(placeholderNamespace(prefix));
    }
    const auto alias = conventions_->aliases.find(uri);
    return internNamespace(alias != conventions_->aliases.end() ? alias->second : uri);
}

InternedName* DocumentNames::find(Role role, std::string_view written) const {
    const Table<InternedName*>& table = role == Role::Element ? elements_ : attributes_;
    const auto found = table.find(written);
    return found == table.end() ? nullptr : found->second;
}

InternedName& DocumentNames::add(Role role, std::string_view written) {
    InternedName& interned = *std::pmr::polymorphic_allocator<>(&arena_).new_object<InternedName>();
    interned.written = store(written);
    interned.key = static_cast<std::uint32_t>(std::hash<std::string_view>()(written));
    const std::optional<QNameParts> split = splitQName(interned.written);
    const QNameParts parts = split.value_or(QNameParts{{}, interned.written});
    interned.isQName = split.has_value();
    interned.local = parts.local;
    const bool isAttribute = role == Role::Attribute;
    interned.prefix = isAttribute && parts.prefix.empty() ? &noPrefix_ : &internPrefix(parts.prefix);
    if (conventions_ != nullptr && !isAttribute) {
        const auto pinned = conventions_->pinnedElements.find(written);
        if (pinned != conventions_->pinnedElements.end()) {
            const Prefix own{interned.prefix->name, &internNamespace(pinned->second)};
            interned.prefix = std::pmr::polymorphic_allocator<>(&arena_).new_object<Prefix>(own);
        }
    }
    interned.declaresNamespace = isAttribute && (written == "xmlns" || parts.prefix == "xmlns");
    auto& table = isAttribute ? attributes_ : elements_;
    table.emplace(interned.written, &interned);
    return interned;
}

const QualifiedName* DocumentNames::resolve(InternedName& interned) {
    const Namespace* binding = interned.prefix->binding;
    if (interned.resolvedBinding == binding) {
        return interned.resolved;
    }
    const bool bound = isBound(*interned.prefix);
    const auto [name, isNew] = names_.try_emplace({&interned, binding});
    if (isNew) {
        std::string_view local = bound ? interned.local : interned.written;
        // Until 2001, xsi:nil was xsi:null. Swapping the two leaves xsi:nil unknown there.
        if (conventions_ != nullptr && binding->uri == uri::xsi && (local == "null" || local == "nil") &&
            isAliased(interned.prefix->name, binding->uri, declarations_)) {
            local = local == "null" ? "nil" : "null";
        }
        const auto id = ids_.try_emplace({binding, local}, static_cast<std::uint32_t>(ids_.size())).first->second;
        name->second = {binding->uri, local, interned.prefix->name, interned.written, id};
    }
    interned.resolved = &name->second;
    interned.resolvedBinding = binding;
    interned.quickBinding = bound && interned.isQName && interned.attributeList == nullptr ? binding : nullptr;
    return interned.resolved;
}

void DocumentNames::bind(std::string_view prefix, std::string_view uri, Span span) {
    Prefix& entry = internPrefix(prefix);
    hidden_.push_back({&entry, entry.binding});
    entry.binding = uri.empty() && !prefix.empty() ? &unbound_ : &meaningOf(prefix, uri);
    declarations_.push_back(
        {entry.name, conventions_ == nullptr ? entry.binding->uri : internNamespace(uri).uri, span});
}

void DocumentNames::unbind(std::size_t count) {
    for (; count > 0; --count) {
        hidden_.back().prefix->binding = hidden_.back().binding;
        hidden_.pop_back();
        declarations_.pop_back();
    }
}

std::optional<std::string_view> DocumentNames::namespaceOf(std::string_view prefix) const {
    const auto found = prefixes_.find(prefix);
    if (found == prefixes_.end() || !isBound(found->second)) {
        return std::nullopt;
    }
    return found->second.binding->uri;
}

std::optional<std::string_view> DocumentNames::prefixOf(std::string_view uri) const {
    for (const std::string_view prefix : {"", "xml"}) {
        if (namespaceOf(prefix) == uri) {
            return prefix;
        }
    }
    for (auto declaration = declarations_.rbegin(); declaration != declarations_.rend(); ++declaration) {
        if (declaration->uri == uri && namespaceOf(declaration->prefix) == uri) {
            return declaration->prefix;
        }
    }
    return std::nullopt;
}

std::string_view DocumentNames::store(std::string_view text) {
    constexpr std::size_t padding = 16;
    auto* copy = static_cast<char*>(arena_.allocate(text.size() + padding, 1));
    std::fill_n(std::ranges::copy(text, copy).out, padding, '\0');
    return {copy, text.size()};
}

Prefix& DocumentNames::internPrefix(std::string_view name) {
    if (const auto found = prefixes_.find(name); found != prefixes_.end()) {
        return found->second;
    }
    name = store(name);
    return prefixes_.emplace(name, Prefix{name, &unbound_}).first->second;
}

const Namespace& DocumentNames::internNamespace(std::string_view uri) {
    if (const auto found = namespaces_.find(uri); found != namespaces_.end()) {
        return found->second;
    }
    uri = store(uri);
    return namespaces_.emplace(uri, Namespace{uri}).first->second;
}

} // namespace xsd::xml
