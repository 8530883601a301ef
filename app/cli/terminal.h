#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace xsdtool {

bool isTerminal(std::FILE* stream);
bool wantsColour(std::FILE* stream);

/// Text from a document or a file name, with nothing left in it that a terminal would act on.
std::string printable(std::string_view text);

/// The columns that printable(text) takes on a terminal.
std::size_t displayWidth(std::string_view text);

} // namespace xsdtool
