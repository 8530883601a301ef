#include "content/ambiguity.h"
#include "content/inclusion.h"
#include "content/repair.h"
#include "libxsd/content/model_builder.h"
#include "libxsd/content/naive_matcher.h"
#include "support/registration.h"

#include <QTest>

#include <deque>
#include <functional>

using namespace xsd;
using namespace xsd::content;
using namespace xsd::test;

namespace {

using States = NaiveMatcher::States;

/// Models that the naive matcher would take too long over are passed by.
constexpr std::size_t largestAutomaton = 300;
constexpr std::string_view allLetters = "abcxyz";

/// XSD_TEST_ROUNDS multiplies the number of random models.
int rounds(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("XSD_TEST_ROUNDS"));
}

/// One random model, in the engine and in the reference.
struct Sample {
    Sample(ModelBuilder& modelBuilder, std::string expression)
        : builder(modelBuilder),
          text(std::move(expression)),
          type(builder.type(text)),
          model(type),
          naive(*type.particle) {}

    States read(std::string_view letters, bool followsAll = false) const {
        States states = naive.start();
        for (const char letter : letters) {
            states = naive.step(states, *builder.name(letter), followsAll);
        }
        return states;
    }

    /// The fewest children that lead from `start` to states that satisfy `isGoal`, or -1.
    int distance(const States& start, const std::function<bool(const States&)>& isGoal) const {
        std::set<States> seen{start};
        for (std::deque<std::pair<States, int>> queue{{start, 0}}; !queue.empty(); queue.pop_front()) {
            const auto& [states, length] = queue.front();
            if (isGoal(states)) {
                return length;
            }
            for (const char letter : allLetters) {
                States next = naive.step(states, *builder.name(letter), true);
                if (seen.insert(next).second) {
                    queue.emplace_back(std::move(next), length + 1);
                }
            }
        }
        return -1;
    }

    bool isAmbiguousAt(const States& states) const {
        return std::any_of(allLetters.begin(), allLetters.end(),
                           [&](char letter) { return naive.matching(states, *builder.name(letter)).size() > 1; });
    }

    ModelBuilder& builder;
    std::string text;
    const model::ComplexType& type;
    ContentModel model;
    NaiveMatcher naive;
};

/// The length of the shortest sequence that `inner` accepts and `outer` refuses, or -1.
int shortestDifference(const Sample& inner, const Sample& outer) {
    using Pair = std::pair<States, States>;
    std::set<Pair> seen;
    std::deque<std::pair<Pair, int>> queue{{{inner.naive.start(), outer.naive.start()}, 0}};
    for (; !queue.empty(); queue.pop_front()) {
        const auto& [pair, length] = queue.front();
        if (inner.naive.isFinal(pair.first) && !outer.naive.isFinal(pair.second)) {
            return length;
        }
        for (const char letter : allLetters) {
            const Name& name = *inner.builder.name(letter);
            Pair next{inner.naive.step(pair.first, name), outer.naive.step(pair.second, name)};
            if (!next.first.empty() && seen.insert(next).second) {
                queue.emplace_back(std::move(next), length + 1);
            }
        }
    }
    return -1;
}

std::set<const model::Particle*> particlesOf(const std::vector<Term>& terms) {
    std::set<const model::Particle*> particles;
    for (const Term& term : terms) {
        particles.insert(term.particle);
    }
    return particles;
}

int lengthOf(const std::optional<Repair>& repair) {
    return repair ? static_cast<int>(repair->missing.size()) : -1;
}

void compareWalk(const Sample& sample, std::mt19937& random) {
    State state = sample.model.start();
    States states = sample.naive.start();
    std::string trace = sample.text + " after ";
    for (int step = 0; step < 30; ++step) {
        QVERIFY2(sample.model.isFinal(state) == sample.naive.isFinal(states), trace.c_str());
        QVERIFY2(particlesOf(sample.model.expected(state)) == sample.naive.expected(states), trace.c_str());
        const Name* name = sample.builder.name(allLetters[random() % allLetters.size()]);
        const Term* term = sample.model.step(state, name, name->namespaceUri);
        const States next = sample.naive.step(states, *name);
        QVERIFY2((term == nullptr) == next.empty(), trace.c_str());
        if (term != nullptr) {
            QVERIFY2(sample.naive.matching(states, *name).contains(term->particle), trace.c_str());
            trace += name->local;
            states = next;
        }
    }
}

void compareRepairs(const Sample& sample, std::mt19937& random) {
    State state = sample.model.start();
    std::string read;
    for (auto tries = random() % 12; tries > 0; --tries) {
        const std::string letter(1, "abc"[random() % 3]);
        read += sample.builder.read(sample.model, state, letter) ? letter : "";
    }
    const std::string trace = sample.text + " after " + read;
    const States states = sample.read(read);
    const auto isFinal = [&](const States& reached) { return sample.naive.isFinal(reached); };
    const auto atEnd = repairAtEnd(sample.model, state);
    QVERIFY2(lengthOf(atEnd) == sample.distance(states, isFinal), trace.c_str());
    QVERIFY2(!atEnd || (isFinal(sample.read(read + lettersOf(atEnd->missing))) && sample.model.isFinal(atEnd->state)),
             trace.c_str());

    const Name* name = sample.builder.name('a');
    const auto acceptsName = [&](const States& reached) { return !sample.naive.matching(reached, *name).empty(); };
    auto before = repairBefore(sample.model, state, name, "");
    QVERIFY2(lengthOf(before) == sample.distance(states, acceptsName), trace.c_str());
    QVERIFY2(!before || acceptsName(sample.read(read + lettersOf(before->missing))), trace.c_str());
    QVERIFY2(!before || sample.builder.read(sample.model, before->state, "a"), trace.c_str());
}

