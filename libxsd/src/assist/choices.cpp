#include "assist/choices.h"

#include "assist/definitions.h"
#include "model/describe.h"
#include "present/search.h"

namespace xsd::assist {
namespace {

std::optional<model::SymbolSpace> spaceReferredToBy(Part part) {
    switch (part) {
    case Part::Element:
        return model::SymbolSpace::Element;
    case Part::GroupReference:
        return model::SymbolSpace::Group;
    case Part::AttributeGroupReference:
        return model::SymbolSpace::AttributeGroup;
    default:
        return std::nullopt;
    }
}

std::vector<const model::Component*> globalsLike(const xsd::Schema& schema, model::SymbolSpace space,
                                                 std::string_view typed) {
    constexpr std::size_t mostListed = 50;
    std::vector<const model::Component*> globals = present::componentsOf(schema).symbols(space);
    std::erase(globals, nullptr);
    std::vector<std::string> names;
    for (const model::Component* global : globals) {
        names.emplace_back(global->name->local);
    }
    std::vector<const model::Component*> found;
    for (const std::size_t position : present::rankByAbbreviation(typed, names)) {
        if (found.size() < mostListed) {
            found.push_back(globals[position]);
        }
    }
    return found;
}

std::string_view suffixFor(Refactoring refactoring) {
    switch (refactoring) {
    case Refactoring::ExtractType:
        return "Type";
    case Refactoring::ExtractGroup:
        return "Group";
    default:
        return "Attributes";
    }
}

} // namespace

PartText textNeededBy(Part part) {
    switch (part) {
    case Part::Sequence:
    case Part::Choice:
    case Part::All:
    case Part::Any:
    case Part::AnyAttribute:
        return PartText::Nothing;
    case Part::GroupReference:
    case Part::AttributeGroupReference:
        return PartText::GroupName;
    case Part::Assertion:
        return PartText::Test;
    default:
        return PartText::Name;
    }
}

std::vector<PartChoice> choicesFor(const xsd::Schema& schema, Part part, const std::string& typed) {
    std::vector<PartChoice> choices;
    if (!typed.empty() && textNeededBy(part) != PartText::GroupName) {
        choices.push_back({part, typed});
    }
    if (const std::optional<model::SymbolSpace> space = spaceReferredToBy(part)) {
        const Part reference = part == Part::Element ? Part::ElementReference : part;
        for (const model::Component* global : globalsLike(schema, *space, typed)) {
            choices.push_back({reference, model::displayName(*global), global});
        }
    }
    return choices;
}

bool followsReferences(Refactoring refactoring) {
    return refactoring == Refactoring::Rename || refactoring == Refactoring::MoveToFile;
}

bool canBeRefactored(const model::Component& component) {
    return component.document != nullptr;
}

std::string proposedName(Refactoring refactoring, const model::Component& component) {
    const model::Component* named = usedAs(component);
    std::string name = named != nullptr ? std::string(named->name->local) : std::string();
    if (refactoring == Refactoring::Rename) {
        return name;
    }
    if (!name.empty() && name.front() >= 'a' && name.front() <= 'z') {
        name.front() = static_cast<char>(name.front() - 'a' + 'A');
    }
    return name.append(suffixFor(refactoring));
}

std::vector<std::string> filesToMoveTo(const xsd::Schema& schema, const model::Component& component) {
    std::vector<std::string> files;
    for (const auto& document : present::componentsOf(schema).documents) {
        if (document->targetNamespace == component.document->targetNamespace && document.get() != component.document) {
            files.push_back(document->source->path());
        }
    }
    return files;
}

std::string targetNamespaceOf(const model::SchemaDocument& document) {
    return document.targetNamespace;
}

} // namespace xsd::assist
