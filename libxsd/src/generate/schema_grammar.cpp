#include "generate/schema_grammar.h"

#include "datatypes/datatype.h"
#include "generate/prefix_table.h"
#include "model/derivation.h"
#include "model/describe.h"

#include <set>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using dialects::GrammarAttribute;
using dialects::GrammarElement;
using dialects::GrammarParticle;
using Occurrence = GrammarParticle::Occurrence;

/// Larger bounds are not written out.
constexpr std::uint64_t mostCopies = 8;

class GrammarMaker {
public:
    GrammarMaker(const model::Schema& schema, const dialects::Job& job)
        : schema_(schema), job_(job), prefixes_(schema), defaultNamespace_(schema.documents.front()->targetNamespace) {}

    dialects::Grammar run() {
        std::vector<std::vector<const model::ElementDeclaration*>> namesakes;
        std::map<const Name*, std::size_t> indexes;
        for (const auto& component : schema_.components) {
            const auto* element = component->as<model::ElementDeclaration>();
            if (element == nullptr || element->abstract || element->name == nullptr) {
                continue;
            }
            const auto [entry, isNew] = indexes.try_emplace(element->name, namesakes.size());
            if (isNew) {
                namesakes.emplace_back();
            }
            namesakes[entry->second].push_back(element);
            if (element->name->namespaceUri.empty()) {
                defaultNamespace_.clear();
            }
        }
        dialects::Grammar grammar;
        for (const auto& declarations : namesakes) {
            grammar.elements.push_back(elementOf(declarations));
        }
        for (const model::Component* global : schema_.globals) {
            if (const auto* notation = global->as<model::Notation>()) {
                grammar.notations.push_back({{std::string(notation->name->local), notation->place},
                                             {notation->publicId.value_or(""), notation->systemId}});
            }
        }
        declareNamespaces(grammar);
        return grammar;
    }

private:
    void lose(const model::Component& component, const Message& what) {
        if (component.place.source != nullptr && lost_.emplace(&component, what.text()).second) {
            job_.lose(component.place, what);
        }
    }

    dialects::GrammarName nameOf(const model::Component& component) {
        const Name& name = *component.name;
        const bool isPlain = component.kind == model::Kind::Element && name.namespaceUri == defaultNamespace_;
        return {std::string(name.namespaceUri), std::string(name.local),
                isPlain ? "" : prefixes_.prefixOf(name.namespaceUri), component.place};
    }

    /// Instances tend to declare all their prefixes on the root.
    void declareNamespaces(dialects::Grammar& grammar) {
        const std::string& target = schema_.documents.front()->targetNamespace;
        prefixes_.prefixOf(uri::xsi);
        for (GrammarElement& element : grammar.elements) {
            if (!element.mayBeRoot || element.name.namespaceUri != target) {
                continue;
            }
            for (const auto& [prefix, namespaceUri] : prefixes_.bindings()) {
                element.attributes.push_back(
                    {{std::string(uri::xmlns), prefix, "xmlns"},
                     {.defaultKind = xml::AttributeDefinition::Default::Fixed, .defaultValue = namespaceUri}});
            }
            element.attributes.push_back(
                {{std::string(uri::xsi), target.empty() ? "noNamespaceSchemaLocation" : "schemaLocation",
                  prefixes_.prefixOf(uri::xsi)}});
        }
    }

    GrammarElement elementOf(const std::vector<const model::ElementDeclaration*>& declarations) {
        const model::ElementDeclaration& first = *declarations.front();
        GrammarElement element = elementOf(*first.type);
        for (const model::ElementDeclaration* declaration : declarations) {
            if (declaration->type != first.type) {
                lose(*declaration,
                     message("The element %1 can have only one declaration, which now allows what any of them does",
                             quote(first.name->local)));
                merge(element, elementOf(*declaration->type));
            }
            for (const model::TypeAlternative* alternative : declaration->alternatives) {
                merge(element, elementOf(*alternative->type));
            }
            if (declaration->nillable || declaration->valueConstraint || !declaration->alternatives.empty()) {
                lose(*declaration,
                     message("Whether %1 is nillable, its default or fixed value and its alternatives are left out",
                             quote(first.name->local)));
            }
            for (const model::IdentityConstraint* constraint : declaration->identityConstraints) {
                lose(*constraint, message("The identity constraint is left out"));
            }
        }
        element.name = nameOf(first);
        element.documentation = model::documentation(first);
        element.mayBeRoot = std::ranges::any_of(declarations, &model::Component::global);
        return element;
    }

