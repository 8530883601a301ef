#pragma once

#include "compare/findings.h"

/// What is compared at a site.
namespace xsd::comparison {

class ValueChanges;

/// Returns whether the element has another type, which was shown to refuse one of its values.
bool compareText(Findings& findings, ValueChanges& values, const ComparisonSite& site);
/// What the declarations say besides their types.
void compareElements(Findings& findings, const ComparisonSite& site);

void compareAbstractness(Findings& findings, const ComparisonSite& site);
void compareAssertions(Findings& findings, const ComparisonSite& site);
void compareAttributes(Findings& findings, ValueChanges& values, const ComparisonSite& site);
void compareChildren(Findings& findings, const ComparisonSite& site);

/// After the walk: doubts each assertion that has kept its text, but reads something that was reinterpreted.
void compareWhatAssertionsRead(Findings& findings, const std::vector<const ComparisonSite*>& sites);

} // namespace xsd::comparison
