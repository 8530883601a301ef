#include "support/files.h"
#include "support/registration.h"

#include <QTest>

#include <future>

using namespace xsd;

namespace {

constexpr int partCount = 24;

std::string schemaOf(const std::string& body) {
    return "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t'>" + body +
           "</schema>";
}

/// It has one of each thing that gets its tables on first use, and is long enough to be parsed by a helper thread.
std::string partNumbered(const std::string& number) {
    return schemaOf(std::string(5000, ' ') + "<element name='e" + number +
                    "'><complexType><sequence maxOccurs='3'>"
                    "<element name='v' maxOccurs='2'><simpleType><restriction base='token'><pattern "
                    "value='(\\p{Lu}|ab)+\\d{1,3}'/></restriction></simpleType></element>"
                    "</sequence><assert test='every $v in v satisfies matches($v, \"\\d$\")'/></complexType>"
                    "<unique name='u" +
                    number + "'><selector xpath='v'/><field xpath='.'/></unique></element>");
}

} // namespace

class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void oneSchemaServesManyThreads() {
        const fixture::Files files;
        std::string includes;
        std::string instance = "<t:r xmlns:t='urn:t'>";
        for (int part = 0; part < partCount; ++part) {
            const std::string number = std::to_string(part);
            files.add(number + ".xsd", partNumbered(number));
            includes.append("<include schemaLocation='").append(number).append(".xsd'/>");
            instance.append("<t:e")
                .append(number)
                .append("><v>A1</v><v>abÉ22</v><v>A1</v><v>B3</v></t:e")
                .append(number)
                .append(">");
        }
        const Schema schema = Schema::load({files.add("main.xsd", schemaOf(includes + "<element name='r'/>"))});
        QVERIFY2(schema.status() == Status::Valid, fixture::textOf(schema.diagnostics()));

        const auto source = Source::fromText("instance.xml", instance + "</t:r>");
        std::array<std::future<QByteArray>, 4> results;
        for (auto& result : results) {
            result =
                std::async(std::launch::async, [&] { return fixture::textOf(validate(schema, source).diagnostics); });
        }
        for (auto& result : results) {
            const QByteArray text = result.get();
            QCOMPARE(text.count('\n'), partCount);
            QCOMPARE(text.count("cvc-identity-constraint"), partCount);
        }
    }
};

XSD_TEST(ThreadsTest)
#include "threads_test.moc"
