#include "support/files.h"
#include "support/fixture.h"
#include "support/registration.h"
#include "xsd/compare.h"

#include <QTest>

#include <algorithm>
#include <random>

namespace {

using ChangeEffect = xsd::SchemaChange::Effect;

/// A schema, and which of a fixed list of documents it accepts.
struct JudgedSchema {
    std::string text;
    xsd::Schema schema;
    std::vector<bool> accepts;
};

std::string pickFrom(const std::vector<std::string>& options, std::mt19937& random) {
    return options[random() % options.size()];
}

std::string randomSimpleType(std::mt19937& random) {
    const bool isNumber = random() % 3 != 0;
    const std::vector<std::string> numberFacets{
        "minInclusive value='0'",   "minExclusive value='-10'", "minInclusive value='10'", "maxInclusive value='99'",
        "maxExclusive value='100'", "maxInclusive value='9.5'", "totalDigits value='2'",   "totalDigits value='3'",
        "fractionDigits value='0'", "fractionDigits value='1'", "enumeration value='10'"};
    const std::vector<std::string> textFacets{
        "minLength value='1'",        "minLength value='2'",     "maxLength value='3'",        "length value='2'",
        "pattern value='[0-9]{1,2}'", "enumeration value='a b'", "whiteSpace value='collapse'"};
    std::string text = "<xs:simpleType><xs:restriction base='xs:";
    text += isNumber ? pickFrom({"decimal", "decimal", "integer", "byte", "double"}, random)
                     : pickFrom({"string", "normalizedString", "token"}, random);
    text += "'>";
    for (auto count = random() % 4; count > 0; --count) {
        text += "<xs:" + pickFrom(isNumber ? numberFacets : textFacets, random) + "/>";
    }
    return text + "</xs:restriction></xs:simpleType>";
}

std::string randomParticle(std::mt19937& random, int depth) {
    const std::string bounds = pickFrom({"", "", "minOccurs='0'", "maxOccurs='2'", "minOccurs='2' maxOccurs='2'",
                                         "maxOccurs='unbounded'", "minOccurs='0' maxOccurs='unbounded'"},
                                        random);
    if (depth == 2 || (depth == 1 && random() % 3 != 0)) {
        return "<xs:element name='" + pickFrom({"a", "b", "c"}, random) + "' type='xs:string' " + bounds + "/>";
    }
    const std::string tag = pickFrom({"sequence", "sequence", "choice", "choice", "all"}, random);
    std::string text = "<xs:" + tag + ' ' + bounds + '>';
    for (auto count = 1 + random() % 3; count > 0; --count) {
        text += randomParticle(random, depth + 1);
    }
    return text + "</xs:" + tag + '>';
}

std::string randomComplexType(std::mt19937& random) {
    return "<xs:complexType>" + randomParticle(random, 0) + "</xs:complexType>";
}

std::vector<JudgedSchema> randomSchemas(std::string (*makeType)(std::mt19937&),
                                        const std::vector<std::string>& contents) {
    constexpr std::size_t count = 28;
    std::mt19937 random(15);
    std::vector<JudgedSchema> schemas;
    while (schemas.size() < count) {
        const std::string text = "<xs:element name='r'>" + makeType(random) + "</xs:element>";
        JudgedSchema judged{text, fixture::Fixture(text).schema(), {}};
        if (judged.schema.status() != xsd::Status::Valid) {
            continue;
        }
        for (const std::string& content : contents) {
            judged.accepts.push_back(fixture::isValid(judged.schema, "<r>" + content + "</r>"));
        }
        schemas.push_back(std::move(judged));
    }
    return schemas;
}

/// Empty unless the documents contradict the comparison.
std::string faultOf(const xsd::Comparison& comparison, const JudgedSchema& before, const JudgedSchema& after) {
    const bool losesDocument = !std::ranges::equal(before.accepts, after.accepts, std::less_equal<>());
    if (losesDocument && comparison.effect() != ChangeEffect::Breaking) {
        return "A break was missed";
    }
    if (before.accepts != after.accepts && comparison.changes.empty()) {
        return "A change was not listed";
    }
    return &before == &after && !comparison.changes.empty() ? "It differs from itself" : "";
}

void checkAllPairs(const std::vector<JudgedSchema>& schemas) {
    std::size_t undecided = 0;
    for (const JudgedSchema& before : schemas) {
        for (const JudgedSchema& after : schemas) {
            const xsd::Comparison comparison = xsd::compare(before.schema, after.schema);
            const std::string fault = faultOf(comparison, before, after);
            QVERIFY2(fault.empty(), (fault + '\n' + before.text + '\n' + after.text).c_str());
            undecided += comparison.effect() == ChangeEffect::Undecided ? 1 : 0;
        }
    }
    QVERIFY2(undecided * 100 <= schemas.size() * schemas.size(), std::to_string(undecided).c_str());
}

} // namespace

/// Holds the comparison of random schemas to what validation says of a list of documents.
class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void ofSimpleTypes() {
        checkAllPairs(
            randomSchemas(randomSimpleType,
                          {"",    " ",  "  ",   "a",     " a",  "ab",   "a b",  "a\tb", "a  b", " ab  ", "abcd", "0",
                           "1",   "-1", "-9.9", "-10",   "-99", "-128", "-999", "9",    "9.5",  "9.55",  "10",   "10.0",
                           "010", "99", "99.5", "99.99", "100", "127",  "999",  "1000", "0.01", "0.001", "1e1"}));
    }

    void ofContentModels() {
        std::vector<std::string> words{""};
        for (std::size_t i = 0; words.size() < 364; ++i) {
            for (const char* child : {"<a/>", "<b/>", "<c/>"}) {
                words.push_back(words[i] + child);
            }
        }
        checkAllPairs(randomSchemas(randomComplexType, words));
    }
};

XSD_TEST(VerdictTest)
#include "verdict_test.moc"