    GrammarElement elementOf(const model::TypeDefinition& type) {
        GrammarElement element{.content = GrammarElement::Content::Mixed};
        const auto* complex = type.as<model::ComplexType>();
        if (const model::SimpleType* simple = model::simpleTypeOf(type);
            simple != nullptr && !simple->datatype->acceptsEverything()) {
            loseDatatype(*simple);
        }
        if (complex == nullptr) {
            return element;
        }
        for (const model::AttributeUse* use : complex->attributeUses) {
            element.attributes.push_back(attributeOf(*use));
        }
        if (complex->attributeWildcard != nullptr) {
            lose(*complex->attributeWildcard, message("The attribute wildcard is left out"));
        }
        for (const model::Assertion* assertion : complex->assertions) {
            lose(*assertion, message("The assertion is left out"));
        }
        if (complex->base != nullptr && complex->base != schema_.anyType && complex->global &&
            complex->content != model::ComplexType::Content::Simple) {
            lose(*complex, message("An instance cannot choose %1 with xsi:type", model::describe(*complex)));
        }
        if (complex->content != model::ComplexType::Content::Simple) {
            setContent(*complex, element);
        }
        return element;
    }

    /// Built-in types have no place, so the first use of each is named.
    void loseDatatype(const model::SimpleType& type) {
        const auto use = std::ranges::find(schema_.references, &type, &model::Reference::to);
        if (lost_.emplace(&type, "").second && (type.place.source != nullptr || use != schema_.references.end())) {
            job_.lose(type.place.source != nullptr ? type.place : use->place,
                      message("Values are no longer checked against %1", model::describe(type)));
        }
    }

    void setContent(const model::ComplexType& type, GrammarElement& element) {
        using enum GrammarElement::Content;
        hasWildcard_ = type.openContent.has_value();
        const auto model = type.particle != nullptr ? particleOf(*type.particle) : std::nullopt;
        if (hasWildcard_) {
            lose(type, message("Because of a wildcard, the content becomes any declared elements in any order"));
            element.content = Any;
        } else if (type.content != model::ComplexType::Content::Mixed) {
            element.content = model ? Children : Empty;
            element.model = model.value_or(GrammarParticle());
        } else if (model) {
            if (model->kind != GrammarParticle::Kind::Choice || model->occurrence != Occurrence::ZeroOrMore) {
                lose(type, message("In mixed content, the order and number of the children are left open"));
            }
            element.model = anyOrder({*model});
        }
    }

    static void collectNames(const GrammarParticle& particle, std::vector<GrammarParticle>& names) {
        if (particle.kind == GrammarParticle::Kind::Name &&
            std::ranges::count(names, particle.name.key(), [](const auto& each) { return each.name.key(); }) == 0) {
            names.push_back({GrammarParticle::Kind::Name, Occurrence::Once, particle.name});
        }
        for (const GrammarParticle& member : particle.members) {
            collectNames(member, names);
        }
    }

    static GrammarParticle anyOrder(const std::vector<GrammarParticle>& particles) {
        GrammarParticle choice{GrammarParticle::Kind::Choice, Occurrence::ZeroOrMore};
        collectNames({.members = particles}, choice.members);
        return choice;
    }

    /// The kind of content that allows what either of the two does.
    static GrammarElement::Content widerOf(GrammarElement::Content first, GrammarElement::Content second) {
        using enum GrammarElement::Content;
        for (const GrammarElement::Content content : {Any, Mixed, Children}) {
            if (first == content || second == content) {
                return content;
            }
        }
        return Empty;
    }

    static void merge(GrammarElement& element, const GrammarElement& other) {
        using enum GrammarElement::Content;
        element.content = widerOf(element.content, other.content);
        element.model =
            anyOrder(element.content == Any ? std::vector<GrammarParticle>() : std::vector{element.model, other.model});
        for (const GrammarAttribute& attribute : other.attributes) {
            if (std::ranges::count(element.attributes, attribute.name.key(),
                                   [](const auto& each) { return each.name.key(); }) == 0) {
                element.attributes.push_back(attribute);
            }
        }
        for (GrammarAttribute& attribute : element.attributes) {
            attribute.definition = {.type = attribute.definition.type == xml::AttributeDefinition::Type::Id
                                                ? attribute.definition.type
                                                : xml::AttributeDefinition::Type::CData};
        }
    }

