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

/// Combines the namespaces alone.
NamespaceConstraint commonNamespaces(const NamespaceConstraint& a, const NamespaceConstraint& b) {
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

/// Disallows in `result` each name that `a` or `b` disallows and `isRefused` confirms.
template <class Predicate>
void disallowNames(NamespaceConstraint& result, const NamespaceConstraint& a, const NamespaceConstraint& b,
                   Predicate isRefused) {
    for (const NamespaceConstraint* operand : {&a, &b}) {
        for (const Name* name : operand->disallowedNames) {
            if (result.allowsName(*name) && isRefused(*name)) {
                result.disallowedNames.push_back(name);
            }
        }
    }
}

} // namespace

bool NamespaceConstraint::allowsNamespace(std::string_view namespaceUri) const {
    return std::binary_search(namespaces.begin(), namespaces.end(), namespaceUri) != negated;
}

bool NamespaceConstraint::allowsName(const Name& name) const {
    return allowsNamespace(name.namespaceUri) && std::ranges::find(disallowedNames, &name) == disallowedNames.end();
}

// cos-ns-subset
bool NamespaceConstraint::isSubsetOf(const NamespaceConstraint& other) const {
    return !overlaps(complementOf(other)) && (disallowsDefined || !other.disallowsDefined) &&
           (disallowsSiblings || !other.disallowsSiblings) &&
           std::ranges::none_of(other.disallowedNames, [&](const Name* name) { return allowsName(*name); });
}

bool NamespaceConstraint::overlaps(const NamespaceConstraint& other) const {
    // A namespace has more names than can be disallowed.
    return !allowsNothing(commonNamespaces(*this, other));
}

// cos-aw-union
NamespaceConstraint unionOf(const NamespaceConstraint& a, const NamespaceConstraint& b) {
    NamespaceConstraint result = complementOf(commonNamespaces(complementOf(a), complementOf(b)));
    disallowNames(result, a, b, [&](const Name& name) { return !a.allowsName(name) && !b.allowsName(name); });
    result.disallowsDefined = a.disallowsDefined && b.disallowsDefined;
    result.disallowsSiblings = a.disallowsSiblings && b.disallowsSiblings;
    return result;
}

// cos-aw-intersect
NamespaceConstraint intersectionOf(const NamespaceConstraint& a, const NamespaceConstraint& b) {
    NamespaceConstraint result = commonNamespaces(a, b);
    disallowNames(result, a, b, [](const Name&) { return true; });
    result.disallowsDefined = a.disallowsDefined || b.disallowsDefined;
    result.disallowsSiblings = a.disallowsSiblings || b.disallowsSiblings;
    return result;
}

} // namespace xsd::model
