#pragma once

#include "support/reporter.h"

namespace xsd::xml {
struct Element;
}

namespace xsd::load {

enum class Inclusion { Kept, Ignored, IgnoredUntilVersion11 };

/// Conditional inclusion (src-cip): what the element's vc: attributes mean for a processor of this version.
Inclusion inclusionOf(const xml::Element& element, Version version, Reporter& reporter);

} // namespace xsd::load
