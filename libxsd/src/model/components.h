#pragma once

#include "model/namespace_constraint.h"
#include "support/names.h"
#include "support/place.h"

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace xsd::xml {
struct Element;
}

namespace xsd::datatypes {
class Datatype;
}

namespace xsd::xpath {
class Expression;
}

/// The schema components of the specification, under its names. The loader fills them in; everyone else sees them
/// through const pointers. Even in a broken schema no derivation, group or substitution group is circular.
namespace xsd::model {

struct SchemaDocument;

enum class Kind : std::uint8_t {
    Element,
    Attribute,
    SimpleType,
    ComplexType,
    GroupDefinition,
    AttributeGroup,
    Notation,
    IdentityConstraint,
    ModelGroup,
    Particle,
    Wildcard,
    AttributeUse,
    Assertion,
    TypeAlternative,
};

struct Component {
    explicit Component(Kind componentKind) : kind(componentKind) {}
    Component(const Component&) = delete;
    Component& operator=(const Component&) = delete;
    virtual ~Component() = default;

    Kind kind;
    /// Declared at the top level of a schema document, or built in.
    bool global = false;
    /// Built from faulty input, or a stand-in for a name that was not found. The fault has been reported, so
    /// whatever depends on this component should stay quiet.
    bool broken = false;
    /// Its position in Schema::components, for tables kept beside the model.
    std::uint32_t index = 0;
    /// Null if anonymous.
    const Name* name = nullptr;
    /// The component in whose text this one stands; null if global.
    const Component* parent = nullptr;

    /// These four are empty for built-in components.
    const SchemaDocument* document = nullptr;
    const xml::Element* syntax = nullptr;
    /// The whole definition.
    Span span;
    /// Where to point at it: the value of `name` or `ref`, or else the name of the tag.
    Place place;

    /// Null unless the component is a T.
    template <class T>
    const T* as() const {
        return T::hasKind(kind) ? static_cast<const T*>(this) : nullptr;
    }
};

template <Kind OwnKind, class Base = Component>
struct ComponentOf : Base {
    ComponentOf() : Base(OwnKind) {}
    static bool hasKind(Kind kind) { return kind == OwnKind; }
};

enum class Derivation : std::uint8_t { Extension = 1, Restriction = 2, List = 4, Union = 8, Substitution = 16 };

/// The value of `block` or `final`.
class DerivationSet {
public:
    constexpr DerivationSet() = default;
    constexpr DerivationSet(Derivation method) : bits_(static_cast<std::uint8_t>(method)) {}

    constexpr bool contains(DerivationSet other) const { return (bits_ & other.bits_) == other.bits_; }
    constexpr bool empty() const { return bits_ == 0; }
    constexpr DerivationSet operator|(DerivationSet other) const { return fromBits(bits_ | other.bits_); }
    constexpr DerivationSet operator&(DerivationSet other) const { return fromBits(bits_ & other.bits_); }

private:
    static constexpr DerivationSet fromBits(int bits) {
        DerivationSet set;
        set.bits_ = static_cast<std::uint8_t>(bits);
        return set;
    }

    std::uint8_t bits_ = 0;
};

struct ValueConstraint {
    bool fixed = false;
    std::string lexicalForm;
    Place place;
    /// The element whose prefixes apply to a QName in the value; null for built-in declarations.
    const xml::Element* context = nullptr;
};

/// The `test` of an assertion or a type alternative. The component's `syntax` gives its prefixes.
struct Test {
    std::string text;
    Place place;
    /// Null if the expression is faulty.
    std::shared_ptr<const xpath::Expression> compiled;
};

/// An xs:assert of a complex type, or an xs:assertion facet.
struct Assertion : ComponentOf<Kind::Assertion> {
    Test test;
};

struct TypeDefinition : Component {
    using Component::Component;
    static bool hasKind(Kind kind) { return kind == Kind::SimpleType || kind == Kind::ComplexType; }

    /// Null only for anyType.
    const TypeDefinition* base = nullptr;
    /// A list or union made from anySimpleType says List or Union here.
    Derivation derivation = Derivation::Restriction;
    DerivationSet final;
};

struct SimpleType : ComponentOf<Kind::SimpleType, TypeDefinition> {
    enum class Variety : std::uint8_t { Absent, Atomic, List, Union };

    Variety variety = Variety::Absent;
    const SimpleType* itemType = nullptr;
    std::vector<const SimpleType*> memberTypes;
    /// Whether the member types count as derived from this one. In XSD 1.1 they do not once facets restrict it.
    bool admitsMembers = true;
    /// The facets, and the means to check a value. Never null.
    std::shared_ptr<const datatypes::Datatype> datatype;
};

struct AttributeDeclaration : ComponentOf<Kind::Attribute> {
    /// Never null.
    const SimpleType* type = nullptr;
    std::optional<ValueConstraint> valueConstraint;
    bool inheritable = false;
};

struct AttributeUse : ComponentOf<Kind::AttributeUse> {
    bool required = false;
    bool inheritable = false;
    /// Never null. The use has the same `name`.
    const AttributeDeclaration* declaration = nullptr;
    std::optional<ValueConstraint> valueConstraint;

    /// The use's own value constraint, or else the declaration's; null if neither has one.
    const ValueConstraint* effectiveValueConstraint() const {
        const auto& constraint = valueConstraint ? valueConstraint : declaration->valueConstraint;
        return constraint ? &*constraint : nullptr;
    }
};

enum class ProcessContents : std::uint8_t { Skip, Lax, Strict };

struct Wildcard : ComponentOf<Kind::Wildcard> {
    NamespaceConstraint constraint;
    ProcessContents processContents = ProcessContents::Strict;
    /// What ##defined refuses: the schema's global elements or attributes, by Name::id.
    const std::vector<const Component*>* globalDeclarations = nullptr;

