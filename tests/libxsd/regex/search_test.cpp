#include "reference_pattern.h"
#include "regex/backtracker.h"
#include "regex/search_automata.h"
#include "support/registration.h"

#include <QTest>

#include <random>
#include <string>
#include <vector>

using namespace xsd;
using namespace xsd::regex;

namespace {

const StepMeter unlimited = [](std::size_t /*steps*/) {};

/// Counts the steps of searches for one expression.
class Search {
public:
    explicit Search(const std::string& pattern) : tree_(parseSearch(pattern, {}, unlimited)), program_(tree_) {}

    bool byAutomata(std::string_view text) { return SearchAutomata::make(tree_)->occursIn(text, meter_); }
    bool byBacktracking(std::string_view text) { return Backtracker(program_, text, meter_).find(0); }

    /// The groups of all the matches up to the first empty one.
    std::vector<Span> allGroups(std::string_view text) {
        std::vector<Span> all;
        Backtracker backtracker(program_, text, meter_);
        for (std::size_t offset = 0; backtracker.find(offset);) {
            const std::vector<Span> groups = backtracker.groups();
            all.insert(all.end(), groups.begin(), groups.end());
            if (groups.front().size() == 0) {
                break;
            }
            offset = groups.front().end;
        }
        return all;
    }

    /// Has the backtracker try every way, as it must for a back-reference.
    void rememberNothing() { program_.hasBackReference = true; }
    std::size_t steps() const { return steps_; }

private:
    SearchTree tree_;
    SearchProgram program_;
    std::size_t steps_ = 0;
    StepMeter meter_ = [this](std::size_t steps) { steps_ += steps; };
};

std::string randomLetters(std::mt19937& generator, std::size_t length) {
    std::string letters;
    while (letters.size() < length) {
        letters += "aabc"[generator() % 4];
    }
    return letters;
}

bool matchesSomePart(const ReferencePattern& reference, std::string_view text, bool fromStart, bool toEnd) {
    for (std::size_t begin = 0; begin <= (fromStart ? 0 : text.size()); ++begin) {
        for (std::size_t end = toEnd ? text.size() : begin; end <= text.size(); ++end) {
            if (reference.matches(text.substr(begin, end - begin))) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void bothEnginesAgreeWithTheDefinition() {
        std::mt19937 generator(1);
        int found = 0;
        for (int round = 0; round < 600; ++round) {
            const ReferencePattern reference = ReferencePattern::random(generator, 1 + round % 3);
            const bool fromStart = generator() % 2 == 0;
            const bool toEnd = generator() % 2 == 0;
            const std::string pattern = (fromStart ? "^(" : "(") + reference.text() + (toEnd ? ")$" : ")");
            const std::string text = reference.sample(generator, 5) + randomLetters(generator, generator() % 3);
            const bool expected = matchesSomePart(reference, text, fromStart, toEnd);
            const std::string context = pattern + " on " + text;
            QVERIFY2(Search(pattern).byAutomata(text) == expected, context.c_str());
            QVERIFY2(Search(pattern).byBacktracking(text) == expected, context.c_str());
            found += expected ? 1 : 0;
        }
        QVERIFY(found > 50 && found < 550);
    }

    void rememberingChangesNoMatch() {
        std::mt19937 generator(2);
        for (int round = 0; round < 300; ++round) {
            const std::string pattern = '(' + ReferencePattern::random(generator, 1 + round % 2).text() + ")cb";
            std::string text;
            // Each d ends every attempt, which keeps trying all ways affordable.
            for (int part = 0; part < 30; ++part) {
                text += randomLetters(generator, 6) + 'd';
            }
            Search thorough(pattern);
            thorough.rememberNothing();
            QVERIFY2(Search(pattern).allGroups(text) == thorough.allGroups(text), pattern.c_str());
        }
    }

    void backtrackingIsLinear_data() {
        QTest::addColumn<int>("groups");
        QTest::newRow("[a-z]+[0-9]") << 0;
        QTest::newRow("^(a+)+b") << 0;
        QTest::newRow("(a*)*b") << 0;
        QTest::newRow("(a|aa){2,}?b") << 0;
        QTest::newRow("a*b|a") << 20'000;
    }

    void backtrackingIsLinear() {
        const std::string text(20'000, 'a');
        Search search(QTest::currentDataTag());
        QTEST(static_cast<int>(search.allGroups(text).size()), "groups");
        QVERIFY(search.steps() < 100 * text.size());
    }

    void aLongRunTakesNoMemory() {
        const std::string text(100'000, 'a');
        Search search("^(.*)a$");
        QVERIFY(search.allGroups(text).back() == (Span{0, text.size() - 1}));
        QVERIFY(search.steps() < 3 * text.size());
    }

    void automataReportWorkBeyondTheirTable() {
        std::mt19937 generator(3);
        const std::string text = randomLetters(generator, 10'000);
        Search search("a.{30}d");
        QVERIFY(!search.byAutomata(text));
        QVERIFY(search.steps() > text.size());
    }

    void depthNeedsNoStack() {
        const std::string pattern = std::string(50'000, '(') + 'a' + std::string(50'000, ')') + 'b';
        QVERIFY(Search(pattern).byAutomata("cab"));
        QVERIFY(Search(pattern).byBacktracking("cab"));
    }
};

XSD_TEST(SearchTest)
#include "search_test.moc"
