#include "present/derivation_page.h"

#include "content/notation.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "present/labels.h"
#include "present/origins.h"
#include "present/properties.h"
#include "support/message.h"

#include <algorithm>
#include <map>

namespace xsd::present {

using namespace model;

namespace {

/// One particle, attribute or facet of a type.
struct Feature {
    /// The same in the base and the derived type.
    std::string identity;
    TextRun name;
    Message state;
};

using Features = std::vector<Feature>;

Message typeAndValue(const TypeDefinition& type, const ValueConstraint* constraint) {
    const Message label = typeLink(type).text;
    if (constraint == nullptr) {
        return label;
    }
    return constraint->fixed ? message("%1, fixed %2", label, quote(constraint->lexicalForm))
                             : message("%1, default %2", label, quote(constraint->lexicalForm));
}

Message wildcardState(const Wildcard& wildcard) {
    return message("%1, %2", describe(wildcard.constraint), keyword(wildcard.processContents));
}

void addLeaves(Features& features, const Particle& particle) {
    const std::string bounds = boundsLabel(particle).empty() ? "1" : boundsLabel(particle);
    if (const auto* group = particle.term->as<ModelGroup>()) {
        for (const Particle* member : group->particles) {
            addLeaves(features, *member);
        }
    } else if (const auto* element = particle.term->as<ElementDeclaration>()) {
        const Message type =
            typeAndValue(*element->type, element->valueConstraint ? &*element->valueConstraint : nullptr);
        features.push_back({clarkName(element->name->namespaceUri, element->name->local), linkTo(*element),
                            message("%1, %2", bounds, type)});
    } else {
        features.push_back(
            {"*", {message("any element")}, message("%1, %2", bounds, wildcardState(*particle.term->as<Wildcard>()))});
    }
}

Features particlesOf(const TypeDefinition& type) {
    Features features;
    if (const auto* complex = type.as<ComplexType>(); complex != nullptr && complex->particle != nullptr) {
        addLeaves(features, *complex->particle);
    }
    return features;
}

Features attributesOf(const TypeDefinition& type) {
    Features features;
    const auto* complex = type.as<ComplexType>();
    if (complex == nullptr) {
        return features;
    }
    for (const AttributeUse* use : complex->attributeUses) {
        const Message state = typeAndValue(*use->declaration->type, use->effectiveValueConstraint());
        features.push_back({clarkName(use->name->namespaceUri, use->name->local), linkTo(*use->declaration),
                            use->required ? message("required, %1", state) : message("optional, %1", state)});
    }
    if (complex->attributeWildcard != nullptr) {
        features.push_back({"*", {message("any attribute")}, wildcardState(*complex->attributeWildcard)});
    }
    return features;
}

Features facetsOf(const TypeDefinition& type) {
    constexpr std::size_t mostValues = 12;
    Features features;
    const SimpleType* simple = simpleTypeOf(type);
    const std::vector<FacetGroup> groups = simple != nullptr ? effectiveFacets(*simple) : std::vector<FacetGroup>();
    for (const FacetGroup& group : groups) {
        std::vector<Message> values(group.values.size());
        std::ranges::transform(group.values, values.begin(), [](const std::string& value) { return quote(value); });
        features.push_back({std::string(group.name), {toArgument(group.name)}, anyOf(std::move(values), mostValues)});
    }
    if (const auto* complex = type.as<ComplexType>()) {
        for (const Assertion* assertion : complex->assertions) {
            features.push_back({"assert", {toArgument("assert")}, quote(assertion->test.text)});
        }
    }
    return features;
}

class FeatureComparison {
public:
    FeatureComparison(Message title, bool restricts, std::size_t mostRows)
        : section_{.title = std::move(title), .sideBySide = true}, restricts_(restricts), mostRows_(mostRows) {}

    InspectorSection of(const Features& base, const Features& derived) {
        std::multimap<std::string_view, const Feature*> unmatched;
        for (const Feature& feature : base) {
            unmatched.emplace(feature.identity, &feature);
        }
        for (const Feature& feature : derived) {
            const auto match = unmatched.lower_bound(feature.identity);
            const bool isNew = match == unmatched.end() || match->first != feature.identity;
            add(isNew ? nullptr : match->second, &feature);
            if (!isNew) {
                unmatched.erase(match);
            }
        }
        for (const auto& [identity, feature] : unmatched) {
            add(feature, nullptr);
        }
        return std::move(section_);
    }

private:
    TextRun verdictOn(const Feature* before, const Feature* after) const {
        if (before == nullptr) {
            return {message("added"), TextRun::Style::Good};
        }
        if (after == nullptr) {
            return {message("removed"), TextRun::Style::Bad};
        }
        return {restricts_ ? message("narrowed") : message("widened")};
    }

    void add(const Feature* before, const Feature* after) {
        if (before != nullptr && after != nullptr && before->state.text() == after->state.text()) {
            return;
        }
        if (section_.rows.size() / 2 >= mostRows_) {
            ++section_.omitted;
            return;
        }
        const TextRun verdict = verdictOn(before, after);
        const auto stateOf = [](const Feature* feature) {
            return TextRuns{{feature != nullptr ? feature->state : toArgument("–"), TextRun::Style::Muted}};
        };
        section_.rows.push_back({{}, {(after != nullptr ? after : before)->name, verdict}});
        section_.rows.push_back({stateOf(before), stateOf(after)});
    }

    InspectorSection section_;
    bool restricts_;
    std::size_t mostRows_;
};

TextRuns contentOf(const TypeDefinition& type) {
    const auto* complex = type.as<ComplexType>();
    if (complex == nullptr || complex->content == ComplexType::Content::Simple) {
        const SimpleType& simple = *simpleTypeOf(type);
        const bool isComposed = simple.itemType != nullptr || !simple.memberTypes.empty();
        return {{isComposed ? compositionLabel(simple) : message("text")}};
    }
    TextRuns runs{{toArgument(content::notationOf(complex->particle, longestValue).text), TextRun::Style::Code}};
    if (complex->content == ComplexType::Content::Mixed) {
        runs.push_back({message("mixed with text")});
    }
    return runs;
}

InspectorPage pageOfStep(const TypeDefinition& type, std::size_t mostRows) {
    const TypeDefinition& base = type.base != nullptr ? *type.base : type;
    InspectorPage page{&type, nameLabel(type), message("What its %1 changes", derivationLabel(type.derivation)),
                       type.place};
    page.sections.push_back({.title = message("Base, and derived type"),
                             .rows = {{{linkTo(base)}, {linkTo(type)}}, {contentOf(base), contentOf(type)}},
                             .sideBySide = true});
    const auto compareBy = [&](Message title, Features (*featuresOf)(const TypeDefinition&)) {
        InspectorSection section =
            FeatureComparison(std::move(title), type.derivation != Derivation::Extension, mostRows)
                .of(featuresOf(base), featuresOf(type));
        if (!section.rows.empty()) {
            page.sections.push_back(std::move(section));
        }
    };
    compareBy(message("Particles"), particlesOf);
    compareBy(message("Attributes"), attributesOf);
    compareBy(message("Facets and assertions"), facetsOf);
    if (page.sections.size() == 1) {
        page.sections.front().rows.push_back(
            {{}, {{message("No element, attribute or facet differs."), TextRun::Style::Muted}}});
    }
    return page;
}

} // namespace

InspectorPage derivationPage(const model::Schema& schema, const Component& component, std::size_t mostRows) {
    const auto* type = component.as<TypeDefinition>();
    return type != nullptr ? pageOfStep(*type, mostRows) : componentPage(schema, component, mostRows);
}

} // namespace xsd::present
