#pragma once

#include <QMap>
#include <QString>
#include <QStringList>

namespace xsd::test {

/// Holds a run of a conformance suite to its list of known differences, so that the list stays exactly true.
///
/// The list has one case a line: its id, a tab, and the reason from the specification. Lines that start with '#' are
/// comments.
class KnownDifferences {
public:
    explicit KnownDifferences(const QString& listPath);

    /// `detail` says what went wrong, if the case did not pass.
    void record(const QString& id, bool passed, const QString& detail = {});

    /// One line for each new failure, each listed case that passed or never ran, and each fault in the list itself.
    QStringList surprises() const;
    /// Prints the summary and the surprises. False if there are any of those, or if no case ran.
    bool report() const;
    /// "1998 of 2000 cases pass (99.90%)".
    QString summary() const;

private:
    /// Whether each listed case has run.
    QMap<QString, bool> listed_;
    QStringList surprises_;
    int caseCount_ = 0;
    int passCount_ = 0;
};

} // namespace xsd::test
