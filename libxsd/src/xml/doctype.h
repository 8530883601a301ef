#pragma once

#include "support/reporter.h"

namespace xsd::xml {

class Locator;
class Scanner;
struct Dtd;

/// Reads the document type declaration at the cursor, and its external subset, into Scanner::dtd.
void readDoctype(Scanner& scanner);

/// Reads a file of declarations, as if it were the external subset of some document.
std::shared_ptr<const Dtd> readExternalDtd(const std::shared_ptr<const Source>& source, Reporter& reporter,
                                           const Locator& locator);

} // namespace xsd::xml
