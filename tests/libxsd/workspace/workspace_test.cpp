#include "support/files.h"
#include "support/registration.h"
#include "workspace/analyzer.h"
#include "workspace/batch.h"
#include "workspace/download_cache.h"

#include <QDir>

#include <array>
#include <filesystem>

#include <unistd.h>

using namespace xsd;
using namespace xsd::workspace;

namespace {

std::string schemaWith(const std::string& content) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + content + "</xs:schema>";
}

std::string countOf(const std::string& type) {
    return schemaWith("<xs:element name='count' type='" + type + "'/>");
}

std::string countWithHint(const std::string& location, const std::string& value = "1") {
    return "<count xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" + location +
           "'>" + value + "</count>";
}

struct Bench {
    fixture::Files files;
    Workspace workspace{{.resolver = std::make_shared<DiskFiles>()}};
    Analyzer analyzer;

    std::string path(const std::string& name) const { return FileResolver().canonicalPath(files.path(name)); }

    std::string add(const std::string& name, const std::string& text) const {
        QDir().mkpath(QFileInfo(QString::fromStdString(path(name))).path());
        files.add(name, text);
        return path(name);
    }

    void open(DocumentId id, const std::string& name, const std::string& text) {
        OpenText& open = workspace.texts[id];
        ++open.revision;
        open.source = Source::fromText(path(name), text);
    }

    Analysis analysisOf(DocumentId id) { return *analyzer.run(workspace)->find(id); }
};

const void* identityOf(const Analysis& analysis) {
    return &analysis.schema.value().loaded();
}

} // namespace

class WorkspaceTest : public QObject {
    Q_OBJECT

private slots:
    void hintsThatLeadToOneFileShareOneSchema() {
        Bench bench;
        bench.open(1, "xsd/a.xsd", countOf("xs:int"));
        bench.open(2, "one.xml", countWithHint("xsd/a.xsd"));
        bench.open(3, "xsd/two.xml", countWithHint("./a.xsd", "x"));
        const auto snapshot = bench.analyzer.run(bench.workspace);
        QCOMPARE(identityOf(*snapshot->find(2)), identityOf(*snapshot->find(1)));
        QCOMPARE(identityOf(*snapshot->find(3)), identityOf(*snapshot->find(1)));
        QCOMPARE(snapshot->find(2)->verdict, Verdict::Valid);
        QCOMPARE(snapshot->find(3)->verdict, Verdict::Invalid);
    }

    void aWarningOnAHintMovesWithTheTextAndLoadsNothing() {
        Bench bench;
        bench.add("a.xsd", countOf("xs:int"));
        const std::string text = "<count xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                                 "xsi:schemaLocation='urn:wrong a.xsd'>1</count>";
        bench.open(1, "i.xml", text);
        const Analysis first = bench.analysisOf(1);
        bench.open(1, "i.xml", "\n\n" + text);
        const Analysis second = bench.analysisOf(1);
        QCOMPARE(identityOf(second), identityOf(first));
        QVERIFY(second.schema->diagnostics().empty());
        QCOMPARE(second.source->text(second.diagnostics->at(0).location.span), "a.xsd");
    }

    void aSnapshotIsUntouchedByLaterEdits() {
        Bench bench;
        bench.open(1, "a.xsd", countOf("xs:int"));
        bench.open(2, "i.xml", "<count>x</count>");
        const auto earlier = bench.analyzer.run(bench.workspace);
        bench.open(1, "a.xsd", countOf("xs:string"));
        QCOMPARE(bench.analysisOf(2).verdict, Verdict::Valid);
        QCOMPARE(earlier->find(2)->verdict, Verdict::Invalid);
        QCOMPARE(earlier->diagnostics.at(0)->code, "cvc-datatype-valid.1.2.1");
    }

    void aStoppedRunGivesNothingAndSpoilsNothing() {
        Bench bench;
        bench.open(1, "a.xsd", countOf("xs:int"));
        bench.open(2, "i.xml", countWithHint("a.xsd", "x"));
        for (const bool stopsLoading : {true, false}) {
            std::stop_source stop;
            RunControl control{.progress = [&stop](auto...) { stop.request_stop(); }};
            std::stop_token& token = stopsLoading ? control.stopLoading : control.stopValidating;
            token = stop.get_token();
            QVERIFY(!bench.analyzer.run(bench.workspace, control));
        }
        QCOMPARE(bench.analysisOf(2).errorCount, 1);
    }

    void aSchemaThatReadsEntitiesIsNotSharedAcrossFolders() {
        Bench bench;
        bench.add("xsd/type.ent", "<!ENTITY type 'xs:int'>");
        bench.add("xsd/a.xsd", "<!DOCTYPE xs:schema SYSTEM 'type.ent'>" + countOf("&type;"));
        Batch batch(bench.workspace, {}, {.manner = Manner::Strict});
        QCOMPARE(batch.checkFile(bench.add("xsd/near.xml", countWithHint("a.xsd"))).status, Status::Valid);
        const std::string far = bench.add("other/far.xml", countWithHint("../xsd/a.xsd"));
        QCOMPARE(batch.checkFile(far).status, Status::SchemaError);

        bench.workspace.texts[1].source = bench.workspace.options.resolver->read(bench.path("xsd/a.xsd")).source;
        bench.open(2, "other/far.xml", countWithHint("../xsd/a.xsd"));
        QCOMPARE(bench.analysisOf(2).verdict, Verdict::Valid);
    }

