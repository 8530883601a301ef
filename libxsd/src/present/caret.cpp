#include "present/caret.h"

#include "model/describe.h"
#include "model/navigation.h"
#include "support/message.h"
#include "validate/psvi.h"

namespace xsd::present {

const model::Component* componentAt(const xsd::Schema& schema, const std::string& path, std::size_t offset) {
    return model::componentAt(componentsOf(schema), *Source::fromText(path, {}), offset);
}

const model::Component* firstComponentIn(const xsd::Schema& schema, const std::string& path) {
    const model::Component* first = nullptr;
    for (const model::Component* component : componentsOf(schema).globals) {
        if (!component->place || component->place.source->path() != path) {
            continue;
        }
        if (component->kind == model::Kind::Element) {
            return component;
        }
        if (first == nullptr) {
            first = component;
        }
    }
    return first;
}

const validation::PsviItem* itemAt(const validation::Psvi& psvi, std::size_t offset) {
    return psvi.itemAt(offset);
}

const validation::PsviItem* itemNearest(const validation::Psvi& psvi, std::size_t offset) {
    const validation::PsviItem* item = psvi.itemAt(offset);
    return item != nullptr || psvi.items().empty() ? item : &psvi.items().front();
}

const model::Component* governorOf(const validation::PsviItem& item) {
    return item.declaration != nullptr ? item.declaration : item.type;
}

Message itemLabel(const validation::Psvi& psvi, const validation::PsviItem& item) {
    const std::string path = psvi.path(item);
    const model::TypeDefinition* named = item.type;
    while (named != nullptr && named->name == nullptr) {
        named = named->base;
    }
    if (named == nullptr) {
        return Message::verbatim(path);
    }
    const std::string name = model::displayName(*named);
    return named == item.type ? message("%1 : %2", path, name) : message("%1 : derived from %2", path, name);
}

} // namespace xsd::present
