#include "core/problem.h"

#include "core/wording.h"

#include <QObject>

namespace studio {

namespace {

SourcePlace placeOf(const xsd::Location& location) {
    return location.source ? toSourcePlace(*location.source, location.span) : SourcePlace{};
}

} // namespace

QString Problem::line() const {
    const QString pattern = isError() ? QObject::tr("%1: error: %2") : QObject::tr("%1: warning: %2");
    const QString start = pattern.arg(place.text(), text);
    return code.isEmpty() ? start : QStringLiteral("%1 [%2]").arg(start, code);
}

SourcePlace toSourcePlace(const xsd::Source& source, xsd::Span span) {
    const xsd::Position position = source.position(span.begin);
    return {QString::fromStdString(source.path()), span, static_cast<int>(position.line),
            static_cast<int>(position.column)};
}

Problem toProblem(const xsd::Diagnostic& diagnostic) {
    Problem problem;
    problem.severity = diagnostic.severity;
    problem.text = wording(diagnostic.message);
    problem.code = QString::fromStdString(diagnostic.code);
    problem.place = placeOf(diagnostic.location);
    for (const xsd::Related& related : diagnostic.related) {
        problem.related.push_back({wording(related.message), placeOf(related.location)});
    }
    problem.fixes = diagnostic.fixes;
    problem.replay = diagnostic.replay;
    return problem;
}

} // namespace studio
