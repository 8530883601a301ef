#include "generate/schema_grammar.h"

#include "datatypes/datatype.h"
#include "generate/grammar_models.h"
#include "generate/prefix_table.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "support/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using dialects::GrammarAttribute;
using dialects::GrammarElement;
using dialects::GrammarParticle;
using AttributeType = xml::AttributeDefinition::Type;

/// Larger bounds are not written out.
constexpr std::uint64_t mostCopies = 8;
/// Nor are bounds whose copies would have more particles than this, because nested bounds multiply.
constexpr std::size_t mostCopiedParticles = 1000;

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
            if (job_.reporter.stopped()) {
                return {};
            }
            grammar.elements.push_back(elementOf(declarations));
        }
        loseDerivedTypes();
        if (hasLostIds_) {
            stopCheckingReferences(grammar);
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
    /// A built-in component has no place, so its loss is shown at the first element that has it.
    void lose(const model::Component& component, const Message& what) {
        if (lost_.emplace(&component, what.text()).second) {
            job_.lose(component.place ? component.place : current_, what);
        }
    }

    void loseDerivedTypes() {
        for (const model::Component* global : schema_.globals) {
            const auto* type = global->as<model::ComplexType>();
            if (type != nullptr && type->place && !type->abstract && isDerivedFromUsedType(*type)) {
                lose(*type, message("An instance cannot choose %1 with xsi:type", model::describe(*type)));
            }
        }
    }

    bool isDerivedFromUsedType(const model::TypeDefinition& type) const {
        const model::TypeDefinition* base = type.base;
        while (base != nullptr && !usedTypes_.contains(base)) {
            base = base->base;
        }
        return base != nullptr && base != schema_.anyType;
    }

    /// A reference to an ID that the grammar does not know as one would be refused.
    void stopCheckingReferences(dialects::Grammar& grammar) const {
        for (GrammarElement& element : grammar.elements) {
            for (GrammarAttribute& attribute : element.attributes) {
                AttributeType& type = attribute.definition.type;
                if (type == AttributeType::IdRef || type == AttributeType::IdRefs) {
                    type = type == AttributeType::IdRef ? AttributeType::Nmtoken : AttributeType::Nmtokens;
                    job_.lose(attribute.name.place,
                              message("Not every ID can stay one, so %1 need no longer refer to an ID",
                                      quote(attribute.name.written())));
                }
            }
        }
    }

    /// An element can have only one ID attribute, which cannot have a default.
    void keepOneId(GrammarElement& element) {
        bool hasId = false;
        for (GrammarAttribute& attribute : element.attributes) {
            if (attribute.definition.type != AttributeType::Id) {
                continue;
            }
            if (hasId || attribute.definition.hasDefault()) {
                attribute.definition.type = AttributeType::Nmtoken;
                hasLostIds_ = true;
                job_.lose(attribute.name.place, message("%1 is no longer an ID", quote(attribute.name.written())));
            } else {
                hasId = true;
            }
        }
    }

    /// The grammar cannot tie empty content to xsi:nil, so it allows each without the other.
    void allowNil(GrammarElement& element) {
        element.attributes.push_back({{std::string(uri::xsi), "nil", prefixes_.prefixOf(uri::xsi)}});
        if (element.content == GrammarElement::Content::Children) {
            element.model = withBounds(std::move(element.model), 0, 1);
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
            for (const char* hint : {"schemaLocation", "noNamespaceSchemaLocation"}) {
                element.attributes.push_back({{std::string(uri::xsi), hint, prefixes_.prefixOf(uri::xsi)}});
            }
        }
    }

    GrammarElement elementOf(const std::vector<const model::ElementDeclaration*>& declarations) {
        const model::ElementDeclaration& first = *declarations.front();
        current_ = first.place;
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
        keepOneId(element);
        if (std::ranges::any_of(declarations, &model::ElementDeclaration::nillable)) {
            allowNil(element);
        }
        element.name = nameOf(first);
        element.documentation = model::documentation(first);
        element.mayBeRoot = std::ranges::any_of(declarations, &model::Component::global);
        return element;
    }

    GrammarElement elementOf(const model::TypeDefinition& type) {
        GrammarElement element{.content = GrammarElement::Content::Mixed};
        usedTypes_.insert(&type);
        const auto* complex = type.as<model::ComplexType>();
        if (const model::SimpleType* simple = model::simpleTypeOf(type);
            simple != nullptr && !simple->datatype->acceptsEverything()) {
            loseDatatype(*simple);
            hasLostIds_ = hasLostIds_ || simple->datatype->mayContain(Builtin::Id);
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
        if (complex->abstract) {
            lose(*complex,
                 message("An element can now have the content of %1, which is abstract", model::describe(type)));
        }
        if (complex->content != model::ComplexType::Content::Simple) {
            setContent(*complex, element);
        }
        return element;
    }

    /// Built-in types have no place, so the first use of each is named.
    void loseDatatype(const model::SimpleType& type) {
        if (!lost_.emplace(&type, "").second) {
            return;
        }
        const auto use =
            type.place ? schema_.references.end() : std::ranges::find(schema_.references, &type, &model::Reference::to);
        const Place firstUse = use != schema_.references.end() ? use->place : current_;
        job_.lose(type.place ? type.place : firstUse,
                  message("Values are no longer checked against %1", model::describe(type)));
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
            if (!allowsAnyOrder(*model)) {
                lose(type, message("In mixed content, the order and number of the children are left open"));
            }
            element.model = anyOrder({*model});
        }
    }

    void merge(GrammarElement& element, const GrammarElement& other) {
        hasLostIds_ = hasLostIds_ || disagreeOnIds(element, other);
        allowEither(element, other);
    }

    /// Counts particles that are about to be made. False once there are too many.
    bool spend(std::size_t particles) {
        particles_ += particles;
        if (particles_ > job_.options.limits.automatonSize && !job_.reporter.stopped()) {
            job_.reporter.exceeded(&Limits::automatonSize, current_,
                                   message("Written out, the content models have too many particles"));
        }
        return !job_.reporter.stopped();
    }

    /// The element and its substitutes, as a choice.
    GrammarParticle choiceOf(const model::ElementDeclaration& element) {
        std::vector members{&element};
        members.insert(members.end(), element.substitutes.begin(), element.substitutes.end());
        std::erase_if(members, [](const model::ElementDeclaration* member) { return member->abstract; });
        GrammarParticle choice{GrammarParticle::Kind::Choice};
        for (const model::ElementDeclaration* member : members) {
            choice.members.push_back({.kind = GrammarParticle::Kind::Name, .name = nameOf(*member)});
        }
        spend(members.size());
        return choice;
    }

    /// Nothing if it matches no element.
    std::optional<GrammarParticle> particleOf(const model::Particle& particle) {
        GrammarParticle term;
        std::uint64_t least = particle.minOccurs;
        if (const auto* element = particle.term->as<model::ElementDeclaration>()) {
            term = choiceOf(*element);
        } else if (const auto* group = particle.term->as<model::ModelGroup>()) {
            bool hasEmptyBranch = false;
            term = groupOf(*group, hasEmptyBranch);
            least = hasEmptyBranch ? 0 : least;
            if (group->compositor == model::Compositor::All && term.members.size() > 1) {
                lose(*group, message("The members of the 'all' group may now come any number of times"));
                return anyOrder(term.members);
            }
        } else {
            hasWildcard_ = true;
        }
        if (term.members.empty() || job_.reporter.stopped()) {
            return std::nullopt;
        }
        return repeated(std::move(term.members.size() == 1 ? term.members.front() : term), particle, least);
    }

    GrammarParticle groupOf(const model::ModelGroup& group, bool& hasEmptyBranch) {
        const bool isChoice = group.compositor == model::Compositor::Choice;
        GrammarParticle result{isChoice ? GrammarParticle::Kind::Choice : GrammarParticle::Kind::Sequence};
        const model::Particle* unmatched = nullptr;
        if (!spend(1)) {
            return result;
        }
        for (const model::Particle* member : group.particles) {
            if (auto part = particleOf(*member)) {
                result.members.push_back(std::move(*part));
            } else if (model::isEmptiable(*member)) {
                hasEmptyBranch = isChoice;
            } else {
                unmatched = member;
            }
        }
        if (unmatched != nullptr && !hasWildcard_ && (!isChoice || result.members.empty())) {
            lose(*unmatched, message("No element can stand here, so this is left out and no longer required"));
        }
        return result;
    }

    GrammarParticle repeated(GrammarParticle term, const model::Particle& particle, std::uint64_t least) {
        const std::uint64_t copies = particle.maxOccurs == model::unbounded ? least : particle.maxOccurs;
        if (copies <= 1) {
            return withBounds(std::move(term), least, particle.maxOccurs);
        }
        const std::size_t size = particleCount(term);
        if (copies > mostCopies || copies * size > mostCopiedParticles ||
            term.occurrence != GrammarParticle::Occurrence::Once || model::isEmptiable(particle) != (least == 0)) {
            lose(particle, message("The bounds become 'one or more' or 'any number'"));
            return withBounds(std::move(term), std::min<std::uint64_t>(least, 1), model::unbounded);
        }
        spend((copies - 1) * (size + 1));
        return withBounds(std::move(term), least, particle.maxOccurs);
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
        hasLostIds_ = hasLostIds_ || (type.mayContain(Builtin::Id) && definition.type != AttributeType::Id);
        loseOtherSpellings(use, definition);
        return attribute;
    }

    /// A grammar compares text where XSD compares values, for which 1 and 01 may be the same.
    void loseOtherSpellings(const model::AttributeUse& use, xml::AttributeDefinition& definition) {
        const datatypes::Datatype& type = *use.declaration->type->datatype;
        const bool isFixed = definition.defaultKind == xml::AttributeDefinition::Default::Fixed;
        const bool isText = type.acceptsEverything() || type.isAtomic(Builtin::String);
        if ((isFixed || !definition.choices.empty()) && !isText) {
            lose(use, message("The value of %1 must now be spelt as it is in the schema", quote(use.name->local)));
        }
        if (definition.type != AttributeType::CData) {
            definition.defaultValue = collapsed(definition.defaultValue);
        }
        if (definition.hasDefault() && !definition.choices.empty() &&
            std::ranges::count(definition.choices, definition.defaultValue) == 0) {
            definition.choices.push_back(definition.defaultValue);
        }
    }

    const model::Schema& schema_;
    const dialects::Job& job_;
    PrefixTable prefixes_;
    std::string defaultNamespace_;
    /// The element that is being converted.
    Place current_;
    bool hasWildcard_ = false;
    bool hasLostIds_ = false;
    /// In all the content models so far.
    std::size_t particles_ = 0;
    std::set<const model::TypeDefinition*> usedTypes_;
    std::set<std::pair<const model::Component*, std::string>> lost_;
};

} // namespace

dialects::Grammar grammarOf(const model::Schema& schema, const dialects::Job& job) {
    return GrammarMaker(schema, job).run();
}

} // namespace xsd::generate
