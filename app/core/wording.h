#pragma once

#include "xsd/diagnostic.h"

#include <QString>

namespace studio {

/// A message of libxsd as plain text for the window. Every message passes through here.
QString wording(const xsd::Message& message);

} // namespace studio
