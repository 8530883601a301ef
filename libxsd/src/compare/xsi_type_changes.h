#pragma once

#include "compare/findings.h"

namespace xsd::comparison {

/// Compares the types that xsi:type may name. All elements of one type share the work, and so do the types of one
/// chain of derivations, as far as the new schema derives them alike.
class XsiTypeChanges {
public:
    explicit XsiTypeChanges(Findings& findings);

    /// With `isRetypingKnown`, a graver change already says that the element has lost its own type.
    void compare(const ComparisonSite& site, bool isRetypingKnown);

private:
    /// The types below `oldBase`, which documents can go on naming if they now derive from `newBase`.
    struct Family {
        const model::TypeDefinition* oldBase = nullptr;
        const model::TypeDefinition* newBase = nullptr;
        model::DerivationSet oldBlocked;
        model::DerivationSet newBlocked;
    };
    using FamilyKey = std::tuple<const model::TypeDefinition*, const model::TypeDefinition*, int, int>;
    using Derivations = std::map<const model::TypeDefinition*, std::vector<const model::TypeDefinition*>>;

    static FamilyKey keyOf(const Family& family);
    const model::TypeDefinition* counterpartOf(const model::TypeDefinition& type) const;
    bool isKeptWhole(const Family& family);
    void compareOwnType(const ComparisonSite& site, const Family& family);
    PathGraph::Node visit(const ComparisonSite& site, const Family& family);
    void visitMember(ComparisonSite site, const Family& family, const model::TypeDefinition& type);
    void noteNewMembers(const ComparisonSite& site, const Family& family);

    Findings& findings_;
    /// The global types, by their nearest global ancestor.
    Derivations oldDerived_;
    Derivations newDerived_;
    std::map<FamilyKey, bool> keptWhole_;
    std::map<std::pair<FamilyKey, Reach>, PathGraph::Node> nodes_;
};

} // namespace xsd::comparison
