#include "workspace/problem.h"

namespace studio {

namespace {

SourcePlace placeOf(const xsd::Location& location) {
    return location.source ? toSourcePlace(*location.source, location.span) : SourcePlace{};
}

} // namespace

SourcePlace toSourcePlace(const xsd::Source& source, xsd::Span span) {
    const xsd::Position position = source.position(span.begin);
    return {QString::fromStdString(source.path()), span, static_cast<int>(position.line),
            static_cast<int>(position.column)};
}

Problem toProblem(const xsd::Diagnostic& diagnostic) {
    Problem problem;
    problem.severity = diagnostic.severity;
    problem.text = QString::fromStdString(diagnostic.message.text());
    problem.code = QString::fromStdString(diagnostic.code);
    problem.place = placeOf(diagnostic.location);
    for (const xsd::Related& related : diagnostic.related) {
        problem.related.push_back({QString::fromStdString(related.message.text()), placeOf(related.location)});
    }
    return problem;
}

} // namespace studio
