#include "support/files.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

#include <random>
#include <string>
#include <vector>

namespace round_trip {

using fixture::Files;
using fixture::isValid;
using fixture::textOf;
using xsd::Generated;
using xsd::Language;
using xsd::Schema;
using xsd::Status;

/// Random texts that are the same for a seed on every system.
class TextMaker {
public:
    explicit TextMaker(int seed) : random_(static_cast<unsigned>(seed)) {}

    std::string pick(const std::vector<std::string>& choices) { return choices[random_() % choices.size()]; }

    std::string dtdParticle(int depth) {
        std::string text = pick({"a", "b", "c"});
        if (depth > 0) {
            const std::string separator = pick({",", "|"});
            text = '(' + dtdParticle(smaller(depth));
            for (auto more = random_() % 2 + 1; more > 0; --more) {
                text += separator + dtdParticle(smaller(depth));
            }
            text += ')';
        }
        return text + pick({"", "", "?", "*", "+"});
    }

    std::string xsdParticle(int depth) {
        const std::string bounds = pick({"", "", " minOccurs='0'", " maxOccurs='2'", " minOccurs='2' maxOccurs='2'",
                                         " minOccurs='0' maxOccurs='3'", " maxOccurs='unbounded'"});
        if (depth == 0) {
            return "<xs:element ref='" + pick({"a", "b", "c"}) + "'" + bounds + "/>";
        }
        const std::string tag = pick({"xs:sequence", "xs:choice"});
        std::string text = '<' + tag + bounds + '>';
        for (auto count = random_() % 2 + 1; count > 0; --count) {
            text += xsdParticle(smaller(depth));
        }
        return text + "</" + tag + '>';
    }

    /// A document with its own prefixes and defaults, which defines the element `name`.
    std::string schemaDocument(const std::string& name, const std::string& includes) {
        const std::string own = pick({"p", "q"});
        const std::string other = own == "p" ? "q" : "p";
        const bool isChameleon = includes.empty() && random_() % 3 == 0;
        const std::string prefix = isChameleon ? "" : own + ':';
        std::string text =
            "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:" + other + "='urn:" + name + "'";
        if (!isChameleon) {
            text +=
                " targetNamespace='urn:t' xmlns:" + own + "='urn:t'" + pick({"", " xmlns='urn:t'", " xmlns='urn:d'"});
        }
        text += pick({"", " elementFormDefault='qualified'"});
        text += pick({"", " attributeFormDefault='qualified'"});
        text += pick({"", " blockDefault='#all'", " blockDefault='substitution'"});
        text += pick({"", " finalDefault='extension'", " finalDefault='list'"});
        text += '>' + includes + "<xs:simpleType name='" + name + "Code'>";
        text += pick({"<xs:restriction base='xs:QName'/>", "<xs:list itemType='xs:QName'/>",
                      "<xs:union memberTypes='xs:int xs:QName'/>"});
        text += "</xs:simpleType><xs:complexType name='" + name + "Type'><xs:sequence><xs:element name='local' " +
                "type='xs:int'/></xs:sequence><xs:attribute name='code' type='" + prefix + name + "Code' fixed='";
        text += pick({"x", other + ":x"});
        return text + "'/></xs:complexType><xs:element name='" + name + "' type='" + prefix + name +
               "Type'/></xs:schema>";
    }

    std::string instance(int depth) {
        const std::string name = pick({"a", "b", "p:a", "p:c"});
        std::string text = '<' + name + " xmlns:p='urn:p' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
        text += pick({"", "", " xmlns='urn:d'", " xmlns=''"});
        text += pick({"", " n='1'", " n='x'", " p:n='2.5'", " xml:lang='en'", " xsi:type='p:T'", " xsi:nil='false'"});
        text += '>';
        for (auto count = depth > 0 ? random_() % 4 : 0; count > 0; --count) {
            text += instance(depth - 1);
        }
        return text + pick({"", "", " ", "7", "2024-01-31", "word"}) + "</" + name + '>';
    }

private:
    int smaller(int depth) { return static_cast<int>(random_() % static_cast<unsigned>(depth)); }

