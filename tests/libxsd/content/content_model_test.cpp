#include "content/ambiguity.h"
#include "content/inclusion.h"
#include "content/model_cache.h"
#include "content/repair.h"
#include "libxsd/content/model_builder.h"
#include "support/registration.h"

#include <QTest>

#include <thread>

using namespace xsd;
using namespace xsd::content;
using namespace xsd::test;

namespace {

using Reason = Refusal::Reason;

/// An `all` group of the required elements e0, e1 and so on, of which the last may occur `lastMost` times.
const model::Particle& largeAll(model::Schema& schema, int size, std::uint64_t lastMost) {
    auto& group = schema.create<model::ModelGroup>();
    group.compositor = model::Compositor::All;
    for (int i = 0; i < size; ++i) {
        auto& element = schema.create<model::ElementDeclaration>();
        element.name = schema.names.intern("", "e" + std::to_string(i));
        auto& member = schema.create<model::Particle>();
        member.term = &element;
        member.maxOccurs = i + 1 == size ? lastMost : 1;
        group.particles.push_back(&member);
    }
    auto& particle = schema.create<model::Particle>();
    particle.term = &group;
    return particle;
}

/// "-" if there is no ambiguity.
std::string witnessOf(std::string_view expression, Version version = Version::Xsd10) {
    ModelBuilder builder;
    const ContentModel model(builder.type(expression));
    const std::vector<Ambiguity> ambiguities = findAmbiguities(model, version);
    return ambiguities.empty() ? "-" : lettersOf(findWitness(model, ambiguities.front()).value());
}

std::optional<Counterexample> counterexampleOf(std::string_view inner, std::string_view outer) {
    ModelBuilder builder;
    return checkInclusion(ContentModel(builder.type(inner)), ContentModel(builder.type(outer))).counterexample;
}

/// The length of the counterexample's word, or -1 if there is no counterexample.
std::int64_t differenceOf(std::string_view inner, std::string_view outer) {
    const auto example = counterexampleOf(inner, outer);
    return example ? static_cast<std::int64_t>(example->word.value().length()) : -1;
}

Reason reasonFor(std::string_view expression, std::string_view accepted, char refused) {
    ModelBuilder builder;
    const ContentModel model(builder.type(expression));
    State state = model.start();
    const Term* previous = nullptr;
    for (const char letter : accepted) {
        previous = model.step(state, builder.name(letter), "");
    }
    return explainRefusal(model, state, builder.name(refused), "", previous).reason;
}

} // namespace

class ContentModelTest : public QObject {
    Q_OBJECT

private slots:
    void countsLargeBounds() {
        ModelBuilder builder;
        const ContentModel model(builder.type("a{5000,6000}, b"));
        QVERIFY(!builder.accepts(model, std::string(4999, 'a') + "b"));
        QVERIFY(builder.accepts(model, std::string(5000, 'a') + "b"));
        QVERIFY(builder.accepts(model, std::string(6000, 'a') + "b"));
        QVERIFY(!builder.accepts(model, std::string(6001, 'a') + "b"));
    }

    void keepsFewReadingsOfNestedCounts() {
        ModelBuilder builder;
        for (const char* expression : {"(a{1,2}){999999}", "((a{1,999}){1,999}){2,999}", "(a{2,3}){999,999999}"}) {
            const ContentModel model(builder.type(expression));
            State state = model.start();
            QVERIFY(builder.read(model, state, std::string(5000, 'a')));
            QVERIFY2(state.configurations().size() <= 8, expression);
        }
    }

    void ticksOffLargeAllGroups() {
        model::Schema schema;
        const ContentModel model(largeAll(schema, 200, 1));
        State state = model.start();
        for (int i = 199; i >= 0; --i) {
            QCOMPARE(repairAtEnd(model, state)->missing.size(), static_cast<std::size_t>(i + 1));
            const Name* name = schema.names.find("", "e" + std::to_string(i));
            QVERIFY(model.step(state, name, "") != nullptr);
            QVERIFY(model.step(state, name, "") == nullptr);
        }
        QVERIFY(model.isFinal(state));
    }

    void givesTheSubstituteItsOwnDeclaration() {
        ModelBuilder builder;
        builder.element('a').substitutes = {&builder.element('b')};
        const ContentModel model(builder.type("_?, a"));
        State state = model.start();
        const Term* term = model.step(state, builder.name('b'), "");
        QCOMPARE(term->element, &builder.element('b'));
        QCOMPARE(term->particle->term, &builder.element('a'));
    }

    void wildcardsRefuseDisallowedNames() {
        ModelBuilder builder;
        model::ComplexType& type = builder.type("a");
        model::Wildcard& wildcard = builder.wildcard('!');
        wildcard.constraint.disallowedNames = {builder.name('b')};
        wildcard.constraint.disallowsDefined = true;
        builder.schema.define(model::SymbolSpace::Element, builder.element('c'));
        wildcard.globalDeclarations = &builder.schema.symbols(model::SymbolSpace::Element);
        type.openContent = {model::OpenContent::Mode::Interleave, &wildcard};
        const ContentModel model(type);
        QVERIFY(builder.accepts(model, "dad"));
        for (const char* refused : {"aa", "ab", "ac"}) {
            QVERIFY2(!builder.accepts(model, refused), refused);
        }
        State state = model.start();
        QCOMPARE(model.step(state, nullptr, "urn:unknown")->wildcard, &wildcard);
    }

