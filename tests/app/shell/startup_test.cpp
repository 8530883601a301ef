#include "core/settings.h"
#include "shell/command_line.h"
#include "support/registration.h"
#include "support/scratch_folder.h"

#include <QDir>
#include <QImage>
#include <QProcess>
#include <QSettings>
#include <QTest>

using namespace studio;

namespace {

struct Run {
    int status = -1;
    QByteArray output;
    QByteArray errors;
};

/// Runs the real program with no display, in a home of its own.
Run run(const ScratchFolder& folder, const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    environment.insert("XDG_CONFIG_HOME", folder.path("config"));
    environment.insert("LANGUAGE", "en");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder.path(""));
    process.start(XSD_STUDIO_PROGRAM, arguments);
    process.waitForFinished(-1);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace

class StartupTest : public QObject {
    Q_OBJECT

private slots:
    void readsPlacesAfterFileNames() {
        const ScratchFolder folder;
        const QString odd = folder.write("odd:7", "<a/>");
        const CommandLine line = parseCommandLine({"xsd-studio", "a.xml:12:3", "--schema", "s.xsd", "b.xml:4", odd});
        QCOMPARE(line.schemas, QStringList{"s.xsd"});
        QCOMPARE(line.files.size(), 3U);
        QCOMPARE(line.files[0].path, "a.xml");
        QCOMPARE(line.files[0].position, (xsd::Position{12, 3}));
        QCOMPARE(line.files[1].position, (xsd::Position{4, 1}));
        QCOMPARE(line.files[2].path, odd);
    }

    void answersHelpAndRefusesBadUsage() {
        const ScratchFolder folder;
        const Run help = run(folder, {"--help"});
        QCOMPARE(help.status, 0);
        QVERIFY(help.output.startsWith("Usage: xsd-studio"));
        QCOMPARE(run(folder, {"--version"}).output, "xsd-studio " XSD_STUDIO_VERSION "\n");
        const Run unknown = run(folder, {"--colour"});
        QCOMPARE(unknown.status, 2);
        QVERIFY(unknown.errors.contains("colour"));
        QCOMPARE(run(folder, {"--schema"}).status, 2);
        QCOMPARE(run(folder, {"--limit", "depth=many"}).status, 2);
        QVERIFY(run(folder, {"--limit", "width=3"}).errors.contains("schema-depth"));
    }

    void exportsEachViewWithoutADisplay() {
        const ScratchFolder folder;
        folder.write("a.xsd",
                     schemaOf("<xs:element name='head' type='Base'/>"
                              "<xs:complexType name='Base'><xs:all><xs:element name='a'/></xs:all></xs:complexType>"
                              "<xs:element name='member' substitutionGroup='head'/>"));
        for (const auto& [view, text] : {std::pair("content", ">member<"),
                                         {"types", ">Base<"},
                                         {"substitution", ">member<"},
                                         {"graph", ">substitutes<"},
                                         {"automaton", ">start<"},
                                         {"files", ">a.xsd<"}}) {
            QCOMPARE(run(folder, {"--export", "out.svg", "--view", view, "--component", "head", "a.xsd"}).status, 0);
            QVERIFY2(folder.read("out.svg").contains(text), view);
        }
        QCOMPARE(run(folder, {"--export", "out.svg", "--component", "haed", "a.xsd"}).status, 2);
        QCOMPARE(run(folder, {"--export", "a.xsd", "a.xsd"}).status, 2);
        const Run limited = run(folder, {"--export", "out.svg", "--limit", "schema-depth=2", "a.xsd"});
        QCOMPARE(limited.status, 4);
        QVERIFY(limited.errors.contains("--limit schema-depth=N"));
        QCOMPARE(run(folder, {"--export", "out.pdf", folder.write("bad.xsd", schemaOf("<xs:element/>"))}).status, 3);
    }

    void takesAScreenshotAndLeavesTheSettingsAlone() {
        const ScratchFolder folder;
        QCOMPARE(run(folder, {"--screenshot", "out.png"}).status, 0);
        QVERIFY(QImage(folder.path("out.png")).width() >= 1366);
        QVERIFY(!QDir(folder.path("config/xsd-studio")).exists());
    }

    void saysWhichFileIsMissing() {
        const ScratchFolder folder;
        const Run missing = run(folder, {"--screenshot", "out.png", "gone.xml"});
        QCOMPARE(missing.status, 2);
        QVERIFY(missing.errors.contains("gone.xml"));
        QVERIFY(QFile::exists(folder.path("out.png")));
        QCOMPARE(run(folder, {"--screenshot", "gone/out.png"}).status, 2);
    }

    void remembersSettings() {
        const ScratchFolder folder;
        QSettings store(folder.path("settings.ini"), QSettings::IniFormat);
        Settings settings;
        settings.theme = Theme::Mode::Dark;
        for (const char* path : {"a", "b", "a"}) {
            settings.addRecentFile(path);
        }
        settings.limits.valueLength = 5'000'000'000;
        settings.allowedFolders = {"/one, two"};
        settings.write(store);
        QCOMPARE(Settings::read(store).theme, Theme::Mode::Dark);
        QVERIFY(Settings::read(store).limits == settings.limits && !store.contains("limits/depth"));
        QCOMPARE(Settings::read(store).allowedFolders, settings.allowedFolders);
        QCOMPARE(Settings::read(store).recentFiles, (QStringList{"a", "b"}));
    }

    void leavesDamagedSettingsAlone() {
        for (const QByteArray& damaged :
             {QByteArray("[General\ntheme"), QByteArray(64, '\0'), QByteArray("formatVersion=one\n")}) {
            const ScratchFolder folder;
            QSettings store(folder.write("settings.ini", damaged), QSettings::IniFormat);
            QVERIFY2(Settings::isForeign(store), damaged.toHex());
            Settings().write(store);
            store.sync();
            QCOMPARE(folder.read("settings.ini"), damaged);
        }
    }

    void leavesNewerSettingsAlone() {
        const ScratchFolder folder;
        const QByteArray newer = "[General]\nformatVersion=99\ntheme=dark\n";
        QSettings store(folder.write("settings.ini", newer), QSettings::IniFormat);
        QCOMPARE(Settings::read(store).theme, Theme::Mode::System);
        Settings().write(store);
        store.sync();
        QCOMPARE(folder.read("settings.ini"), newer);
    }
};

XSD_TEST(StartupTest)
#include "startup_test.moc"
