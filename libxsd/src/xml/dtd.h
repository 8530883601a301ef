#pragma once

#include "support/message.h"
#include "support/place.h"

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd::xml {

struct ExternalId {
    std::string publicId;
    /// Only a notation can do without.
    std::optional<std::string> systemId;
};

/// What all markup declarations have.
struct Declaration {
    std::string name;
    /// The name in the declaration.
    Place place;
    /// Declared in the external subset or in a parameter entity, so a standalone document must not rely on it.
    bool externalMarkup = false;
    /// The comment just before the declaration, if any.
    std::string comment;
};

struct Entity : Declaration {
    bool parameter = false;
    /// The replacement text of an internal entity.
    std::shared_ptr<const Source> replacement;
    std::optional<ExternalId> externalId;
    /// Not empty for an unparsed entity.
    std::string notation;
};

struct Notation : Declaration {
    ExternalId externalId;
};

struct ContentParticle {
    enum class Kind { Name, Sequence, Choice };
    enum class Occurrence { Once, Optional, ZeroOrMore, OneOrMore };

    Kind kind = Kind::Sequence;
    Occurrence occurrence = Occurrence::Once;
    std::string name;
    /// The name, or the opening parenthesis.
    Place place;
    /// Indexes into ElementTypeDeclaration::particles.
    std::vector<std::size_t> children;
};

struct ElementTypeDeclaration : Declaration {
    enum class Content { Empty, Any, Mixed, Children };

    Content content = Content::Any;
    /// From `<!` to `>`, if that is in one file.
    Span extent;
    /// The outermost group comes first, and each group before its members. Mixed content is one choice of names.
    std::vector<ContentParticle> particles;
};

struct AttributeDefinition : Declaration {
    enum class Type { CData, Id, IdRef, IdRefs, Entity, Entities, Nmtoken, Nmtokens, Notation, Enumeration };
    enum class Default { Required, Implied, Fixed, Value };

    Type type = Type::CData;
    /// The choices of a Notation or an Enumeration.
    std::vector<std::string> choices;
    Default defaultKind = Default::Implied;
    /// Normalised.
    std::string defaultValue;

    bool hasDefault() const { return defaultKind == Default::Fixed || defaultKind == Default::Value; }
};

/// The attribute-list declarations of one element type, merged. The first definition of a name is the one that binds.
struct AttributeList {
    std::vector<AttributeDefinition> definitions;
    std::map<std::string, std::size_t, std::less<>> indexByName;
};

/// A document type declaration, with both its subsets.
struct Dtd {
    template <class Value>
    using ByName = std::map<std::string, Value, std::less<>>;

    std::string rootName;
    Place place;
    std::optional<ExternalId> externalId;
    /// In the order read, repeats included: they are a matter of validity.
    std::vector<ElementTypeDeclaration> elementTypes;
    std::vector<Notation> notations;
    ByName<AttributeList> attributeLists;
    ByName<Entity> generalEntities;
    ByName<Entity> parameterEntities;
    /// The comments that come before all declarations, but for the first declaration's own.
    std::string comment;
    /// The declarations, groups and sections that end in another entity than they begin in, which is not valid.
    std::vector<std::pair<Place, Message>> misnestings;

    bool hasParameterReferences = false;
    /// False if the external subset or a parameter entity could not be read.
    bool complete = true;
    /// The external files that the places refer to.
    std::vector<std::shared_ptr<const Source>> sources;

    /// Null if the attribute is not declared.
    const AttributeDefinition* attribute(std::string_view element, std::string_view name) const {
        const auto list = attributeLists.find(element);
        if (list == attributeLists.end()) {
            return nullptr;
        }
        const auto index = list->second.indexByName.find(name);
        return index != list->second.indexByName.end() ? &list->second.definitions[index->second] : nullptr;
    }
};

} // namespace xsd::xml