void compareAmbiguity(const Sample& sample) {
    const int shortest =
        sample.distance(sample.naive.start(), [&](const States& states) { return sample.isAmbiguousAt(states); });
    const std::vector<Ambiguity> ambiguities = findAmbiguities(sample.model, Version::Xsd10);
    QVERIFY2(ambiguities.empty() == (shortest < 0), sample.text.c_str());
    int shortestFound = -1;
    for (const Ambiguity& ambiguity : ambiguities) {
        const std::optional<Word> witness = findWitness(sample.model, ambiguity);
        QVERIFY2(witness, sample.text.c_str());
        const std::string letters = lettersOf(*witness);
        const std::string prefix = letters.substr(0, letters.size() - 1);
        const auto rivals = sample.naive.matching(sample.read(prefix, true), *sample.builder.name(letters.back()));
        QVERIFY2(rivals.contains(ambiguity.first.particle) && rivals.contains(ambiguity.second.particle),
                 sample.text.c_str());
        const int length = static_cast<int>(prefix.size());
        shortestFound = shortestFound < 0 ? length : std::min(shortestFound, length);
    }
    QVERIFY2(shortestFound == shortest, sample.text.c_str());
}

void compareInclusion(const Sample& inner, const Sample& outer) {
    const std::string trace = inner.text + " in " + outer.text;
    const int shortest = shortestDifference(inner, outer);
    const Inclusion inclusion = checkInclusion(inner.model, outer.model);
    QVERIFY2(inclusion.counterexample.has_value() == (shortest >= 0), trace.c_str());
    if (inclusion.counterexample) {
        const std::string letters = lettersOf(inclusion.counterexample->word.value());
        QVERIFY2(inner.naive.isFinal(inner.read(letters)) && !outer.naive.isFinal(outer.read(letters)), trace.c_str());
        QVERIFY2(static_cast<int>(letters.size()) == shortest, trace.c_str());
    }
}

/// Calls `test` with random models until it fails.
void forRandomModels(int count, std::string_view leaves, bool nestsAll,
                     const std::function<void(const Sample&, std::mt19937&)>& test) {
    std::mt19937 random(20010502);
    for (int done = 0; done < rounds(count) && !QTest::currentTestFailed();) {
        ModelBuilder builder;
        const Sample sample(builder, randomExpression(random, leaves, 2, nestsAll));
        if (sample.naive.size() <= largestAutomaton) {
            test(sample, random);
            ++done;
        }
    }
}

} // namespace

class ContentPropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void matchesLikeTheNaiveMatcher() {
        forRandomModels(400, "aaabbbcccx_~!0", true, [](const Sample& sample, std::mt19937& random) {
            // The later walks read what the earlier ones left in the table.
            for (int walk = 0; walk < 3; ++walk) {
                compareWalk(sample, random);
            }
        });
    }

    void repairsAreRealAndShortest() { forRandomModels(200, "aaabbbccc0", true, compareRepairs); }

    void ambiguitiesAreExact() {
        forRandomModels(300, "aaabbbcccxx~_", false,
                        [](const Sample& sample, std::mt19937&) { compareAmbiguity(sample); });
    }

    /// Only a miscount of the fixed bound can make these ambiguous.
    void miscountsAreExact() {
        for (const char* shape : {"((b?, a{%1,%2}){%3}){%4}, b", "((b | a{%1,%2}){%3}, c?){%4}, b",
                                  "((b | a{%1,%2}){%3}, c){%4}, b", "((b | a{%1,%2}){%3}, b){%4}"}) {
            for (int variant = 0; variant < 48 && !QTest::currentTestFailed(); ++variant) {
                const int least = 1 + variant % 6;
                const int most = least + variant / 6 % 2;
                const QString text =
                    QString(shape).arg(least).arg(most).arg(2 + variant / 12 % 2).arg(1 + variant / 24);
                ModelBuilder builder;
                compareAmbiguity(Sample(builder, text.toStdString()));
            }
        }
    }

    void counterexamplesAreRealAndShortest() {
        forRandomModels(200, "aaabbb~", false, [](const Sample& outer, std::mt19937& random) {
            const Sample inner(outer.builder, randomExpression(random, "aaabbbx~", 1, false));
            if (inner.naive.size() <= largestAutomaton) {
                compareInclusion(inner, outer);
            }
        });
    }
};

XSD_TEST(ContentPropertiesTest)
#include "content_properties_test.moc"
