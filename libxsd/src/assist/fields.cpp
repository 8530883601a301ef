#include "assist/fields.h"

#include "assist/field_syntax.h"
#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "present/labels.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// The attributes that the form shows, in its order.
struct KnownAttribute {
    std::string_view name;
    MessagePattern label;
    std::string_view absent;
};

constexpr std::array<KnownAttribute, 20> knownAttributes{{
    {"name", MessagePattern("Name")},
    {"ref", MessagePattern("Refers to")},
    {"refer", MessagePattern("Refers to")},
    {"test", MessagePattern("Test")},
    {"type", MessagePattern("Type")},
    {"itemType", MessagePattern("Item type")},
    {"memberTypes", MessagePattern("Member types")},
    {"minOccurs", MessagePattern("At least"), "1"},
    {"maxOccurs", MessagePattern("At most"), "1"},
    {"use", MessagePattern("Use"), "optional"},
    {"default", MessagePattern("Default")},
    {"fixed", MessagePattern("Fixed")},
    {"substitutionGroup", MessagePattern("Substitutes for")},
    {"namespace", MessagePattern("Namespaces"), "##any"},
    {"processContents", MessagePattern("Validation"), "strict"},
    {"nillable", MessagePattern("Nillable")},
    {"abstract", MessagePattern("Abstract")},
    {"mixed", MessagePattern("Mixed with text")},
    {"block", MessagePattern("Blocks")},
    {"final", MessagePattern("Final")},
}};

Message facetLabel(datatypes::FacetKind kind) {
    constexpr std::array<MessagePattern, datatypes::facetKindCount> labels{
        MessagePattern("Length"),    MessagePattern("Least length"),   MessagePattern("Greatest length"),
        MessagePattern("Patterns"),  MessagePattern("Allowed values"), MessagePattern("White space"),
        MessagePattern("Minimum"),   MessagePattern("Greater than"),   MessagePattern("Maximum"),
        MessagePattern("Less than"), MessagePattern("Total digits"),   MessagePattern("Fraction digits"),
        MessagePattern("Time zone"), MessagePattern("Assertions")};
    return message(labels[static_cast<std::size_t>(kind)]);
}

class FieldList {
public:
    FieldList(const model::Schema& schema, const model::Component& component)
        : schema_(schema), subject_(present::subjectOf(component)), syntax_(syntaxOf(component)) {
        if (isCompositor(syntax_)) {
            fields.push_back({"compositor",
                              message("Kind"),
                              Field::Kind::Choice,
                              std::string(syntax_.name->local),
                              {"sequence", "choice", "all"}});
        }
        addAttributesOf(syntax_);
        if (const xml::Element* type = typeDefinedBy(syntax_)) {
            addDerivation(*type);
        }
        if (subject_.kind == model::Kind::IdentityConstraint) {
            addChildren(&syntax_, "selector", message("Selects"), Field::Kind::Text);
            addChildren(&syntax_, "field", message("Fields"), Field::Kind::Lines);
        }
        if (syntax_.attribute("ref") == nullptr) {
            addFacets();
        }
        const xml::Element* documentation = documentationIn(syntax_);
        if (documentation == nullptr || documentation->children.empty()) {
            fields.push_back({"documentation", message("Documentation"), Field::Kind::Lines,
                              std::string(documentation ? trimmed(documentation->text) : "")});
        }
    }

    std::vector<Field> fields;

private:
    void addAttributesOf(const xml::Element& element) {
        const auto construct = constructOf(element);
        if (!construct) {
            return;
        }
        const bool isReference = element.attribute("ref") != nullptr;
        for (const KnownAttribute& known : knownAttributes) {
            const auto& rules = load::ruleFor(*construct).attributes;
            const auto rule =
                std::ranges::find_if(rules, [&](const auto& each) { return nameOf(each.attribute) == known.name; });
            const bool suitsReference =
                contains({"ref", "minOccurs", "maxOccurs"}, known.name) ||
                (element.name->local == "attribute" && contains({"use", "default", "fixed"}, known.name));
            const bool applies = isReference ? suitsReference : known.name != "ref";
            if (rule != rules.end() && applies) {
                fields.push_back(fieldOf(element, known, *rule));
            }
        }
    }

