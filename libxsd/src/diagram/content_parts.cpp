#include "diagram/content_parts.h"

#include "diagram/component_node.h"
#include "model/substitution.h"
#include "present/labels.h"
#include "present/origins.h"
#include "support/message.h"

namespace xsd::diagram {

using namespace model;
using Parts = std::vector<ContentPart>;

namespace {

/// More attributes or constraints than this would push the content out of sight, and so go into folders.
constexpr std::size_t mostLooseAttributes = 6;
constexpr std::size_t mostLooseConstraints = 2;

template <class T>
Parts asParts(const std::vector<const T*>& components) {
    Parts parts;
    for (const T* component : components) {
        parts.push_back({.component = component});
    }
    return parts;
}

void append(Parts& parts, Parts more) {
    parts.insert(parts.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

Parts attributeParts(const std::vector<const AttributeUse*>& uses, const Wildcard* wildcard, bool inFolder) {
    Parts parts = asParts(uses);
    if (inFolder && parts.size() > 1) {
        parts = {{.role = ContentPart::Role::Attributes, .held = std::move(parts)}};
    }
    if (wildcard != nullptr) {
        parts.push_back({ContentPart::Role::AttributeWildcard, wildcard});
    }
    return parts;
}

Parts complexTypeParts(const ComplexType& type) {
    const bool crowded = type.attributeUses.size() > mostLooseAttributes && type.particle != nullptr;
    Parts parts;
    for (const present::Contribution& step : present::contributions(type)) {
        Parts given = attributeParts(step.attributeUses, step.attributeWildcard, crowded);
        if (step.particle != nullptr) {
            given.push_back({.component = step.particle});
        }
        append(given, asParts(step.assertions));
        for (ContentPart& part : given) {
            part.inheritedFrom = step.type != &type ? step.type : nullptr;
        }
        append(parts, std::move(given));
    }
    if (type.openContent) {
        parts.push_back({ContentPart::Role::OpenContent, type.openContent->wildcard});
    }
    return parts;
}

Parts simpleTypeParts(const SimpleType& type) {
    Parts parts = asParts(type.memberTypes);
    if (type.itemType != nullptr) {
        parts.push_back({.component = type.itemType});
    }
    if (!facetsNode(type).lines.empty()) {
        parts.push_back({ContentPart::Role::Facets, &type});
    }
    return parts;
}

Parts typeParts(const TypeDefinition& type) {
    if (const auto* simple = type.as<SimpleType>()) {
        return simpleTypeParts(*simple);
    }
    const ComplexType& complex = *type.as<ComplexType>();
    Parts parts = complexTypeParts(complex);
    if (complex.simpleType != nullptr) {
        append(parts, simpleTypeParts(*complex.simpleType));
    }
    return parts;
}

Parts memberParts(const ElementDeclaration& head) {
    Parts parts;
    for (const ElementDeclaration* member : head.members) {
        parts.push_back({ContentPart::Role::Member, member, &head});
    }
    return parts;
}

/// An element without a type has anyType, whose two wildcards would be the same noise under each of them.
bool typeHasParts(const TypeDefinition& type) {
    if (type.document == nullptr) {
        return false;
    }
    const auto* complex = type.as<ComplexType>();
    const bool hasElements = complex != nullptr && complex->content == ComplexType::Content::ElementOnly;
    return hasElements || !typeParts(type).empty();
}

Parts elementParts(const ElementDeclaration& element) {
    Parts parts = element.type->document != nullptr ? typeParts(*element.type) : Parts();
    append(parts, asParts(element.alternatives));
    Parts constraints = asParts(element.identityConstraints);
    if (constraints.size() > mostLooseConstraints) {
        constraints = {{.role = ContentPart::Role::Constraints, .held = std::move(constraints)}};
    }
    append(parts, std::move(constraints));
    if (!element.members.empty()) {
        parts.push_back({.role = ContentPart::Role::Members, .held = memberParts(element)});
    }
    return parts;
}

DiagramNode folderNode(const ContentPart& part) {
    DiagramNode node{.shape = Shape::Folder, .titleStyle = TextStyle::PlainName};
    const std::size_t count = part.held.size();
    if (part.role == ContentPart::Role::Attributes) {
        node.kind = Kind::Attribute;
        node.title = message("%1 attributes", count);
    } else if (part.role == ContentPart::Role::Constraints) {
        node.kind = Kind::IdentityConstraint;
        node.title = message("%1 identity constraints", count);
    } else {
        node.kind = Kind::Element;
        node.title = count == 1 ? message("1 substitute") : message("%1 substitutes", count);
    }
    return node;
}

} // namespace

bool hasParts(const ContentPart& part) {
    if (part.role != ContentPart::Role::Content && part.role != ContentPart::Role::Member) {
        return !part.held.empty();
    }
    const Component& subject = present::subjectOf(*part.component);
    if (const auto* element = subject.as<ElementDeclaration>()) {
        return !element->members.empty() || !element->identityConstraints.empty() || !element->alternatives.empty() ||
               typeHasParts(*element->type);
    }
    if (const auto* group = subject.as<ModelGroup>()) {
        return !group->particles.empty();
    }
    return !partsOf(part).empty();
}

Parts partsOf(const ContentPart& part) {
    if (part.role != ContentPart::Role::Content && part.role != ContentPart::Role::Member) {
        return part.held;
    }
    const Component& subject = present::subjectOf(*part.component);
    if (const auto* element = subject.as<ElementDeclaration>()) {
        return elementParts(*element);
    }
    if (const auto* group = subject.as<ModelGroup>()) {
        return asParts(group->particles);
    }
    if (const auto* definition = subject.as<GroupDefinition>()) {
        return {{.component = definition->modelGroup}};
    }
    if (const auto* group = subject.as<AttributeGroup>()) {
        return attributeParts(group->attributeUses, group->attributeWildcard, false);
    }
    const TypeDefinition* type =
        present::typeOf(subject) != nullptr ? present::typeOf(subject) : subject.as<TypeDefinition>();
    return type != nullptr && type->document != nullptr ? typeParts(*type) : Parts();
}

DiagramNode partNode(const ContentPart& part) {
    if (part.isFolder()) {
        return folderNode(part);
    }
    if (part.role == ContentPart::Role::Facets) {
        return facetsNode(*part.component->as<SimpleType>());
    }
    DiagramNode node = componentNode(*part.component);
    if (part.role == ContentPart::Role::AttributeWildcard) {
        node.title = message("any attribute");
        node.shape = Shape::Rounded;
        node.dashed = true;
    } else if (part.role == ContentPart::Role::OpenContent) {
        node.title = message("open content");
        node.dashed = true;
    } else if (part.role == ContentPart::Role::Member &&
               findBlocking(*part.component->as<ElementDeclaration>(), *part.owner->as<ElementDeclaration>())) {
        node.badges.push_back(message("blocked"));
    }
    return node;
}

EdgeStyle edgeTo(const ContentPart& part, const DiagramNode& node) {
    if (part.role == ContentPart::Role::Members) {
        return EdgeStyle::Substitution;
    }
    if (node.shape == Shape::Note || part.role == ContentPart::Role::Constraints) {
        return EdgeStyle::Remark;
    }
    return node.dashed ? EdgeStyle::Optional : EdgeStyle::Plain;
}

std::string partName(const ContentPart& part) {
    std::string name = std::to_string(static_cast<int>(part.role));
    if (part.inheritedFrom != nullptr && part.inheritedFrom->name != nullptr) {
        name.append(" ").append(part.inheritedFrom->name->local);
    }
    if (part.component != nullptr) {
        const Component& subject = present::subjectOf(*part.component);
        name.append("/").append(std::to_string(static_cast<int>(subject.kind)));
        name.append(" ").append(subject.name != nullptr ? subject.name->local : "");
    }
    return name;
}

} // namespace xsd::diagram
