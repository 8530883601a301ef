#pragma once

#include "dialects/grammar.h"

namespace xsd::generate {

std::string writeDtd(const dialects::Grammar& grammar, const dialects::Job& job);
std::string writeXSchema(const dialects::Grammar& grammar, const dialects::Job& job);

} // namespace xsd::generate
