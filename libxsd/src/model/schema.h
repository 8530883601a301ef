#pragma once

#include "model/components.h"
#include "model/dialect.h"
#include "xml/conventions.h"
#include "xsd/options.h"

#include <array>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace xsd::xml {
class Document;
}

namespace xsd::model {

/// An include, import, redefine or override.
struct Composition {
    enum class Method : std::uint8_t { Include, Import, Redefine, Override };

    Method method = Method::Include;
    /// As written; empty if an import gives none.
    std::string schemaLocation;
    std::string importedNamespace;
    Place place;
    /// Null if no document was found.
    const SchemaDocument* target = nullptr;
};

/// A file in the role that it plays in the schema. A chameleon include has one for each namespace that it takes.
struct SchemaDocument {
    std::shared_ptr<const Source> source;
    std::shared_ptr<const xml::Document> tree;
    std::string canonicalPath;
    std::string targetNamespace;
    std::vector<Composition> compositions;
    /// Unless this is XSD, `tree` is a translation.
    Dialect dialect = Dialect::Xsd;
    /// False for a file that was read as a schema document, but has no schema element.
    bool isSchema = false;
};

/// One QName in a schema document, and what it resolved to.
struct Reference {
    enum class Role : std::uint8_t { Type, Base, ItemType, MemberType, Ref, SubstitutionGroup, Refer };

    Role role = Role::Ref;
    Place place;
    const Component* from = nullptr;
    const Component* to = nullptr;
};

/// A definition in xs:redefine, and the one that it replaced.
struct Redefinition {
    const Component* component = nullptr;
    const Component* original = nullptr;
    /// A group that does not build on the original must restrict it.
    bool refersToOriginal = false;
};

/// What an older language asks of instances, besides what the components say.
struct InstanceRules {
    xml::Conventions conventions;
    /// For a DTD, the declarations as they are written.
    std::shared_ptr<const xml::Dtd> dtd;
    /// For an XSchema, the namespace and name of each element that may be the root of a document without a DOCTYPE.
    std::optional<std::vector<std::pair<std::string, std::string>>> roots;
    /// For a draft, today's name of each built-in type that xsi:type can name. It is empty if there is no such type.
    std::map<std::string_view, std::string_view> builtinTypes;
    /// Some identity constraint has compiled paths.
    bool hasFreePaths = false;
};

enum class SymbolSpace : std::uint8_t { Element, Attribute, Type, Group, AttributeGroup, Notation, IdentityConstraint };
inline constexpr std::size_t symbolSpaceCount = 7;

using NamespaceSet = std::set<std::string, std::less<>>;

class Schema {
public:
    Version version = Version::Xsd10;
    NameTable names;
    /// Those that the user named come first.
    std::vector<std::unique_ptr<SchemaDocument>> documents;
    /// Those of the files that the user named, and of all that they lead to. A hint for one of these is passed over.
    NamespaceSet namespacesOfNamedFiles;
    /// Every component, local and built-in ones too.
    std::vector<std::unique_ptr<Component>> components;
    /// The global components in force (not those that were redefined), built-in ones first, then in document order.
    std::vector<const Component*> globals;
    std::vector<Reference> references;
    std::vector<Redefinition> redefinitions;
    /// For each child of xs:override that is in force, the document whose defaults apply to it.
    std::map<const xml::Element*, const SchemaDocument*> overriddenDocuments;
    /// Set if a document is in an older language.
    std::optional<InstanceRules> instanceRules;

    const ComplexType* anyType = nullptr;
    const SimpleType* anySimpleType = nullptr;

    /// Null if there is none, and for a null name.
    const Component* find(SymbolSpace space, const Name* name) const {
        const auto& table = symbols_[static_cast<std::size_t>(space)];
        return name != nullptr && name->id < table.size() ? table[name->id] : nullptr;
    }
    const ElementDeclaration* element(const Name* name) const {
        return static_cast<const ElementDeclaration*>(find(SymbolSpace::Element, name));
    }
    const AttributeDeclaration* attribute(const Name* name) const {
        return static_cast<const AttributeDeclaration*>(find(SymbolSpace::Attribute, name));
    }
    const TypeDefinition* type(const Name* name) const {
        return static_cast<const TypeDefinition*>(find(SymbolSpace::Type, name));
    }

    /// The components of one symbol space by Name::id, null where there is none. It may be shorter than `names`.
    const std::vector<const Component*>& symbols(SymbolSpace space) const {
        return symbols_[static_cast<std::size_t>(space)];
    }

    template <class T>
    T& create() {
        auto& component = static_cast<T&>(*components.emplace_back(std::make_unique<T>()));
        component.index = static_cast<std::uint32_t>(components.size() - 1);
        return component;
    }

    /// Makes `component` the one that its name stands for.
    void define(SymbolSpace space, const Component& component) {
        auto& table = symbols_[static_cast<std::size_t>(space)];
        if (table.size() <= component.name->id) {
            table.resize(names.size());
        }
        table[component.name->id] = &component;
    }

private:
    std::array<std::vector<const Component*>, symbolSpaceCount> symbols_;
};

} // namespace xsd::model
