#pragma once

namespace xsd::xml {

class Scanner;

/// Reads the document type declaration at the cursor, and its external subset, into Scanner::dtd.
void readDoctype(Scanner& scanner);

} // namespace xsd::xml
