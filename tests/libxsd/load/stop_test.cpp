#include "check/particle_restriction.h"
#include "content/content_model.h"
#include "load/build_context.h"
#include "load/document_store.h"
#include "load/globals.h"
#include "support/fixture.h"
#include "support/registration.h"

#include <QTest>

#include <atomic>
#include <map>
#include <stop_token>

namespace {

/// Serves a chain of schema documents, and requests a stop when it is asked for the n-th time.
class StoppingResolver final : public xsd::Resolver {
public:
    /// With a `stopAtCall` of 0, it never requests a stop.
    StoppingResolver(const std::string& lastDocument, int stopAtCall)
        : files_{{"a.xsd", "<xs:include schemaLocation='b.xsd'/><xs:element name='a' type='B'/>"},
                 {"b.xsd", "<xs:include schemaLocation='c.xsd'/><xs:complexType name='B'/>"},
                 {"c.xsd", lastDocument},
                 {"d.xsd", ""}},
          stopAtCall_(stopAtCall) {}

    xsd::ReadResult read(const std::string& path) const override {
        countCall();
        const std::string text =
            "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + files_.at(path) + "</xs:schema>";
        return {xsd::Source::fromText(path, text), {}};
    }

    std::string canonicalPath(const std::string& path) const override {
        countCall();
        return '/' + path;
    }

    int calls() const { return calls_; }
    std::stop_token token() const { return stop_.get_token(); }

private:
    void countCall() const {
        if (++calls_ == stopAtCall_) {
            stop_.request_stop();
        }
    }

    std::map<std::string, std::string> files_;
    int stopAtCall_;
    mutable std::atomic<int> calls_ = 0;
    mutable std::stop_source stop_;
};

xsd::Options optionsWith(const std::shared_ptr<StoppingResolver>& resolver, std::optional<xsd::Version> version = {}) {
    return {.version = version, .useSystemCatalogs = false, .resolver = resolver, .stop = resolver->token()};
}

std::stop_token stoppedToken() {
    std::stop_source source;
    source.request_stop();
    return source.get_token();
}

} // namespace

class StopTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aStoppedTokenReadsNoFurtherDocument() {
        xsd::Options options = optionsWith(std::make_shared<StoppingResolver>("", 0));
        options.stop = stoppedToken();
        const xsd::Schema schema = xsd::Schema::load({"a.xsd"}, options);
        QCOMPARE(schema.status(), xsd::Status::Cancelled);
        QVERIFY(schema.diagnostics().empty());
        QVERIFY(schema.documents().empty());
    }

    void aStopAtAnyCallOfTheResolverCancels_data() {
        QTest::addColumn<QString>("lastDocument");
        QTest::addColumn<bool>("isValid");
        QTest::newRow("one load") << "<xs:element name='c'/>" << true;
        // Only the second load reads this document, so only through it can a stop fall within that load.
        const QString includeIn11 = "<xs:include xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning' "
                                    "vc:minVersion='1.1' schemaLocation='d.xsd'/>";
        QTest::newRow("loaded again because it needs XSD 1.1") << includeIn11 << true;
        QTest::newRow("loaded again to see what XSD 1.1 allows")
            << includeIn11 + "<xs:attribute name='c' type='xs:ID' default='x'/>" << false;
    }

    void aStopAtAnyCallOfTheResolverCancels() {
        QFETCH(QString, lastDocument);
        QFETCH(bool, isValid);
        const xsd::Status fullStatus = isValid ? xsd::Status::Valid : xsd::Status::SchemaError;
        const auto counter = std::make_shared<StoppingResolver>(lastDocument.toStdString(), 0);
        const auto version = isValid ? std::nullopt : std::optional(xsd::Version::Xsd10);
        QCOMPARE(xsd::Schema::load({"a.xsd"}, optionsWith(counter, version)).status(), fullStatus);
        QVERIFY(counter->calls() >= 3);

        for (int call = 1; call <= counter->calls(); ++call) {
            xsd::Options options =
                optionsWith(std::make_shared<StoppingResolver>(lastDocument.toStdString(), call), version);
            options.cache = xsd::makeDocumentCache();
            const xsd::Schema cancelled = xsd::Schema::load({"a.xsd"}, options);
            QCOMPARE(cancelled.status(), xsd::Status::Cancelled);
            QVERIFY(!isValid || cancelled.diagnostics().empty());

            // The cancelled load has left nothing half-made in the cache.
            options.stop = {};
            QCOMPARE(xsd::Schema::load({"a.xsd"}, options).status(), fullStatus);
        }
    }

    void noComponentIsBuiltAfterAStop() {
        xsd::Options options = optionsWith(std::make_shared<StoppingResolver>("", 0));
        const xsd::xml::Locator locator(options, {"a.xsd"});
        xsd::load::DocumentStore store(locator, options, xsd::Version::Xsd10);
        xsd::model::Schema schema;
        xsd::Reporter running(options);
        const xsd::load::Composed composed = xsd::load::compose({"a.xsd"}, {}, store, schema, running);
        QCOMPARE(composed.definitions.size(), 2U);

        options.stop = stoppedToken();
        xsd::Reporter stopped(options);
        xsd::load::BuildContext context(schema, composed, stopped);
        QVERIFY_THROWS_EXCEPTION(xsd::load::Abandoned, xsd::load::declareGlobals(context));
        QVERIFY(schema.components.empty());
    }

    void aStopEndsTheComparisonOfParticles() {
        const fixture::Fixture loaded(
            "<xs:complexType name='AB'><xs:sequence><xs:element name='a'/><xs:element name='b'/></xs:sequence>"
            "</xs:complexType>"
            "<xs:complexType name='AC'><xs:sequence><xs:element name='a'/><xs:element name='c'/></xs:sequence>"
            "</xs:complexType>");
        const xsd::model::Schema& schema = loaded.components();
        const xsd::content::ContentModel base(*schema.type(schema.names.find("", "AB"))->as<xsd::model::ComplexType>());
        const xsd::content::ContentModel derived(
            *schema.type(schema.names.find("", "AC"))->as<xsd::model::ComplexType>());
        QVERIFY(xsd::check::findParticleFault(schema, derived.tree(), base.tree(), xsd::Version::Xsd10, {}));
        QVERIFY(
            !xsd::check::findParticleFault(schema, derived.tree(), base.tree(), xsd::Version::Xsd10, stoppedToken()));
    }
};

XSD_TEST(StopTest)
#include "stop_test.moc"
