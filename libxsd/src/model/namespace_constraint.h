#pragma once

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

    bool allowsNamespace(std::string_view namespaceUri) const;
    bool isSubsetOf(const NamespaceConstraint& other) const;
    /// Whether some name is allowed by both.
    bool overlaps(const NamespaceConstraint& other) const;

    friend bool operator==(const NamespaceConstraint&, const NamespaceConstraint&) = default;
};

NamespaceConstraint unionOf(const NamespaceConstraint& a, const NamespaceConstraint& b);
NamespaceConstraint intersectionOf(const NamespaceConstraint& a, const NamespaceConstraint& b);

} // namespace xsd::model
