#pragma once

#include "present/components.h"
#include "teach/walk.h"

#include <optional>
#include <string>
#include <vector>

/// Which content model the debugger shows for a component, an item of an instance, or a problem.
namespace xsd::teach {

/// The nearest type or group, starting with this component, that says which children there may be.
/// Null if there is none.
const model::Component* modelOwnerOf(const model::Component& component);

/// The children of one element of an instance.
struct InstanceWalk {
    /// The element's type.
    const model::Component* owner = nullptr;
    /// The element's path.
    std::string path;
    std::vector<Child> children;
    /// Just after the child that holds the item, or 0.
    std::size_t position = 0;
};

/// The walk of the nearest element, starting with this item, that has a content model. Nothing if none has.
std::optional<InstanceWalk> walkAround(const validation::Psvi& psvi, const validation::PsviItem& item);

struct ReplayTarget {
    /// The component that has the problem.
    const model::Component* faulty = nullptr;
    /// Whose model the example is tried on: that same component, or its base.
    const model::Component* owner = nullptr;
};

/// Nothing if the schema no longer has the component.
std::optional<ReplayTarget> targetOf(const xsd::Schema& schema, const Replay& replay);

} // namespace xsd::teach
