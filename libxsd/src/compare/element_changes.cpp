#include "compare/findings.h"

#include "compare/value_changes.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "model/values.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using Content = model::ComplexType::Content;

Content contentOf(const model::TypeDefinition& type) {
    return type.kind == model::Kind::ComplexType ? type.as<model::ComplexType>()->content : Content::Simple;
}

/// Doubles each child, which is how keys and IDs come to clash.
void repeatChildren(SampleItem& item, Sampler& sampler) {
    for (auto child = item.children.begin(); child != item.children.end(); ++child) {
        if (child->isOptional) {
            item.children.insert(child, *child);
        } else {
            repeatChildren(*child, sampler);
        }
    }
}

using NamespaceMapping = std::function<std::string_view(std::string_view)>;

std::string nameTestOf(const model::PathStep& step, const NamespaceMapping& mapped) {
    if (step.name != nullptr) {
        return clarkName(mapped(step.name->namespaceUri), step.name->local);
    }
    return step.namespaceUri ? clarkName(mapped(*step.namespaceUri), "*") : "**";
}

std::string meaningOf(const model::PathExpression& expression, const NamespaceMapping& mapped) {
    std::string meaning;
    for (const model::Path& path : expression.alternatives) {
        meaning += path.anyDepth ? "|//" : "|";
        for (const model::PathStep& step : path.steps) {
            meaning += step.attribute ? "/@" : "/";
            meaning += nameTestOf(step, mapped);
        }
    }
    return meaning + ';';
}

/// A text that is equal for two constraints that select the same nodes, whatever their names and prefixes.
std::string meaningOf(const model::IdentityConstraint& constraint, const NamespaceMapping& mapped) {
    std::string meaning = constraint.referencedKey != nullptr ? meaningOf(*constraint.referencedKey, mapped) + '>' : "";
    meaning += meaningOf(constraint.selector, mapped);
    for (const model::PathExpression& field : constraint.fields) {
        meaning += meaningOf(field, mapped);
    }
    return meaning;
}

void compareConstraints(Findings& findings, const ComparisonSite& site) {
    using Category = model::IdentityConstraint::Category;
    std::set<std::pair<Category, std::string>> known;
    for (const model::IdentityConstraint* constraint : site.oldElement->identityConstraints) {
        const std::string meaning =
            meaningOf(*constraint, [&](std::string_view each) { return findings.newNamespace(each); });
        known.insert({{constraint->category, meaning},
                      {constraint->category == Category::Key ? Category::Unique : constraint->category, meaning}});
    }
    for (const model::IdentityConstraint* constraint : site.newElement->identityConstraints) {
        if (!known.contains({constraint->category, meaningOf(*constraint, std::identity())})) {
            int attempt = 0;
            findings.suspect(site,
                             {message("New or changed: %1", model::describe(*constraint)), site.oldElement, constraint,
                              [&](SampleItem& item, Sampler& sampler) {
                                  ++attempt;
                                  if (attempt % 4 != 0) {
                                      repeatChildren(item, sampler);
                                  }
                              },
                              "cvc-identity-constraint"});
        }
    }
    if (site.oldElement->identityConstraints.size() > site.newElement->identityConstraints.size()) {
        findings.noteHarmless(message("Fewer identity constraints: %1", model::describe(*site.oldElement)),
                              site.oldElement, site.newElement);
    }
}

void compareAlternatives(Findings& findings, const ComparisonSite& site) {
    const auto& before = site.oldElement->alternatives;
    const auto& after = site.newElement->alternatives;
    const auto testOf = [](const model::TypeAlternative* each) {
        return each->test ? collapsed(each->test->text) : "";
    };
    if (!std::ranges::equal(before, after, {}, testOf, testOf)) {
        findings.suspect(site, {message("Changed: the alternatives of %1", model::describe(*site.oldElement)),
                                site.oldElement,
                                site.newElement,
                                {},
                                "cvc"});
        return;
    }
    for (std::size_t i = 0; i < before.size(); ++i) {
        findings.reach({site.parent, site.leaf, site.oldElement, site.newElement, before[i]->type, after[i]->type,
                        site.needsXsiType});
    }
}

