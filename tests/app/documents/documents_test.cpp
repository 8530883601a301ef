#include "api/loaded_schema.h"
#include "core/selection.h"
#include "documents/document_manager.h"
#include "support/idle.h"
#include "support/registration.h"
#include "support/scratch_folder.h"
#include "validation/problem_order.h"

#include <QDir>
#include <QTest>

#include <csignal>

#if defined(Q_OS_UNIX)
#include <sys/resource.h>
#endif

using namespace studio;

namespace {

QByteArray countOf(const QByteArray& type) {
    return schemaOf("<xs:element name='count' type='" + type + "'/>");
}

QByteArray countWithHint(const QByteArray& location) {
    return "<count xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" + location +
           "'>many</count>";
}

QByteArray utf16(const QString& text) {
    QByteArray bytes("\xFF\xFE");
    for (const QChar character : text) {
        bytes.append(static_cast<char>(character.cell())).append(static_cast<char>(character.row()));
    }
    return bytes;
}

/// Documents in a temporary folder, with strings in the place of editors.
struct Bench {
    ScratchFolder folder;
    DocumentManager manager;

    Document& open(const QString& name, const QByteArray& bytes) {
        return *manager.open(folder.write(name, bytes)).document;
    }

    static void edit(Document& document, const QByteArray& text) {
        document.setTextReader([text] { return text.toStdString(); });
        document.noteEdit();
        document.setModified(true);
    }