    void aBatchBindsAsTabsDo() {
        Bench bench;
        Project& project = bench.workspace.project;
        project.path = bench.path("p.xsdproj");
        project.schemas = {bench.add("int.xsd", countOf("xs:int"))};
        project.instances[bench.add("listed.xml", "<count>x</count>")] = {bench.add("text.xsd", countOf("xs:string"))};
        Batch batch(bench.workspace, {}, {});
        QCOMPARE(batch.checkFile(bench.path("listed.xml")).verdict, Verdict::Valid);
        QCOMPARE(batch.checkFile(bench.add("other.xml", "<count>x</count>")).verdict, Verdict::Invalid);
        QCOMPARE(batch.checkFile(bench.add("alien.xml", "<alien/>")).verdict, Verdict::Unbound);
        QCOMPARE(batch.checkFile(bench.path("gone.xml")).diagnostics->at(0).code, "unreadable-file");
    }

    void withoutASchemaTheNeededNamespaceIsNamed() {
        Bench bench;
        bench.open(1, "i.xml", "<a xmlns='urn:a'/>");
        QCOMPARE(bench.analysisOf(1).neededNamespace, "urn:a");
        const Analysis strict = Batch(bench.workspace, {}, {.manner = Manner::Strict}).checkFile(bench.path("i.xml"));
        QCOMPARE(strict.diagnostics->at(0).message.text(),
                 "No schema was named or found. The root element 'a' needs one for namespace 'urn:a'");
    }

    void linkedInstancesKeepTheirOwnSchemas() {
        const Bench bench;
        bench.add("a/s.xsd", countOf("xs:int"));
        bench.add("b/s.xsd", countOf("xs:date"));
        Batch batch({{.resolver = std::make_shared<FilesAndPipes>()}}, {}, {.manner = Manner::Strict});
        for (const auto& [name, status] :
             {std::pair<std::string, Status>("a", Status::Valid), {"b", Status::Invalid}}) {
            std::filesystem::create_symlink(bench.add(name + "/i.xml", countWithHint("s.xsd")),
                                            bench.files.path(name + ".xml"));
            QCOMPARE(batch.checkFile(bench.files.path(name + ".xml")).status, status);
        }
    }

    void aPipeIsReadOnce() {
        std::array<int, 2> ends{};
        QCOMPARE(pipe(ends.data()), 0);
        const std::string schema = countOf("xs:int");
        QCOMPARE(write(ends[1], schema.data(), schema.size()), std::ssize(schema));
        close(ends[1]);
        const Bench bench;
        bench.add("other.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:o'/>");
        const std::string instance = bench.add("i.xml", "<count xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                                                        "xsi:schemaLocation='urn:o other.xsd'>1</count>");
        const Binding binding{{"/dev/fd/" + std::to_string(ends[0])}, BindingReason::CommandLine, {}, true};
        Batch batch({{.resolver = std::make_shared<FilesAndPipes>()}}, binding, {.manner = Manner::Strict});
        QCOMPARE(batch.checkFile(instance).status, Status::Valid);
        close(ends[0]);
    }

    void aProjectComesBackFromItsFile() {
        const Bench bench;
        const Project project{bench.add("sub/p.xsdproj", ""),
                              Version::Xsd11,
                              {bench.path("a & b.xsd")},
                              {bench.path("sub/catalog.xml")},
                              {{bench.path("sub/é.xml"), {bench.path("a & b.xsd")}}, {bench.path("two.xml"), {}}}};
        QVERIFY(writeProject(project).empty());
        QVERIFY(readProject(project.path).project == project);
        QVERIFY(readProject(bench.add("bad.xsdproj", "<project version='1'>\n<a></b>")).error.text().find("line 2") !=
                std::string::npos);
    }

    void aDownloadIsKnownByItsFinalAddress() {
        Bench bench;
        const DownloadCache cache(bench.path("cache"));
        const std::string site = "http://example.org";
        const std::string including = schemaWith("<xs:include schemaLocation='types.xsd'/>");
        QCOMPARE(cache.store(site + "/latest/a.xsd", site + "/v1/a.xsd", including).needed,
                 Paths{site + "/v1/types.xsd"});
        cache.store(site + "/latest/b.xsd", site + "/v2/b.xsd", including);
        cache.store(site + "/v1/types.xsd", site + "/v1/types.xsd", countOf("xs:int"));
        cache.store(site + "/v2/types.xsd", site + "/v2/types.xsd", countOf("xs:string"));
        cache.store(site + "/svc?xsd=1", site + "/svc?xsd=1", schemaWith("<xs:include schemaLocation='?xsd=2'/>"));
        cache.store(site + "/svc?xsd=2", site + "/svc?xsd=2", countOf("xs:string"));
        QCOMPARE(cache.store(site + "/cut", site + "/cut", including.substr(0, including.size() - 3)).error.text(),
                 "What the server sent was cut short");

        bench.workspace.options.fallbackCatalogs = {cache.catalogPath()};
        bench.open(1, "a.xml", countWithHint(site + "/latest/a.xsd", "x"));
        bench.open(2, "b.xml", countWithHint(site + "/latest/b.xsd", "x"));
        bench.open(3, "c.xml", countWithHint(site + "/svc?xsd=1", "x"));
        QCOMPARE(bench.analysisOf(1).verdict, Verdict::Invalid);
        QCOMPARE(bench.analysisOf(2).verdict, Verdict::Valid);
        QCOMPARE(bench.analysisOf(3).verdict, Verdict::Valid);
    }
};

XSD_TEST(WorkspaceTest)
#include "workspace_test.moc"
