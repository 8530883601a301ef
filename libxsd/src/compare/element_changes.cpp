#include "compare/findings.h"
#include "compare/value_inclusion.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "model/values.h"
#include "support/text.h"

namespace xsd::comparison {
namespace {

using datatypes::Builtin;
using Content = model::ComplexType::Content;

Content contentOf(const model::TypeDefinition& type) {
    return type.kind == model::Kind::ComplexType ? type.as<model::ComplexType>()->content : Content::Simple;
}

auto withText(std::string text) {
    return [text = std::move(text)](SampleItem& item, Sampler&) {
        item.value = text;
        item.isPinned = true;
    };
}

/// Doubles each child, which is how keys and IDs come to clash.
void repeatChildren(SampleItem& item, Sampler& sampler) {
    for (auto child = item.children.begin(); child != item.children.end(); ++child) {
        child->isOptional ? void(item.children.insert(child, *child)) : repeatChildren(*child, sampler);
    }
}

/// The same for two constraints that ask the same, whatever their names and prefixes.
std::string meaningOf(const model::IdentityConstraint& constraint,
                      const std::function<std::string_view(std::string_view)>& mapped) {
    std::string meaning = constraint.referencedKey != nullptr ? meaningOf(*constraint.referencedKey, mapped) + '>' : "";
    for (std::size_t i = 0; i <= constraint.fields.size(); ++i) {
        for (const model::Path& path : (i == 0 ? constraint.selector : constraint.fields[i - 1]).alternatives) {
            meaning += path.anyDepth ? "|//" : "|";
            for (const model::PathStep& step : path.steps) {
                meaning += (step.attribute ? "/@" : "/") +
                           (step.name != nullptr ? clarkName(mapped(step.name->namespaceUri), step.name->local)
                            : step.namespaceUri  ? clarkName(mapped(*step.namespaceUri), "*")
                                                 : "**");
            }
        }
        meaning += ';';
    }
    return meaning;
}

void compareConstraints(Findings& findings, const Site& site) {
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
                                  if (attempt++ % 4 != 3) {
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

void compareAlternatives(Findings& findings, const Site& site) {
    const auto& before = site.oldElement->alternatives;
    const auto& after = site.newElement->alternatives;
    const auto testOf = [](const model::TypeAlternative* each) {
        return each->test ? collapsed(each->test->text) : "";
    };
    if (!std::ranges::equal(before, after, {}, testOf, testOf)) {
        return findings.suspect(site, {message("Changed: the alternatives of %1", model::describe(*site.oldElement)),
                                       site.oldElement,
                                       site.newElement,
                                       {},
                                       "cvc"});
    }
    for (std::size_t i = 0; i < before.size(); ++i) {
        findings.reach({site.parent, site.leaf, site.oldElement, site.newElement, before[i]->type, after[i]->type,
                        site.needsXsiType});
    }
}

void compareXsiTypes(Findings& findings, const Site& site) {
    const bool isNeeded = findings.sizes.of(*site.oldType) == generate::Sizes::endless;
    const model::DerivationSet blocked = model::prohibitedSubstitutions(*site.newType) |
                                         (site.newElement != nullptr ? site.newElement->block : model::DerivationSet());
    for (const model::TypeDefinition* type : findings.sizes.typesFor(*site.oldElement)) {
        if (type->name == nullptr || !type->place) {
            continue;
        }
        Site named{site.parent,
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

void compareText(Findings& findings, const Site& site) {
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
        findings.suspect(site,
                         {message("No longer allowed: text in %1", describeSite(site)), site.oldType, site.newType,
                          [](SampleItem& item, Sampler&) { item.value += item.value.empty() ? "text" : ""; }});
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

std::optional<std::string> refusedSpelling(const std::string& fixed, const datatypes::Datatype& before,
                                           const datatypes::Datatype& after) {
    const auto value = before.evaluate(fixed);
    for (const std::string& text : {fixed, ' ' + fixed + ' ', fixed + ".0", '+' + fixed, '0' + fixed}) {
        if (const auto other = before.evaluate(text);
            value && other && equalOrIdentical(value->value, other->value) && !after.accepts(text)) {
            return text;
        }
    }
    return std::nullopt;
}

bool isFieldName(const model::Schema& schema, const model::Component* owner) {
    return owner != nullptr &&
           std::ranges::any_of(
               schema.symbols(model::SymbolSpace::IdentityConstraint), [owner](const model::Component* each) {
                   return each != nullptr &&
                          std::ranges::any_of(
                              each->as<model::IdentityConstraint>()->fields,
                              [owner](const model::PathExpression& field) {
                                  return std::ranges::any_of(field.alternatives, [owner](const model::Path& path) {
                                      return path.steps.empty() || path.steps.back().name == nullptr ||
                                             path.steps.back().name == owner->name;
                                  });
                              });
               });
}

/// IDs, references and keys depend on the type of a value, not only on whether it is valid.
void compareRoles(Findings& findings, const Site& site, const Message& subject, const ValueRule& oldRule,
                  const ValueRule& newRule, const std::function<SampleItem&(SampleItem&)>& holder) {
    const datatypes::Datatype& before = *oldRule.type->datatype;
    const datatypes::Datatype& after = *newRule.type->datatype;
    const auto gains = [&](Builtin role) { return after.mayContain(role) && !before.mayContain(role); };
    const auto isReference = [](const model::Reference& each) {
        return each.to->kind == model::Kind::SimpleType &&
               each.to->as<model::SimpleType>()->datatype->mayContain(Builtin::IdRef);
    };
    if (gains(Builtin::Id) || gains(Builtin::IdRef) || gains(Builtin::Entity) ||
        (before.mayContain(Builtin::Id) && !after.mayContain(Builtin::Id) &&
         std::ranges::any_of(findings.newSchema.references, isReference))) {
        findings.suspect(
            site,
            {message("Now, or no longer, an ID or a reference: %1", subject), oldRule.owner, newRule.owner,
             [&](SampleItem& item, Sampler& sampler) { holder(item).value = sampler.value(before, "id").value_or(""); },
             "cvc-id."});
    } else if ((before.primitive() != after.primitive() || before.whiteSpace() != after.whiteSpace()) &&
               isFieldName(findings.newSchema, newRule.owner)) {
        findings.suspect(site, {message("Compared in another way as a key: %1", subject),
                                oldRule.owner,
                                newRule.owner,
                                {},
                                "cvc-identity-constraint"});
    }
}

} // namespace

void compareValues(Findings& findings, const Site& site, const Message& subject, const ValueRule& oldRule,
                   const ValueRule& newRule, const std::function<SampleItem&(SampleItem&)>& holder) {
    const datatypes::Datatype& before = *oldRule.type->datatype;
    const datatypes::Datatype& after = *newRule.type->datatype;
    const auto showing = [&](const std::string& text) {
        return [&holder, text](SampleItem& item, Sampler& sampler) { withText(text)(holder(item), sampler); };
    };
    const auto isFixed = [](const ValueRule& rule) { return rule.constraint != nullptr && rule.constraint->fixed; };
    const auto keyOf = [&](const std::string& text) {
        std::string key;
        return after.appendKey(text, {}, key) ? key : text;
    };
    if (isFixed(newRule) &&
        !(isFixed(oldRule) && keyOf(oldRule.constraint->lexicalForm) == keyOf(newRule.constraint->lexicalForm))) {
        return findings.suspect(site, {message("Now fixed to %1: %2", quote(newRule.constraint->lexicalForm), subject),
                                       oldRule.owner, newRule.owner, [&](SampleItem& item, Sampler& sampler) {
                                           const auto differs = [&](const std::string& text) {
                                               return keyOf(text) != keyOf(newRule.constraint->lexicalForm);
                                           };
                                           showing(isFixed(oldRule)
                                                       ? oldRule.constraint->lexicalForm
                                                       : sampler.value(before, "value", 0, differs).value_or(""))(
                                               item, sampler);
                                       }});
    }
    // A named type is reported once, however many declarations use it.
    const bool isShared =
        oldRule.type->name != nullptr && oldRule.type->place && newRule.type->name != nullptr && newRule.type->place;
    const Message what = isShared ? model::describe(*oldRule.type) : subject;
    const model::Component* oldPart = isShared ? oldRule.type : oldRule.owner;
    const model::Component* newPart = isShared ? newRule.type : newRule.owner;
    // An empty element takes its default, so the empty text shows nothing there.
    const bool mayBeEmpty = newRule.constraint == nullptr || newRule.owner->kind != model::Kind::Element;
    const bool isSubset = provesSubset(before, after);
    const auto refused = isSubset           ? std::nullopt
                         : isFixed(oldRule) ? refusedSpelling(oldRule.constraint->lexicalForm, before, after)
                                            : findRefusedValue(before, after, mayBeEmpty);
    const bool hasPattern =
        std::ranges::count(after.effectiveFacets(), datatypes::FacetKind::Pattern, &datatypes::Facet::kind) > 0;
    if (isSubset || (isFixed(oldRule) && !refused && before.primitive() == after.primitive() &&
                     before.members().empty() && (before.primitive() == Builtin::String || !hasPattern))) {
        if (isSubset && !provesSubset(after, before)) {
            findings.noteHarmless(message("More values are allowed: %1", what), oldPart, newPart);
        }
        return compareRoles(findings, site, subject, oldRule, newRule, holder);
    }
    findings.suspect(
        site, refused ? Suspicion{message("No longer allowed: the value %1 for %2", quote(*refused), what), oldPart,
                                  newPart, showing(*refused)}
                      : Suspicion{message("Changed: the values of %1", what), oldPart, newPart, {}, "cvc-assertions"});
}

void compareElements(Findings& findings, const Site& site) {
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

void compareTypes(Findings& findings, const Site& site) {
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
