#pragma once

#include "platform/threads.h"

namespace xsd {

using platform::onEveryCore;

} // namespace xsd
