#pragma once

#include "dialects/grammar.h"

namespace xsd::generate {

/// With `declaresNamespaces`, each element gets fixed xmlns attributes for the names in its tag.
std::string writeDtd(const dialects::Grammar& grammar, const dialects::Job& job, bool declaresNamespaces);
std::string writeXSchema(const dialects::Grammar& grammar, const dialects::Job& job);

} // namespace xsd::generate
