#pragma once

#include "present/components.h"

#include <vector>

/// What the pickers list while the user types a few letters of a name. Each list has the best match first.
namespace xsd::present {

/// The positions of the texts that `typed` abbreviates. If it is empty, those of all of them in their own order.
std::vector<std::size_t> rankByAbbreviation(std::string_view typed, const std::vector<std::string>& texts);

/// Of all the named components, local ones too.
std::vector<const model::Component*> componentsLike(const xsd::Schema& schema, std::string_view typed,
                                                    std::size_t most);

/// "Element in Address", or for a global component "Element in order.xsd".
Message whereabouts(const model::Component& component);

struct RootCandidate {
    std::string namespaceUri;
    std::string local;

    /// As SampleRequest::element takes it.
    std::string expandedName() const { return '{' + namespaceUri + '}' + local; }
};

/// The elements that can be the root of an instance. Among equal matches, those of the main file come first.
std::vector<RootCandidate> rootsLike(const xsd::Schema& schema, std::string_view typed, std::size_t most);

struct NamedComponent {
    /// Null if there is none, or several.
    const model::Component* component = nullptr;
    Message problem;
};

/// The global component that a command line names: `local` or `{namespace}local`, optionally after `element:` or
/// `type:`.
NamedComponent componentNamed(const xsd::Schema& schema, std::string_view name);

} // namespace xsd::present
