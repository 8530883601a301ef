#include "shell/export_command.h"
#include "shell/languages.h"
#include "shell/main_window.h"

#include <QApplication>
#include <QImageWriter>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <algorithm>
#include <cstdio>

namespace {

using studio::CommandLine;
using studio::MainWindow;
using studio::Settings;

constexpr int badUsageOrFile = 2;

/// Names and values from a document must not reach a terminal as escapes.
void printError(QString message) {
    message.replace(QRegularExpression(QStringLiteral(R"([^\P{Cc}\n])")), QString(QChar::ReplacementCharacter));
    std::fprintf(stderr, "xsd-studio: %s\n", qPrintable(message));
}

/// Qt would abort without a display.
bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// The user's settings and data are neither read nor written, so the same command gives the same picture.
int takeScreenshot(const CommandLine& line) {
    studio::installTranslations({});
    studio::Theme::instance().apply(studio::Theme::Mode::System);
    const QTemporaryDir dataFolder;
    MainWindow window({}, dataFolder.path());
    window.show();
    window.start(line);
    window.runUntilIdle();
    const studio::MessageBar& messages = window.bench().messages;
    if (messages.hasFailure()) {
        std::ranges::for_each(messages.messages(), printError);
    }
    QImageWriter writer(line.screenshot, "png");
    if (!writer.write(window.grab().toImage())) {
        printError(MainWindow::tr("Cannot write '%1'. %2.").arg(line.screenshot, writer.device()->errorString()));
        return badUsageOrFile;
    }
    return messages.hasFailure() ? badUsageOrFile : 0;
}

int exportDiagram(const CommandLine& line) {
    const studio::ExportResult result = studio::runExport(line);
    for (const QString& message : result.messages) {
        printError(message);
    }
    return result.status;
}

/// Without a display, Qt remarks on things that do not concern the user.
void dropPlatformRemarks(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        printError(message);
    }
}

int runWindow(const CommandLine& line) {
    QSettings store(QSettings::IniFormat, QSettings::UserScope, QStringLiteral("xsd-studio"),
                    QStringLiteral("settings"));
    const Settings settings = Settings::read(store);
    studio::installTranslations(settings.language);
    studio::Theme::instance().apply(settings.theme);

    MainWindow window(settings, QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    const QSize screen = window.screen()->availableSize();
    if (settings.geometry.isEmpty() && window.size().boundedTo(screen) != window.size()) {
        window.resize(window.size().boundedTo(screen));
        window.setWindowState(Qt::WindowMaximized);
    }
    window.show();
    window.start(line);
    if (Settings::isForeign(store)) {
        window.bench().messages.report(
            MainWindow::tr("The settings in '%1' are damaged or from a newer version. They are not used or changed.")
                .arg(store.fileName()));
    }
    window.bench().recovery.offerLeftovers();
    const int status = QApplication::exec();
    window.settings().write(store);
    return status;
}

} // namespace

int main(int argc, char** argv) {
    QStringList arguments;
    for (int index = 0; index < argc; ++index) {
        arguments.append(QString::fromLocal8Bit(argv[index]));
    }
    const CommandLine line = studio::parseCommandLine(arguments);
    if (line.request != CommandLine::Request::Run) {
        const bool bad = line.request == CommandLine::Request::BadUsage;
        std::fputs(qPrintable(line.text), bad ? stderr : stdout);
        return bad ? badUsageOrFile : 0;
    }
    const bool exports = !line.exportPath.isEmpty();
    if (exports || !hasDisplay()) {
        if (!exports && line.screenshot.isEmpty()) {
            printError(MainWindow::tr("There is no display to open a window on. xsdtool works without one."));
            return badUsageOrFile;
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(dropPlatformRemarks);
    }

    // Qt is not shown the arguments, so that it takes none of them for its own.
    int programOnly = 1;
    const QApplication application(programOnly, argv);
    QApplication::setApplicationName(QStringLiteral("xsd-studio"));
    QApplication::setApplicationDisplayName(QStringLiteral("XSD Studio"));
    QApplication::setApplicationVersion(QStringLiteral(XSD_STUDIO_VERSION));
    if (exports) {
        return exportDiagram(line);
    }
    return line.screenshot.isEmpty() ? runWindow(line) : takeScreenshot(line);
}