void compareXsiTypes(Findings& findings, const ComparisonSite& site) {
    const bool isNeeded = findings.sizes.of(*site.oldType) == generate::Sizes::endless;
    const model::DerivationSet blocked = model::prohibitedSubstitutions(*site.newType) |
                                         (site.newElement != nullptr ? site.newElement->block : model::DerivationSet());
    for (const model::TypeDefinition* type : findings.sizes.typesFor(*site.oldElement)) {
        if (type->name == nullptr || !type->place) {
            continue;
        }
        ComparisonSite named{site.parent,
                             site.leaf,
                             site.oldElement,
                             site.newElement,
                             type,
                             findings.newSchema.type(findings.inNew(*type->name)),
                             site.needsXsiType || !isNeeded};
        if (named.newType != nullptr && model::isValidlyDerived(*named.newType, *site.newType, blocked)) {
            findings.reach(named);
            continue;
        }
        findings.suspect(named, {message("No longer a choice for xsi:type: %1", model::describe(*type)), type,
                                 named.newType, [type](SampleItem& item, Sampler& sampler) {
                                     if (type == item.element->type) {
                                         item.attributes.push_back({.namespaceUri = std::string(uri::xsi),
                                                                    .local = "type",
                                                                    .value = sampler.prefixes.spell(
                                                                        type->name->namespaceUri, type->name->local)});
                                     }
                                 }});
    }
}

void compareText(Findings& findings, const ComparisonSite& site) {
    const auto ruleOf = [](const model::Schema& schema, const model::ElementDeclaration* element,
                           const model::TypeDefinition& type) {
        const model::SimpleType* simple = model::simpleTypeOf(type);
        return ValueRule{element, simple != nullptr ? simple : schema.anySimpleType,
                         element != nullptr && element->valueConstraint ? &*element->valueConstraint : nullptr};
    };
    const ValueRule before = ruleOf(findings.oldSchema, site.oldElement, *site.oldType);
    const ValueRule after = ruleOf(findings.newSchema, site.newElement, *site.newType);
    const auto takesText = [](Content content) { return content == Content::Simple || content == Content::Mixed; };
    const Content from = contentOf(*site.oldType);
    const Content to = contentOf(*site.newType);
    const Message subject = model::describe(*site.oldElement);
    if (takesText(from) && takesText(to)) {
        compareValues(findings, site, subject, before, after, [](SampleItem& item) -> SampleItem& { return item; });
    } else if (takesText(from)) {
        findings.suspect(site, {message("No longer allowed: text in %1", describeSite(site)), site.oldType,
                                site.newType, [](SampleItem& item, Sampler&) {
                                    if (item.value.empty()) {
                                        item.value = "text";
                                    }
                                }});
    } else if (from == Content::ElementOnly && (to == Content::Empty || !after.type->datatype->accepts(" "))) {
        findings.suspect(site, {message("No longer allowed: white space alone in %1", describeSite(site)), site.oldType,
                                site.newType, withText(" ")});
    }
    if ((from == Content::Empty || before.constraint != nullptr) && after.constraint == nullptr &&
        !after.type->datatype->accepts("")) {
        findings.suspect(
            site, {message("May no longer be empty: %1", subject), site.oldElement, site.newElement, withText("")});
    }
}

} // namespace

void compareElements(Findings& findings, const ComparisonSite& site) {
    const model::ElementDeclaration& before = *site.oldElement;
    if (findings.sizes.of(*site.oldType) != generate::Sizes::endless) {
        compareText(findings, site);
    }
    if (site.oldType != before.type) {
        return;
    }
    compareXsiTypes(findings, site);
    if (site.newElement == nullptr) {
        return;
    }
    if (before.nillable && !site.newElement->nillable) {
        findings.suspect(site, {message("No longer nillable: %1", model::describe(before)), &before, site.newElement,
                                [](SampleItem& item, Sampler&) {
                                    item.attributes.push_back(
                                        {.namespaceUri = std::string(uri::xsi), .local = "nil", .value = "false"});
                                }});
    } else if (site.newElement->nillable && !before.nillable) {
        findings.noteHarmless(message("Now nillable: %1", model::describe(before)), &before, site.newElement);
    }
    compareConstraints(findings, site);
    compareAlternatives(findings, site);
}

void compareTypes(Findings& findings, const ComparisonSite& site) {
    const auto* before = site.oldType->as<model::ComplexType>();
    const auto* after = site.newType->as<model::ComplexType>();
    if (after != nullptr && after->abstract) {
        findings.suspect(site, {message("Now abstract: %1", model::describe(*after)), site.oldType, after});
    }
    for (std::size_t i = 0; after != nullptr && i < after->assertions.size(); ++i) {
        const std::string test = collapsed(after->assertions[i]->test.text);
        if (before == nullptr || std::ranges::none_of(before->assertions, [&](const model::Assertion* each) {
                return collapsed(each->test.text) == test;
            })) {
            findings.suspect(site, {message("New or changed: the assertion %1 of %2", quote(test), describeSite(site)),
                                    site.oldType,
                                    after->assertions[i],
                                    {},
                                    "cvc-assertion"});
        }
    }
}

} // namespace xsd::comparison
