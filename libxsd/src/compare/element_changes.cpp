#include "compare/site_changes.h"

#include "compare/subjects.h"
#include "compare/value_changes.h"
#include "model/derivation.h"
#include "model/describe.h"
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

/// "key 'k' (item: @sku, @size)"
Message describeWithPaths(const model::IdentityConstraint& constraint) {
    std::string paths = collapsed(constraint.selector.text);
    for (const model::PathExpression& field : constraint.fields) {
        paths += (&field == &constraint.fields.front() ? ": " : ", ") + collapsed(field.text);
    }
    return message("%1 (%2)", model::describe(constraint), paths);
}

void suspectConstraint(Findings& findings, const ComparisonSite& site, const model::IdentityConstraint* before,
                       const model::IdentityConstraint& after) {
    Message what = describeWithPaths(after);
    if (before != nullptr) {
        what = message("%1, in place of %2", what, describeWithPaths(*before));
    }
    int attempt = 0;
    const auto provoke = [&](SampleItem& item, Sampler& sampler) {
        ++attempt;
        if (attempt % 4 != 0) {
            repeatChildren(item, sampler);
        }
    };
    findings.suspect(site, {message("New or changed: %1", what), before, &after, provoke, "cvc-identity-constraint"});
}

void compareConstraints(Findings& findings, const ComparisonSite& site) {
    using Category = model::IdentityConstraint::Category;
    using Meaning = std::pair<Category, std::string>;
    const auto mapped = [&](std::string_view each) { return findings.newNamespace(each); };
    std::set<Meaning> oldMeanings;
    std::set<Meaning> newMeanings;
    for (const model::IdentityConstraint* constraint : site.newElement->identityConstraints) {
        newMeanings.emplace(constraint->category, meaningOf(*constraint, std::identity()));
    }
    std::map<std::string_view, const model::IdentityConstraint*> gone;
    for (const model::IdentityConstraint* constraint : site.oldElement->identityConstraints) {
        const Meaning meaning(constraint->category, meaningOf(*constraint, mapped));
        oldMeanings.insert(meaning);
        if (!newMeanings.contains(meaning)) {
            gone.emplace(constraint->name->local, constraint);
        }
    }
    for (const model::IdentityConstraint* after : site.newElement->identityConstraints) {
        const std::string meaning = meaningOf(*after, std::identity());
        if (oldMeanings.contains({after->category, meaning})) {
            continue;
        }
        if (after->category == Category::Unique && oldMeanings.contains({Category::Key, meaning})) {
            findings.noteHarmless(site, message("New or changed: %1", describeWithPaths(*after)), nullptr, after);
            continue;
        }
        const auto namesake = gone.extract(after->name->local);
        suspectConstraint(findings, site, namesake ? namesake.mapped() : nullptr, *after);
    }
    for (const auto& [name, before] : gone) {
        findings.noteHarmless(site, message("Removed: %1", describeWithPaths(*before)), before, site.newElement);
    }
}

std::string testOf(const model::TypeAlternative* alternative) {
    return alternative->test ? collapsed(alternative->test->text) : "";
}

Message describeTests(const model::ElementDeclaration& element) {
    std::vector<Message> tests;
    for (const model::TypeAlternative* alternative : element.alternatives) {
        tests.push_back(alternative->test ? quote(testOf(alternative)) : message("a default"));
    }
    return tests.empty() ? message("none") : allOf(std::move(tests));
}

void compareAlternatives(Findings& findings, const ComparisonSite& site) {
    const auto& before = site.oldElement->alternatives;
    const auto& after = site.newElement->alternatives;
    if (!std::ranges::equal(before, after, {}, testOf, testOf)) {
        const Message what = message("the alternatives of %1", describeDeclaration(*site.oldElement));
        const Message text = describeTransition(what, describeTests(*site.oldElement), describeTests(*site.newElement));
        findings.suspect(site, {message("Changed: %1", text), site.oldElement, site.newElement, {}, "cvc"});
    }
    std::vector<const model::TypeAlternative*> rest = after;
    for (const model::TypeAlternative* alternative : before) {
        const auto counterpart = std::ranges::find(rest, testOf(alternative), testOf);
        if (counterpart != rest.end()) {
            ComparisonSite chosen = site;
            chosen.oldType = alternative->type;
            chosen.newType = (*counterpart)->type;
            findings.graph.link(site.end.node, findings.reachType(chosen));
            rest.erase(counterpart);
        }
    }
}

