#include "driver.h"
#include "support/files.h"
#include "support/registration.h"
#include "validation/downloader.h"

#include <QDirIterator>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QSignalSpy>
#include <QTcpServer>
#include <QTcpSocket>

using namespace studio;
using fixture::Files;

namespace {

QString pathIn(const Files& files, const std::string& name) {
    return QString::fromStdString(files.path(name));
}

std::string schemaWith(const std::string& body) {
    return "<schema xmlns='http://www.w3.org/2001/XMLSchema'>" + body + "</schema>";
}

void answer(Driver& driver, QMessageBox::StandardButton button) {
    driver.onDialog<QMessageBox>([button](QMessageBox& prompt) { prompt.button(button)->click(); });
}

Verdict verdictOf(Driver& driver) {
    driver.window.runUntilIdle();
    return driver.bench.documents.analysis(driver.page().document())->verdict;
}

/// Answers on loopback from a table. A path that is not in it gets no answer.
class Server : public QTcpServer {
public:
    std::map<QByteArray, QByteArray> answers;

    Server() {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, [this] {
            QTcpSocket* socket = nextPendingConnection();
            connect(socket, &QTcpSocket::readyRead, [this, socket] {
                if (const auto found = answers.find(socket->readAll().split(' ').value(1)); found != answers.end()) {
                    socket->write("HTTP/1.0 " + found->second);
                    socket->disconnectFromHost();
                }
            });
        });
    }

    void offer(const QByteArray& path, const std::string& body) {
        answers[path] = "200 OK\r\n\r\n" + QByteArray::fromStdString(body);
    }
    QString address(const QString& path) const {
        return QStringLiteral("http://127.0.0.1:%1").arg(serverPort()) + path;
    }
};

/// The program that is killed: it edits a file and an untitled document, and waits.
int editAndWait(const QString& folder) {
    Driver driver({folder + "/a.xml"}, folder);
    driver.overtype("old", "new");
    driver.bench.documents.create("note.xml", "<note>old</note>");
    driver.overtype("old", "untitled");
    return QApplication::exec();
}

} // namespace

class SafetyTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { qputenv("no_proxy", "127.0.0.1"); }

    void editsSurviveAKill() {
        const Files files;
        files.add("a.xml", "<a>old</a>");
        const QString journals = pathIn(files, "recovery");
        const auto journalled = [&] {
            QByteArray text;
            for (QDirIterator each(journals, {"*.journal"}, QDir::Files, QDirIterator::Subdirectories);
                 each.hasNext();) {
                text += QByteArray::fromStdString(readFile(each.next()).bytes);
            }
            return text;
        };
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {"edit-and-wait", pathIn(files, "")});
        QTRY_VERIFY_WITH_TIMEOUT(journalled().contains("<a>new</a>") && journalled().contains("<note>untitled</note>"),
                                 60'000);
        QVERIFY(Journal::findLeftovers(journals).entries.empty());
        victim.kill();
        QVERIFY(victim.waitForFinished());
        {
            Driver driver({pathIn(files, "a.xml")}, pathIn(files, ""));
            answer(driver, QMessageBox::Yes);
            driver.bench.recovery.offerLeftovers();
            const std::vector<Document*> documents = driver.bench.documents.all();
            QCOMPARE(documents.size(), 2U);
            QVERIFY(documents[0]->isModified() && documents[0]->source()->text() == "<a>new</a>");
            QVERIFY(!documents[0]->file().isChangedOnDisk());
            QVERIFY(documents[1]->isModified() && documents[1]->source()->text() == "<note>untitled</note>");
        }
        QCOMPARE(journalled(), "");
        QCOMPARE(readFile(pathIn(files, "a.xml")).bytes, "<a>old</a>");
    }

    void restoredEditsDoNotOverwriteANewerFileUnasked() {
        const Files files;
        files.add("a.xml", "<a>theirs</a>");
        QDir().mkpath(pathIn(files, "recovery/x"));
        files.add("recovery/x/1.journal", "{\"version\":1,\"modified\":\"5\",\"size\":\"10\",\"path\":\"" +
                                              files.path("a.xml") + "\"}\n<a>mine</a>");
        Driver driver({pathIn(files, "a.xml")}, pathIn(files, ""));
        answer(driver, QMessageBox::Yes);
        driver.bench.recovery.offerLeftovers();
        QVERIFY(driver.bench.messages.messages().at(0).contains("changed on disk"));
        answer(driver, QMessageBox::Cancel);
        driver.bench.commands.action("file.save")->trigger();
        QCOMPARE(readFile(pathIn(files, "a.xml")).bytes, "<a>theirs</a>");
        QCOMPARE(driver.editor().snapshot(), "<a>mine</a>");
    }

    void aDeletedFileIsUnsavedUntilItIsBack() {
        const Files files;
        QDir().mkpath(pathIn(files, "sub"));
        files.add("sub/a.xml", "<a>old</a>");
        Driver driver({pathIn(files, "sub/a.xml")});
        QVERIFY(QDir(pathIn(files, "sub")).removeRecursively());
        answer(driver, QMessageBox::Cancel);
        driver.bench.commands.action("file.close")->trigger();
        QVERIFY(driver.bench.currentDocument() != nullptr && driver.window.isWindowModified());

        driver.settle();
        QDir().mkpath(pathIn(files, "sub"));
        for (const std::string text : {"<a>back</a>", "<a>and changed again</a>"}) {
            files.add("sub/a.xml", text);
            QTRY_COMPARE(driver.editor().snapshot(), text);
            QVERIFY(!driver.window.isWindowModified());
            driver.window.runUntilIdle();
        }
    }

    void aFileOfTheSchemaIsFoundAgainWhenItComesBack() {
        const Files files;
        const std::string part = schemaWith("<element name='a' type='string'/>");
        files.add("part.xsd", part);
        files.add("main.xsd", schemaWith("<include schemaLocation='part.xsd'/>"));
        Driver driver({"--schema", pathIn(files, "main.xsd"), QString::fromStdString(files.add("a.xml", "<a/>"))});
        QVERIFY(QFile::remove(pathIn(files, "part.xsd")));
        QTRY_COMPARE(verdictOf(driver), Verdict::Invalid);
        files.add("part.xsd", part);
        QTRY_COMPARE(verdictOf(driver), Verdict::Valid);
    }

    void readsVersion1AndLeavesANewerJournalAlone() {
        const Files files;
        QDir().mkpath(pathIn(files, "j/x"));
        files.add("j/x/1.journal", "{\"version\":1,\"path\":\"/a.xml\"}\n<a>\r\n</a>");
        files.add("j/x/2.journal", "{\"version\":2}\n");
        const Journal::Leftovers leftovers = Journal::findLeftovers(pathIn(files, "j"));
        QCOMPARE(leftovers.entries.at(0).text, "<a>\r\n</a>");
        QCOMPARE(leftovers.unreadable, QStringList{pathIn(files, "j/x/2.journal")});
        QVERIFY(QFile::exists(leftovers.unreadable.first()));
    }

    void followsFilesOnDisk() {
        const Files files;
        files.add("part.xsd", schemaWith("<element name='a' type='string'/>"));
        files.add("main.xsd", schemaWith("<include schemaLocation='part.xsd'/>"));
        Driver driver(
            {"--schema", pathIn(files, "main.xsd"), QString::fromStdString(files.add("a.xml", "<a>old</a>"))});
        driver.overtype("old", "mine");
        files.add("part.xsd", schemaWith("<element name='a' type='int'/>"));
        QTRY_COMPARE(verdictOf(driver), Verdict::Invalid);
        answer(driver, QMessageBox::Discard);
        files.add("a.xml", "<a>12345</a>");
        QTRY_COMPARE(driver.editor().snapshot(), "<a>12345</a>");
    }

    void openingAHugeFileCanBeCancelled() {
        const Files files;
        std::string text = "<a>\r\n";
        while (text.size() < 40'000'000) {
            text += "<b>" + std::string(200, 'x') + "</b>\r\n";
        }
        const QString path = QString::fromStdString(files.add("huge.xml", text += "</a>"));
        Driver driver;
        driver.bench.files.open(path);
        driver.bench.commands.action("task.stop")->trigger();
        driver.settle();
        QVERIFY(driver.bench.documents.find(path) == nullptr);
        QCOMPARE(driver.bench.messages.messages(), QStringList("'huge.xml' was not opened."));

        driver.bench.files.open(path);
        driver.settle();
        const Document* document = driver.bench.documents.find(path);
        QVERIFY(document != nullptr && !document->isModified() && !driver.editor().canUndo());
        QVERIFY(driver.editor().snapshot() == text);
        QCOMPARE(driver.editor().lineEnding(), Editor::LineEnding::CrLf);
        driver.settle();
        driver.type("x");
        QVERIFY(document->isModified());
        QCOMPARE(verdictOf(driver), Verdict::Invalid);
    }

    void downloadsWhatAnInstanceNames() {
        const Files files;
        Server server;
        server.answers["/latest.xsd"] = "302 Found\r\nLocation: /v2/main.xsd\r\n\r\n";
        server.offer("/v2/main.xsd", schemaWith("<include schemaLocation='parts/a.xsd'/>"));
        server.offer("/v2/parts/a.xsd", schemaWith("<element name='a' type='int'/>"));
        files.add("a.xml", "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" +
                               server.address("/latest.xsd").toStdString() + "'>x</a>");
        Driver driver({pathIn(files, "a.xml")}, pathIn(files, "the data"));
        QCOMPARE(verdictOf(driver), Verdict::Unbound);
        answer(driver, QMessageBox::Yes);
        driver.bench.commands.action("schema.download")->trigger();
        QTRY_COMPARE(verdictOf(driver), Verdict::Invalid);
    }

    void downloadsWhatLiesBesideARedirectAndDownloadsAgain() {
        const Files files;
        Server server;
        server.answers["/ns/order"] = "302 Found\r\nLocation: /v2/main/order\r\n\r\n";
        server.offer("/v2/main/order",
                     schemaWith("<include schemaLocation='../common/c.xsd'/><include schemaLocation='order/t.xsd'/>"));
        server.offer("/v2/common/c.xsd", schemaWith("<include schemaLocation='?part=2'/>"));
        server.offer("/v2/common/c.xsd?part=2", schemaWith("<element name='a' type='int'/>"));
        server.offer("/v2/main/order/t.xsd", schemaWith(""));
        files.add("a.xml", "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" +
                               server.address("/ns/order").toStdString() + "'>x</a>");
        Driver driver({pathIn(files, "a.xml")}, pathIn(files, "data"));
        answer(driver, QMessageBox::Yes);
        driver.bench.commands.action("schema.download")->trigger();
        QTRY_COMPARE(verdictOf(driver), Verdict::Invalid);
        QCOMPARE(driver.bench.latestAnalysis()->schema->documents().size(), 4U);

        server.offer("/v2/common/c.xsd?part=2", schemaWith("<element name='a' type='string'/>"));
        answer(driver, QMessageBox::Yes);
        driver.bench.commands.action("schema.download-again")->trigger();
        QTRY_COMPARE(verdictOf(driver), Verdict::Valid);
    }

    void namesWhyADownloadFailed() {
        const Files files;
        Server server;
        server.offer("/page", "<!DOCTYPE html><html><body>Sign in</body></html>");
        server.offer("/large", schemaWith(std::string(5000, ' ')));
        server.offer("/cut", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a'/>");
        server.answers["/gone"] = "404 Not Found\r\n\r\n";
        server.answers["/loop"] = "302 Found\r\nLocation: /loop\r\n\r\n";
        Downloader downloads(pathIn(files, "cache"));
        downloads.limits = {.bytes = 1000, .milliseconds = 2000};
        QSignalSpy finished(&downloads, &Downloader::finished);
        downloads.start({server.address("/page"), server.address("/large"), server.address("/cut"),
                         server.address("/gone"), server.address("/loop"), server.address("/silent")});
        QVERIFY(finished.wait(30'000));
        const QStringList failures = finished.first().first().toStringList();
        const QStringList causes{"web page", "larger than", "cut short", "Not Found", "redirects", "in time"};
        QCOMPARE(failures.size(), causes.size());
        for (qsizetype i = 0; i < causes.size(); ++i) {
            QVERIFY2(failures[i].contains(causes[i]), qPrintable(failures[i]));
        }
        QVERIFY(!QFile::exists(QString::fromStdString(downloads.cache().catalogPath())));
    }
};

XSD_TEST(SafetyTest)

/// The program that the test of recovery starts and kills.
const fixture::Registration victim("edit-and-wait",
                                   [](const QStringList& arguments) { return editAndWait(arguments.value(1)); });

#include "safety_test.moc"
