#include "app/cli/tool.h"
#include "app/shell/driver.h"
#include "core/paths.h"
#include "support/registration.h"
#include "support/scratch_folder.h"
#include "teaching/lesson.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

#include <filesystem>

using namespace studio;

namespace {

/// A copy of the files in the folder "1", since reading some of them makes locks beside them.
struct FirstRelease : ScratchFolder {
    FirstRelease() {
        std::filesystem::copy("tests/formats/1", path("").toStdString(), std::filesystem::copy_options::recursive);
        write("settings.ini", read("settings.ini").replace("FOLDER/", path("").toUtf8()));
    }
};

/// Whether `now` has all that `released` has. It may have further keys.
bool stillHas(const QJsonValue& now, const QJsonValue& released) {
    if (released.isObject()) {
        return std::ranges::all_of(released.toObject().keys(),
                                   [&](const QString& key) { return stillHas(now[key], released[key]); });
    }
    if (!released.isArray()) {
        return now == released;
    }
    const QJsonArray items = now.toArray();
    const QJsonArray releasedItems = released.toArray();
    return std::equal(items.begin(), items.end(), releasedItems.begin(), releasedItems.end(), stillHas);
}

} // namespace

/// What users stored with a release must open whole in every later one. Never change the files of a released version.
class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void settingsAndProject() {
        const FirstRelease folder;
        const QSettings store(folder.path("settings.ini"), QSettings::IniFormat);
        Driver driver({}, {}, Settings::read(store));
        QVERIFY(driver.bench.settings.wordWrap);
        QCOMPARE(driver.bench.settings.zoom, 1);
        const std::vector<DocumentPage*> pages = driver.bench.area.pages();
        QCOMPARE(pages.at(0)->view().id, "diagram");
        QCOMPARE(pages.at(1)->editor().caret(), 8U);
        QVERIFY(!driver.bench.panels.dock(PanelHost::Side::Bottom)->isVisible());

        const std::string schema = folder.path("count.xsd").toStdString();
        const Project expected{folder.path("count.xsdproj").toStdString(),
                               xsd::Version::Xsd11,
                               {schema},
                               {folder.path("downloads/catalog.xml").toStdString()},
                               {{folder.path("count.xml").toStdString(), {schema}}}};
        QVERIFY(driver.bench.documents.project() == expected);
        QCOMPARE(driver.button("verdict"), "Valid");
    }

    void recoveryJournal() {
        const FirstRelease folder;
        const Journal::Leftovers leftovers = Journal::findLeftovers(folder.path("recovery"));
        QCOMPARE(leftovers.entries.at(0).documentPath, ":/untitled/note.xml");
        QCOMPARE(leftovers.entries.at(0).text, "<note>unsaved</note>\n");
    }

    void downloadCache() {
        const FirstRelease folder;
        const QString instance =
            folder.write("i.xml", "<count xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                                  "xsi:noNamespaceSchemaLocation='http://example.org/main.xsd'>7</count>");
        QCOMPARE(Driver({instance}, folder.path("")).button("verdict"), "Valid");
    }

    void lesson() {
        const Lesson lesson = readLesson("tests/formats/1/bounds.lesson");
        QCOMPARE(lesson.error, "");
        QCOMPARE(lesson.title, "Bounds");
        QVERIFY(!std::ranges::all_of(goalsOf(lesson.exercise, lesson.startingText()), &xsd::teach::Goal::isMet));
        QVERIFY(std::ranges::all_of(goalsOf(lesson.exercise, lesson.solution), &xsd::teach::Goal::isMet));
    }

    void psvi() {
        const FirstRelease folder;
        Tool tool;
        tool.write("count.xsd", folder.read("count.xsd"));
        tool.write("count.xml", folder.read("count.xml"));
        QCOMPARE(tool.run("validate --schema count.xsd --psvi psvi.json count.xml").status, 0);
        const QJsonObject now =
            QJsonDocument::fromJson(QByteArray::fromStdString(readFile(tool.path("psvi.json")).bytes)).object();
        const QJsonObject released = QJsonDocument::fromJson(folder.read("psvi.json")).object();
        QVERIFY(released.contains("instances") && stillHas(now, released));
    }
};

XSD_TEST(FormatsTest)
#include "formats_test.moc"
