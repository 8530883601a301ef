#include "support/registration.h"
#include "xml/locator.h"
#include "xml/uri.h"

#include <QDir>
#include <QFile>
#include <QTemporaryDir>
#include <QTest>

#include <map>

using namespace xsd;
using namespace xsd::xml;
using Outcome = Located::Outcome;

namespace {

/// Files in memory, with "/home" as the working folder.
class MemoryResolver : public Resolver {
public:
    ReadResult read(const std::string& path) const override {
        reads.push_back(path);
        const auto file = files.find(canonicalPath(path));
        if (file == files.end()) {
            return {nullptr, "No such file"};
        }
        return {Source::fromText(path, file->second), {}};
    }

    std::string canonicalPath(const std::string& path) const override {
        return withoutDotSegments(isAbsolutePath(path) ? path : "/home/" + path);
    }

    std::map<std::string, std::string> files;
    mutable std::vector<std::string> reads;
};

/// The path of the file, or why there is none.
QString shown(const Located& located) {
    return QString::fromStdString(located ? located.source->path() : located.problem.text());
}

} // namespace

class LocatorTest : public QObject {
    Q_OBJECT

    void addFiles(std::initializer_list<const char*> paths) {
        for (const char* path : paths) {
            resolver_->files[resolver_->canonicalPath(path)] = "text";
        }
    }

    void addCatalog(const std::string& path, const std::string& entries) {
        resolver_->files[resolver_->canonicalPath(path)] =
            "<!DOCTYPE catalog SYSTEM 'catalog.dtd'><catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" +
            entries + "</catalog>";
    }

    void useCatalog(const std::string& entries) {
        addCatalog("cat/catalog.xml", entries);
        options_.catalogs = {"cat/catalog.xml"};
    }

    std::shared_ptr<MemoryResolver> resolver_;
    Options options_;

private slots:
    void init() {
        resolver_ = std::make_shared<MemoryResolver>();
        options_ = {.useSystemCatalogs = false, .resolver = resolver_};
    }

    void resolvesReferencesByTheLetter() {
        const std::string base = "http://example.org/a/b?q";
        QVERIFY(resolveReference("../../c d#top", base) == "http://example.org/c d#top");
        QVERIFY(resolveReference("#top", base) == "http://example.org/a/b?q#top");
        QVERIFY(resolveReference("c//./d", base) == "http://example.org/a/c//d");
        QVERIFY(resolveReference("g:h", base) == "g:h");
    }

    void findsRelativeLocations() {
        QVERIFY(relativeLocation("/a/b/main.xsd", "/a/c d/types.xsd") == "../c%20d/types.xsd");
        QVERIFY(relativeLocation("main.xsd", "types.xsd") == "types.xsd");
        QVERIFY(relativeLocation("a/main.xsd", "/b/types.xsd") == "/b/types.xsd");
    }

    void resolvesUris() {
        const auto resolved = [](const char* reference, const char* base) {
            return QString::fromStdString(resolveUri(reference, base));
        };
        QCOMPARE(resolved("../c/./d.xsd#top", "http://example.org/a/b/e.xsd?v=1"), "http://example.org/a/c/d.xsd");
        QCOMPARE(resolved("/../d?x", "http://example.org/a/b"), "http://example.org/d?x");
        QCOMPARE(resolved("d", "http://example.org"), "http://example.org/d");
        QCOMPARE(resolved("//example.com/d", "https://example.org/a"), "https://example.com/d");
        QCOMPARE(resolved("urn:example:a", "a/b"), "urn:example:a");
        QCOMPARE(resolved("../../../d", "a/b"), "../../d");
        QCOMPARE(resolved(".", "b"), "./");
        QCOMPARE(resolved("", "a/b"), "a/b");
        QCOMPARE(resolved("C:\\a\\..\\b", "a/b"), "C:/b");
        QCOMPARE(resolved("é %c3%a9%7e%", ""), "%C3%A9%20%C3%A9~%25");
    }

