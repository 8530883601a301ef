#pragma once

#include "assist/refactoring.h"
#include "assist/structure.h"

/// What to ask the user before an edit or a refactoring, and which answers to propose.
namespace xsd::assist {

/// The kinds of component that addGlobal() takes.
using GlobalKind = model::Kind;

/// What addPart() needs as its text.
enum class PartText : std::uint8_t { Nothing, Name, GroupName, Test };
PartText textNeededBy(Part part);

/// One way to call addPart().
struct PartChoice {
    Part part = Part::Element;
    std::string text;
    /// What it would refer to. Null if it is new.
    const model::Component* referred = nullptr;
};

/// A new part with the text that was typed, where that is possible, and then references to globals of like names.
std::vector<PartChoice> choicesFor(const xsd::Schema& schema, Part part, const std::string& typed);

/// Whether the refactoring is of the component that a name refers to, rather than of the one in which the name stands.
bool followsReferences(Refactoring refactoring);

/// False for a built-in component.
bool canBeRefactored(const model::Component& component);

std::string proposedName(Refactoring refactoring, const model::Component& component);

/// The other files of the schema that have the component's namespace.
std::vector<std::string> filesToMoveTo(const xsd::Schema& schema, const model::Component& component);

std::string targetNamespaceOf(const model::SchemaDocument& document);

} // namespace xsd::assist
