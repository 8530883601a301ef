#include "present/labels.h"

#include "model/describe.h"
#include "support/message.h"
#include "support/text.h"
#include "xml/tree.h"
#include "xml/uri.h"

#include <algorithm>
#include <array>

namespace xsd::present {

using namespace model;

namespace {

Message categoryLabel(IdentityConstraint::Category category) {
    switch (category) {
    case IdentityConstraint::Category::Key:
        return message("Key");
    case IdentityConstraint::Category::KeyRef:
        return message("Key reference");
    case IdentityConstraint::Category::Unique:
        break;
    }
    return message("Uniqueness constraint");
}

const char* compositorName(Compositor compositor) {
    switch (compositor) {
    case Compositor::Choice:
        return "choice";
    case Compositor::All:
        return "all";
    case Compositor::Sequence:
        break;
    }
    return "sequence";
}

const TypeDefinition& namedAncestor(const TypeDefinition& type) {
    const TypeDefinition* ancestor = &type;
    while (ancestor->name == nullptr && ancestor->base != nullptr) {
        ancestor = ancestor->base;
    }
    return *ancestor;
}

Message anonymousSimpleTypeLabel(const SimpleType& type) {
    if (type.derivation == Derivation::List || type.derivation == Derivation::Union) {
        return compositionLabel(type);
    }
    return message("restricts %1", displayName(namedAncestor(type)));
}

} // namespace

const Component& subjectOf(const Component& component) {
    if (const auto* particle = component.as<Particle>()) {
        return particle->groupDefinition != nullptr ? *particle->groupDefinition : *particle->term;
    }
    if (const auto* use = component.as<AttributeUse>()) {
        return *use->declaration;
    }
    return component;
}

bool isReference(const Component& component) {
    const Component& subject = subjectOf(component);
    return &subject != &component && subject.name != nullptr && subject.parent == nullptr;
}

const TypeDefinition* typeOf(const Component& component) {
    if (const auto* element = component.as<ElementDeclaration>()) {
        return element->type;
    }
    if (const auto* attribute = component.as<AttributeDeclaration>()) {
        return attribute->type;
    }
    const auto* alternative = component.as<TypeAlternative>();
    return alternative != nullptr ? alternative->type : nullptr;
}

bool isAbstract(const Component& component) {
    const auto* element = component.as<ElementDeclaration>();
    const auto* type = component.as<ComplexType>();
    return (element != nullptr && element->abstract) || (type != nullptr && type->abstract);
}

const Component* namedOwner(const Component& component) {
    const Component* owner = &component;
    while (owner != nullptr && owner->name == nullptr) {
        owner = owner->parent;
    }
    return owner;
}

Message kindLabel(const Component& component) {
    const Component& subject = subjectOf(component);
    switch (subject.kind) {
    case Kind::Element:
        return message("Element");
    case Kind::Attribute:
    case Kind::AttributeUse:
        return message("Attribute");
    case Kind::SimpleType:
        return message("Simple type");
    case Kind::ComplexType:
        return message("Complex type");
    case Kind::GroupDefinition:
        return message("Group");
    case Kind::AttributeGroup:
        return message("Attribute group");
    case Kind::Notation:
        return message("Notation");
    case Kind::IdentityConstraint:
        return categoryLabel(subject.as<IdentityConstraint>()->category);
    case Kind::ModelGroup:
    case Kind::Particle:
        return message("Model group");
    case Kind::Wildcard:
        return message("Wildcard");
    case Kind::Assertion:
        return message("Assertion");
    case Kind::TypeAlternative:
        break;
    }
    return message("Type alternative");
}

Message nameLabel(const Component& component) {
    const Component& subject = subjectOf(component);
    if (subject.name != nullptr) {
        return Message::verbatim(displayName(subject));
    }
    if (const auto* group = subject.as<ModelGroup>()) {
        return Message::verbatim(compositorName(group->compositor));
    }
    const Component* owner = namedOwner(subject);
    if (subject.as<TypeDefinition>() != nullptr && owner != nullptr) {
        return typeOf(subjectOf(*owner)) == &subject ? message("type of %1", owner->name->local)
                                                     : message("type in %1", owner->name->local);
    }
    return kindLabel(subject);
}

Message typeLabel(const TypeDefinition& type) {
    if (type.name != nullptr) {
        return Message::verbatim(displayName(type));
    }
    if (const auto* simple = type.as<SimpleType>()) {
        return anonymousSimpleTypeLabel(*simple);
    }
    if (hasImplicitBase(type)) {
        return {};
    }
    const std::string base = displayName(namedAncestor(type));
    return type.derivation == Derivation::Extension ? message("extends %1", base) : message("restricts %1", base);
}

Message summary(const Component& component) {
    constexpr std::size_t longestDocumentation = 500;
    const Component& subject = subjectOf(component);
    Message text =
        subject.name != nullptr ? message("%1 %2", kindLabel(subject), nameLabel(subject)) : nameLabel(subject);
    const TypeDefinition* type = typeOf(subject);
    if (type != nullptr && !typeLabel(*type).empty()) {
        text = message("%1\nType: %2", text, typeLabel(*type));
    }
    if (const auto* derived = subject.as<TypeDefinition>(); derived != nullptr && !hasImplicitBase(*derived)) {
        text =
            message("%1\nDerived by %2 from %3", text, derivationLabel(derived->derivation), nameLabel(*derived->base));
    }
    const std::string gist = gistOf(component);
    return gist.empty() ? text : message("%1\n\n%2", text, shortened(gist, longestDocumentation));
}

Message compositionLabel(const SimpleType& type) {
    if (type.itemType != nullptr) {
        return message("list of %1", displayName(namedAncestor(*type.itemType)));
    }
    std::vector<Message> members;
    for (const SimpleType* member : type.memberTypes) {
        members.push_back(toArgument(displayName(namedAncestor(*member))));
    }
    return members.empty() ? message("union") : message("union of %1", allOf(std::move(members), 3));
}

std::string gistOf(const Component& component) {
    const Component& subject = subjectOf(component);
    for (const Component* source : {&component, &subject, static_cast<const Component*>(typeOf(subject))}) {
        if (source == nullptr) {
            continue;
        }
        if (const std::string found = documentation(*source); !found.empty()) {
            return collapsed(found);
        }
    }
    return {};
}

Message derivationLabel(Derivation method) {
    switch (method) {
    case Derivation::Extension:
        return message("extension");
    case Derivation::Restriction:
        return message("restriction");
    case Derivation::List:
        return message("list");
    case Derivation::Union:
        return message("union");
    case Derivation::Substitution:
        break;
    }
    return message("substitution");
}

Message derivationsLabel(DerivationSet methods) {
    std::vector<Message> labels;
    for (const Derivation method : {Derivation::Extension, Derivation::Restriction, Derivation::List, Derivation::Union,
                                    Derivation::Substitution}) {
        if (methods.contains(method)) {
            labels.push_back(derivationLabel(method));
        }
    }
    return allOf(std::move(labels));
}

bool hasImplicitBase(const TypeDefinition& type) {
    return type.base == nullptr || (type.base->base == nullptr && type.derivation == Derivation::Restriction);
}

std::string boundsLabel(const Particle& particle) {
    if (particle.minOccurs == particle.maxOccurs) {
        return particle.minOccurs == 1 ? std::string() : std::to_string(particle.minOccurs);
    }
    const std::string most = particle.maxOccurs == unbounded ? "∞" : std::to_string(particle.maxOccurs);
    return std::to_string(particle.minOccurs) + ".." + most;
}

std::string_view keyword(ProcessContents processContents) {
    switch (processContents) {
    case ProcessContents::Skip:
        return "skip";
    case ProcessContents::Lax:
        return "lax";
    case ProcessContents::Strict:
        break;
    }
    return "strict";
}

std::string_view keyword(Composition::Method method) {
    constexpr std::array names{"include", "import", "redefine", "override"};
    return names[static_cast<std::size_t>(method)];
}

Message namespaceLabel(std::string_view namespaceUri) {
    return namespaceUri.empty() ? message("No namespace") : toArgument(namespaceUri);
}

Message fileLabel(const SchemaDocument& document) {
    const std::string_view path = document.source->path();
    return toArgument(path.substr(xml::folderOf(path).size()));
}

Place placeOf(const SchemaDocument& document) {
    const xml::Element* root = document.tree ? document.tree->root() : nullptr;
    return {document.source.get(), root != nullptr ? root->nameSpan : Span()};
}

bool isUnresolved(const Composition& composition) {
    return composition.target == nullptr && composition.importedNamespace != uri::xml &&
           composition.importedNamespace != uri::xsd;
}

Message locationLabel(const Composition& composition) {
    return composition.schemaLocation.empty() ? namespaceLabel(composition.importedNamespace)
                                              : toArgument(composition.schemaLocation);
}

std::string shortened(std::string_view text, std::size_t most) {
    std::size_t end = 0;
    for (std::size_t count = 0; count < most && end < text.size(); ++count) {
        nextCharacter(text, end);
    }
    std::string line(text.substr(0, end));
    std::replace_if(line.begin(), line.end(), isXmlSpace, ' ');
    return end < text.size() ? line + "…" : line;
}

} // namespace xsd::present
