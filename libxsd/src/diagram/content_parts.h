#pragma once

#include "diagram/drawing.h"

#include <string>
#include <vector>

namespace xsd::diagram {

/// One node of the content view, with what is needed to find those that hang below it.
struct ContentPart {
    enum class Role : std::uint8_t {
        /// A particle, an attribute use, a declaration or a definition.
        Content,
        /// A member of the substitution group of `owner`.
        Member,
        AttributeWildcard,
        OpenContent,
        /// The facets of the simple type in `component`.
        Facets,
        /// These three stand for the parts in `held`.
        Attributes,
        Members,
        Constraints,
    };

    Role role = Role::Content;
    const model::Component* component = nullptr;
    /// For a member, its head.
    const model::Component* owner = nullptr;
    /// The base type that the part is inherited from; null if it is not inherited.
    const model::ComplexType* inheritedFrom = nullptr;
    std::vector<ContentPart> held;

    bool isFolder() const { return role == Role::Attributes || role == Role::Members || role == Role::Constraints; }
};

/// Quick, unlike finding the parts themselves.
bool hasParts(const ContentPart& part);
/// What hangs below a part, in order: for each base and then the type itself, its attributes and its content.
std::vector<ContentPart> partsOf(const ContentPart& part);

DiagramNode partNode(const ContentPart& part);
EdgeStyle edgeTo(const ContentPart& part, const DiagramNode& node);
/// Tells the part from its siblings, also after an edit.
std::string partName(const ContentPart& part);

} // namespace xsd::diagram