ValueRule textRuleOf(const model::Schema& schema, const model::ElementDeclaration* element,
                     const model::TypeDefinition& type) {
    const model::SimpleType* simple = model::simpleTypeOf(type);
    return {element, simple != nullptr ? simple : schema.anySimpleType,
            element != nullptr && element->valueConstraint ? &*element->valueConstraint : nullptr};
}

bool takesText(Content content) {
    return content == Content::Simple || content == Content::Mixed;
}

SampleItem& itemItself(SampleItem& item) {
    return item;
}

void giveText(SampleItem& item, Sampler& /*sampler*/) {
    if (item.value.empty()) {
        item.value = "text";
    }
}

/// Text belongs to the types if the element has kept a type that the schema names, and otherwise to the element.
bool compareTextValues(Findings& findings, ValueChanges& values, const ComparisonSite& site, ValueRule before,
                       ValueRule after) {
    values.compareConstraints(site, describeDeclaration(*site.oldElement), before, after, itemItself);
    if (site.oldType->place && findings.haveSameName(*site.oldType, *site.newType)) {
        before.declaration = site.oldType;
        after.declaration = site.newType;
        return values.compareTypes(site.inType(), model::describe(*site.oldType), before, after, itemItself);
    }
    return values.compareTypes(site, describeDeclaration(*site.oldElement), before, after, itemItself);
}

} // namespace

bool compareText(Findings& findings, ValueChanges& values, const ComparisonSite& site) {
    const ValueRule before = textRuleOf(findings.oldSchema, site.oldElement, *site.oldType);
    const ValueRule after = textRuleOf(findings.newSchema, site.newElement, *site.newType);
    const Content from = contentOf(*site.oldType);
    const Content to = contentOf(*site.newType);
    const Message where = describeSite(findings, site);
    bool isBroken = false;
    if (takesText(from) && takesText(to)) {
        isBroken = compareTextValues(findings, values, site, before, after);
    } else if (takesText(from)) {
        findings.suspect(site.inType(),
                         {message("No longer allowed: text in %1", where), site.oldType, site.newType, giveText});
    } else if (from == Content::ElementOnly && (to == Content::Empty || !after.type->datatype->accepts(" "))) {
        findings.suspect(site.inType(), {message("No longer allowed: white space alone in %1", where), site.oldType,
                                         site.newType, withText(" ")});
    } else if (takesText(to)) {
        findings.noteHarmless(site.inType(), message("Now allowed: text in %1", where), site.oldType, site.newType);
    }
    if (from == Content::Empty && after.constraint == nullptr && !after.type->datatype->accepts("")) {
        findings.suspect(site, {message("May no longer be empty: %1", describeDeclaration(*site.oldElement)),
                                site.oldElement, site.newElement, withText("")});
    }
    return isBroken;
}

void compareElements(Findings& findings, const ComparisonSite& site) {
    if (site.newElement == nullptr) {
        return;
    }
    const model::ElementDeclaration& before = *site.oldElement;
    if (before.nillable && !site.newElement->nillable) {
        const auto provoke = [](SampleItem& item, Sampler&) {
            item.attributes.push_back({.namespaceUri = std::string(uri::xsi), .local = "nil", .value = "false"});
        };
        findings.suspect(
            site, {message("No longer nillable: %1", describeDeclaration(before)), &before, site.newElement, provoke});
    } else if (site.newElement->nillable && !before.nillable) {
        findings.noteHarmless(site, message("Now nillable: %1", describeDeclaration(before)), &before, site.newElement);
    }
    compareConstraints(findings, site);
    compareAlternatives(findings, site);
}

void compareAbstractness(Findings& findings, const ComparisonSite& site) {
    const auto* before = site.oldType->as<model::ComplexType>();
    const auto* after = site.newType->as<model::ComplexType>();
    const bool isAbstract = after != nullptr && after->abstract;
    if (isAbstract && findings.canOccur(*site.oldType)) {
        findings.suspect(site, {message("Now abstract: %1", model::describe(*after)), site.oldType, after});
    } else if (!isAbstract && before != nullptr && before->abstract) {
        findings.noteHarmless(site, message("No longer abstract: %1", describeSite(findings, site)), before, after);
    }
}

} // namespace xsd::comparison
