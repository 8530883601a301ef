#pragma once

#include "site/site_map.h"

#include <set>
#include <string>

namespace xsd::generate::site {

/// The body of the page of a global component. It holds every annotation within the component's definition.
std::string componentBody(SiteMap& map, const model::Component& global);

/// Rows of a table for the annotations below `element`, each with a label for where it stands. It passes over the
/// elements in `skipped`, and what they hold.
std::string noteRows(const xml::Element& element, const std::set<const xml::Element*>& skipped);

/// A heading of that level and a table. Empty without rows.
std::string titledTable(int level, const std::string& title, const std::string& rows);

} // namespace xsd::generate::site
