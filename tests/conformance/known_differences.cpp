#include "conformance/known_differences.h"

#include <QFile>

#include <cstdio>

namespace xsd::test {

KnownDifferences::KnownDifferences(const QString& listPath) {
    QFile list(listPath);
    if (!list.open(QIODevice::ReadOnly)) {
        surprises_ << QString("%1 cannot be read: %2").arg(listPath, list.errorString());
        return;
    }
    while (!list.atEnd()) {
        const QString line = QString::fromUtf8(list.readLine()).trimmed();
        if (line.isEmpty() || line.startsWith('#')) {
            continue;
        }
        const QString id = line.section('\t', 0, 0);
        if (line.section('\t', 1).isEmpty()) {
            surprises_ << QString("%1 is listed without a reason").arg(id);
        } else if (listed_.contains(id)) {
            surprises_ << QString("%1 is listed twice").arg(id);
        }
        listed_.insert(id, false);
    }
}

void KnownDifferences::record(const QString& id, bool passed, const QString& detail) {
    ++caseCount_;
    passCount_ += passed ? 1 : 0;
    if (listed_.contains(id)) {
        listed_[id] = true;
        if (passed) {
            surprises_ << QString("%1 passes now: take it off the list").arg(id);
        }
    } else if (!passed) {
        surprises_ << QString("%1 fails: %2").arg(id, detail);
    }
}

QStringList KnownDifferences::surprises() const {
    QStringList all = surprises_;
    for (const QString& id : listed_.keys(false)) {
        all << QString("%1 is listed, but no such case ran").arg(id);
    }
    return all;
}

bool KnownDifferences::report() const {
    std::printf("%s\n", qUtf8Printable((surprises() << summary()).join('\n')));
    return caseCount_ > 0 && surprises().isEmpty();
}

QString KnownDifferences::summary() const {
    const double percent = caseCount_ == 0 ? 0 : 100.0 * passCount_ / caseCount_;
    return QString("%1 of %2 cases pass (%3%)").arg(passCount_).arg(caseCount_).arg(percent, 0, 'f', 2);
}

} // namespace xsd::test
