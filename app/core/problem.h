#pragma once

#include "xsd/diagnostic.h"

#include <QString>
#include <QStringList>

#include <memory>
#include <vector>

namespace studio {

/// A range of a document, with the line and column of its start.
struct SourcePlace {
    /// Identifies the document: Source::path().
    QString path;
    /// Bytes of the document's text as UTF-8.
    xsd::Span span;
    /// Both count from 1, the column in characters.
    int line = 1;
    int column = 1;

    /// "path:line:column".
    QString text() const {
        return QStringLiteral("%1:%2:%3").arg(path, QString::number(line), QString::number(column));
    }

    friend bool operator==(const SourcePlace&, const SourcePlace&) = default;
};

/// Another place that explains a problem, such as the declaration whose rule was broken.
struct RelatedPlace {
    QString text;
    SourcePlace place;
};

/// A diagnostic that is ready for display. All its text is plain text, never markup.
struct Problem {
    xsd::Severity severity = xsd::Severity::Error;
    QString text;
    /// The specification's name for the rule. It may be empty.
    QString code;
    SourcePlace place;
    std::vector<RelatedPlace> related;
    std::vector<xsd::Fix> fixes;
    /// Null unless the problem has an example that the debugger can step through.
    std::shared_ptr<const xsd::Replay> replay;

    /// As xsdtool prints it.
    QString line() const;
    bool isError() const { return severity == xsd::Severity::Error; }
};

using Problems = std::vector<Problem>;
/// There can be 100,000 problems, so lists are shared rather than copied.
using SharedProblems = std::shared_ptr<const Problems>;

/// These count the lines of the source, so call them off the UI thread.
SourcePlace toSourcePlace(const xsd::Source& source, xsd::Span span);
Problem toProblem(const xsd::Diagnostic& diagnostic);

} // namespace studio
