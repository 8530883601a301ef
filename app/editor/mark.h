#pragma once

#include "xsd/diagnostic.h"

#include <QString>
#include <QStringList>

namespace studio {

/// A diagnostic as the editor shows it. All its text is plain text.
struct Mark {
    xsd::Severity severity = xsd::Severity::Error;
    /// It may be empty, and is cut to the length of the text.
    xsd::Span span;
    QString message;
    /// Lines shown under the message, such as "library.xsd:12: The type is declared here."
    QStringList notes;
};

} // namespace studio