    /// Nothing if it matches no element.
    std::optional<GrammarParticle> particleOf(const model::Particle& particle) {
        GrammarParticle result{GrammarParticle::Kind::Choice};
        bool mayBeEmpty = false;
        hasWildcard_ = hasWildcard_ || particle.term->kind == model::Kind::Wildcard;
        if (const auto* element = particle.term->as<model::ElementDeclaration>()) {
            std::vector members{element};
            members.insert(members.end(), element->substitutes.begin(), element->substitutes.end());
            std::erase_if(members, [](const model::ElementDeclaration* member) { return member->abstract; });
            for (const model::ElementDeclaration* member : members) {
                result.members.push_back({GrammarParticle::Kind::Name, Occurrence::Once, nameOf(*member)});
            }
        } else if (const auto* group = particle.term->as<model::ModelGroup>()) {
            if (group->compositor != model::Compositor::Choice) {
                result.kind = GrammarParticle::Kind::Sequence;
            }
            for (const model::Particle* member : group->particles) {
                auto part = particleOf(*member);
                mayBeEmpty = mayBeEmpty || (!part && result.kind == GrammarParticle::Kind::Choice);
                if (part) {
                    result.members.push_back(std::move(*part));
                }
            }
            if (group->compositor == model::Compositor::All && result.members.size() > 1) {
                lose(*group, message("The members of the 'all' group may now come any number of times"));
                return anyOrder(result.members);
            }
        }
        if (result.members.empty()) {
            return std::nullopt;
        }
        return repeated(result.members.size() == 1 ? result.members.front() : result, particle,
                        mayBeEmpty ? 0 : particle.minOccurs);
    }

    static GrammarParticle with(Occurrence occurrence, GrammarParticle term) {
        if (term.occurrence != Occurrence::Once && occurrence != Occurrence::Once) {
            return {GrammarParticle::Kind::Sequence, occurrence, {}, {std::move(term)}};
        }
        term.occurrence = std::max(term.occurrence, occurrence);
        return term;
    }

    GrammarParticle repeated(const GrammarParticle& term, const model::Particle& particle, std::uint64_t least) {
        const std::uint64_t most = particle.maxOccurs;
        const std::uint64_t copies = most == model::unbounded ? least : most;
        if (copies > 1 && (copies > mostCopies || term.occurrence != Occurrence::Once ||
                           model::isEmptiable(particle) != (least == 0))) {
            lose(particle, message("The bounds become 'one or more' or 'any number'"));
            return with(least == 0 ? Occurrence::ZeroOrMore : Occurrence::OneOrMore, term);
        }
        Occurrence last = least < most ? Occurrence::Optional : Occurrence::Once;
        if (most == model::unbounded) {
            last = least == 0 ? Occurrence::ZeroOrMore : Occurrence::OneOrMore;
        }
        GrammarParticle result = with(last, term);
        // Each optional copy holds the next, which keeps the model deterministic.
        for (std::uint64_t number = copies; number > 1; --number) {
            result = {GrammarParticle::Kind::Sequence,
                      number - 1 > least ? Occurrence::Optional : Occurrence::Once,
                      {},
                      {term, std::move(result)}};
        }
        return result;
    }

    GrammarAttribute attributeOf(const model::AttributeUse& use) {
        using Definition = xml::AttributeDefinition;
        constexpr std::array tokenized{Builtin::Id,       Builtin::IdRef,   Builtin::IdRefs,  Builtin::Entity,
                                       Builtin::Entities, Builtin::NmToken, Builtin::NmTokens};
        const datatypes::Datatype& type = *use.declaration->type->datatype;
        GrammarAttribute attribute{nameOf(use), {}, model::documentation(*use.declaration)};
        Definition& definition = attribute.definition;
        const auto& nameToken = *datatypes::Datatype::builtin(Builtin::NmToken, schema_.version);
        const auto* kind = std::ranges::find(tokenized, type.nearestBuiltin());
        if (!type.enumerations().empty() &&
            std::ranges::all_of(type.enumerations(), [&](const auto& each) { return nameToken.accepts(each.text); })) {
            definition.type = Definition::Type::Enumeration;
            for (const datatypes::Facet& each : type.enumerations()) {
                if (std::ranges::count(definition.choices, each.text) == 0) {
                    definition.choices.push_back(each.text);
                }
            }
        } else {
            definition.type = kind != tokenized.end() ? static_cast<Definition::Type>(kind - tokenized.begin() + 1)
                                                      : Definition::Type::CData;
            if (!type.acceptsEverything() && (kind == tokenized.end() || !type.isBuiltin())) {
                loseDatatype(*use.declaration->type);
            }
        }
        definition.defaultKind = use.required ? Definition::Default::Required : Definition::Default::Implied;
        const model::ValueConstraint* constraint = use.effectiveValueConstraint();
        if (constraint != nullptr && !use.required) {
            definition.defaultKind = constraint->fixed ? Definition::Default::Fixed : Definition::Default::Value;
            definition.defaultValue = constraint->lexicalForm;
        } else if (constraint != nullptr && constraint->fixed) {
            lose(use, message("A required attribute cannot also be fixed, so any value is allowed"));
        }
        return attribute;
    }

    const model::Schema& schema_;
    const dialects::Job& job_;
    PrefixTable prefixes_;
    std::string defaultNamespace_;
    bool hasWildcard_ = false;
    std::set<std::pair<const model::Component*, std::string>> lost_;
};

} // namespace

dialects::Grammar grammarOf(const model::Schema& schema, const dialects::Job& job) {
    return GrammarMaker(schema, job).run();
}

} // namespace xsd::generate