    Field fieldOf(const xml::Element& element, const KnownAttribute& known, const load::AttributeRule& rule) const {
        const xml::Attribute* attribute = element.attribute(known.name);
        Field field{std::string(known.name),
                    message(known.label),
                    Field::Kind::Text,
                    std::string(attribute ? attribute->value : ""),
                    {},
                    std::string(known.absent)};
        const std::vector<std::string_view> keywords = tokens(rule.keywords);
        field.choices.assign(keywords.begin(), keywords.end());
        if (rule.kind == load::ValueKind::Boolean) {
            field.kind = Field::Kind::Flag;
            field.value = contains({"true", "1"}, trimmed(field.value)) ? "true" : "";
        } else if (rule.kind == load::ValueKind::Keyword) {
            field.kind = Field::Kind::Choice;
        } else if (const auto space = symbolSpaceNamedBy(element, known.name)) {
            field.choices = namesIn(schema_, element, *space);
        } else if (known.name == "maxOccurs") {
            field.choices = {"unbounded"};
        }
        return field;
    }

    void addDerivation(const xml::Element& type) {
        const xml::Element* derivation = derivationIn(syntax_);
        if (&type != &syntax_) {
            addAttributesOf(type);
        }
        if (derivation != nullptr && contains({"list", "union"}, derivation->name->local)) {
            addAttributesOf(*derivation);
            return;
        }
        fields.push_back({"base", message("Based on"), Field::Kind::Text,
                          std::string(derivation ? valueOf(*derivation, "base") : ""),
                          namesIn(schema_, type, model::SymbolSpace::Type)});
        if (derivation != nullptr && type.name->local == "complexType") {
            fields.push_back({"method",
                              message("Derived by"),
                              Field::Kind::Choice,
                              std::string(derivation->name->local),
                              {"extension", "restriction"}});
        }
    }

    void addFacets() {
        const model::TypeDefinition* type =
            subject_.as<model::TypeDefinition>() ? subject_.as<model::TypeDefinition>() : present::typeOf(subject_);
        const model::SimpleType* simple = type != nullptr ? model::simpleTypeOf(*type) : nullptr;
        const xml::Element* derivation = derivationIn(syntax_);
        const bool takesFacets = derivation != nullptr ? derivation->name->local == "restriction" : type == simple;
        if (simple == nullptr || !takesFacets) {
            return;
        }
        for (std::size_t index = 0; index < datatypes::facetKindCount; ++index) {
            const auto kind = static_cast<datatypes::FacetKind>(index);
            if (kind != datatypes::FacetKind::WhiteSpace &&
                isApplicable(kind, simple->datatype->variety(), simple->datatype->primitive(), schema_.version)) {
                addChildren(derivation, facetName(kind), facetLabel(kind),
                            isRepeatable(kind) ? Field::Kind::Lines : Field::Kind::Text);
            }
        }
    }

    void addChildren(const xml::Element* parent, std::string_view tag, Message label, Field::Kind kind) {
        Field& field = fields.emplace_back(Field{std::string(tag), std::move(label), kind});
        for (const xml::Element* child : childrenNamed(parent, tag)) {
            const xml::Attribute* value = child->attribute(valueAttributeOf(tag));
            field.value.append(field.value.empty() ? "" : "\n").append(value != nullptr ? value->value : "");
        }
    }

    const model::Schema& schema_;
    const model::Component& subject_;
    const xml::Element& syntax_;
};

} // namespace

std::vector<Field> fieldsOf(const model::Schema& schema, const model::Component& component) {
    try {
        return FieldList(schema, component).fields;
    } catch (const Refusal&) {
        return {};
    }
}

std::vector<std::string> namesIn(const model::Schema& schema, const xml::Element& scope, model::SymbolSpace space) {
    std::vector<std::string> own;
    std::vector<std::string> builtIn;
    std::map<std::string_view, std::string> prefixes;
    for (const model::Component* component : schema.symbols(space)) {
        if (component != nullptr) {
            const auto [known, isNew] = prefixes.try_emplace(component->name->namespaceUri);
            if (isNew) {
                known->second = Prefixes(&schema).spell(&scope, {known->first, ""});
            }
            std::vector<std::string>& names = component->document != nullptr ? own : builtIn;
            names.push_back(known->second + std::string(component->name->local));
        }
    }
    std::ranges::sort(own);
    std::ranges::sort(builtIn);
    own.insert(own.end(), builtIn.begin(), builtIn.end());
    return own;
}

} // namespace xsd::assist
