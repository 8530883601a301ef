#pragma once

#include "content/particle_tree.h"

namespace xsd::content {

/// By node: whether some sequence of children leaves it open both to repeat the node and to go past it.
///
/// That is plainly so for a{1,2}, and not for a{2}. But it also holds for the outer count in (a{2,4}){2}, because four
/// a's are one occurrence or two. The test is the one of Kilpeläinen and Tuhkanen, "One-unambiguity of regular
/// expressions with numeric occurrence indicators" (2007).
std::vector<bool> findFlexibleNodes(const ParticleTree& tree);

} // namespace xsd::content
