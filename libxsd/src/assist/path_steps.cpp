#include "assist/path_steps.h"

#include "support/text.h"

#include <algorithm>
#include <map>

namespace xsd::assist {
namespace {

using Declarations = std::set<const model::Component*>;

/// Which declarations can govern the children and attributes of which.
class NestingIndex {
public:
    explicit NestingIndex(const model::Schema& schema) : schema_(schema) {
        for (const auto& component : schema.components) {
            if (const auto* type = component->as<model::ComplexType>();
                type != nullptr && type->global && type->base != schema.anyType) {
                derived_[type->base].push_back(type);
            }
        }
    }

    /// What the step selects from those elements.
    Declarations follow(const Declarations& from, const model::PathStep& step) {
        Declarations next;
        for (const model::Component* parent : from) {
            std::ranges::copy_if(itemsOf(*parent), std::inserter(next, next.end()), [&](const model::Component* item) {
                return (item->kind == model::Kind::Attribute) == step.attribute &&
                       (step.name != nullptr ? item->name == step.name
                                             : !step.namespaceUri || item->name->namespaceUri == *step.namespaceUri);
            });
        }
        return next;
    }

    const Declarations& withDescendants(const Declarations& from) {
        const auto [known, isNew] = closures_.try_emplace(from, from);
        if (!isNew) {
            return known->second;
        }
        std::vector<const model::Component*> open(from.begin(), from.end());
        while (!open.empty()) {
            const model::Component* parent = open.back();
            open.pop_back();
            for (const model::Component* item : itemsOf(*parent)) {
                if (item->kind == model::Kind::Element && known->second.insert(item).second) {
                    open.push_back(item);
                }
            }
        }
        return known->second;
    }

private:
    const Declarations& itemsOf(const model::Component& component) {
        const auto [known, isNew] = items_.try_emplace(&component);
        const auto* element = component.as<model::ElementDeclaration>();
        if (isNew && element != nullptr) {
            addItems(*element->type, known->second);
            for (const model::TypeAlternative* alternative : element->alternatives) {
                addItems(*alternative->type, known->second);
            }
        }
        return known->second;
    }

    /// With those of the types that xsi:type could name instead.
    void addItems(const model::TypeDefinition& definition, Declarations& items) {
        if (const auto* type = definition.as<model::ComplexType>()) {
            for (const model::AttributeUse* use : type->attributeUses) {
                items.insert(use->declaration);
            }
            addMatches(type->attributeWildcard, model::SymbolSpace::Attribute, items);
            if (type->particle != nullptr) {
                addItems(*type->particle, items);
            }
        }
        for (const model::TypeDefinition* derived : derived_[&definition]) {
            addItems(*derived, items);
        }
    }

    void addItems(const model::Particle& particle, Declarations& items) {
        if (const auto* element = particle.term->as<model::ElementDeclaration>()) {
            items.insert(element);
            items.insert(element->substitutes.begin(), element->substitutes.end());
        } else if (const auto* group = particle.term->as<model::ModelGroup>()) {
            for (const model::Particle* member : group->particles) {
                addItems(*member, items);
            }
        }
        addMatches(particle.term->as<model::Wildcard>(), model::SymbolSpace::Element, items);
    }

    void addMatches(const model::Wildcard* wildcard, model::SymbolSpace space, Declarations& items) const {
        if (wildcard != nullptr && wildcard->processContents != model::ProcessContents::Skip) {
            std::ranges::copy_if(
                schema_.symbols(space), std::inserter(items, items.end()), [&](const model::Component* global) {
                    return global != nullptr && wildcard->allows(global->name, global->name->namespaceUri);
                });
        }
    }

    const model::Schema& schema_;
    std::map<const model::TypeDefinition*, std::vector<const model::TypeDefinition*>> derived_;
    std::map<const model::Component*, Declarations> items_;
    std::map<Declarations, Declarations> closures_;
};

class StepFinder {
public:
    StepFinder(const model::Schema& schema, const Name& name, bool attribute)
        : nesting_(schema), name_(name), attribute_(attribute) {}

    void search(const model::ElementDeclaration& owner, const model::IdentityConstraint& constraint) {
        const auto names = [this](const model::PathExpression& expression) { return hasWantedStep(expression); };
        if (names(constraint.selector) || std::ranges::any_of(constraint.fields, names)) {
            const Declarations targets = walk(constraint, constraint.selector, {&owner});
            for (const model::PathExpression& field : constraint.fields) {
                walk(constraint, field, targets);
            }
        }
    }

    std::vector<NamingStep> found;

private:
    bool isWanted(const model::PathStep& step) const { return step.name == &name_ && step.attribute == attribute_; }

    bool hasWantedStep(const model::PathExpression& expression) const {
        for (const model::Path& path : expression.alternatives) {
            if (std::ranges::any_of(path.steps, [this](const auto& step) { return isWanted(step); })) {
                return true;
            }
        }
        return false;
    }

    Declarations walk(const model::IdentityConstraint& constraint, const model::PathExpression& expression,
                      const Declarations& start) {
        const Place& place = expression.place;
        const std::vector<WrittenStep> written = writtenStepsOf(place.source->text(place.span));
        std::size_t index = 0;
        Declarations ends;
        for (const model::Path& path : expression.alternatives) {
            Declarations here;
            const Declarations* from = path.anyDepth ? &nesting_.withDescendants(start) : &start;
            for (const model::PathStep& step : path.steps) {
                here = nesting_.follow(*from, step);
                from = &here;
                const std::size_t at = index++;
                if (isWanted(step) && at < written.size()) {
                    const Span local = written[at].local;
                    found.push_back({&constraint,
                                     {place.source, {place.span.begin + local.begin, place.span.begin + local.end}},
                                     here});
                }
            }
            ends.insert(from->begin(), from->end());
        }
        return ends;
    }

    NestingIndex nesting_;
    const Name& name_;
    bool attribute_;
};

} // namespace

std::vector<WrittenStep> writtenStepsOf(std::string_view path) {
    std::vector<WrittenStep> steps;
    for (std::size_t begin = 0; begin < path.size();) {
        const std::size_t end = std::min(path.find_first_of("/|", begin), path.size());
        const std::string_view step = trimmed(path.substr(begin, end - begin));
        begin = end + 1;
        if (step.empty() || step == ".") {
            continue;
        }
        const std::string_view local = step.substr(step.find_last_of("@: \t\r\n") + 1);
        const std::size_t axis = step.find("::");
        const auto at = static_cast<std::size_t>(local.data() - path.data());
        steps.push_back({{at, at + local.size()},
                         step.starts_with('@') || (axis != npos && step.starts_with("attribute")),
                         step.find(':', axis != npos ? axis + 2 : 0) != npos});
    }
    return steps;
}

std::vector<NamingStep> stepsNaming(const model::Schema& schema, const Name& name, bool attribute) {
    StepFinder finder(schema, name, attribute);
    for (const auto& component : schema.components) {
        if (const auto* element = component->as<model::ElementDeclaration>()) {
            for (const model::IdentityConstraint* constraint : element->identityConstraints) {
                finder.search(*element, *constraint);
            }
        }
    }
    return std::move(finder.found);
}

} // namespace xsd::assist
