#include "support/registration.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cstdio>
#include <map>

namespace fixture {
namespace {

std::map<QString, Registration::Function>& registry() {
    static std::map<QString, Registration::Function> functions;
    return functions;
}

} // namespace

Registration::Registration(const char* nameOrPath, Function function) {
    registry().emplace(QFileInfo(QString::fromUtf8(nameOrPath)).baseName(), std::move(function));
}

int runRegistered() {
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const auto found = registry().find(arguments.value(0));
    if (found != registry().end()) {
        return found->second(arguments);
    }
    std::fputs("Name one of these first, and then any options of Qt Test:\n", stderr);
    for (const auto& [name, function] : registry()) {
        std::fprintf(stderr, "  %s\n", qPrintable(name));
    }
    return 2;
}

} // namespace fixture
