#pragma once

#include "support/names.h"

#include <string>
#include <string_view>
#include <vector>

namespace xsd::model {

/// The names that a wildcard allows. The empty string stands for no namespace.
struct NamespaceConstraint {
    /// Whether `namespaces` lists those refused rather than those allowed. `##any` refuses none.
    bool negated = true;
    /// Sorted, each once.
    std::vector<std::string> namespaces;
    /// The names in `notQName`, and its keywords ##defined and ##definedSibling.
    std::vector<const Name*> disallowedNames;
    bool disallowsDefined = false;
    bool disallowsSiblings = false;

    bool allowsNamespace(std::string_view namespaceUri) const;
    /// Takes no account of the two keywords.
    bool allowsName(const Name& name) const;
    /// Wildcard Subset (cos-ns-subset).
    bool isSubsetOf(const NamespaceConstraint& other) const;
    /// Whether some name is allowed by both.
    bool overlaps(const NamespaceConstraint& other) const;

    friend bool operator==(const NamespaceConstraint&, const NamespaceConstraint&) = default;
};

/// Attribute Wildcard Union (cos-aw-union).
NamespaceConstraint unionOf(const NamespaceConstraint& a, const NamespaceConstraint& b);
/// Attribute Wildcard Intersection (cos-aw-intersect).
NamespaceConstraint intersectionOf(const NamespaceConstraint& a, const NamespaceConstraint& b);

} // namespace xsd::model
