#pragma once

#include <QStringList>
#include <QTest>

#include <functional>

namespace fixture {

/// Makes a function runnable as `PROGRAM NAME [ARGUMENT...]`. It gets the arguments from NAME on.
class Registration {
public:
    using Function = std::function<int(const QStringList& arguments)>;

    /// Of a path, the name of the file without its suffix counts.
    Registration(const char* nameOrPath, Function function);
};

/// Runs what the program's first argument names, and returns its exit status.
int runRegistered();

} // namespace fixture

/// Registers a Qt Test class under the name of its file.
#define XSD_TEST(TestClass)                                                                                            \
    static const fixture::Registration registration(__FILE__, [](const QStringList& arguments) {                       \
        QTEST_SET_MAIN_SOURCE_PATH                                                                                     \
        TestClass test;                                                                                                \
        return QTest::qExec(&test, arguments);                                                                         \
    });
