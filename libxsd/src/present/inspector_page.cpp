#include "present/inspector_page.h"

#include "model/derivation.h"
#include "model/describe.h"
#include "model/substitution.h"
#include "model/usage.h"
#include "present/inspector_sections.h"
#include "present/labels.h"
#include "present/origins.h"
#include "present/properties.h"
#include "support/message.h"
#include "validate/psvi.h"

#include <algorithm>
#include <set>

namespace xsd::present {

using namespace model;
using validation::PsviItem;

namespace {

TextRun muted(Message text) {
    return {std::move(text), TextRun::Style::Muted};
}

TextRun onNewLine(TextRun run) {
    run.newLine = true;
    return run;
}

void addRow(InspectorSection& section, std::size_t mostRows, InspectorRow row) {
    if (section.rows.size() < mostRows) {
        section.rows.push_back(std::move(row));
    } else {
        ++section.omitted;
    }
}

void addSection(InspectorPage& page, InspectorSection section) {
    if (!section.rows.empty()) {
        page.sections.push_back(std::move(section));
    }
}

void addOrigin(TextRuns& runs, const Component& origin) {
    runs.push_back(onNewLine(muted(message("from"))));
    runs.push_back(linkTo(origin));
}

/// The nearest documentation: that of the reference, of the declaration, or of its type.
InspectorSection documentationSection(const Component& component, const TypeDefinition* type) {
    InspectorSection section{message("Documentation")};
    for (const Component* source : {&component, &subjectOf(component), static_cast<const Component*>(type)}) {
        const std::string text = source != nullptr ? documentation(*source) : std::string();
        if (text.empty()) {
            continue;
        }
        TextRuns runs{{Message::verbatim(text)}};
        if (source == type && source != &component && type->name != nullptr) {
            addOrigin(runs, *type);
        }
        section.rows.push_back({{}, std::move(runs)});
        break;
    }
    return section;
}

Message stepLabel(const TypeDefinition& derived) {
    return derived.derivation == Derivation::Extension ? message("extends") : message("restricts");
}

InspectorSection facetsSection(const TypeDefinition& type, std::size_t mostRows) {
    InspectorSection section{message("Facets")};
    const SimpleType* simple = simpleTypeOf(type);
    if (simple == nullptr) {
        return section;
    }
    for (const FacetGroup& group : effectiveFacets(*simple)) {
        TextRuns values;
        const std::size_t shown = std::min(group.values.size(), mostRows);
        for (std::size_t position = 0; position < shown; ++position) {
            values.push_back(
                onNewLine({toArgument(shortened(group.values[position], longestValue)), TextRun::Style::Code}));
        }
        section.omitted += group.values.size() - shown;
        if (group.fixed) {
            values.push_back(muted(message("fixed")));
        }
        if (group.origin != nullptr && group.origin != &type) {
            addOrigin(values, *group.origin);
        }
        section.rows.push_back({{muted(toArgument(group.name))}, std::move(values)});
    }
    return section;
}

InspectorSection attributesSection(const Component& subject, std::size_t mostRows) {
    InspectorSection section{message("Attributes")};
    const Wildcard* wildcard = nullptr;
    if (const auto* group = subject.as<AttributeGroup>()) {
        for (const AttributeUse* use : group->attributeUses) {
            addRow(section, mostRows, attributeRow(*use, subject, subject));
        }
        wildcard = group->attributeWildcard;
    } else if (const auto* type = subject.as<ComplexType>()) {
        for (const Contribution& step : contributions(*type)) {
            for (const AttributeUse* use : step.attributeUses) {
                addRow(section, mostRows, attributeRow(*use, *step.type, subject));
            }
        }
        wildcard = type->attributeWildcard;
    }
    if (wildcard != nullptr) {
        addRow(section, mostRows, {{muted(message("any other"))}, {{describe(wildcard->constraint)}}});
    }
    return section;
}

Message roleLabel(Reference::Role role) {
    switch (role) {
    case Reference::Role::Type:
        return message("as its type");
    case Reference::Role::Base:
        return message("as its base");
    case Reference::Role::ItemType:
        return message("as its item type");
    case Reference::Role::MemberType:
        return message("as a member type");
    case Reference::Role::SubstitutionGroup:
        return message("as its head");
    case Reference::Role::Refer:
        return message("as its key");
    case Reference::Role::Ref:
        break;
    }
    return message("by reference");
}

void addComponentSections(InspectorPage& page, const model::Schema& schema, const Component& component,
                          const TypeDefinition* type, std::size_t mostRows) {
    const Component& subject = subjectOf(component);
    addSection(page, documentationSection(component, type));
    addSection(page, propertiesSection(component));
    if (type != nullptr) {
        addSection(page, derivationSection(*type, mostRows));
        addSection(page, facetsSection(*type, mostRows));
    }
    addSection(page, attributesSection(type != nullptr ? *type : subject, mostRows));
    addSection(page, membersSection(subject, mostRows));
    if (const auto* element = subject.as<ElementDeclaration>();
        element != nullptr && element->type->document != nullptr) {
        addSection(page, xsiTypeSection(xsiTypeCandidates(schema, *element), mostRows));
    }
    addSection(page, usedBySection(schema.references, subject, mostRows));
}

TextRun validityRun(const PsviItem& item) {
    switch (item.validity) {
    case validation::Validity::Valid:
        return {message("valid"), TextRun::Style::Good};
    case validation::Validity::Invalid:
        return {message("invalid"), TextRun::Style::Bad};
    case validation::Validity::NotKnown:
        break;
    }
    return {item.attempted == validation::Attempted::None ? message("not checked") : message("only partly checked")};
}

InspectorSection itemSection(const validation::Psvi& psvi, const PsviItem& item) {
    InspectorSection section{message("In this document")};
    const auto add = [&section](Message label, TextRun value) {
        section.rows.push_back({{muted(std::move(label))}, {std::move(value)}});
    };
    add(message("Validity"), validityRun(item));
    add(message("Declaration"), item.declaration != nullptr ? linkTo(*item.declaration) : TextRun{message("none")});
    if (item.type != nullptr) {
        add(message("Type"), typeLink(*item.type));
    }
    if (const Message choice = psvi.typeChoice(item); !choice.empty()) {
        add(message("Why this type"), {choice});
    }
    if (item.memberType != nullptr) {
        add(message("Member type"), typeLink(*item.memberType));
    }
    if (psvi.hasValue(item)) {
        const std::string value = shortened(psvi.normalizedValue(item), longestValue);
        add(message("Value"),
            value.empty() ? muted(message("empty")) : TextRun{toArgument(value), TextRun::Style::Code});
    }
    if (item.defaulted) {
        add(message("Defaulted"), {message("yes, the value comes from the schema")});
    }
    if (item.nil) {
        add(message("Nil"), {message("yes")});
    }
    return section;
}

} // namespace

/// It stops at the primitive type: that everything comes from anyType in the end tells the reader nothing.
InspectorSection derivationSection(const TypeDefinition& type, std::size_t mostRows) {
    InspectorSection section{message("Derivation")};
    const auto isSpecial = [](const TypeDefinition& base) {
        return base.document == nullptr && base.name != nullptr && base.name->local.starts_with("any") &&
               base.name->local != "anyURI";
    };
    for (const TypeDefinition* step = &type; step->base != nullptr; step = step->base) {
        if (isSpecial(*step->base) && step->derivation != Derivation::Extension) {
            break;
        }
        if (section.rows.empty()) {
            section.rows.push_back({{}, {linkTo(type)}});
        }
        if (section.rows.size() >= mostRows) {
            ++section.omitted;
            continue;
        }
        const TextRun changes{.text = message("(changes)"), .link = step, .linksToStep = true};
        section.rows.push_back({{}, {muted(stepLabel(*step)), linkTo(*step->base), changes}});
    }
    return section;
}

InspectorRow attributeRow(const AttributeUse& use, const Component& holder, const Component& subject) {
    TextRuns value{typeLink(*use.declaration->type)};
    if (use.required) {
        value.push_back({message("required")});
    }
    if (const ValueConstraint* constraint = use.effectiveValueConstraint()) {
        const TextRuns runs = valueConstraintRuns(*constraint);
        value.push_back(onNewLine(runs.front()));
        value.push_back(runs.back());
    }
    const bool inGroup = use.parent != nullptr && use.parent->kind == Kind::AttributeGroup;
    const Component& origin = &holder == &subject && inGroup ? *use.parent : holder;
    if (&origin != &subject) {
        addOrigin(value, origin);
    }
    return {{linkTo(*use.declaration)}, std::move(value)};
}

InspectorSection membersSection(const Component& subject, std::size_t mostRows) {
    InspectorSection section{message("Substitution group")};
    if (const auto* head = subject.as<ElementDeclaration>()) {
        for (const ElementDeclaration* member : head->members) {
            TextRuns runs{linkTo(*member)};
            if (const std::optional<Blocking> blocking = findBlocking(*member, *head)) {
                runs.push_back(
                    {message("blocked: %1 forbids %2", describe(*blocking->by), derivationLabel(blocking->method)),
                     TextRun::Style::Bad});
            } else if (member->abstract) {
                runs.push_back(muted(message("abstract")));
            }
            addRow(section, mostRows, {{}, std::move(runs)});
        }
    }
    return section;
}

InspectorSection xsiTypeSection(std::span<const TypeCandidate> candidates, std::size_t mostRows) {
    InspectorSection section{message("Types for xsi:type")};
    for (const TypeCandidate& candidate : candidates) {
        TextRuns runs{linkTo(*candidate.type)};
        if (!candidate.obstacle.empty()) {
            runs.push_back({message("not allowed: %1", candidate.obstacle), TextRun::Style::Bad});
        }
        addRow(section, mostRows, {{}, std::move(runs)});
    }
    return section;
}

InspectorSection usedBySection(std::span<const Reference> references, const Component& subject, std::size_t mostRows) {
    InspectorSection section{message("Used by")};
    std::set<std::pair<const Component*, Reference::Role>> seen;
    for (const Reference& reference : references) {
        if (reference.to != &subject || reference.from == nullptr) {
            continue;
        }
        const bool isUse = reference.from->kind == Kind::AttributeUse;
        const Component* user = namedOwner(isUse && reference.from->parent ? *reference.from->parent : *reference.from);
        if (user == nullptr || !seen.emplace(user, reference.role).second) {
            continue;
        }
        if (section.rows.size() == mostRows) {
            ++section.omitted;
            continue;
        }
        TextRuns runs{linkTo(*user)};
        if (const Component& owner = globalOwner(*user); &owner != user) {
            runs.push_back(muted(message("in %1", nameLabel(owner))));
        }
        runs.push_back(muted(roleLabel(reference.role)));
        section.rows.push_back({{}, std::move(runs)});
    }
    return section;
}

Message scopeLabel(const Component& component) {
    const Component& subject = subjectOf(component);
    if (subject.broken && subject.document == nullptr) {
        return message("%1, not found", kindLabel(subject));
    }
    if (subject.document == nullptr && subject.name != nullptr) {
        return message("%1, built in", kindLabel(subject));
    }
    if (isReference(component)) {
        return message("%1, by reference", kindLabel(subject));
    }
    if (subject.kind == Kind::Element || subject.kind == Kind::Attribute) {
        return subject.global ? message("%1, global", kindLabel(subject)) : message("%1, local", kindLabel(subject));
    }
    return kindLabel(subject);
}

TextRun linkTo(const Component& component) {
    return {.text = nameLabel(component), .link = &component};
}

InspectorPage componentPage(const model::Schema& schema, const Component& component, std::size_t mostRows) {
    const Component& subject = subjectOf(component);
    InspectorPage page{&subject, nameLabel(subject), scopeLabel(component), subject.place};
    const TypeDefinition* type = typeOf(subject) != nullptr ? typeOf(subject) : subject.as<TypeDefinition>();
    addComponentSections(page, schema, component, type, mostRows);
    return page;
}

InspectorPage instancePage(const model::Schema& schema, const validation::Psvi& psvi, const PsviItem& item,
                           std::size_t mostRows) {
    InspectorPage page{item.declaration, toArgument(psvi.name(item).qualified), toArgument(psvi.path(item))};
    addSection(page, itemSection(psvi, item));
    const Component* governor = item.declaration != nullptr ? item.declaration : item.type;
    if (governor != nullptr) {
        page.place = governor->place;
        addComponentSections(page, schema, *governor, item.type != nullptr ? item.type : typeOf(*governor), mostRows);
    }
    return page;
}

} // namespace xsd::present