    void suffixOpenContentComesLast() {
        ModelBuilder builder;
        model::ComplexType& type = builder.type("a, b?");
        type.openContent = {model::OpenContent::Mode::Suffix, &builder.wildcard('~')};
        const ContentModel model(type);
        QVERIFY(builder.accepts(model, "abxy"));
        QVERIFY(!builder.accepts(model, "xa"));
        QVERIFY(!builder.accepts(model, "axb"));
        QCOMPARE(lettersOf(repairBefore(model, model.start(), builder.name('x'), "urn:x")->missing), "a");
    }

    void statesCompareByMeaning() {
        ModelBuilder builder;
        const ContentModel model(builder.type("(a | b)*, c"));
        State afterA = model.start();
        State afterB = model.start();
        builder.read(model, afterA, "a");
        model.stepOver(afterB, model.expected(afterB)[1]);
        QVERIFY(afterA == afterB);
        QCOMPARE(afterA.hash(), afterB.hash());
        QCOMPARE(lettersOf(model.expected(afterA)), "abc");
        builder.read(model, afterB, "c");
        QVERIFY(afterA != afterB);
    }

    void refusesToCompileBeyondTheLimit() {
        ModelBuilder builder;
        QVERIFY(ContentModel(builder.type("a, b, c"), {.automatonSize = 3}).isTooLarge());
        QVERIFY(!ContentModel(builder.type("a, b, c"), {.automatonSize = 4}).isTooLarge());
    }

    void threadsShareOneModel() {
        ModelBuilder builder;
        const model::ComplexType& type = builder.type("(a{1,50}, b){40}");
        const std::array names = {builder.name('a'), builder.name('a'), builder.name('b')};
        const ModelCache cache(builder.schema);
        std::atomic<int> accepted = 0;
        const auto validate = [&] {
            State state = cache.of(type).start();
            for (std::size_t i = 0; i < 40 * names.size(); ++i) {
                cache.of(type).step(state, names[i % names.size()], "");
            }
            accepted += cache.of(type).isFinal(state) ? 1 : 0;
        };
        std::array threads = {std::thread(validate), std::thread(validate), std::thread(validate)};
        for (std::thread& thread : threads) {
            thread.join();
        }
        QCOMPARE(accepted.load(), 3);
    }

    void explainsRefusals() {
        QCOMPARE(reasonFor("a, b", "", 'c'), Reason::NotInModel);
        QCOMPARE(reasonFor("a, b", "", 'b'), Reason::TooEarly);
        QCOMPARE(reasonFor("(a, b)*", "a", 'a'), Reason::TooEarly);
        QCOMPARE(reasonFor("a, b", "ab", 'b'), Reason::TooMany);
        QCOMPARE(reasonFor("(a, b){2}", "abab", 'a'), Reason::TooMany);
        QCOMPARE(reasonFor("a & b", "a", 'a'), Reason::TooMany);
        QCOMPARE(reasonFor("a | b", "a", 'a'), Reason::TooMany);
        QCOMPARE(reasonFor("a | b", "a", 'b'), Reason::OtherBranch);
        QCOMPARE(reasonFor("a?, b, c", "b", 'a'), Reason::TooLate);
    }

    void findsAmbiguities() {
        QCOMPARE(witnessOf("a{2}, a"), "-");
        QCOMPARE(witnessOf("a{1,2}, a"), "aa");
        QCOMPARE(witnessOf("(b?, a{2,3}){2}, b"), "-");
        QCOMPARE(witnessOf("(b?, a{2,4}){2}, b"), "aaaab");
        QCOMPARE(witnessOf("a{5000}, b?, b"), std::string(5000, 'a') + "b");
        QCOMPARE(witnessOf("0, a?, a"), "-");
        QCOMPARE(witnessOf("a?, _"), "a");
        QCOMPARE(witnessOf("a?, _", Version::Xsd11), "-");
        QCOMPARE(witnessOf("~?, _", Version::Xsd11), "y");
    }

    void abstractSubstitutesCompeteOnlyIn11() {
        ModelBuilder builder;
        builder.element('b').abstract = true;
        builder.element('a').substitutes = {&builder.element('b')};
        const ContentModel model(builder.type("a | b"));
        QVERIFY(findAmbiguities(model, Version::Xsd10).empty());
        QCOMPARE(findAmbiguities(model, Version::Xsd11).size(), 1U);
    }

    void comparesLargeBounds() {
        QCOMPARE(differenceOf("a{0,999999999}", "a{0,999999998}"), 999999999);
        QCOMPARE(differenceOf("a{0,999999998}", "a{0,999999999}"), -1);
        QCOMPARE(differenceOf("a{0,1000}, b{0,1000}", "(a | b){0,1999}"), 2000);
        QCOMPARE(differenceOf("a{0,1000}, b{0,1000}", "(a | b){0,2000}"), -1);
        QCOMPARE(differenceOf("a{4000}, b", "a{4001,}, b"), 4001);
        QVERIFY(counterexampleOf("(a, b)*", "(a, b){0,999999999}"));
        QVERIFY(counterexampleOf("(a, b){999999998,}", "(a, b){999999999,}"));
        QVERIFY(!counterexampleOf("(a, b){0,999999999}", "(a | b)*"));
    }

    void comparesLargeAllGroups() {
        model::Schema schema;
        const ContentModel narrow(largeAll(schema, 200, 50));
        const ContentModel wide(largeAll(schema, 200, 51));
        QVERIFY(!checkInclusion(narrow, wide).counterexample);
        QCOMPARE(checkInclusion(wide, narrow).counterexample.value().word.value().length(), 250U);
    }
};

XSD_TEST(ContentModelTest)
#include "content_model_test.moc"
