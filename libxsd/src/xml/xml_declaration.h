#pragma once

namespace xsd::xml {

class Scanner;

/// Whether the cursor is at "<?xml" as a whole word.
bool atXmlDeclaration(const Scanner& scanner);

/// Reads the XML declaration of the document, or the text declaration of an external entity, if one is at the cursor.
void readXmlDeclaration(Scanner& scanner);

} // namespace xsd::xml