    std::mt19937 random_;
};

/// An `r` with each sequence of up to four children.
std::vector<std::string> shortInstances() {
    std::vector<std::string> contents{""};
    for (std::size_t index = 0; contents[index].size() < 4 * std::string("<a/>").size(); ++index) {
        for (const char* child : {"<a/>", "<b/>", "<c/>"}) {
            contents.push_back(contents[index] + child);
        }
    }
    for (std::string& content : contents) {
        content.insert(0, "<r>").append("</r>");
    }
    return contents;
}

/// What is wrong with a conversion. It must be sound, refuse nothing that was valid, and warn if it accepts more.
QByteArray faultOfConversion(const Schema& schema, Language language) {
    const Files files;
    const Generated made = convert(schema, language, files.path("out"));
    const Schema result = Schema::load({files.add(made)});
    if (made.status != Status::Valid || !result.diagnostics().empty()) {
        return textOf(made.diagnostics) + textOf(result.diagnostics());
    }
    for (const std::string& instance : shortInstances()) {
        const bool wasValid = isValid(schema, instance);
        if (wasValid != isValid(result, instance) && (wasValid || made.diagnostics.empty())) {
            return QByteArray::fromStdString(instance + " under " + made.files.front().text);
        }
    }
    return {};
}

void addSeeds(int count) {
    QTest::addColumn<int>("seed");
    for (int seed = 1; seed <= count; ++seed) {
        QTest::addRow("%d", seed) << seed;
    }
}

} // namespace round_trip

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void dtdsBecomeXsd_data() { round_trip::addSeeds(20); }

    void dtdsBecomeXsd() {
        using namespace round_trip;
        QFETCH(const int, seed);
        const std::string dtd =
            "<!ELEMENT r " + TextMaker(seed).dtdParticle(2) + "><!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>";
        const Schema schema = Schema::load({Files().add("in.dtd", dtd)});
        QCOMPARE(faultOfConversion(schema, Language::Xsd), "");
    }

    void xsdBecomesAGrammar_data() { round_trip::addSeeds(20); }

    void xsdBecomesAGrammar() {
        using namespace round_trip;
        QFETCH(const int, seed);
        TextMaker maker(seed);
        std::string start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:complexType name='e'/>";
        start += "<xs:element name='a' type='e'/><xs:element name='b' type='e'/><xs:element name='c' type='e'/>";
        start += "<xs:element name='r'><xs:complexType>";
        const auto next = [&] {
            const std::string text = start + maker.xsdParticle(3) + "</xs:complexType></xs:element></xs:schema>";
            return Schema::load({Files().add("in.xsd", text)});
        };
        Schema schema = next();
        while (textOf(schema.diagnostics()).contains("cos-nonambig")) {
            schema = next();
        }
        QCOMPARE(faultOfConversion(schema, Language::Dtd), "");
        QCOMPARE(faultOfConversion(schema, Language::XSchema), "");
    }

    void flatteningChangesNothing_data() { round_trip::addSeeds(20); }

    void flatteningChangesNothing() {
        using namespace round_trip;
        QFETCH(const int, seed);
        TextMaker maker(seed);
        const Files files;
        files.add("c.xsd", maker.schemaDocument("c", ""));
        files.add("b.xsd", maker.schemaDocument("b", "<xs:include schemaLocation='c.xsd'/>"));
        const Schema schema =
            Schema::load({files.add("a.xsd", maker.schemaDocument("a", "<xs:include schemaLocation='b.xsd'/>"))});
        const Generated made = flatten(schema);
        QCOMPARE(textOf(made.diagnostics), "");
        const Schema flat = Schema::load({Files().add(made)});
        QCOMPARE(flat.status(), Status::Valid);
        QVERIFY(compare(schema, flat).changes.empty());
        QVERIFY(compare(flat, schema).changes.empty());
    }

    void inferredSchemasAcceptTheirInstances_data() { round_trip::addSeeds(20); }

    void inferredSchemasAcceptTheirInstances() {
        using namespace round_trip;
        QFETCH(const int, seed);
        TextMaker maker(seed);
        const Files files;
        const std::string first = maker.instance(3);
        const std::string second = maker.instance(2);
        const Generated made = xsd::infer({files.add("1.xml", first), files.add("2.xml", second)}, files.path("o.xsd"));
        QCOMPARE(textOf(made.diagnostics), "");
        const Schema schema = Schema::load({files.add(made)});
        QVERIFY(isValid(schema, first));
        QVERIFY(isValid(schema, second));
    }
};

XSD_TEST(RoundTripTest)
#include "round_trip_test.moc"