    Analysis analysis(const Document& document) {
        runUntil([this] { return manager.isIdle(); });
        return *manager.currentAnalysis(document);
    }
};

const xsd::model::Component* element(const Selection& selection, const char* name) {
    return selection.model()->element(selection.model()->names.find("", name));
}

} // namespace

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWhatIsNotText() {
        Bench bench;
        QVERIFY(bench.manager.open(bench.folder.path("gone.xml")).error.contains("No such file"));
        QVERIFY(bench.manager.open(bench.folder.path("")).error.contains("folder"));
        const QString picture = bench.folder.write("a.png", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16));
        QVERIFY(bench.manager.open(picture).error.contains("binary"));
        QVERIFY(bench.manager.all().empty());
    }

    void opensOneFileOnce() {
        Bench bench;
        Document& document = bench.open("a.xml", "<a/>");
        QCOMPARE(bench.manager.open(bench.folder.path("./a.xml")).document, &document);
    }

    void savesTheBytesThatItRead_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("mark") << QByteArray("\xEF\xBB\xBF<a>\xC3\xA9</a>\r\n");
        QTest::newRow("mixed line endings") << QByteArray("<a>\r\n\n\r</a>");
        QTest::newRow("UTF-16") << utf16(u"<a>é</a>\r\n"_qs);
        QTest::newRow("windows-1252") << QByteArray("<?xml version='1.0' encoding='windows-1252'?><a>\x80</a>");
        QTest::newRow("invalid UTF-8") << QByteArray("<a>\xE9</a>");
        QTest::newRow("UTF-16 that is cut short") << utf16(u"<a/>"_qs) + '\xD8';
        QTest::newRow("a gap in windows-1252")
            << QByteArray("<?xml version='1.0' encoding='windows-1252'?><a>\x81</a>");
        QTest::newRow("two codes for a character")
            << QByteArray("<?xml version='1.0' encoding='Shift_JIS'?><a>\x87\x90\x81\xE0</a>");
    }

    void savesTheBytesThatItRead() {
        QFETCH(QByteArray, bytes);
        Bench bench;
        Document& document = bench.open("a.xml", bytes);
        Bench::edit(document, QByteArray::fromStdString(std::string(document.source()->text())));
        QCOMPARE(bench.manager.save(document, bench.folder.path("b.xml")), QString());
        QCOMPARE(bench.folder.read("b.xml"), bytes);
        QCOMPARE(document.name(), "b.xml");
    }

    void anEditLeavesTheCodesOfOtherLines() {
        const QByteArray start = "<?xml version='1.0' encoding='Shift_JIS'?><a>\r\n\x81\xE0\r\n\x87\x90\r\n";
        Bench bench;
        Document& document = bench.open("a.xml", start + "old</a>");
        Bench::edit(document,
                    QByteArray::fromStdString(std::string(document.source()->text())).replace("old", "new\r\n"));
        QCOMPARE(bench.manager.save(document, document.path()), QString());
        QCOMPARE(bench.folder.read("a.xml"), start + "new\r\n</a>");
    }

    void neverSubstitutesACharacter() {
        const QByteArray declaration = "<?xml version='1.0' encoding='ISO-8859-1'?>\n";
        Bench bench;
        Document& document = bench.open("a.xml", declaration + "<a/>");
        Bench::edit(document, declaration + "<a>€</a>");
        QVERIFY(bench.manager.save(document, document.path()).contains("Line 2, column 4"));
        QCOMPARE(bench.folder.read("a.xml"), declaration + "<a/>");
        QVERIFY(document.isModified());

        const QByteArray redeclared = "<?xml version='1.0' encoding='UTF-8'?><a>€</a>";
        Bench::edit(document, redeclared);
        QCOMPARE(bench.manager.save(document, document.path()), QString());
        QCOMPARE(bench.folder.read("a.xml"), redeclared);
    }

    void aFailedSaveChangesNothing() {
        Bench bench;
        Document& document = bench.open("a.xml", "<a/>");
        Bench::edit(document, "<b/>");
        QVERIFY(bench.manager.save(document, bench.folder.path("gone/a.xml")).startsWith("Cannot save"));
        QCOMPARE(document.path(), bench.folder.path("a.xml"));
        QVERIFY(document.isModified());
    }

    void aFullDiskLeavesTheOldFileWhole() {
#if defined(Q_OS_UNIX)
        Bench bench;
        Document& document = bench.open("a.xml", "<a/>");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{10, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        // A short text fails only when the buffer is flushed.
        for (const int size : {100, 100'000}) {
            Bench::edit(document, "<a>" + QByteArray(size, 'x') + "</a>");
            setrlimit(RLIMIT_FSIZE, &full);
            const QString error = bench.manager.save(document, document.path());
            setrlimit(RLIMIT_FSIZE, &usual);
            QVERIFY(error.startsWith("Cannot save"));
            QVERIFY(document.isModified());
            QCOMPARE(bench.folder.read("a.xml"), "<a/>");
            QCOMPARE(QDir(bench.folder.path("")).entryList(QDir::Files), QStringList{"a.xml"});
        }
#else
        QSKIP("It needs a limit on the size of files.");
#endif
    }

    void aReadOnlyFileIsNotReplaced() {
        Bench bench;
        Document& document = bench.open("a.xml", "<a/>");
        QFile::setPermissions(document.path(), QFile::ReadOwner);
        Bench::edit(document, "<b/>");
        QVERIFY(bench.manager.save(document, document.path()).contains("read-only"));
        QVERIFY(document.isModified());
        QCOMPARE(bench.folder.read("a.xml"), "<a/>");
    }

    void tellsASchemaByItsContent() {
        Bench bench;
        Document& document = bench.open("schema.txt", countOf("xs:int"));
        QCOMPARE(bench.analysis(document).verdict, Verdict::Valid);
        QCOMPARE(document.role(), Role::Schema);
        Bench::edit(document, "");
        QCOMPARE(bench.analysis(document).verdict, Verdict::Invalid);
        QCOMPARE(document.role(), Role::Schema);
    }

    void anUnboundInstanceIsNeverValid() {
        Bench bench;
        bench.open("other.xsd", countOf("xs:int"));
        Document& instance = bench.open("a.xml", "<a/>");
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Unbound);
        Bench::edit(instance, "<a></b>");
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Invalid);
    }

    void bindsInOrderOfPrecedence() {
        Bench bench;
        bench.open("open.xsd", countOf("xs:string"));
        Document& instance = bench.open("a.xml", countWithHint("hinted.xsd"));
        QCOMPARE(bench.analysis(instance).binding.reason, BindingReason::OpenSchema);
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Valid);
        QCOMPARE(bench.analysis(instance).warningCount, 1);

        bench.folder.write("hinted.xsd", countOf("xs:int"));
        bench.manager.refresh();
        QCOMPARE(bench.analysis(instance).binding.reason, BindingReason::Hints);
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Invalid);
        QCOMPARE(bench.analysis(instance).warningCount, 0);

        instance.requestBinding(
            {{bench.folder.write("chosen.xsd", countOf("xs:token")).toStdString()}, BindingReason::Chosen});
        QCOMPARE(bench.analysis(instance).binding.reason, BindingReason::Chosen);
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Valid);
    }

    void aBrokenSchemaGivesNoVerdict() {
        Bench bench;
        Document& instance = bench.open("a.xml", "<count>1</count>");
        instance.requestBinding({{bench.folder.path("gone.xsd").toStdString()}, BindingReason::Chosen});
        QCOMPARE(bench.analysis(instance).verdict, Verdict::SchemaBroken);
        QCOMPARE(bench.manager.problems()->size(), 1U);
    }

    void analysesAnIncludedFileInItsSchema() {
        Bench bench;
        Document& part = bench.open("part.xsd", countOf("Count"));
        QCOMPARE(bench.analysis(part).verdict, Verdict::Invalid);
        Document& whole = bench.open("whole.xsd", schemaOf("<xs:include schemaLocation='part.xsd'/>"
                                                           "<xs:simpleType name='Count'>"
                                                           "<xs:restriction base='xs:int'/></xs:simpleType>"));
        QCOMPARE(bench.analysis(part).verdict, Verdict::Valid);
        QCOMPARE(bench.analysis(part).binding.schemas, std::vector{whole.path().toStdString()});
        QVERIFY(bench.manager.problems()->empty());
    }

    void reloadsASchemaOnlyWhenItChanges() {
        Bench bench;
        const QString path = bench.folder.write("a.xsd", countOf("xs:int"));
        Document& instance = bench.open("a.xml", countWithHint("a.xsd"));
        const xsd::Schema first = *bench.analysis(instance).schema;

        Bench::edit(instance, "\n" + countWithHint("a.xsd"));
        Document& schema = *bench.manager.open(path).document;
        QCOMPARE(&bench.analysis(instance).schema->loaded(), &first.loaded());
        QCOMPARE(&bench.analysis(schema).schema->loaded(), &first.loaded());

        Bench::edit(schema, countOf("xs:string"));
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Valid);
        bench.manager.close(schema);
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Invalid);
    }

    void dropsStaleResults() {
        Bench bench;
        bench.open("a.xsd", countOf("xs:int"));
        Document& instance = bench.open("a.xml", "<count>0</count>");
        int stale = 0;
        connect(&bench.manager, &DocumentManager::analysed,
                [&] { stale += bench.manager.currentAnalysis(instance) == nullptr ? 1 : 0; });
        for (int round = 0; round < 50; ++round) {
            Bench::edit(instance, "<count>many</count>");
            instance.requestBinding({});
            QCoreApplication::processEvents();
        }
        Bench::edit(instance, "<count>1</count>");
        QCOMPARE(bench.analysis(instance).verdict, Verdict::Valid);
        QCOMPARE(stale, 0);
    }

    void carriesTheChosenVersion() {
        Bench bench;
        Document& schema = bench.open("a.xsd", countOf("xs:int"));
        QCOMPARE(bench.analysis(schema).schema->version(), xsd::Version::Xsd10);
        xsd::Options options = bench.manager.options();
        options.version = xsd::Version::Xsd11;
        bench.manager.setOptions(options);
        QCOMPARE(bench.analysis(schema).schema->version(), xsd::Version::Xsd11);
    }

    void selectionSurvivesAReload() {
        Bench bench;
        Document& schema = bench.open("a.xsd", schemaOf("<xs:element name='a'/><xs:element name='b'/>"));
        Selection selection;
        selection.setSchema(bench.analysis(schema).schema);
        selection.select(element(selection, "a"));
        selection.select(element(selection, "b"));

        Bench::edit(schema, schemaOf("<xs:element name='a'/>"));
        selection.setSchema(bench.analysis(schema).schema);
        QCOMPARE(selection.component(), nullptr);

        Bench::edit(schema, schemaOf("<xs:element name='c'/><xs:element name='b'/><xs:element name='a'/>"));
        selection.setSchema(bench.analysis(schema).schema);
        QCOMPARE(selection.component(), element(selection, "b"));
        selection.back();
        QCOMPARE(selection.component(), element(selection, "a"));
    }

    void aMovingCaretIsOneStepOfTheHistory() {
        Bench bench;
        Document& schema =
            bench.open("a.xsd", schemaOf("<xs:element name='a'/><xs:element name='b'/><xs:element name='c'/>"));
        Selection selection;
        selection.setSchema(bench.analysis(schema).schema);
        selection.select(element(selection, "a"));
        selection.follow(element(selection, "b"), this);
        selection.follow(element(selection, "c"), this);
        selection.back();
        QCOMPARE(selection.component(), element(selection, "a"));
        QVERIFY(!selection.canGoBack());
        selection.forward();
        QCOMPARE(selection.component(), element(selection, "c"));
    }

    void stepsThroughTheProblemsOfAllFiles() {
        const Problems problems{{.place = {"a", {5, 6}}}, {.place = {"a", {9, 9}}}, {.place = {"b", {0, 1}}}};
        QCOMPARE(neighbouringProblem(problems, "a", 5, true), 1U);
        QCOMPARE(neighbouringProblem(problems, "a", 9, true), 2U);
        QCOMPARE(neighbouringProblem(problems, "b", 0, true), 0U);
        QCOMPARE(neighbouringProblem(problems, "a", 5, false), 2U);
        QCOMPARE(neighbouringProblem(problems, "b", 0, false), 1U);
        QCOMPARE(neighbouringProblem(problems, "c", 7, true), 0U);
        QVERIFY(!neighbouringProblem({}, "a", 0, true));
    }
};

XSD_TEST(DocumentsTest)
#include "documents_test.moc"
