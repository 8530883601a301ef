#include "platform/files.h"
#include "support/registration.h"
#include "support/scratch_folder.h"

#include <QDir>

#include <csignal>

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace {

constexpr uid_t someoneElse = 65'534;

std::error_code write(const QString& path, std::string_view text) {
    return xsd::platform::writeFile(path.toStdString(), {text});
}

struct stat statusOf(const QString& path) {
    struct stat status{};
    stat(qPrintable(path), &status);
    return status;
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void keepsLinksAndPermissions() {
        const ScratchFolder folder;
        const QString path = folder.write("a", "a long old text");
        QCOMPARE(chmod(qPrintable(path), 0640), 0);
        QVERIFY(QFile::link(path, folder.path("symbolic")));
        QVERIFY(!write(folder.path("symbolic"), "through the link"));
        QCOMPARE(folder.read("a"), "through the link");
        QCOMPARE(statusOf(path).st_mode & 0777U, 0640U);

        QCOMPARE(link(qPrintable(path), qPrintable(folder.path("hard"))), 0);
        QVERIFY(!write(path, "new"));
        QCOMPARE(folder.read("hard"), "new");
        QCOMPARE(QDir(folder.path("")).entryList(QDir::Files | QDir::Hidden), (QStringList{"a", "hard", "symbolic"}));
    }

    void keepsTheOwner() {
        if (geteuid() != 0) {
            QSKIP("Only the administrator can give a file to another owner.");
        }
        const ScratchFolder folder;
        const QString path = folder.write("a", "old");
        QCOMPARE(chown(qPrintable(path), someoneElse, someoneElse), 0);
        QVERIFY(!write(path, "new"));
        QCOMPARE(statusOf(path).st_uid, someoneElse);
        QCOMPARE(statusOf(path).st_gid, someoneElse);
    }

    void needsNoWritableFolder() {
        const ScratchFolder folder;
        const QString path = folder.write("a", "old");
        QCOMPARE(chmod(qPrintable(path), 0666), 0);
        QCOMPARE(chmod(qPrintable(folder.path("")), 0555), 0);
        // The administrator may write to any folder.
        const uid_t self = geteuid();
        QCOMPARE(seteuid(self == 0 ? someoneElse : self), 0);
        const std::error_code error = write(path, "new");
        QCOMPARE(seteuid(self), 0);
        chmod(qPrintable(folder.path("")), 0700);
        QVERIFY2(!error, error.message().c_str());
        QCOMPARE(folder.read("a"), "new");
    }

    void aFailureInPlaceLeavesTheOldContent() {
        const ScratchFolder folder;
        const QString path = folder.write("a", "old");
        QCOMPARE(link(qPrintable(path), qPrintable(folder.path("hard"))), 0);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{10, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const std::error_code replacing = write(path, "more than there is room for");
        const std::error_code creating = write(folder.path("b"), "more than there is room for");
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(replacing && creating);
        QCOMPARE(folder.read("hard"), "old");
        QVERIFY(!QFile::exists(folder.path("b")));
    }
};

XSD_TEST(WritingTest)
#include "writing_test.moc"
