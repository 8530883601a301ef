#pragma once

#include "datatypes/datatype.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace xsd::comparison {

using NamespaceMapping = std::function<std::string_view(std::string_view)>;

/// One thing that two simple types say differently.
struct FacetDifference {
    enum class Kind : std::uint8_t { Base, Facet, RemovedCode, AddedCode };

    Kind kind = Kind::Facet;
    /// The types themselves, or their item types, or members.
    const datatypes::Datatype* before = nullptr;
    const datatypes::Datatype* after = nullptr;
    /// Null where there is none.
    const datatypes::Facet* oldFacet = nullptr;
    const datatypes::Facet* newFacet = nullptr;
    Message oldValue;
    Message newValue;

    /// The name of the type whose definition has changed. Empty if it has none.
    std::string owner;
    /// Within that definition. Empty if the two types are not versions of one definition.
    Place oldPlace;
    Place newPlace;

    /// Neither of these is set if it could not be decided.
    bool isHarmless = false;
    std::optional<std::string> refused;

    bool isCode() const { return kind == Kind::RemovedCode || kind == Kind::AddedCode; }
    /// "maxLength", or "base".
    std::string_view name() const;
};

/// None if the types have the same effective facets, however these were derived.
std::vector<FacetDifference> listDifferences(const datatypes::Datatype& before, const datatypes::Datatype& after,
                                             const NamespaceMapping& mapped);

/// Decides for each whether it makes `after` refuse a text of `before`.
void judgeDifferences(std::vector<FacetDifference>& differences, const datatypes::Datatype& before,
                      const datatypes::Datatype& after, bool mayBeEmpty);

/// The same for two values exactly if they are equal, once the namespaces of QNames are mapped.
std::string mappedKeyOf(const datatypes::Value& value, const NamespaceMapping& mapped);

} // namespace xsd::comparison
