#pragma once

namespace xsdtool {

/// Asks for large pages for the heap, where the system has them. Without that, page faults take as long as loading a
/// schema does. Call it first of all.
void prepareHeap();

/// Has another core ask for the next few pages, which the system must clear before a large schema can go into them.
void warmHeap();

} // namespace xsdtool
