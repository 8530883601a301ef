#pragma once

#include <functional>

namespace xsd::platform {

/// Calls `work` here and on each spare core, and returns when all calls have. They must share the work out themselves.
void onEveryCore(const std::function<void()>& work);

} // namespace xsd::platform
