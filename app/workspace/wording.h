#pragma once

#include "xsd/diagnostic.h"

#include <QCoreApplication>
#include <QString>

namespace studio {

/// A message of libxsd as plain text for the window. Every message passes through here.
inline QString wording(const xsd::Message& message) {
    return QString::fromStdString(
        message.text([](const char* pattern) { return QCoreApplication::translate("libxsd", pattern).toStdString(); }));
}

} // namespace studio
