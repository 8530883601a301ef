#pragma once

#include "xpath/sequence_type.h"

#include <optional>
#include <string_view>

namespace xsd::xpath {

/// The reverse axes come last.
enum class Axis : std::uint8_t {
    Child,
    Descendant,
    Attribute,
    Self,
    DescendantOrSelf,
    FollowingSibling,
    Following,
    Namespace,
    Parent,
    Ancestor,
    PrecedingSibling,
    Preceding,
    AncestorOrSelf,
};

constexpr bool isReverse(Axis axis) {
    return axis >= Axis::Parent;
}

std::optional<Axis> findAxis(std::string_view name);

/// Appends the nodes that pass the test, nearest first, and returns how many it looked at.
std::size_t walkAxis(const Node& from, Axis axis, const NodeTest& test, Sequence& found);

} // namespace xsd::xpath
