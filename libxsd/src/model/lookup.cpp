#include "model/lookup.h"

#include "support/message.h"
#include "support/spelling.h"

#include <algorithm>

namespace xsd::model {
namespace {

std::vector<SymbolSpace> takeKind(std::string_view& name) {
    using enum SymbolSpace;
    for (const auto& [prefix, space] : {std::pair(std::string_view("element:"), Element), {"type:", Type}}) {
        if (name.starts_with(prefix)) {
            name.remove_prefix(prefix.size());
            return {space};
        }
    }
    return {Element, Type, Group, AttributeGroup, Attribute};
}

/// The schema's own components hide the built-in ones.
std::vector<const Component*> findAll(const Schema& schema, SymbolSpace space, std::string_view name) {
    const std::size_t brace = name.starts_with('{') ? name.rfind('}') : std::string_view::npos;
    const std::string_view local = name.substr(brace + 1);
    std::vector<const Component*> found;
    std::ranges::copy_if(schema.symbols(space), std::back_inserter(found), [&](const Component* component) {
        return component != nullptr && component->name->local == local &&
               (local == name || component->name->namespaceUri == name.substr(1, brace - 1));
    });
    if (std::ranges::any_of(found, &Component::document)) {
        std::erase_if(found, [](const Component* component) { return component->document == nullptr; });
    }
    return found;
}

Message describeAmbiguity(std::string_view name, const std::vector<const Component*>& found) {
    std::vector<Message> choices;
    for (const Component* component : found) {
        choices.push_back(toArgument('{' + std::string(component->name->namespaceUri) + '}' + std::string(name)));
    }
    return message("%1 is in several namespaces: write %2", quote(name), anyOf(std::move(choices)));
}

} // namespace

Lookup lookUp(const Schema& schema, std::string_view name) {
    const std::string_view asTyped = name;
    std::vector<std::string_view> known;
    for (const SymbolSpace space : takeKind(name)) {
        const std::vector<const Component*> found = findAll(schema, space, name);
        if (!found.empty()) {
            return found.size() == 1 ? Lookup{found.front()} : Lookup{nullptr, describeAmbiguity(name, found)};
        }
        for (const Component* component : schema.symbols(space)) {
            if (component != nullptr) {
                known.push_back(component->name->local);
            }
        }
    }
    const Message problem = message("The schema has no global component %1", quote(asTyped));
    const auto closest = closestSpelling(name, known);
    return {nullptr, closest ? message("%1. Did you mean %2?", problem, quote(known[*closest])) : problem};
}

} // namespace xsd::model