    /// Wildcard allows Expanded Name (cvc-wildcard-name), with ##defined. `name` is null if the schema never mentions
    /// it. ##definedSibling depends on the content model, and is left to the caller.
    bool allows(const Name* name, std::string_view namespaceUri) const;
};

/// One step of a selector or field: `a`, `p:*`, `*`, or the same after `@`.
struct PathStep {
    bool attribute = false;
    /// Set when the step names one element or attribute.
    const Name* name = nullptr;
    /// Set for `p:*`.
    std::optional<std::string> namespaceUri;
};

/// One alternative of a selector or field. The step `.` is left out, so an empty path is the context node.
struct Path {
    /// It starts with `.//`.
    bool anyDepth = false;
    std::vector<PathStep> steps;
};

struct PathExpression {
    std::string text;
    Place place;
    std::vector<Path> alternatives;
    /// Set for all the paths of a constraint that needs the full XPath of the drafts. There may be no `alternatives`.
    std::shared_ptr<const xpath::Expression> compiled;
};

struct IdentityConstraint : ComponentOf<Kind::IdentityConstraint> {
    enum class Category : std::uint8_t { Unique, Key, KeyRef };

    Category category = Category::Unique;
    PathExpression selector;
    std::vector<PathExpression> fields;
    /// For a keyref; null only if that is broken.
    const IdentityConstraint* referencedKey = nullptr;
};

struct TypeAlternative : ComponentOf<Kind::TypeAlternative> {
    /// Absent for the default, which comes last.
    std::optional<Test> test;
    /// Never null.
    const TypeDefinition* type = nullptr;
};

struct ElementDeclaration : ComponentOf<Kind::Element> {
    /// Never null: anyType stands in for a type that was not found.
    const TypeDefinition* type = nullptr;
    /// The {type table} as written. Where none of them applies, `type` does.
    std::vector<const TypeAlternative*> alternatives;
    std::optional<ValueConstraint> valueConstraint;
    bool nillable = false;
    bool abstract = false;
    /// {disallowed substitutions}
    DerivationSet block;
    /// {substitution group exclusions}
    DerivationSet final;
    std::vector<const IdentityConstraint*> identityConstraints;

    /// {substitution group affiliations}
    std::vector<const ElementDeclaration*> heads;
    /// The declarations that name this one as a head.
    std::vector<const ElementDeclaration*> members;
    /// The other declarations that may really stand in for this one: transitive members, less the blocked ones.
    /// Abstract ones are among them.
    std::vector<const ElementDeclaration*> substitutes;
};

/// Larger bounds are cut to one less than this, which no document can reach.
inline constexpr std::uint64_t unbounded = std::numeric_limits<std::uint64_t>::max();

struct GroupDefinition;

/// Never has maxOccurs 0: such an item makes no particle.
struct Particle : ComponentOf<Kind::Particle> {
    std::uint64_t minOccurs = 1;
    std::uint64_t maxOccurs = 1;
    /// An ElementDeclaration, a ModelGroup or a Wildcard. Never null.
    const Component* term = nullptr;
    /// Set when the particle is a group reference.
    const GroupDefinition* groupDefinition = nullptr;
};

enum class Compositor : std::uint8_t { Sequence, Choice, All };

struct ModelGroup : ComponentOf<Kind::ModelGroup> {
    Compositor compositor = Compositor::Sequence;
    std::vector<const Particle*> particles;
    /// An `all` group of the 1999 draft, which may stand anywhere and hold any particle.
    bool isUnrestricted = false;
};

struct GroupDefinition : ComponentOf<Kind::GroupDefinition> {
    /// Never null.
    const ModelGroup* modelGroup = nullptr;
};

struct AttributeGroup : ComponentOf<Kind::AttributeGroup> {
    /// With those of the groups that it refers to.
    std::vector<const AttributeUse*> attributeUses;
    const Wildcard* attributeWildcard = nullptr;
};

struct OpenContent {
    enum class Mode : std::uint8_t { Interleave, Suffix };

    Mode mode = Mode::Interleave;
    /// Never null.
    const Wildcard* wildcard = nullptr;
};

struct ComplexType : ComponentOf<Kind::ComplexType, TypeDefinition> {
    enum class Content : std::uint8_t { Empty, Simple, ElementOnly, Mixed };

    bool abstract = false;
    /// {prohibited substitutions}
    DerivationSet block;

    Content content = Content::Empty;
    /// Set for simple content.
    const SimpleType* simpleType = nullptr;
    /// Set for element-only and mixed content. In an extension it holds the base's particles too.
    const Particle* particle = nullptr;
    /// The part of the content that this definition spells out itself, if any.
    const Particle* ownParticle = nullptr;
    /// Only with element-only and mixed content.
    std::optional<OpenContent> openContent;

    /// With the inherited ones first. A use's `parent` is the type or attribute group that declared it.
    std::vector<const AttributeUse*> attributeUses;
    const Wildcard* attributeWildcard = nullptr;
    /// With the inherited ones first.
    std::vector<const Assertion*> assertions;
};

struct Notation : ComponentOf<Kind::Notation> {
    std::optional<std::string> publicId;
    std::optional<std::string> systemId;
};

} // namespace xsd::model
