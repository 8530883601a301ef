#pragma once

#include "compare/facet_differences.h"
#include "compare/findings.h"

#include <functional>
#include <map>
#include <string>
#include <tuple>

namespace xsd::comparison {

/// What a declaration, or a type of simple content, allows as a value.
struct ValueRule {
    /// What gives the value its type.
    const model::Component* declaration = nullptr;
    const model::SimpleType* type = nullptr;
    const model::ValueConstraint* constraint = nullptr;

    bool isFixed() const { return constraint != nullptr && constraint->fixed; }
};

/// Given a sample of a site's element, gives the item that holds the value: the element or one of its attributes.
using ValueHolder = std::function<SampleItem&(SampleItem&)>;

/// Records how the values of elements and attributes differ. Each pair of simple types is looked into once.
/// `subject` names the item in messages. It is the element's text unless the site ends in an attribute.
class ValueChanges {
public:
    explicit ValueChanges(Findings& findings) : findings_(findings) {}

    /// Whether there is certainly nothing to record.
    bool areAlike(const ValueRule& before, const ValueRule& after);

    /// Defaults and fixed values.
    void compareConstraints(const ComparisonSite& site, const Message& subject, const ValueRule& before,
                            const ValueRule& after, const ValueHolder& holder);
    /// Returns whether the item has another type, which was shown to refuse one of its values.
    bool compareTypes(const ComparisonSite& site, const Message& subject, const ValueRule& before,
                      const ValueRule& after, const ValueHolder& holder);

private:
    const std::vector<FacetDifference>& differencesOf(const ValueRule& before, const ValueRule& after, bool mayBeEmpty);

    Findings& findings_;
    std::map<std::tuple<const model::SimpleType*, const model::SimpleType*, bool>, std::vector<FacetDifference>> known_;
};

/// The two versions of one element's text or attribute.
struct ValuePair {
    Findings& findings;
    const ComparisonSite& site;
    const Message& subject;
    const ValueRule& before;
    const ValueRule& after;
    const ValueHolder& holder;

    bool isText() const { return site.end.step.empty(); }
    const datatypes::Datatype& oldType() const { return *before.type->datatype; }
    const datatypes::Datatype& newType() const { return *after.type->datatype; }
    /// Whether the same text may have another typed value.
    bool isReadDifferently() const;
    /// A change to a sample that pins the item's value.
    Provocation giving(std::string text) const;
};

/// IDs, references and keys depend on the type of a value, not only on whether it is valid. Returns whether it
/// recorded a change.
bool compareRoles(const ValuePair& pair, const Message& subject);
/// Whether a field of some identity constraint of the new schema may select the item.
bool mayBeKeyField(const ValuePair& pair);

/// A change to a sample that pins its value to `text`.
Provocation withText(std::string text);

} // namespace xsd::comparison
