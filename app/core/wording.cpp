#include "core/wording.h"

#include "present/remedies.h"

#include <QCoreApplication>

namespace studio {

QString wording(const xsd::Message& message) {
    return QString::fromStdString(message.text([](const char* pattern) {
        return QCoreApplication::translate("libxsd", xsd::present::withMenusForOptions(pattern)).toStdString();
    }));
}

} // namespace studio
