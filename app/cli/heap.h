#pragma once

namespace xsdtool {

/// Asks for large pages for the heap, where the system has them. Without that, page faults take as long as loading a
/// schema does. Call it first of all.
void prepareHeap();

} // namespace xsdtool
