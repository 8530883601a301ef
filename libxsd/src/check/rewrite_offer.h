#pragma once

#include "content/ambiguity.h"
#include "support/reporter.h"

#include <stop_token>

namespace xsd::check {

/// Looks for a safe rewrite of the smallest group that holds the ambiguity. If there is one, it is added to the
/// diagnostic as a note and, where the text can be replaced without losing a comment, as a fix.
void offerRewrite(Report& report, const content::ContentModel& model, const content::Ambiguity& ambiguity,
                  Version version, const std::stop_token& stop);

} // namespace xsd::check
