#include "core/wording.h"

#include "support/remedies.h"

#include <QCoreApplication>

namespace studio {

namespace {

const char* withMenusForOptions(const char* pattern) {
    const std::string_view text = pattern;
    if (text == xsd::remedy::raiseLimit.text) {
        return xsd::MessagePattern("Raise '%1' under Schema > Limits and Folders").text;
    }
    if (text == xsd::remedy::allowFolder.text) {
        return xsd::MessagePattern("allow %1 under Schema > Limits and Folders").text;
    }
    if (text == xsd::remedy::mapToCopy.text) {
        return xsd::MessagePattern("download it from the Schema menu, or map it to a local copy with a catalog").text;
    }
    return pattern;
}

} // namespace

QString wording(const xsd::Message& message) {
    return QString::fromStdString(message.text([](const char* pattern) {
        return QCoreApplication::translate("libxsd", withMenusForOptions(pattern)).toStdString();
    }));
}

} // namespace studio
