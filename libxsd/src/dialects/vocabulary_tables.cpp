// What each language allows. Values that reach the translation as they are, such as QNames, are left to the loader.
#include "dialects/vocabulary.h"

#include <string>

namespace xsd::dialects {
namespace {

// Appendix B.
Vocabulary xschemaVocabulary() {
    const std::string frequency = " Frequency:Required|Optional|ZeroOrMore|OneOrMore";
    return {
        Vocabulary::Order::AsListed,
        {
            {"XSchema|DocumentDef", "id:#id ns ElementNS prefix Version:1.0 MimeType FileExtension",
             "Doc? More? ElementDecl|Model|AttDef|AttGroup|Notation|UnparsedEntity|Enumeration|XSchema|DocumentDef*"},
            {"ElementDecl", "id:#id Name:#name! ns prefix Root:Recommended|Possible|Unlikely",
             "Doc? More? Model AttGroup?"},
            {"Model", "id:#id", "Doc? More? Ref|Choice|Seq|Empty|Any|PCData|Mixed"},
            {"Choice/Model|Seq/Model", "id:#id", "Doc? More? Ref|Choice|Seq"},
            {"Empty|Any|PCData", "id:#id", ""},
            {"Ref", "id:#id Element:#name! ElementNS" + frequency, ""},
            {"Mixed", "id:#id ElementNS Frequency:ZeroOrMore", "Ref+"},
            {"Choice", "id:#id ElementNS" + frequency, "Seq|Ref|Model*"},
            {"Seq", "id:#id ElementNS" + frequency, "Choice|Ref|Model*"},
            {"AttGroup", "id:#id ns Element:#name ElementNS prefix", "Doc? More? AttDef|AttGroup*"},
            {"AttDef",
             "id:#id Name:#name! ns Element:#name ElementNS prefix Required:Yes|No AttValue "
             "Type:CData|ID|IDRef|IDRefs|Entity|Entities|Nmtoken|Nmtokens|Notation|Enumerated",
             "Doc? More? Enumeration?"},
            {"Enumeration", "id:#id", "Doc? More? EnumerationValue+"},
            {"EnumerationValue", "Value!", "Doc? More?"},
            {"Notation", "id:#id Name! PubidLiteral SystemLiteral", "Doc? More?"},
            {"UnparsedEntity", "id:#id Name! SystemLiteral! PubidLiteral Notation!", "Doc? More?"},
            {"Doc|More", "", "#any"},
        }};
}

/// The facets of any draft, less `enumeration` and `lexicalRepresentation`, which had children of their own in 1999.
std::string plainFacetTags() {
    return "minExclusive|minInclusive|maxExclusive|maxInclusive|precision|scale|length|minLength|maxLength|encoding|"
           "period|duration|pattern";
}

// The abstract syntax, with the names of the examples. The draft gives the order of children no significance.
Vocabulary may1999Vocabulary() {
    const std::string flag = ":true|false|yes|no|1|0";
    const std::string exported = " export" + flag;
    const std::string occurs = " minOccur:#count maxOccur:#bound|*|unbounded";
    const std::string reference = "name:#name! schemaAbbrev schemaName prefix";
    const std::string model = " model:open|refinable|closed interp:open|refinable|closed";
    const std::string elementType = "name:#name! archetype global" + flag + exported + model;
    const std::string facets = plainFacetTags() + "|enumeration|lexicalRepresentation";
    const std::string particle = "sequence|choice|all|modelGroupRef|elementTypeRef|elementType";
    const std::string content = "annotation~ refines* attrDecl|attrGroupRef* datatypeRef|any|empty|mixed|" + particle;
    const std::string listed = "annotation~ component|datatypeRef|archetypeRef|elementTypeRef|attrGroupRef|"
                               "modelGroupRef|entityRef|notationRef*";
    std::string kinds;
    for (const char* kind :
         {"datatypes", "archetypes", "elementTypes", "attrGroups", "modelGroups", "entities", "notations"}) {
        kinds.append(" ").append(kind).append(flag);
    }
    return {Vocabulary::Order::Any,
            {
                {"schema", "name version targetNS targetNamespace" + model,
                 "annotation~ export? import|include|datatype|archetype|elementType|attrGroup|modelGroup|notation|"
                 "textEntity|externalEntity|unparsedEntity*"},
                {"export", kinds, listed},
                {"import|include", "schemaAbbrev schemaName schemaLocation" + kinds, listed},
                {"component", "name:#name! type", ""},
                {"datatype", "name:#name!" + exported, "annotation~ basetype? " + facets + '*'},
                {"basetype|archetypeRef|mixed/elementTypeRef|entityRef|notationRef", reference, "annotation~"},
                {"datatypeRef", reference, "annotation~ default|fixed? " + facets + '*'},
                {plainFacetTags(), "value", "annotation~ #text"},
                {"enumeration", "value", "annotation~ literal* #text"},
                {"literal|default|fixed", "", "#text"},
                {"archetype", "name:#name!" + exported + model, content + '?'},
                {"schema/elementType|mixed/elementType", elementType, content + "|archetypeRef?"},
                {"elementType", elementType + occurs, content + "|archetypeRef?"},
                {"refines", "", "archetypeRef+"},
                {"any|empty", "", ""},
                {"mixed", "", "elementTypeRef|elementType*"},
                {"sequence|choice|all", occurs, particle + '*'},
                {"elementTypeRef|modelGroupRef", reference + occurs, "annotation~"},
                {"modelGroup", "name:#name!" + exported, "annotation~ " + particle},
                {"attrDecl", "name! required" + flag + exported, "annotation~ datatypeRef? default|fixed?"},
                {"attrGroup", "name:#name!" + exported, "annotation~ attrDecl*"},
                {"attrGroupRef", reference, "annotation~ attrDecl*"},
                {"notation", "name:#name! public system" + exported, "annotation~"},
                {"textEntity", "name:#name!" + exported, "#text"},
                {"externalEntity", "name:#name! system! public" + exported, ""},
                {"unparsedEntity", "name:#name! system! public notation!" + exported, ""},
                {"annotation|lexicalRepresentation", "", "#any"},
            }};
}

// Chapter 4, and the schema for schemas in appendix A.
Vocabulary april2000Vocabulary() {
    const std::string occurs = " minOccurs:#count maxOccurs:#bound|unbounded";
    const std::string blocks = ":equivClass|extension|restriction*";
    const std::string methods = ":extension|restriction*";
    const std::string element = "id type default fixed nullable:true|false|1|0 abstract:true|false|1|0 block" + blocks;
    const std::string elementContent = "annotation? simpleType|complexType? unique|key|keyref*";
    const std::string facets = plainFacetTags() + "|enumeration";
    const std::string nested = "element|group|choice|sequence|any";
    const std::string attributes = " attribute|attributeGroup* anyAttribute?";
    return {
        Vocabulary::Order::AsListed,
        {
            {"schema",
             "id version targetNamespace attributeFormDefault elementFormDefault blockDefault" + blocks +
                 " finalDefault" + methods,
             "annotation~ include|import* simpleType|complexType|element|group|attribute|attributeGroup|notation+"},
            {"include", "id schemaLocation!", "annotation?"},
            {"import", "id namespace schemaLocation", "annotation?"},
            {"schema/element", element + " name! equivClass final" + methods, elementContent},
            {"element", element + " name ref form" + occurs, elementContent},
            {"schema/attribute", "id name! type value", "annotation? simpleType?"},
            {"attribute", "id name ref type form value use:default|fixed|optional|prohibited|required",
             "annotation? simpleType?"},
            {"complexType",
             "id name base abstract content:elementOnly|empty|mixed|textOnly derivedBy:extension|restriction block" +
                 methods + " final" + methods,
             "annotation? " + facets + "* all|" + nested + '*' + attributes},
            {"simpleType", "id name base derivedBy:list|restriction", "annotation? " + facets + '*'},
            {facets, "id value!", "annotation?"},
            {"schema/attributeGroup", "id name!", "annotation?" + attributes},
            {"attributeGroup", "id ref!", "annotation?"},
            {"anyAttribute", "id namespace processContents", "annotation?"},
            {"schema/group", "id name!", "annotation? all|" + nested + '*'},
            {"group", "id ref!" + occurs, "annotation?"},
            {"all|choice|sequence", "id" + occurs, "annotation? " + nested + '*'},
            {"any", "id namespace processContents" + occurs, "annotation?"},
            {"unique|key", "id name!", "annotation? selector field+"},
            {"keyref", "id name! refer!", "annotation? selector field+"},
            {"selector|field", "", "#text"},
            {"notation", "id name! public! system", "annotation?"},
            {"annotation", "", "appinfo|documentation*"},
            {"appinfo|documentation", "source", "#any"},
        }};
}

// That of XSD 1.0, but for the words that changed after October 2000.
Vocabulary october2000Vocabulary() {
    const std::string occurs = " minOccurs:#count maxOccurs:#bound|unbounded";
    const std::string blocks = ":substitution|extension|restriction*";
    const std::string methods = ":extension|restriction*";
    const std::string element = "id type default fixed nullable:true|false|1|0 block" + blocks;
    const std::string elementContent = "annotation? simpleType|complexType? unique|key|keyref*";
    const std::string facets = plainFacetTags() + "|enumeration|whiteSpace";
    const std::string particle = " group|all|choice|sequence?";
    const std::string attributes = " attribute|attributeGroup* anyAttribute?";
    return {
        Vocabulary::Order::AsListed,
        {
            {"schema",
             "id version targetNamespace attributeFormDefault elementFormDefault blockDefault" + blocks +
                 " finalDefault" + methods,
             "annotation~ include|import|redefine* "
             "simpleType|complexType|element|group|attribute|attributeGroup|notation*"},
            {"include", "id schemaLocation!", "annotation?"},
            {"import", "id namespace schemaLocation", "annotation?"},
            {"redefine", "id schemaLocation!", "annotation~ simpleType|complexType|group|attributeGroup*"},
            {"schema/element", element + " name! substitutionGroup abstract final" + methods, elementContent},
            {"element", element + " name ref form" + occurs, elementContent},
            {"schema/attribute", "id name! type value use:default|fixed|optional", "annotation? simpleType?"},
            {"attribute", "id name ref type form value use:default|fixed|optional|prohibited|required",
             "annotation? simpleType?"},
            {"complexType", "id name abstract mixed block" + methods + " final" + methods,
             "annotation? simpleContent|complexContent|group|all|choice|sequence?" + attributes},
            {"simpleContent", "id", "annotation? restriction|extension"},
            {"complexContent", "id mixed", "annotation? restriction|extension"},
            {"complexContent/restriction|complexContent/extension", "id base!", "annotation?" + particle + attributes},
            {"simpleContent/restriction", "id base!", "annotation? simpleType? " + facets + '*' + attributes},
            {"simpleContent/extension", "id base!", "annotation?" + attributes},
            {"simpleType", "id name", "annotation? restriction|list|union"},
            {"simpleType/restriction", "id base", "annotation? simpleType? " + facets + '*'},
            {"list", "id itemType", "annotation? simpleType?"},
            {"union", "id memberTypes", "annotation? simpleType*"},
            {facets, "id value! fixed", "annotation?"},
            {"schema/attributeGroup|redefine/attributeGroup", "id name!", "annotation?" + attributes},
            {"attributeGroup", "id ref!", "annotation?"},
            {"anyAttribute", "id namespace processContents", "annotation?"},
            {"schema/group|redefine/group", "id name!", "annotation? all|choice|sequence"},
            {"group", "id ref!" + occurs, "annotation?"},
            {"all|choice|sequence", "id" + occurs, "annotation? element|group|choice|sequence|any*"},
            {"any", "id namespace processContents" + occurs, "annotation?"},
            {"unique|key", "id name!", "annotation? selector field+"},
            {"keyref", "id name! refer!", "annotation? selector field+"},
            {"selector|field", "id xpath", "annotation? #text"},
            {"notation", "id name! public system", "annotation?"},
            {"annotation", "id", "appinfo|documentation*"},
            {"appinfo|documentation", "source", "#any"},
        }};
}

// All that the reader of the drafts gives a meaning.
Vocabulary anyDraftVocabulary() {
    const std::string occurs = " minOccurs:#count maxOccurs:#bound|*|unbounded";
    const std::string flag = ":true|false|1|0";
    const std::string blocks = ":equivClass|substitution|extension|restriction*";
    const std::string methods = ":extension|restriction*";
    const std::string order = " order:seq|sequence|choice|all";
    const std::string element =
        "id name type default fixed nullable" + flag + " nillable" + flag + " abstract" + flag + " block" + blocks;
    const std::string types = "simpleType|datatype|complexType|type|archetype";
    const std::string elementContent = "annotation~ " + types + "? unique|key|keyref*";
    const std::string plainFacets = plainFacetTags() + "|whiteSpace|totalDigits|fractionDigits";
    const std::string facets = ' ' + plainFacets + "|enumeration|lexicalRepresentation*";
    const std::string text = "annotation~ simpleType|datatype?" + facets;
    const std::string particles = " element|group|all|choice|sequence|any|modelGroupRef*";
    const std::string attributes = " attribute|attributeGroup|attrGroupRef* anyAttribute?";
    return {
        Vocabulary::Order::Any,
        {
            {"schema",
             "id version targetNamespace targetNS name attributeFormDefault elementFormDefault blockDefault" + blocks +
                 " finalDefault" + methods,
             "annotation~ include|import|redefine|element|group|modelGroup|attribute|attributeGroup|attrGroup|"
             "notation|textEntity|externalEntity|unparsedEntity|" +
                 types + '*'},
            {"include", "id schemaLocation!", "annotation~"},
            {"import", "id namespace schemaLocation", "annotation~"},
            {"redefine", "id schemaLocation!", "annotation~ simpleType|complexType|group|attributeGroup*"},
            {"schema/element", element + " equivClass substitutionGroup final" + methods, elementContent},
            {"element", element + " ref form" + occurs, elementContent},
            {"schema/attribute", "id name! type value default fixed use:default|fixed|optional", text},
            {"attribute",
             "id name ref type form value default fixed use:default|fixed|optional|prohibited|required "
             "minOccurs:0|1 maxOccurs:0|1",
             text},
            {"complexType|type|archetype",
             "id name base source abstract mixed content:elementOnly|elemOnly|empty|mixed|textOnly "
             "derivedBy:extension|restriction block" +
                 methods + " final" + methods + order,
             "annotation~ simpleContent|complexContent?" + facets + particles + attributes},
            {"simpleContent", "id", "annotation~ restriction|extension"},
            {"complexContent", "id mixed", "annotation~ restriction|extension"},
            {"complexContent/restriction|complexContent/extension", "id base!", "annotation~" + particles + attributes},
            {"simpleContent/restriction", "id base!", text + attributes},
            {"simpleContent/extension", "id base!", "annotation~" + attributes},
            {"simpleType|datatype", "id name base source final derivedBy:list|restriction",
             "annotation~ restriction|list|union|basetype?" + facets},
            {"restriction", "id base", text},
            {"list", "id itemType", "annotation~ simpleType|datatype?"},
            {"union", "id memberTypes", "annotation~ simpleType|datatype*"},
            {"basetype|attrGroupRef", "name!", ""},
            {plainFacets, "id value fixed", "annotation~ #text"},
            {"enumeration", "id value", "annotation~ literal* #text"},
            {"literal", "", "#text"},
            {"schema/attributeGroup|redefine/attributeGroup|attrGroup", "id name!", "annotation~" + attributes},
            {"attributeGroup", "id ref!", "annotation~"},
            {"anyAttribute", "id namespace processContents", "annotation~"},
            {"schema/group|redefine/group|modelGroup", "id name!" + order, "annotation~" + particles},
            {"group", "id ref" + order + occurs, "annotation~" + particles},
            {"modelGroupRef", "name!" + occurs, ""},
            {"all|choice|sequence", "id" + occurs, "annotation~ element|group|choice|sequence|any|modelGroupRef*"},
            {"any", "id namespace processContents" + occurs, "annotation~"},
            {"unique|key", "id name!", "annotation~ selector field+"},
            {"keyref", "id name! refer!", "annotation~ selector field+"},
            {"selector|field", "id xpath", "annotation~ #text"},
            {"notation", "id name! public system", "annotation~"},
            {"textEntity", "name!", "#text"},
            {"externalEntity", "name! system! public", ""},
            {"unparsedEntity", "name! system! public notation!", ""},
            {"annotation", "id", "appinfo|documentation|info*"},
            {"appinfo|documentation|info|lexicalRepresentation", "source", "#any"},
        }};
}

} // namespace

const Vocabulary& vocabularyOf(model::Dialect dialect) {
    static const Vocabulary xschema = xschemaVocabulary();
    static const Vocabulary may1999 = may1999Vocabulary();
    static const Vocabulary april2000 = april2000Vocabulary();
    static const Vocabulary october2000 = october2000Vocabulary();
    static const Vocabulary anyDraft = anyDraftVocabulary();
    switch (dialect) {
    case model::Dialect::XSchema:
        return xschema;
    case model::Dialect::May1999:
        return may1999;
    case model::Dialect::April2000:
        return april2000;
    case model::Dialect::October2000:
        return october2000;
    default:
        return anyDraft;
    }
}

} // namespace xsd::dialects