    void findsAFileByEverySpelling() {
        addFiles({"a/spare parts/é.xsd"});
        const Locator locator(options_);
        const Located first = locator.findSchema("./x/../spare%20parts/%C3%A9.xsd", "a/main.xsd");
        QCOMPARE(shown(first), "a/spare parts/é.xsd");
        QVERIFY(first.canonicalPath == "/home/a/spare parts/é.xsd");
        for (const char* location :
             {" spare parts/é.xsd\n", "spare parts\\é.xsd#top", "/home/a/spare parts/é.xsd",
              "file:///home/a/spare%20parts/é.xsd", "FILE://localhost/home/a/spare parts/é.xsd",
              "file:/home/a/spare parts/é.xsd", "file:////home/a/spare parts/é.xsd", "file:spare parts/é.xsd"}) {
            QVERIFY2(locator.findSchema(location, "a/main.xsd").source == first.source, location);
        }
        QVERIFY(locator.open("file:///home/a/spare%20parts/é.xsd").source == first.source);
    }

    void acceptsPunctuationInFileNames() {
        addFiles({"c#/50%20/a.xsd", "c#/50%20/b#1.xsd", "c#/50%20/c%41.xsd", "ab:c/d.xsd"});
        const Locator locator(options_);
        for (const std::string name : {"a.xsd", "b#1.xsd", "c%41.xsd"}) {
            QCOMPARE(shown(locator.findSchema(name, "c#/50%20/main.xsd")).toStdString(), "c#/50%20/" + name);
        }
        QCOMPARE(shown(locator.findSchema("d.xsd", "ab:c/main.xsd")), "ab:c/d.xsd");
        QVERIFY(!locator.findSchema("d.xsd%00.txt", "ab:c/main.xsd"));
    }

    void saysWhyAFileIsMissing() {
        const Locator locator(options_);
        QCOMPARE(shown(locator.findSchema("../b.xsd", "x/y/a.xsd")), "'x/b.xsd' cannot be read: No such file");
        QCOMPARE(shown(locator.open("b.xsd")), "'b.xsd' cannot be read: No such file");
    }

    void neverAsksTheResolverForARemoteFile() {
        const Locator locator(options_, {"a.xml"});
        for (const char* location : {"https://example.org/a.xsd", "//example.org/a.xsd", "\\\\example.org\\a.xsd",
                                     "file://example.org/a.xsd", "urn:example:a"}) {
            QVERIFY2(locator.findSchema(location, "a.xml").outcome == Outcome::Remote, location);
            QVERIFY2(shown(locator.findEntity({}, location, "a.xml")).contains("--catalog"), location);
        }
        QVERIFY(locator.open("https://example.org/a.xsd").outcome == Outcome::Remote);
        QVERIFY(resolver_->reads.empty());
    }

    void prefersTheMostExactEntry() {
        addFiles({"cat/exact.xsd", "cat/short/b.xsd", "cat/long/b.xsd", "cat/suffix.xsd", "cat/system.xsd"});
        useCatalog("<uriSuffix uriSuffix='/b.xsd' uri='suffix.xsd'/>"
                   "<rewriteURI uriStartString='http://example.org/' rewritePrefix='short/'/>"
                   "<rewriteURI uriStartString='http://example.org/v2/' rewritePrefix='long/'/>"
                   "<uri name='http://example.org/a b.xsd' uri='exact.xsd'/>"
                   "<system systemId='http://example.net/c.xsd' uri='system.xsd'/>");
        const Locator locator(options_);
        QCOMPARE(shown(locator.findSchema("http://example.org/a%20b.xsd", "m.xsd")), "cat/exact.xsd");
        QCOMPARE(shown(locator.findSchema("http://example.org/b.xsd", "m.xsd")), "cat/short/b.xsd");
        QCOMPARE(shown(locator.findSchema("http://example.org/v2/b.xsd", "m.xsd")), "cat/long/b.xsd");
        QCOMPARE(shown(locator.findSchema("http://example.com/b.xsd", "m.xsd")), "cat/suffix.xsd");
        QCOMPARE(shown(locator.findSchema("http://example.net/c.xsd", "m.xsd")), "cat/system.xsd");
        QCOMPARE(shown(locator.findSchema("http://example.org/z.xsd", "m.xsd")),
                 "a catalog maps 'http://example.org/z.xsd' to a local file, but 'cat/short/z.xsd' cannot be read: "
                 "No such file");
        QVERIFY(locator.catalogDiagnostics().empty());
    }

