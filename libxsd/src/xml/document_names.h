#pragma once

#include "xml/conventions.h"
#include "xml/token.h"

#include <cstdint>
#include <map>
#include <memory_resource>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace xsd::xml {

struct AttributeList;

/// A namespace name, of which there is one object for each text.
struct Namespace {
    std::string_view uri;
};

struct Prefix {
    std::string_view name;
    /// Never null: see DocumentNames::isBound().
    const Namespace* binding = nullptr;
    bool reportedUnbound = false;
};

/// The name of an element or attribute as it is written, with what is known about it.
struct InternedName {
    /// Followed by zero bytes, for the kernels.
    std::string_view written;
    Prefix* prefix = nullptr;
    /// While the prefix has this binding, `resolved` is right and the name needs no further care. May be null.
    const Namespace* quickBinding = nullptr;
    const QualifiedName* resolved = nullptr;
    /// A well-mixed number, to index tables of predictions.
    std::uint32_t key = 0;
    bool isQName = false;
    /// "xmlns", or an attribute with that prefix.
    bool declaresNamespace = false;
    std::string_view local;
    const Namespace* resolvedBinding = nullptr;
    /// What the DTD declares for an element of this name.
    const AttributeList* attributeList = nullptr;
    /// For a namespace declaration: the number of the last tag that had it.
    std::uint64_t lastDeclaringTag = 0;
};

/// The names and namespace bindings of one document.
class DocumentNames {
public:
    enum class Role { Element, Attribute };

    DocumentNames();

    /// Before any name is resolved.
    void follow(const Conventions& conventions);

    /// Null for a name that has not been seen in that role.
    InternedName* find(Role role, std::string_view written) const;
    InternedName& add(Role role, std::string_view written);
    /// The name under the current bindings. With an unbound prefix, it is in no namespace and all of it is local.
    const QualifiedName* resolve(InternedName& interned);
    /// One more than the largest QualifiedName::id.
    std::size_t idCount() const { return ids_.size(); }

    bool isBound(const Prefix& prefix) const { return prefix.binding != &unbound_; }
    void bind(std::string_view prefix, std::string_view uri, Span span);
    /// Notes that a declaration of the prefix was reported as faulty, so that its uses need not be.
    void excuse(std::string_view prefix) { internPrefix(prefix).reportedUnbound = true; }
    /// Undoes the latest `count` bindings.
    void unbind(std::size_t count);
    std::span<const NamespaceDeclaration> declarations() const { return declarations_; }
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const;
    std::optional<std::string_view> prefixOf(std::string_view uri) const;

private:
    template <class Value>
    using Table = std::pmr::unordered_map<std::string_view, Value>;

    struct HiddenBinding {
        Prefix* prefix;
        const Namespace* binding;
    };

    std::string_view store(std::string_view text);
    Prefix& internPrefix(std::string_view name);
    const Namespace& meaningOf(std::string_view prefix, std::string_view uri);
    const Namespace& internNamespace(std::string_view uri);

    std::pmr::monotonic_buffer_resource arena_{4096};
    Table<InternedName*> elements_{&arena_};
    Table<InternedName*> attributes_{&arena_};
    Table<Prefix> prefixes_{&arena_};
    Table<Namespace> namespaces_{&arena_};
    std::pmr::map<std::pair<const Namespace*, std::string_view>, std::uint32_t> ids_{&arena_};
    std::pmr::map<std::pair<const InternedName*, const Namespace*>, QualifiedName> names_{&arena_};
    const Conventions* conventions_ = nullptr;
    Namespace unbound_;
    /// Stands for the missing prefix of an attribute, to which the default namespace does not apply.
    Prefix noPrefix_;
    std::vector<NamespaceDeclaration> declarations_;
    std::vector<HiddenBinding> hidden_;
};

} // namespace xsd::xml
