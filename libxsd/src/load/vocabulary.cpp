#include "load/vocabulary.h"

#include <algorithm>
#include <array>
#include <initializer_list>

namespace xsd::load {
namespace {

using A = Attribute;
using C = Construct;
using V = ValueKind;
using Children = std::initializer_list<ChildRule>;

constexpr std::size_t constructCount = static_cast<std::size_t>(C::RepeatableFacet) + 1;

template <class AnyRule>
constexpr AnyRule since11(AnyRule rule) {
    rule.since11 = true;
    return rule;
}

constexpr AttributeRule required(Attribute attribute, ValueKind kind) {
    return {.attribute = attribute, .kind = kind, .required = true};
}

constexpr AttributeRule id{A::Id, V::NCName};
constexpr AttributeRule name = required(A::Name, V::NCName);
constexpr AttributeRule optionalName{A::Name, V::NCName};
constexpr AttributeRule ref{A::Ref, V::QName};
constexpr AttributeRule type{A::Type, V::QName};
constexpr AttributeRule base = required(A::Base, V::QName);
constexpr AttributeRule minOccurs{A::MinOccurs, V::Count};
constexpr AttributeRule maxOccurs{A::MaxOccurs, V::CountOrUnbounded};
constexpr AttributeRule defaultValue{A::Default, V::String};
constexpr AttributeRule fixedValue{A::Fixed, V::String};
constexpr AttributeRule abstract{A::Abstract, V::Boolean};
constexpr AttributeRule nillable{A::Nillable, V::Boolean};
constexpr AttributeRule mixed{A::Mixed, V::Boolean};
constexpr AttributeRule form{A::Form, V::Keyword, "qualified unqualified"};
constexpr AttributeRule elementBlock{A::Block, V::KeywordSet, "extension restriction substitution"};
constexpr AttributeRule complexFinal{A::Final, V::KeywordSet, "extension restriction"};
constexpr AttributeRule schemaLocation = required(A::SchemaLocation, V::Uri);
constexpr AttributeRule namespaces{A::Namespace, V::Namespaces};
constexpr AttributeRule processContents{A::ProcessContents, V::Keyword, "strict lax skip"};
constexpr auto notNamespaces = since11<AttributeRule>({A::NotNamespace, V::NotNamespaces});
constexpr auto localNamespace = since11<AttributeRule>({A::TargetNamespace, V::Uri});
constexpr auto inheritable = since11<AttributeRule>({A::Inheritable, V::Boolean});
constexpr auto defaultAttributesApply = since11<AttributeRule>({A::DefaultAttributesApply, V::Boolean});
constexpr auto xpathDefaultNamespace = since11<AttributeRule>({A::XPathDefaultNamespace, V::Token});

constexpr ChildRule localSimpleType{"simpleType", C::LocalSimpleType};
constexpr ChildRule localComplexType{"complexType", C::LocalComplexType};
constexpr ChildRule localElement{"element", C::LocalElement};
constexpr ChildRule groupReference{"group", C::GroupReference};
constexpr ChildRule sequence{"sequence", C::Compositor};
constexpr ChildRule choice{"choice", C::Compositor};
constexpr ChildRule any{"any", C::Any};

Slot optional(Children children) {
    return {Slot::Occurs::Optional, children};
}

Slot once(Children children) {
    return {Slot::Occurs::Once, children};
}

Slot anyNumber(Children children) {
    return {Slot::Occurs::AnyNumber, children};
}

std::vector<Slot> operator+(std::vector<Slot> first, const std::vector<Slot>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Slot redefinables() {
    return anyNumber({{"simpleType", C::GlobalSimpleType},
                      {"complexType", C::GlobalComplexType},
                      {"group", C::GroupDefinition},
                      {"attributeGroup", C::AttributeGroupDefinition}});
}

Slot globals() {
    Slot slot = redefinables();
    slot.children.insert(slot.children.begin(), {{"element", C::GlobalElement}, {"attribute", C::GlobalAttribute}});
    slot.children.push_back({"notation", C::Notation});
    return slot;
}

std::vector<Slot> facetSlots() {
    return {optional({localSimpleType}), anyNumber({{"enumeration", C::RepeatableFacet},
                                                    {"pattern", C::RepeatableFacet},
                                                    {"length", C::FixableFacet},
                                                    {"minLength", C::FixableFacet},
                                                    {"maxLength", C::FixableFacet},
                                                    {"minInclusive", C::FixableFacet},
                                                    {"maxInclusive", C::FixableFacet},
                                                    {"minExclusive", C::FixableFacet},
                                                    {"maxExclusive", C::FixableFacet},
                                                    {"totalDigits", C::FixableFacet},
                                                    {"fractionDigits", C::FixableFacet},
                                                    {"whiteSpace", C::FixableFacet},
                                                    since11<ChildRule>({"explicitTimezone", C::FixableFacet}),
                                                    since11<ChildRule>({"assertion", C::Assertion})})};
}

std::vector<Slot> attributeSlots() {
    return {anyNumber({{"attribute", C::LocalAttribute}, {"attributeGroup", C::AttributeGroupReference}}),
            optional({{"anyAttribute", C::AnyAttribute}})};
}

std::vector<Slot> attributeAndAssertSlots() {
    return attributeSlots() + std::vector{anyNumber({since11<ChildRule>({"assert", C::Assertion})})};
}

std::vector<Slot> complexContentSlots() {
    return std::vector{optional({since11<ChildRule>({"openContent", C::OpenContent})}),
                       optional({sequence, choice, {"all", C::All}, groupReference})} +
           attributeAndAssertSlots();
}

class Vocabulary {
public:
    Vocabulary() {
        addDocumentRules();
        addDeclarationRules();
        addSimpleTypeRules();
        addComplexTypeRules();
        addGroupRules();
        addWildcardRules();
        addXPathRules();
    }

    const std::array<Rule, constructCount>& rules() const { return rules_; }

private:
    Rule& set(Construct construct, std::initializer_list<AttributeRule> attributes, std::vector<Slot> childSlots = {}) {
        return rules_[static_cast<std::size_t>(construct)] = {attributes, std::move(childSlots)};
    }

    void addDocumentRules() {
        const Slot compositions = anyNumber({{"include", C::Include},
                                             {"import", C::Import},
                                             {"redefine", C::Redefine},
                                             since11<ChildRule>({"override", C::Override})});
        set(C::Schema,
            {id,
             {A::TargetNamespace, V::NamespaceName},
             {A::Version, V::Token},
             {A::ElementFormDefault, V::Keyword, form.keywords},
             {A::AttributeFormDefault, V::Keyword, form.keywords},
             {A::BlockDefault, V::KeywordSet, elementBlock.keywords},
             {A::FinalDefault, V::KeywordSet, "extension restriction list union"},
             since11<AttributeRule>({A::DefaultAttributes, V::QName}),
             xpathDefaultNamespace},
            {compositions, optional({since11<ChildRule>({"defaultOpenContent", C::DefaultOpenContent})}), globals()})
            .annotations = Rule::Annotations::Anywhere;
        set(C::Include, {id, schemaLocation});
        set(C::Import, {id, {A::Namespace, V::NamespaceName}, {A::SchemaLocation, V::Uri}});
        set(C::Redefine, {id, schemaLocation}, {redefinables()}).annotations = Rule::Annotations::Anywhere;
        set(C::Override, {id, schemaLocation}, {globals()}).annotations = Rule::Annotations::Anywhere;
        set(C::Annotation, {id}, {anyNumber({{"documentation", C::Documentation}, {"appinfo", C::AppInfo}})})
            .annotations = Rule::Annotations::None;
        set(C::AppInfo, {{A::Source, V::Uri}}).freeContent = true;
        set(C::Documentation, {{A::Source, V::Uri}}).freeContent = true;
    }

    void addDeclarationRules() {
        const std::vector elementSlots{optional({localComplexType, localSimpleType}),
                                       anyNumber({since11<ChildRule>({"alternative", C::Alternative})}),
                                       anyNumber({{"key", C::Key}, {"keyref", C::KeyRef}, {"unique", C::Key}})};
        const AttributeRule heads{A::SubstitutionGroup, V::QNames};
        const AttributeRule use{A::Use, V::Keyword, "optional required prohibited"};
        set(C::GlobalElement,
            {id, name, type, heads, defaultValue, fixedValue, nillable, abstract, complexFinal, elementBlock},
            elementSlots);
        set(C::LocalElement,
            {id, optionalName, ref, type, minOccurs, maxOccurs, defaultValue, fixedValue, nillable, elementBlock, form,
             localNamespace},
            elementSlots);
        set(C::GlobalAttribute, {id, name, type, defaultValue, fixedValue, inheritable}, {optional({localSimpleType})});
        set(C::LocalAttribute,
            {id, optionalName, ref, type, use, defaultValue, fixedValue, form, localNamespace, inheritable},
            {optional({localSimpleType})});
        set(C::Notation, {id, name, {A::Public, V::Token}, {A::System, V::Uri}});
    }

    void addSimpleTypeRules() {
        const Slot variety = once({{"restriction", C::SimpleTypeRestriction}, {"list", C::List}, {"union", C::Union}});
        set(C::GlobalSimpleType, {id, name, {A::Final, V::KeywordSet, "restriction list union extension"}}, {variety});
        set(C::LocalSimpleType, {id}, {variety});
        set(C::SimpleTypeRestriction, {id, {A::Base, V::QName}}, facetSlots());
        set(C::List, {id, {A::ItemType, V::QName}}, {optional({localSimpleType})});
        set(C::Union, {id, {A::MemberTypes, V::QNames}}, {anyNumber({localSimpleType})});
        set(C::FixableFacet, {id, required(A::Value, V::String), {A::Fixed, V::Boolean}});
        set(C::RepeatableFacet, {id, required(A::Value, V::String)});
    }

    void addComplexTypeRules() {
        Slot content = optional({{"simpleContent", C::SimpleContent}, {"complexContent", C::ComplexContent}});
        content.exclusive = true;
        const std::vector typeSlots = std::vector{content} + complexContentSlots();
        const AttributeRule block{A::Block, V::KeywordSet, complexFinal.keywords};
        set(C::GlobalComplexType, {id, name, mixed, abstract, complexFinal, block, defaultAttributesApply}, typeSlots);
        set(C::LocalComplexType, {id, mixed, defaultAttributesApply}, typeSlots);
        set(C::SimpleContent, {id},
            {once({{"extension", C::SimpleContentExtension}, {"restriction", C::SimpleContentRestriction}})});
        set(C::SimpleContentRestriction, {id, base}, facetSlots() + attributeAndAssertSlots());
        set(C::SimpleContentExtension, {id, base}, attributeAndAssertSlots());
        set(C::ComplexContent, {id, mixed},
            {once({{"extension", C::ComplexContentDerivation}, {"restriction", C::ComplexContentDerivation}})});
        set(C::ComplexContentDerivation, {id, base}, complexContentSlots());
    }

    void addGroupRules() {
        const Slot particles = anyNumber({localElement, groupReference, sequence, choice, any});
        const Slot allParticles = anyNumber({localElement, since11(any), since11(groupReference)});
        set(C::GroupDefinition, {id, name},
            {once({{"sequence", C::DefinedCompositor}, {"choice", C::DefinedCompositor}, {"all", C::DefinedAll}})});
        set(C::GroupReference, {id, required(A::Ref, V::QName), minOccurs, maxOccurs});
        set(C::Compositor, {id, minOccurs, maxOccurs}, {particles});
        set(C::All, {id, minOccurs, maxOccurs}, {allParticles});
        set(C::DefinedCompositor, {id}, {particles});
        set(C::DefinedAll, {id}, {allParticles});
        set(C::AttributeGroupDefinition, {id, name}, attributeSlots());
        set(C::AttributeGroupReference, {id, required(A::Ref, V::QName)});
    }

    void addWildcardRules() {
        const auto notElements = since11<AttributeRule>({A::NotQName, V::NotQNames, "##defined ##definedSibling"});
        const auto notAttributes = since11<AttributeRule>({A::NotQName, V::NotQNames, "##defined"});
        const ChildRule wildcard{"any", C::OpenContentWildcard};
        set(C::Any, {id, minOccurs, maxOccurs, namespaces, notNamespaces, notElements, processContents});
        set(C::AnyAttribute, {id, namespaces, notNamespaces, notAttributes, processContents});
        set(C::OpenContentWildcard, {id, namespaces, notNamespaces, notElements, processContents});
        set(C::OpenContent, {id, {A::Mode, V::Keyword, "interleave suffix none"}}, {optional({wildcard})});
        set(C::DefaultOpenContent, {id, {A::Mode, V::Keyword, "interleave suffix"}, {A::AppliesToEmpty, V::Boolean}},
            {once({wildcard})});
    }

    void addXPathRules() {
        const std::vector paths{optional({{"selector", C::Selector}}), anyNumber({{"field", C::Field}})};
        const AttributeRule test{A::Test, V::String};
        set(C::Key, {id, optionalName, since11(ref)}, paths);
        set(C::KeyRef, {id, optionalName, since11(ref), {A::Refer, V::QName}}, paths);
        set(C::Selector, {id, required(A::XPath, V::String), xpathDefaultNamespace});
        set(C::Field, {id, required(A::XPath, V::String), xpathDefaultNamespace});
        set(C::Alternative, {id, test, type, xpathDefaultNamespace}, {optional({localComplexType, localSimpleType})});
        set(C::Assertion, {id, required(A::Test, V::String), xpathDefaultNamespace});
    }

    std::array<Rule, constructCount> rules_;
};

const std::array<Rule, constructCount>& allRules() {
    static const Vocabulary vocabulary;
    return vocabulary.rules();
}

} // namespace

std::string_view nameOf(Attribute attribute) {
    // clang-format off
    static constexpr std::array<std::string_view, static_cast<std::size_t>(A::XPathDefaultNamespace) + 1> names{
        "abstract", "appliesToEmpty", "attributeFormDefault", "base", "block", "blockDefault", "default",
        "defaultAttributes", "defaultAttributesApply", "elementFormDefault", "final", "finalDefault", "fixed", "form",
        "id", "inheritable", "itemType", "maxOccurs", "memberTypes", "minOccurs", "mixed", "mode", "name", "namespace",
        "nillable", "notNamespace", "notQName", "processContents", "public", "ref", "refer", "schemaLocation", "source",
        "substitutionGroup", "system", "targetNamespace", "test", "type", "use", "value", "version", "xpath",
        "xpathDefaultNamespace"};
    // clang-format on
    return names[static_cast<std::size_t>(attribute)];
}

const Rule& ruleFor(Construct construct) {
    return allRules()[static_cast<std::size_t>(construct)];
}

bool isSchemaElementName(std::string_view localName) {
    if (localName == "schema" || localName == "annotation") {
        return true;
    }
    for (const Rule& rule : allRules()) {
        for (const Slot& slot : rule.childSlots) {
            if (std::ranges::find(slot.children, localName, &ChildRule::name) != slot.children.end()) {
                return true;
            }
        }
    }
    return false;
}

} // namespace xsd::load