    void followsGroupsBasesAndPreferences() {
        addFiles({"/dtd/v1/a.dtd", "cat/b.dtd", "own.dtd"});
        useCatalog("<group xml:base='file:///dtd/' prefer='system'>"
                   "<public publicId='-//X//DTD  A//EN' xml:base='v1/' uri='a.dtd'/></group>"
                   "<other xmlns='urn:example'><public xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog' "
                   "publicId='B' uri='hidden.dtd'/></other>"
                   "<public publicId='B' uri='b.dtd'/>");
        const Locator locator(options_, {"m.xml"});
        QCOMPARE(shown(locator.findEntity("-//X//DTD A//EN", "own.dtd", "m.xml")), "own.dtd");
        QCOMPARE(shown(locator.findEntity({}, "urn:publicid:-:X:DTD+A:EN", "m.xml")), "/dtd/v1/a.dtd");
        QCOMPARE(shown(locator.findEntity("B", "own.dtd", "m.xml")), "cat/b.dtd");
    }

    void followsDelegatesAndNextCatalogsThroughCycles() {
        addFiles({"cat/next.xsd", "cat/long.xsd", "cat/short.xsd"});
        useCatalog("<delegateURI uriStartString='urn:d' catalog='short.xml'/>"
                   "<delegateURI uriStartString='urn:d:' catalog='long.xml'/>"
                   "<nextCatalog catalog='catalog.xml'/><nextCatalog catalog='next.xml'/>");
        addCatalog("cat/long.xml", "<uri name='urn:d:a' uri='long.xsd'/><nextCatalog catalog='long.xml'/>");
        addCatalog("cat/short.xml", "<uri name='urn:d:a' uri='short.xsd'/><uri name='urn:d:b' uri='short.xsd'/>"
                                    "<delegateURI uriStartString='urn:' catalog='catalog.xml'/>");
        addCatalog("cat/next.xml", "<uri name='urn:n' uri='next.xsd'/><uri name='urn:d:c' uri='next.xsd'/>"
                                   "<nextCatalog catalog='./catalog.xml'/>");
        const Locator locator(options_);
        QCOMPARE(shown(locator.findNamespace("urn:n")), "cat/next.xsd");
        QCOMPARE(shown(locator.findNamespace("urn:d:a")), "cat/long.xsd");
        QCOMPARE(shown(locator.findNamespace("urn:d:b")), "cat/short.xsd");
        QVERIFY(!locator.findNamespace("urn:d:c"));
        QCOMPARE(shown(locator.findNamespace("urn:x")), "no catalog gives a schema for the namespace 'urn:x'");
    }

    void resolvesAgainstTheOriginalOfALocalCopy() {
        addFiles({"cat/a.xsd", "cat/b.xsd"});
        useCatalog("<uri name='http://example.org/a/a.xsd' uri='a.xsd'/>"
                   "<uri name='http://example.org/b/b.xsd' uri='b.xsd'/>");
        const Locator locator(options_);
        QCOMPARE(shown(locator.open("http://example.org/a/a.xsd")), "cat/a.xsd");
        QCOMPARE(shown(locator.findSchema("../b/b.xsd", "cat/a.xsd")), "cat/b.xsd");
    }

    void readsSystemCatalogsOnlyWhenNeeded() {
        addFiles({"here.xsd", "/system/a.xsd"});
        addCatalog("/system/catalog.xml", "<uriSuffix uriSuffix='.xsd' uri='a.xsd'/>");
        qputenv("XML_CATALOG_FILES", "missing.xml file:///system/catalog.xml");
        options_.useSystemCatalogs = true;
        const Locator locator(options_);
        qunsetenv("XML_CATALOG_FILES");
        QCOMPARE(shown(locator.findSchema("here.xsd", "m.xsd")), "here.xsd");
        QVERIFY(!locator.hasUnreadableCatalog());
        QCOMPARE(resolver_->reads.size(), 1U);
        QCOMPARE(shown(locator.findSchema("http://example.org/a.xsd", "m.xsd")), "/system/a.xsd");
    }

