#include "support/files.h"
#include "support/registration.h"

#include <QTest>

#include <optional>
#include <string>

using namespace xsd;
using fixture::Files;
using fixture::isValid;
using fixture::textOf;

namespace {

/// `rest` begins within the start tag.
std::string schemaDocument(const std::string& rest) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' "
           "xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning' " +
           rest + "</xs:schema>";
}

Generated flattened(const std::string& main, const std::string& part = ">", const Options& options = {}) {
    const Files files;
    files.add("part.xsd", "<!-- of the part -->" + schemaDocument(part));
    return flatten(Schema::load({files.add("main.xsd", "<!-- licence -->" + schemaDocument(main))}, options), options);
}

Schema loadedAs(const Generated& made, std::optional<Version> version = {}) {
    return Schema::load({Files().add(made)}, {.version = version});
}

QByteArray mainTextOf(const Generated& made) {
    return made.files.empty() ? textOf(made.diagnostics) : QByteArray::fromStdString(made.files.front().text);
}

} // namespace

class FlattenTest : public QObject {
    Q_OBJECT

private slots:
    void prefixesKeepTheirMeaning() {
        const Schema flat = loadedAs(
            flattened("targetNamespace='urn:t' xmlns:a='urn:t'><xs:include schemaLocation='part.xsd'/>",
                      "targetNamespace='urn:t' xmlns:s='urn:t' xmlns:a='urn:codes'><xs:simpleType name='c'><xs:list "
                      "itemType='xs:QName'/></xs:simpleType><xs:element name='r' type='s:c' fixed='a:open shut'/>"));
        QVERIFY(isValid(flat, "<t:r xmlns:t='urn:t' xmlns:c='urn:codes'>c:open shut</t:r>"));
        QVERIFY(!isValid(flat, "<t:r xmlns:t='urn:t'>t:open shut</t:r>"));
    }

    void commentsAndIdsAreKept() {
        const Generated made = flattened(
            "id='top'><!-- why --><xs:include schemaLocation='part.xsd'><xs:annotation><xs:appinfo>how</xs:appinfo>"
            "</xs:annotation></xs:include><xs:element name='a' id='e'><?tool x?></xs:element><!-- last -->",
            "version='2'><xs:element name='b' id='e'><xs:annotation><xs:documentation><pre>\n<i/><!-- in --></pre>"
            "</xs:documentation></xs:annotation></xs:element>");
        for (const char* kept :
             {"<!-- licence -->\n<xs:schema", "id=\"top\"", "<!-- why -->", ">how<", "id=\"e\"", "<?tool x?>",
              "<!-- last -->", "<!-- of the part -->", "<pre>\n<i/><!-- in --></pre>"}) {
            QVERIFY2(mainTextOf(made).contains(kept), kept);
        }
        QCOMPARE(
            textOf(made.diagnostics),
            "This 'xs:schema' is merged into another document, so its attribute 'version' is left out "
            "[conversion-loss]\nAnother document has the id 'e' too, so this one becomes 'e-2' [conversion-loss]\n");
    }

    void conditionsServeBothVersions() {
        const Generated made =
            flattened("><xs:element name='a' type='t'/><xs:simpleType name='t' vc:maxVersion='1.1'><xs:restriction "
                      "base='xs:int'/></xs:simpleType><xs:simpleType name='t' vc:minVersion='1.1'><xs:restriction "
                      "base='xs:int'><xs:assertion test='$value gt 0'/></xs:restriction></xs:simpleType>");
        QCOMPARE(textOf(made.diagnostics), "");
        QVERIFY(isValid(loadedAs(made, Version::Xsd10), "<a>0</a>"));
        QVERIFY(isValid(loadedAs(made), "<a>1</a>"));
        QVERIFY(!isValid(loadedAs(made), "<a>0</a>"));
    }

    void aConditionalIncludeIsReported() {
        const Generated made =
            flattened("><xs:include schemaLocation='part.xsd' vc:minVersion='1.1'/>", "><xs:element name='a'/>");
        QVERIFY(textOf(made.diagnostics).contains("under XSD 1.0 the result differs"));
        QCOMPARE(loadedAs(made).version(), Version::Xsd11);
    }

    void askingForVersion11HidesNothing() {
        const Generated made = flattened("><xs:element name='a'/>", ">", {.version = Version::Xsd11});
        QCOMPARE(loadedAs(made).version(), Version::Xsd11);
        QVERIFY(isValid(loadedAs(made, Version::Xsd10), "<a/>"));
    }

    void locationsThatWereNotReadAreKept() {
        const Generated made =
            flattened("><xs:import namespace='urn:x' schemaLocation='lib/x.xsd'/><xs:import schemaLocation='xml.xsd' "
                      "namespace='http://www.w3.org/XML/1998/namespace'/><xs:include schemaLocation='gone.xsd'/>",
                      ">", {.useSystemCatalogs = false});
        for (const char* kept : {"\"lib/x.xsd\"", "\"xml.xsd\"", "\"gone.xsd\""}) {
            QVERIFY2(mainTextOf(made).contains(kept), kept);
        }
        QVERIFY(textOf(made.diagnostics).contains("'lib/x.xsd' was not read, so it is not flattened"));
    }

    void allNamedFilesAreReachedFromTheFirst() {
        const Files files;
        const Generated made = flatten(
            Schema::load({files.add("a.xsd", schemaDocument(">")),
                          files.add("b.xsd", schemaDocument("targetNamespace='urn:b'><xs:element name='b'/>"))}));
        QVERIFY(isValid(loadedAs(made), "<b xmlns='urn:b'/>"));
    }

    void anOlderLanguageIsConvertedFirst() {
        const Files files;
        const Generated made = flatten(Schema::load({files.add("a.dtd", "<!ELEMENT a (b?, b?)><!ELEMENT b EMPTY>")}));
        QVERIFY(isValid(loadedAs(made), "<a><b/><b/></a>"));
        QVERIFY(!isValid(loadedAs(made), "<a><b/><b/><b/></a>"));
    }
};

XSD_TEST(FlattenTest)
#include "flatten_test.moc"
