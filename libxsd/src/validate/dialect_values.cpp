#include "validate/dialect_values.h"

#include "datatypes/datatype.h"
#include "model/dialect_rules.h"

#include <string>

namespace xsd::validation {

bool takesSuppliedValue(const model::ElementDeclaration& declaration, const datatypes::Datatype& type,
                        std::string_view text) {
    if (!declaration.valueConstraint) {
        return false;
    }
    const model::Dialect dialect = model::dialectOf(declaration);
    // May 1999, dt-satisfies: the empty string too must match a fixed value.
    if (dialect == model::Dialect::May1999 && declaration.valueConstraint->fixed) {
        return false;
    }
    // October 2000, Element Locally Valid (Element), clause 3.1: it is the normalized value that is empty.
    if (dialect == model::Dialect::October2000) {
        std::string buffer;
        return datatypes::normalize(text, type.whiteSpace(), buffer).empty();
    }
    return text.empty();
}

bool matchesFixedString(const model::Component& declaration, const model::ValueConstraint& fixed,
                        const datatypes::Datatype& type, std::string_view text) {
    // White space was not normalized before October 2000.
    if (model::dialectOf(declaration) != model::Dialect::October2000) {
        return text == fixed.lexicalForm;
    }
    std::string buffer;
    return datatypes::normalize(text, type.whiteSpace(), buffer) == fixed.lexicalForm;
}

} // namespace xsd::validation
