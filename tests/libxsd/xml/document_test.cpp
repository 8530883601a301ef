#include "support/registration.h"
#include "xml/document_cache.h"
#include "xml/encoding.h"
#include "xml/tag_scanner.h"
#include "xml/tree.h"

#include <QTemporaryDir>
#include <QTest>

using namespace xsd;
using namespace std::string_literals;

namespace {

std::shared_ptr<const xml::Document> parseText(const std::string& text) {
    return xml::Document::parse(Source::fromText("test.xml", text));
}

std::string declaring(const std::string& encoding, const std::string& content) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>\r\n<a>" + content + "</a>";
}

std::string savedAgain(const Source& source) {
    const Decoding& decoding = source.storage().decoding;
    return xml::encode(source.text(), decoding.encoding, decoding.byteOrderMark).bytes;
}

/// Latin-1 text in code units of `width` bytes.
std::string widened(const std::string& latin1, std::size_t width, bool bigEndian) {
    const std::string zeros(width - 1, '\0');
    std::string bytes;
    for (const char c : latin1) {
        bytes += bigEndian ? zeros + c : c + zeros;
    }
    return bytes;
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void scansTagsInRawText() {
        const std::string_view text = "<!DOCTYPE a><a b='>'><!-- <x> --><![CDATA[<y>]]><?p <z>?><c/><d e='</a></f";
        std::vector<std::pair<std::string_view, xml::Tag::Kind>> found;
        for (auto tag = xml::nextTag(text, 0); tag; tag = xml::nextTag(text, tag->span.end)) {
            found.emplace_back(text.substr(tag->span.begin, tag->span.size()), tag->kind);
        }
        using enum xml::Tag::Kind;
        const decltype(found) expected{
            {"<a b='>'>", Start}, {"<c/>", Empty}, {"<d e='", Unfinished}, {"</a>", End}, {"</f", Unfinished}};
        QVERIFY(found == expected);
    }

    void knowsWhereOpaqueMarkupEnds() {
        QVERIFY(xml::opaqueMarkupLength("<!-->--><a>") == 8);
        QVERIFY(xml::opaqueMarkupLength("<a>") == 0);
        QVERIFY(xml::endsInOpaqueMarkup("<a><![CDATA[<b>"));
        QVERIFY(!xml::endsInOpaqueMarkup("<a><!-- <? -->"));
    }

    void names() {
        QVERIFY(xml::isName("a:b:é") && !xml::isQName("a:b:é"));
        QVERIFY(xml::isNmtoken("1-a") && !xml::isName("1-a"));
        QVERIFY(xml::isNCName("_数据.1") && !xml::isNCName("a:b") && !xml::isNCName("") && !xml::isNCName("a×b"));
        QVERIFY(!xml::splitQName(":a") && !xml::splitQName("a:") && !xml::splitQName("a:1"));
        QCOMPARE(xml::splitQName("p:a")->prefix, "p");
        QCOMPARE(xml::splitQName("p:a")->local, "a");
    }

    void structureAndSpans() {
        const std::string text = "<r xmlns:p='u'>\n one <p:a x='&lt;' p:x='2'>t<!---->w<b>o</b></p:a> three<c/></r>";
        const auto document = parseText(text);
        const Source& source = *document->source();
        const xml::Element& root = *document->root();
        const xml::Element& a = *root.child("u", "a");
        QCOMPARE(root.children.size(), 2U);
        QCOMPARE(root.textContent(), "\n one two three");
        QCOMPARE(a.textContent(), "two");
        QCOMPARE(a.text, "tw");
        QCOMPARE(a.parent, &root);
        QCOMPARE(a.attribute("x")->value, "<");
        QCOMPARE(a.attribute("u", "x")->value, "2");
        QCOMPARE(source.text(root.firstText), "one");
        QCOMPARE(source.text(a.endTag), "</p:a>");
        QCOMPARE(source.text(a.children[0]->span), "<b>o</b>");
        QCOMPARE(document->elementAt(text.find("</p:a>")), &a);
        QCOMPARE(document->elementAt(text.find("three")), &root);
    }

    void prefixesBothWays() {
        const auto document = parseText("<r xmlns='d' xmlns:p='u' xmlns:q='u'><a xmlns:p='v' xmlns=''/></r>");
        const xml::Element& a = *document->root()->children[0];
        QVERIFY(a.namespaceOf("p") == "v" && a.namespaceOf("") == "" && !a.namespaceOf("z"));
        QVERIFY(a.prefixOf("u") == "q" && !a.prefixOf("d") && a.parent->prefixOf("d") == "");
        QCOMPARE(a.namespacesInScope().size(), 2U);
    }

    void anUnclosedElementDoesNotSwallowItsSiblings() {
        const auto document = parseText("<r>\n  <a/>\n  <a>\n    <b/>\n  <a/>\n  <c>\n  <a/>\n</r>");
        const auto children = document->root()->children;
        QCOMPARE(children.size(), 5U);
        QCOMPARE(children[1]->children.size(), 1U);
        QVERIFY(children[1]->repaired && !children[2]->repaired && children[3]->repaired);
        QCOMPARE(document->diagnostics().size(), 2U);
    }

    void encodings_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        const auto row = [](const char* name, const std::string& bytes, const char* text) {
            QTest::newRow(name) << QByteArray::fromStdString(bytes) << text;
        };
        row("UTF-8 with a mark", "\xEF\xBB\xBF<a>é</a>", "é");
        row("UTF-16LE", "\xFF\xFE" + widened(declaring("utf-16", "\xE9"), 2, false), "é");
        row("UTF-16BE", "\xFE\xFF" + widened("<a>\xE9</a>", 2, true), "é");
        row("UTF-16BE without a mark", widened(declaring("UTF-16BE", "\xE9"), 2, true), "é");
        row("UTF-32LE", "\xFF\xFE\0\0"s + widened("<a>\xE9</a>", 4, false), "é");
        row("UTF-32BE", widened(declaring("UTF-32", "\xE9"), 4, true), "é");
        row("windows-1252", declaring("windows-1252", "\x80\xE9"), "€é");
        row("ISO-8859-5", declaring("ISO-8859-5", "\xD4\xD0"), "да");
        row("Shift_JIS", declaring("Shift_JIS", "\x93\xFA\x96\x7B\\~"), "日本\\~");
        row("GB18030", declaring("GB18030", "\xCA\xFD\xBE\xDD"), "数据");
    }

    void encodings() {
        QFETCH(QByteArray, bytes);
        const auto document = xml::Document::parse(Source::fromBytes("test.xml", bytes.toStdString()));
        QVERIFY(document->diagnostics().empty());
        QTEST(QString::fromStdString(document->root()->textContent()), "text");
        QCOMPARE(savedAgain(*document->source()), bytes.toStdString());
    }

    void wrongEncodings_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto row = [](const std::string& bytes, const char* words) {
            QTest::newRow(words) << QByteArray::fromStdString(bytes) << words;
        };
        row(declaring("UTF-8", "caf\xE9 <n\xE9/> \x80"), "declares UTF-8 but looks like windows-1252");
        row("<a>\xFC</a>", "declares no encoding");
        row(declaring("UTF-16", ""), "'UTF-16' but is saved as UTF-8");
        row("\xFF\xFE" + widened(declaring("UTF-8", ""), 2, false), "'UTF-8' but is saved as UTF-16LE");
        row(declaring("no-such", "\xE9"), "is not known");
        row(declaring("US-ASCII", "\xE9\xE9"), "0xE9 is not valid");
        row("\xFF\xFE" + widened("<a>", 2, false) + "\x01\xD8" + widened("</a>", 2, false), "encoding, UTF-16LE");
        row("\x89PNG\r\n\x1A\n\0\0\0\rIHDR<a"s, "binary file");
    }

    void wrongEncodings() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        const auto document = xml::Document::parse(Source::fromBytes("test.xml", bytes.toStdString()));
        QCOMPARE(document->diagnostics().size(), 1U);
        const std::string said = document->diagnostics().front().message.text();
        QVERIFY2(QString::fromStdString(said).contains(words), said.c_str());
        QCOMPARE(savedAgain(*document->source()), bytes.toStdString());
    }

    void savingNeverSubstitutes() {
        const xml::EncodedText latin1 = xml::encode("é€", "ISO-8859-1", false);
        QVERIFY(latin1.bytes.empty());
        QVERIFY(latin1.failure->span == (Span{2, 5}));
        QCOMPARE(latin1.failure->message.text(), "The encoding ISO-8859-1 cannot hold the character '€' (U+20AC)");
        // A converter might write a backslash for the yen sign.
        QVERIFY(xml::encode("a¥", "Shift_JIS", false).failure->span == (Span{1, 3}));
        QVERIFY(xml::encode("a", "no-such", false).failure);
        QCOMPARE(xml::findDeclaredEncoding("<?xml version='1.0' encoding = \"x\"?>")->begin, 32U);
    }

    void files() {
        const QTemporaryDir folder;
        const FileResolver resolver;
        const std::string path = folder.filePath("a é.xml").toStdString();
        QVERIFY(!resolver.read(path).error.empty());
        QVERIFY(!resolver.read(folder.path().toStdString()).source);

        // The larger is mapped, and fills its last page, so that the padding must come from elsewhere.
        for (const std::size_t size : {100, 12 * 1024 * 1024}) {
            const std::string text = "<a>" + std::string(size - 10, 'x') + "</a>";
            QFile file(QString::fromStdString(path));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(QByteArray::fromStdString("\xEF\xBB\xBF" + text));
            file.close();
            const auto source = resolver.read(path).source;
            QCOMPARE(xml::Document::parse(source)->status(), Status::Valid);
            QVERIFY(source->text() == text);
            QVERIFY(source->storage().decoding.byteOrderMark);
            QCOMPARE(source->text().data()[text.size() + SourceStorage::padding - 1], '\0');
        }
        QCOMPARE(resolver.canonicalPath(folder.path().toStdString() + "/./a é.xml"), resolver.canonicalPath(path));
    }

    void cacheHitsOnEqualText() {
        const Options options{.cache = makeDocumentCache()};
        const auto parse = [&](const char* path, const char* text) {
            return xml::parseSchemaDocument(Source::fromText(path, text), options);
        };
        const auto first = parse("a.xsd", "<a/>");
        QCOMPARE(parse("a.xsd", "<a/>"), first);
        QVERIFY(parse("b.xsd", "<a/>") != first);
        QCOMPARE(parse("a.xsd", "<b/>")->root()->name->local, "b");
    }

    void cacheKeepsNoTreeThatWasCutShort() {
        const auto source = Source::fromText("a.xsd", "<a><b><c/></b></a>");
        Options options{.limits = {.schemaDepth = 2}, .cache = makeDocumentCache()};
        QCOMPARE(xml::parseSchemaDocument(source, options)->status(), Status::LimitExceeded);
        options.limits.schemaDepth = 3;
        QCOMPARE(xml::parseSchemaDocument(source, options)->status(), Status::Valid);
    }
};

XSD_TEST(DocumentTest)
#include "document_test.moc"
