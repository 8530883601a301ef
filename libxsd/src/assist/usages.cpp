#include "assist/usages.h"

#include "assist/path_steps.h"
#include "model/navigation.h"

#include <algorithm>
#include <tuple>

namespace xsd::assist {
namespace {

bool touches(const Place& place, const Source& source, std::size_t offset) {
    return place && place.span.begin <= offset && offset <= place.span.end && place.source->path() == source.path();
}

} // namespace

const model::Component* referredToAt(const model::Schema& schema, const Source& source, std::size_t offset) {
    const auto found =
        std::ranges::find_if(schema.references, [&](const auto& each) { return touches(each.place, source, offset); });
    return found != schema.references.end() ? found->to : nullptr;
}

const model::Component* namedAt(const model::Schema& schema, const Source& source, std::size_t offset) {
    if (const model::Component* referred = referredToAt(schema, source, offset)) {
        return referred;
    }
    const model::Component* own = model::componentAt(schema, source, offset);
    return own != nullptr && own->name != nullptr && touches(own->place, source, offset) ? own : nullptr;
}

const model::SchemaDocument* locatedAt(const model::Schema& schema, const Source& source, std::size_t offset) {
    for (const auto& document : schema.documents) {
        for (const model::Composition& composition : document->compositions) {
            if (touches(composition.place, source, offset)) {
                return composition.target;
            }
        }
    }
    return nullptr;
}

std::vector<Location> usagesOf(const model::Schema& schema, const model::Component& component,
                               const std::vector<DocumentContext>& instances) {
    std::vector<Location> usages;
    const auto add = [&usages](const Place& place) {
        usages.push_back({place.source->shared_from_this(), place.span});
    };
    for (const model::Reference& reference : schema.references) {
        if (reference.to == &component && reference.place) {
            add(reference.place);
        }
    }
    if (component.kind == model::Kind::Element || component.kind == model::Kind::Attribute) {
        for (const NamingStep& step : stepsNaming(schema, *component.name, component.kind == model::Kind::Attribute)) {
            if (step.selected.contains(&component)) {
                add(step.place);
            }
        }
    }
    for (const DocumentContext& instance : instances) {
        const AssessedDocument document(instance);
        for (const validation::PsviItem& item : document.psvi().items()) {
            if ((item.declaration == &component || item.type == &component) && item.span.size() > 0) {
                add({instance.source.get(), item.nameSpan});
            }
        }
    }
    std::ranges::sort(usages, {}, [](const Location& each) { return std::tie(each.source->path(), each.span.begin); });
    return usages;
}

} // namespace xsd::assist
