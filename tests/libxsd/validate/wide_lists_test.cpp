#include "support/fixture.h"
#include "support/registration.h"
#include "support/spelling.h"

#include <QTest>

#include <array>

using fixture::Fixture;

namespace {

/// `pattern` once for each number below `count`, which stands for its %1.
std::string numbered(const QString& pattern, int count) {
    QString text;
    for (int i = 0; i < count; ++i) {
        text += pattern.arg(i);
    }
    return text.toStdString();
}

std::string rootWith(const std::string& particle) {
    return "<xs:element name='r'><xs:complexType>" + particle + "</xs:complexType></xs:element>";
}

} // namespace

/// Messages that draw on lists which a run keeps, so that their cost does not grow with an enumeration or a choice.
class WideListsTest : public QObject {
    Q_OBJECT

private slots:
    void anEnumerationIsListedInPart() {
        const Fixture schema("<xs:element name='c'><xs:simpleType><xs:restriction base='xs:string'>" +
                             numbered("<xs:enumeration value='code%1'/>", 100) +
                             "</xs:restriction></xs:simpleType></xs:element>");
        VERIFY_MARKS(
            schema.validate("<c>«cvc-enumeration-valid: 'code7' or 92 more; did you mean 'code99'?|cdoe99»</c>"));
        VERIFY_MARKS(schema.validate("<c>«cvc-enumeration-valid: case-sensitive; did you mean 'code50'?|CODE50»</c>"));
        VERIFY_MARKS(schema.validate("<c> «cvc-enumeration-valid: white space counts|code50»</c>"));
    }

    void aSpentSpellerKnowsWhatItHasMet() {
        std::vector<std::string_view> words(100, "filler");
        words[70] = "quantity";
        xsd::WordList list(words);
        xsd::Speller speller;
        QCOMPARE(speller.closest("quantiy", list), 70U);
        while (speller.spend(words.size())) {
        }
        QCOMPARE(speller.closest("quantiy", list), 70U);
        QCOMPARE(speller.closest("QUANTITY", list), 70U);
        QVERIFY(!speller.closest("quanity", list));
    }

    void spellingCountsEditsAnywhereInAWord() {
        constexpr std::array<std::string_view, 1> words{"abcdefghijkl"};
        for (const char* close : {"defghijkl", "xyzabcdefghijkl", "bacdefghijlk", "xbcdexghijkx", "bcdefghijklxy"}) {
            QVERIFY2(xsd::closestSpelling(close, words), close);
        }
        for (const char* far : {"xbcxefxhijkx", "cdefghijklxy", "badcfeghijlk"}) {
            QVERIFY2(!xsd::closestSpelling(far, words), far);
        }
    }

    void aChoiceIsListedInPart() {
        const Fixture schema(rootWith("<xs:choice maxOccurs='3'>" +
                                      numbered("<xs:element name='item%1' maxOccurs='2'/>", 100) + "</xs:choice>"));
        VERIFY_MARKS(schema.validate("<r><item1/><«cvc-complex-type.2.4: 'item7' or 92 more|x»/><item2/>"
                                     "<«cvc-complex-type.2.4: Did you mean 'item99'?|itme99»/></r>"));
    }

    void eachStateHasItsOwnList() {
        const Fixture counted(rootWith("<xs:choice maxOccurs='2'><xs:element name='a' maxOccurs='2'/>"
                                       "<xs:element name='b'/></xs:choice>"));
        VERIFY_MARKS(counted.validate("<r><b/><«cvc-complex-type.2.4: Expected 'a', 'b' or the end|x»/>"
                                      "<a/><«cvc-complex-type.2.4: Expected 'a' or the end|x»/></r>"));
        const Fixture all(
            rootWith("<xs:all><xs:element name='a'/><xs:element name='b'/><xs:element name='c'/></xs:all>"));
        VERIFY_MARKS(all.validate("<r><a/><«cvc-complex-type.2.4: Expected 'b' or 'c'|x»/>"
                                  "<b/><«cvc-complex-type.2.4: Expected 'c'|x»/><c/></r>"));
    }
};

XSD_TEST(WideListsTest)
#include "wide_lists_test.moc"
