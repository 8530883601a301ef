#include "model/namespace_constraint.h"

#include <algorithm>
#include <iterator>

namespace xsd::model {
namespace {

NamespaceConstraint complementOf(const NamespaceConstraint& constraint) {
    return {!constraint.negated, constraint.namespaces};
}

bool allowsNothing(const NamespaceConstraint& constraint) {
    return !constraint.negated && constraint.namespaces.empty();
}

} // namespace

bool NamespaceConstraint::allowsNamespace(std::string_view namespaceUri) const {
    return std::binary_search(namespaces.begin(), namespaces.end(), namespaceUri) != negated;
}

// cos-ns-subset
bool NamespaceConstraint::isSubsetOf(const NamespaceConstraint& other) const {
    return !overlaps(complementOf(other));
}

bool NamespaceConstraint::overlaps(const NamespaceConstraint& other) const {
    return !allowsNothing(intersectionOf(*this, other));
}

// cos-aw-union
NamespaceConstraint unionOf(const NamespaceConstraint& a, const NamespaceConstraint& b) {
    return complementOf(intersectionOf(complementOf(a), complementOf(b)));
}

// cos-aw-intersect
NamespaceConstraint intersectionOf(const NamespaceConstraint& a, const NamespaceConstraint& b) {
    NamespaceConstraint result{.negated = a.negated && b.negated};
    const auto out = std::back_inserter(result.namespaces);
    if (result.negated) {
        std::ranges::set_union(a.namespaces, b.namespaces, out);
    } else {
        const NamespaceConstraint& listed = a.negated ? b : a;
        const NamespaceConstraint& other = a.negated ? a : b;
        std::ranges::copy_if(listed.namespaces, out, [&](const auto& uri) { return other.allowsNamespace(uri); });
    }
    return result;
}

} // namespace xsd::model
