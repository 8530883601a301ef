#include "sample/sampler.h"

#include "model/derivation.h"
#include "model/values.h"
#include "support/text.h"
#include "xpath/assertion_facet.h"
#include "xpath/context.h"

#include <utility>

namespace xsd::generate {
namespace {

constexpr std::size_t deepestOptional = 6;

/// Adds the strings in a test, and its whole numbers with their neighbours.
void addLiterals(std::string_view test, std::vector<std::string>& literals) {
    constexpr std::string_view literalStarts = "'\"0123456789";
    std::size_t begin = test.find_first_of(literalStarts);
    while (begin != npos) {
        const bool isNumber = isDigit(test[begin]);
        const std::size_t end = std::min(
            isNumber ? test.find_first_not_of("0123456789", begin) : test.find(test[begin], begin + 1), test.size());
        const auto number = isNumber ? datatypes::Decimal::parse(test.substr(begin, end - begin)) : std::nullopt;
        if (number) {
            for (const int step : {-1, 0, 1}) {
                literals.push_back((*number + datatypes::Decimal(step)).format());
            }
        } else {
            literals.emplace_back(test.substr(begin + 1, end - begin - 1));
        }
        begin = test.find_first_of(literalStarts, isNumber ? end : end + 1);
    }
}

std::vector<std::string> literalsOf(const model::Schema& schema) {
    std::vector<std::string> literals;
    for (const auto& component : schema.components) {
        if (const auto* assertion = component->as<model::Assertion>()) {
            addLiterals(assertion->test.text, literals);
        } else if (const auto* alternative = component->as<model::TypeAlternative>();
                   alternative != nullptr && alternative->test) {
            addLiterals(alternative->test->text, literals);
        }
    }
    return literals;
}

} // namespace

std::string namespaceFor(const model::Wildcard& wildcard) {
    const model::NamespaceConstraint& constraint = wildcard.constraint;
    return constraint.negated || constraint.namespaces.empty() ? "urn:example:other" : constraint.namespaces.back();
}

Sampler::Sampler(const model::Schema& schema, const Sizes& sizes, Mode mode, std::uint64_t seed)
    : budget(mode == Mode::Full ? 2000 : 200),
      prefixes(schema),
      schema_(schema),
      sizes_(sizes),
      mode_(mode),
      random_(seed),
      literals_(mode == Mode::Random && schema.version == Version::Xsd11 ? literalsOf(schema)
                                                                         : std::vector<std::string>()) {}

std::optional<std::string_view> Sampler::namespaceOf(std::string_view prefix) const {
    const auto binding = prefixes.bindings().find(std::string(prefix));
    return binding != prefixes.bindings().end() ? std::optional<std::string_view>(binding->second) : std::nullopt;
}

/// A costly test counts as passed. Validation then judges it once, under the real limit.
bool Sampler::satisfies(const datatypes::Assertion& assertion, const datatypes::Value& value) const {
    constexpr std::size_t mostSteps = 100'000;
    const auto* facet = dynamic_cast<const xpath::AssertionFacet*>(&assertion);
    try {
        xpath::DynamicContext context{mostSteps};
        return facet == nullptr || costly_.contains(facet) || facet->holdsFor(value, context);
    } catch (const xpath::Exhausted&) {
        costly_.insert(facet);
        return true;
    }
}

bool Sampler::hasRoomFor(std::uint64_t size) const {
    // Deeper levels get less, so that the first child does not use up what its siblings need.
    return size < budget &&
           made_ + size < budget - budget * std::min(open_.size(), deepestOptional) / (deepestOptional + 1) &&
           open_.size() <= deepestOptional;
}

template <class T>
const T* Sampler::choose(const std::vector<const T*>& options) {
    const T* any = mode_ == Mode::Random && !options.empty() ? options[random_.below(options.size())] : nullptr;
    return any != nullptr && hasRoomFor(sizes_.of(*any)) ? any : sizes_.smallest(options);
}

/// The alternative that applies shows only in validation, so attempts differ in the one whose type they fill in.
const model::TypeDefinition* Sampler::chooseAlternative(const model::ElementDeclaration& declaration) {
    const auto& table = declaration.alternatives;
    // The index past the end stands for the declared type.
    std::size_t index = table.size();
    if (mode_ == Mode::Random) {
        index = random_.below(table.size() + 1);
    } else if (!table.back()->test) {
        index = table.size() - 1;
    }
    const bool isUsable = index < table.size() && sizes_.of(*table[index]->type) != Sizes::endless;
    return isUsable ? table[index]->type : declaration.type;
}

SampleItem Sampler::element(const model::ElementDeclaration& declaration, const model::TypeDefinition* type) {
    if (type == nullptr) {
        type = sizes_.of(*declaration.type) != Sizes::endless ? declaration.type : choose(sizes_.typesFor(declaration));
    }
    if (type == declaration.type && !declaration.alternatives.empty()) {
        type = chooseAlternative(declaration);
    }
    SampleItem item = shell(declaration, type != nullptr ? *type : *declaration.type);
    const auto* complex = type != nullptr ? type->as<model::ComplexType>() : nullptr;
    if (type == nullptr) {
        item.attributes.push_back({.namespaceUri = std::string(uri::xsi), .local = "nil", .value = "true"});
    } else if (complex != nullptr && complex->particle != nullptr && complex != schema_.anyType && item.value.empty()) {
        open_.push_back(type);
        addChildren(*complex->particle, item);
        open_.pop_back();
    }
    if (complex != nullptr && complex->content == model::ComplexType::Content::Mixed && item.children.empty() &&
        item.value.empty() && mode_ != Mode::Minimal) {
        item.value = declaration.name->local;
    }
    if (!declaration.alternatives.empty()) {
        item.alternativeType = std::exchange(item.type, declaration.type);
    }
    return item;
}

SampleItem Sampler::shell(const model::ElementDeclaration& declaration, const model::TypeDefinition& type) {
    SampleItem item = SampleItem::named(*declaration.name);
    item.element = &declaration;
    item.type = &type;
    ++made_;
    const model::ValueConstraint* constraint = declaration.valueConstraint ? &*declaration.valueConstraint : nullptr;
    item.isPinned = constraint != nullptr && constraint->fixed;
    const model::SimpleType* simple = model::simpleTypeOf(type);
    if (simple != nullptr || item.isPinned) {
        item.value = valueFor(simple != nullptr ? *simple : *schema_.anySimpleType, constraint, item.local);
    }
    if (const auto* complex = type.as<model::ComplexType>()) {
        for (const model::AttributeUse* use : complex->attributeUses) {
            const datatypes::Datatype& datatype = *use->declaration->type->datatype;
            const bool isOptedIn =
                wanted.contains(use->name) || mode_ == Mode::Full || (mode_ == Mode::Random && random_.below(2) == 0);
            if (use->required || (isOptedIn && !datatype.mayContain(datatypes::Builtin::Entity) &&
                                  datatype.accepts(bestValue(datatype, use->name->local, 0), *this))) {
                item.attributes.push_back(attribute(*use));
            }
        }
    }
    return item;
}

SampleItem Sampler::attribute(const model::AttributeUse& use) {
    SampleItem item = SampleItem::named(*use.name);
    const model::ValueConstraint* constraint = use.effectiveValueConstraint();
    item.type = use.declaration->type;
    item.value = valueFor(*use.declaration->type, constraint, item.local);
    item.isOptional = !use.required;
    item.isPinned = constraint != nullptr && constraint->fixed;
    return item;
}

std::string Sampler::valueFor(const model::SimpleType& type, const model::ValueConstraint* constraint,
                              std::string_view name) {
    if (constraint != nullptr && (constraint->fixed || mode_ != Mode::Random)) {
        const auto typed =
            type.datatype->evaluate(constraint->lexicalForm, model::ValueContext(schema_, constraint->context));
        const auto* qName = typed ? std::get_if<datatypes::QName>(&typed->value.data()) : nullptr;
        return qName != nullptr ? prefixes.spell(qName->namespaceUri, qName->local) : constraint->lexicalForm;
    }
    if (!literals_.empty() && random_.below(2) == 0) {
        const std::string& literal = literals_[random_.below(literals_.size())];
        if (type.datatype->accepts(literal, *this)) {
            return literal;
        }
    }
    std::size_t variant = 0;
    if (mode_ == Mode::Random) {
        const std::size_t variants = random_.below(2) == 0 ? 4 : 100;
        variant = random_.below(variants);
    }
    const std::string& best = bestValue(*type.datatype, name, variant);
    if (lacking == nullptr && valueless.contains(type.datatype.get())) {
        lacking = &type;
    }
    return best;
}

const std::string& Sampler::bestValue(const datatypes::Datatype& type, std::string_view name, std::size_t variant) {
    const auto [known, isNew] = bestValues_.try_emplace({&type, std::string(name), variant});
    if (!isNew || valueless.contains(&type)) {
        return known->second;
    }
    const auto fitsOtherFacets = [&](const std::string& text) { return type.accepts(text, lenientContext()); };
    std::optional<std::string> found = value(type, name, variant);
    if (!found) {
        found = firstValue(type, name, variant, fitsOtherFacets);
    }
    if (!found && variant == 0) {
        valueless.insert(&type);
    } else {
        known->second = found ? *found : bestValue(type, name, 0);
    }
    return known->second;
}

std::optional<std::string> Sampler::value(const datatypes::Datatype& type, std::string_view name, std::size_t variant,
                                          const std::function<bool(const std::string&)>& isWanted) {
    return firstValue(type, name, variant, [&](const std::string& text) {
        return type.accepts(text, *this) && (!isWanted || isWanted(text));
    });
}

std::optional<std::string> Sampler::firstValue(const datatypes::Datatype& type, std::string_view name,
                                               std::size_t variant,
                                               const std::function<bool(const std::string&)>& isAccepted) {
    if (valueless.contains(&type)) {
        return std::nullopt;
    }
    std::optional<std::string> found;
    const auto spell = [this](const datatypes::QName& each) { return prefixes.spell(each.namespaceUri, each.local); };
    const auto take = [&](const std::string& text) {
        if (!isAccepted(text)) {
            return false;
        }
        found = text;
        return true;
    };
    proposeValues(type, {name, variant, spell}, take);
    return found;
}

SampleItem Sampler::child(const model::Component& term) {
    const auto* wildcard = term.as<model::Wildcard>();
    const bool isStrict = wildcard != nullptr && wildcard->processContents == model::ProcessContents::Strict;
    std::vector<const model::ElementDeclaration*> options;
    if (wildcard == nullptr) {
        options = sizes_.elementsFor(*term.as<model::ElementDeclaration>());
    } else if (isStrict) {
        options = sizes_.elementsFor(*wildcard);
    }
    const auto favourite = std::ranges::find_if(options, [this](const model::ElementDeclaration* each) {
        return wanted.contains(each->name) && hasRoomFor(sizes_.of(*each));
    });
    const model::ElementDeclaration* chosen = favourite != options.end() ? *favourite : choose(options);
    if (chosen != nullptr && (wildcard == nullptr || sizes_.of(*chosen) < Sizes::undeclaredInStrictWildcard)) {
        return element(*chosen);
    }
    ++made_;
    if (wildcard == nullptr) {
        return SampleItem::named(*term.name);
    }
    return {.namespaceUri = namespaceFor(*wildcard), .local = "anything", .type = isStrict ? schema_.anyType : nullptr};
}

bool Sampler::isWanted(const model::Particle& particle) const {
    if (wanted.empty()) {
        return false;
    }
    if (const auto* group = particle.term->as<model::ModelGroup>()) {
        return std::ranges::any_of(group->particles,
                                   [this](const model::Particle* member) { return isWanted(*member); });
    }
    return wanted.contains(particle.term->name);
}

std::uint64_t Sampler::occurrencesOf(const model::Particle& particle) {
    const std::uint64_t size = sizes_.ofTerm(particle);
    const auto* element = particle.term->as<model::ElementDeclaration>();
    // An occurrence that may be empty stands for all the others that are required.
    const std::uint64_t least = size == 0 ? std::min<std::uint64_t>(particle.minOccurs, 1) : particle.minOccurs;
    if (!hasRoomFor(size) || particle.term->kind == model::Kind::Wildcard ||
        (element != nullptr && std::ranges::count(open_, element->type) > 1)) {
        return least;
    }
    const std::uint64_t more = mode_ == Mode::Random ? random_.below(3) : 0;
    return std::min(particle.maxOccurs,
                    std::max<std::uint64_t>(least + more, mode_ == Mode::Full || isWanted(particle) ? 1 : 0));
}

void Sampler::addChildren(const model::Particle& particle, SampleItem& parent) {
    const std::uint64_t count = occurrencesOf(particle);
    for (std::uint64_t i = 0; i < count && cut == Cut::None; ++i) {
        const std::size_t before = parent.children.size();
        addOccurrence(particle, parent);
        if (parent.children.size() == before + 1) {
            SampleItem& only = parent.children.back();
            only.isOptional = only.isOptional || i >= particle.minOccurs;
            only.maxOccurs = std::max(only.maxOccurs, particle.maxOccurs);
        }
    }
}

void Sampler::addOccurrence(const model::Particle& particle, SampleItem& parent) {
    const auto* group = particle.term->as<model::ModelGroup>();
    if (group == nullptr && (made_ >= mostElements || open_.size() >= deepest)) {
        cut = made_ >= mostElements ? Cut::TooLarge : Cut::TooDeep;
    } else if (group == nullptr) {
        parent.children.push_back(child(*particle.term));
    } else if (group->compositor != model::Compositor::Choice) {
        for (const model::Particle* member : group->particles) {
            addChildren(*member, parent);
        }
    } else {
        const auto favourite = std::ranges::find_if(group->particles, [this](const model::Particle* each) {
            return isWanted(*each) && hasRoomFor(sizes_.ofTerm(*each));
        });
        const model::Particle* chosen = favourite != group->particles.end() ? *favourite : choose(group->particles);
        if (chosen != nullptr) {
            addChildren(*chosen, parent);
        }
    }
}

} // namespace xsd::generate