    void reportsBrokenCatalogs() {
        resolver_->files = {{"/home/broken.xml", "<catalog"}, {"/home/other.xml", "<schema/>"}};
        for (const char* path : {"missing.xml", "broken.xml", "other.xml"}) {
            options_.catalogs = {path};
            const Locator locator(options_);
            QVERIFY2(locator.hasUnreadableCatalog(), path);
            QVERIFY(locator.catalogDiagnostics().front().location.source->path() == path);
        }
        useCatalog("<uri name='a'/><rewriteUri/><nextCatalog catalog='missing.xml'/>");
        const Locator locator(options_);
        QCOMPARE(locator.catalogDiagnostics().size(), 3U);
        QVERIFY(!locator.hasUnreadableCatalog());
    }

    void readsEntitiesOnlyFromAllowedFolders() {
        addFiles({"doc/sub/a.ent", "documents/b.ent", "extra/c.ent"});
        options_.allowedFolders = {"extra"};
        const Locator locator(options_, {"doc/m.xml", "-"});
        QCOMPARE(shown(locator.findEntity({}, "sub/a.ent", "doc/m.xml")), "doc/sub/a.ent");
        QCOMPARE(shown(locator.findEntity({}, "../extra/c.ent", "doc/m.xml")), "extra/c.ent");
        for (const char* location :
             {"../documents/b.ent", "%2E%2E%2Fdocuments/b.ent", "file:///home/documents/b.ent"}) {
            const Located refusal = locator.findEntity({}, location, "doc/m.xml");
            QVERIFY2(refusal.outcome == Outcome::Refused, location);
            QVERIFY(shown(refusal).endsWith("--allow-dir '/home/documents/'"));
        }
        QCOMPARE(resolver_->reads.size(), 2U);
        QVERIFY(locator.findSchema("../documents/b.ent", "doc/m.xml"));
    }

    void allowsCatalogTargetsButNoWayOutOfThem() {
        addFiles({"/dtd/a.dtd", "/dtd/module.ent", "/private/b.ent"});
        useCatalog("<rewriteSystem systemIdStartString='http://example.org/' rewritePrefix='/dtd/'/>"
                   "<rewriteSystem systemIdStartString='http://example.com' rewritePrefix='/dtd'/>"
                   "<rewriteSystem systemIdStartString='http://example.net/' rewritePrefix='/dtd'/>");
        const Locator locator(options_, {"m.xml"});
        QCOMPARE(shown(locator.findEntity({}, "http://example.com/a.dtd", "m.xml")), "/dtd/a.dtd");
        QCOMPARE(shown(locator.findEntity({}, "module.ent", "/dtd/a.dtd")), "/dtd/module.ent");
        for (const char* location : {"http://example.org/../private/b.ent", "http://example.org/..%2Fprivate/b.ent",
                                     "http://example.net/x/../private/b.ent"}) {
            QVERIFY2(locator.findEntity({}, location, "m.xml").outcome == Outcome::Refused, location);
        }
    }

    void seesThroughSymbolicLinks() {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkdir("doc") && QDir(folder.path()).mkdir("real"));
        for (const char* name : {"real/a.xsd", "real/b.xsd"}) {
            QVERIFY(QFile(folder.filePath(name)).open(QIODevice::WriteOnly));
        }
        QVERIFY(QFile::link(folder.filePath("real/a.xsd"), folder.filePath("doc/link.xsd")));
        const std::string main = folder.filePath("doc/m.xml").toStdString();
        const Locator locator({.useSystemCatalogs = false}, {main});

        const Located linked = locator.findSchema("link.xsd", main);
        QVERIFY(linked && linked.source == locator.findSchema("../real/a.xsd", main).source);
        QVERIFY(locator.findSchema("b.xsd", linked.source->path()));
        QVERIFY(locator.findEntity({}, "link.xsd", main).outcome == Outcome::Refused);
    }
};

XSD_TEST(LocatorTest)
#include "locator_test.moc"
