#include "diagram/component_node.h"

#include "model/describe.h"
#include "present/labels.h"
#include "present/origins.h"
#include "support/message.h"

namespace xsd::diagram {

using namespace model;

namespace {

constexpr std::size_t longestInNode = 60;
constexpr std::size_t mostValuesInNote = 10;

void addLine(DiagramNode& node, Message line) {
    if (!line.empty()) {
        node.lines.push_back(std::move(line));
    }
}

void addBadgeIf(DiagramNode& node, bool condition, Message badge) {
    if (condition) {
        node.badges.push_back(std::move(badge));
    }
}

void addValueConstraint(DiagramNode& node, const ValueConstraint* constraint) {
    if (constraint != nullptr) {
        const Message value = quote(constraint->lexicalForm);
        addLine(node, constraint->fixed ? message("fixed %1", value) : message("default %1", value));
    }
}

bool isMixed(const TypeDefinition& type) {
    const auto* complex = type.as<ComplexType>();
    return complex != nullptr && complex->content == ComplexType::Content::Mixed && complex->base != nullptr;
}

void dressElement(DiagramNode& node, const ElementDeclaration& element) {
    addLine(node, present::typeLabel(*element.type));
    addValueConstraint(node, element.valueConstraint ? &*element.valueConstraint : nullptr);
    addBadgeIf(node, element.nillable, message("nillable"));
    addBadgeIf(node, isMixed(*element.type), message("mixed"));
}

void dressAttribute(DiagramNode& node, const AttributeDeclaration& attribute, const AttributeUse* use) {
    node.shape = Shape::Rounded;
    node.titleStyle = TextStyle::PlainName;
    node.aside = present::typeLabel(*attribute.type);
    if (use != nullptr) {
        node.dashed = !use->required;
        addBadgeIf(node, use->required, message("required"));
        addValueConstraint(node, use->effectiveValueConstraint());
    } else {
        addValueConstraint(node, attribute.valueConstraint ? &*attribute.valueConstraint : nullptr);
    }
}

void dressType(DiagramNode& node, const TypeDefinition& type) {
    node.shape = Shape::Tab;
    addBadgeIf(node, isMixed(type), message("mixed"));
    if (type.derivation == Derivation::List || type.derivation == Derivation::Union) {
        addLine(node, present::derivationLabel(type.derivation));
    } else if (!present::hasImplicitBase(type)) {
        const Message base = present::nameLabel(*type.base);
        addLine(node,
                type.derivation == Derivation::Extension ? message("extends %1", base) : message("restricts %1", base));
    }
}

void dressWildcard(DiagramNode& node, const Wildcard& wildcard) {
    node.shape = Shape::Octagon;
    node.title = message("any element");
    node.titleStyle = TextStyle::PlainName;
    node.badges.push_back(toArgument(present::keyword(wildcard.processContents)));
    addLine(node, describe(wildcard.constraint));
}

std::string_view tagOfCategory(IdentityConstraint::Category category) {
    if (category == IdentityConstraint::Category::Key) {
        return "key";
    }
    return category == IdentityConstraint::Category::KeyRef ? "keyref" : "unique";
}

void dressIdentityConstraint(DiagramNode& node, const IdentityConstraint& constraint) {
    node.shape = Shape::Note;
    node.title = toArgument(constraint.name != nullptr ? constraint.name->local : "");
    node.titleStyle = TextStyle::PlainName;
    node.badges.push_back(toArgument(tagOfCategory(constraint.category)));
    addLine(node, message("selector: %1", present::shortened(constraint.selector.text, longestInNode)));
    for (const PathExpression& field : constraint.fields) {
        addLine(node, message("field: %1", present::shortened(field.text, longestInNode)));
    }
    if (constraint.referencedKey != nullptr) {
        addLine(node, message("refers to %1", present::nameLabel(*constraint.referencedKey)));
    }
}

void dressRule(DiagramNode& node, Message title, Message line) {
    node.shape = Shape::Note;
    node.title = std::move(title);
    node.titleStyle = TextStyle::PlainName;
    addLine(node, std::move(line));
}

Shape shapeOf(Compositor compositor) {
    if (compositor == Compositor::Sequence) {
        return Shape::Sequence;
    }
    return compositor == Compositor::Choice ? Shape::Choice : Shape::All;
}

void dress(DiagramNode& node, const Component& subject, const AttributeUse* use) {
    if (const auto* element = subject.as<ElementDeclaration>()) {
        dressElement(node, *element);
    } else if (const auto* attribute = subject.as<AttributeDeclaration>()) {
        dressAttribute(node, *attribute, use);
    } else if (const auto* type = subject.as<TypeDefinition>()) {
        dressType(node, *type);
    } else if (const auto* group = subject.as<ModelGroup>()) {
        node.shape = shapeOf(group->compositor);
    } else if (const auto* wildcard = subject.as<Wildcard>()) {
        dressWildcard(node, *wildcard);
    } else if (const auto* constraint = subject.as<IdentityConstraint>()) {
        dressIdentityConstraint(node, *constraint);
    } else if (const auto* assertion = subject.as<Assertion>()) {
        dressRule(node, message("assert"), toArgument(present::shortened(assertion->test.text, longestInNode)));
    } else if (const auto* alternative = subject.as<TypeAlternative>()) {
        dressRule(node,
                  alternative->test ? message("if %1", present::shortened(alternative->test->text, longestInNode))
                                    : message("otherwise"),
                  present::typeLabel(*alternative->type));
    } else {
        node.shape = Shape::Octagon;
    }
}

} // namespace

DiagramNode componentNode(const Component& component) {
    const Component& subject = present::subjectOf(component);
    DiagramNode node{.component = present::isReference(component) ? &component : &subject, .kind = subject.kind};
    node.title = present::nameLabel(subject);
    node.titleStyle = present::isAbstract(subject) ? TextStyle::AbstractName : TextStyle::Name;
    addBadgeIf(node, present::isAbstract(subject), message("abstract"));
    addBadgeIf(node, subject.broken && subject.document == nullptr, message("not found"));
    dress(node, subject, component.as<AttributeUse>());
    if (const auto* particle = component.as<Particle>()) {
        node.dashed = particle->minOccurs == 0;
        node.stacked = particle->maxOccurs > 1;
        node.caption = present::boundsLabel(*particle);
    }
    return node;
}

DiagramNode facetsNode(const SimpleType& type) {
    DiagramNode node;
    dressRule(node, message("facets"), {});
    for (const present::FacetGroup& group : present::effectiveFacets(type)) {
        if (group.origin == nullptr || group.origin->document == nullptr) {
            continue;
        }
        const std::size_t shown = std::min(group.values.size(), mostValuesInNote);
        for (std::size_t position = 0; position < shown; ++position) {
            addLine(node, message("%1: %2", group.name, present::shortened(group.values[position], longestInNode)));
        }
        if (shown < group.values.size()) {
            addLine(node, message("and %1 more", group.values.size() - shown));
        }
    }
    return node;
}

} // namespace xsd::diagram
