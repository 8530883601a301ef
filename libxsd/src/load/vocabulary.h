#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

/// The schema for schemas, as tables: which elements and attributes may stand where in a schema document.
namespace xsd::load {

/// An element of the XSD namespace in one of its roles.
enum class Construct : std::uint8_t {
    Schema,
    Include,
    Import,
    Redefine,
    Override,
    Annotation,
    AppInfo,
    Documentation,
    DefaultOpenContent,
    OpenContent,
    OpenContentWildcard,
    GlobalElement,
    LocalElement,
    GlobalAttribute,
    LocalAttribute,
    GlobalSimpleType,
    LocalSimpleType,
    GlobalComplexType,
    LocalComplexType,
    GroupDefinition,
    GroupReference,
    AttributeGroupDefinition,
    AttributeGroupReference,
    Notation,
    SimpleTypeRestriction,
    List,
    Union,
    SimpleContent,
    SimpleContentRestriction,
    SimpleContentExtension,
    ComplexContent,
    ComplexContentDerivation,
    /// xs:sequence or xs:choice.
    Compositor,
    All,
    /// The same directly in a group definition, where they take no bounds.
    DefinedCompositor,
    DefinedAll,
    Any,
    AnyAttribute,
    /// xs:key or xs:unique.
    Key,
    KeyRef,
    Selector,
    Field,
    Alternative,
    /// xs:assert or xs:assertion.
    Assertion,
    FixableFacet,
    /// xs:enumeration or xs:pattern.
    RepeatableFacet,
};

enum class Attribute : std::uint8_t {
    Abstract,
    AppliesToEmpty,
    AttributeFormDefault,
    Base,
    Block,
    BlockDefault,
    Default,
    DefaultAttributes,
    DefaultAttributesApply,
    ElementFormDefault,
    Final,
    FinalDefault,
    Fixed,
    Form,
    Id,
    Inheritable,
    ItemType,
    MaxOccurs,
    MemberTypes,
    MinOccurs,
    Mixed,
    Mode,
    Name,
    Namespace,
    Nillable,
    NotNamespace,
    NotQName,
    ProcessContents,
    Public,
    Ref,
    Refer,
    SchemaLocation,
    Source,
    SubstitutionGroup,
    System,
    TargetNamespace,
    Test,
    Type,
    Use,
    Value,
    Version,
    XPath,
    XPathDefaultNamespace,
};

std::string_view nameOf(Attribute attribute);

enum class ValueKind : std::uint8_t {
    /// Taken as it is, white space and all.
    String,
    Token,
    Uri,
    /// A URI that must not be empty.
    NamespaceName,
    NCName,
    QName,
    QNames,
    Boolean,
    Count,
    CountOrUnbounded,
    /// One of the rule's keywords.
    Keyword,
    /// `#all`, or a list of the rule's keywords.
    KeywordSet,
    Namespaces,
    NotNamespaces,
    /// QNames and the rule's keywords.
    NotQNames,
};

struct AttributeRule {
    Attribute attribute;
    ValueKind kind;
    /// Separated by spaces.
    std::string_view keywords;
    bool required = false;
    bool since11 = false;
};

struct ChildRule {
    std::string_view name;
    Construct construct;
    bool since11 = false;
};

/// One position in the sequence of an element's children.
struct Slot {
    enum class Occurs : std::uint8_t { Optional, Once, AnyNumber };

    Occurs occurs = Occurs::Optional;
    std::vector<ChildRule> children;
    /// Once it is filled, the later slots must stay empty.
    bool exclusive = false;
};

struct Rule {
    enum class Annotations : std::uint8_t { First, Anywhere, None };

    std::vector<AttributeRule> attributes;
    std::vector<Slot> childSlots;
    Annotations annotations = Annotations::First;
    /// Text and elements of any kind may stand in it.
    bool freeContent = false;
};

const Rule& ruleFor(Construct construct);

/// Whether some rule has an element of this name.
bool isSchemaElementName(std::string_view name);

} // namespace xsd::load
