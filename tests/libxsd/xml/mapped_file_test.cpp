#include "support/files.h"
#include "support/registration.h"
#include "workspace/batch.h"
#include "xsd/resolver.h"
#include "xsd/validate.h"

#include <QTest>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <string>

using namespace xsd;

namespace {

constexpr std::size_t mappedSize = 5 * 1024 * 1024 + 100;

std::string largeDocument(const std::string& start, const std::string& end) {
    return start + std::string(mappedSize - start.size() - end.size(), ' ') + end;
}

std::string schemaStart() {
    return "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'/>";
}

volatile std::sig_atomic_t busErrorsSeen = 0;

void countBusError(int /*signal*/) {
    busErrorsSeen = busErrorsSeen + 1;
}

} // namespace

class MappedFileTest : public QObject {
    Q_OBJECT

private slots:
    void aFileThatShrinksGetsNoVerdict_data() {
        QTest::addColumn<int>("size");
        QTest::newRow("emptied") << 0;
        QTest::newRow("within a page") << 10'000;
        QTest::newRow("by one byte") << static_cast<int>(mappedSize - 1);
    }

    void aFileThatShrinksGetsNoVerdict() {
        QFETCH(int, size);
        const fixture::Files files;
        const Schema schema = Schema::load({files.add("s.xsd", schemaStart() + "</schema>")});
        const std::string path = files.add("a.xml", largeDocument("<r>", "</r>"));
        const auto source = FileResolver().read(path).source;
        QVERIFY(validate(schema, source).valid());

        std::filesystem::resize_file(path, static_cast<std::size_t>(size));
        const ValidationResult result = validate(schema, source);
        QCOMPARE(result.status, Status::Unreadable);
        QCOMPARE(result.diagnostics.size(), 1U);
        QVERIFY(fixture::textOf(result.diagnostics).endsWith("changed while it was being read [unreadable-file]\n"));
        QCOMPARE(workspace::Batch({}, {}, {}).check(source).status, Status::Unreadable);
    }

    void aFileThatGrowsKeepsItsPadding() {
        const fixture::Files files;
        const std::string path = files.add("a.xml", largeDocument("<r>", "</r>"));
        const auto source = FileResolver().read(path).source;
        std::ofstream(path, std::ios::app) << "more";
        QCOMPARE(source->text().data()[mappedSize], '\0');
        QVERIFY(workspace::Batch::unreadableIfChanged(*source));
    }

    void aFileThatIsReplacedStaysAsItWas() {
        const fixture::Files files;
        const std::string path = files.add("a.xml", largeDocument("<r>", "</r>"));
        const auto source = FileResolver().read(path).source;
        std::filesystem::rename(files.add("b.xml", "<b/>"), path);
        QVERIFY(!workspace::Batch::unreadableIfChanged(*source));
        QVERIFY(source->text().ends_with("</r>"));
    }

    void aSchemaOutlivesItsFile() {
        const fixture::Files files;
        const std::string path = files.add("s.xsd", largeDocument(schemaStart(), "</schema>"));
        const Schema schema = Schema::load({path});
        std::filesystem::resize_file(path, 0);
        QVERIFY(schema.documents().front()->text().starts_with(schemaStart()));
        QVERIFY(fixture::isValid(schema, "<r/>"));
    }

    void theProgramKeepsItsHandler() {
        const fixture::Files files;
        struct sigaction own{};
        struct sigaction usual{};
        own.sa_handler = countBusError;
        sigaction(SIGBUS, &own, &usual);

        const std::string path = files.add("a.xml", largeDocument("<r>", "</r>"));
        auto source = FileResolver().read(path).source;
        std::filesystem::resize_file(path, 0);
        const char first = source->text().front();
        std::raise(SIGBUS);
        source = nullptr;

        struct sigaction afterwards{};
        sigaction(SIGBUS, &usual, &afterwards);
        QCOMPARE(first, '\0');
        QVERIFY(busErrorsSeen == 1);
        QVERIFY(afterwards.sa_handler == countBusError);
    }
};

XSD_TEST(MappedFileTest)
#include "mapped_file_test.moc"
