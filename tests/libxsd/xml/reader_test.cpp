#include "support/registration.h"
#include "xml/dtd.h"
#include "xml/kernels.h"
#include "xml/locator.h"
#include "xml/reader.h"
#include "xml/tree.h"

#include <QTest>

#include <map>
#include <random>

using namespace xsd;
using xml::Event;

namespace {

struct Reading {
    /// The events in a short form. '!' marks a repaired tag.
    QString events;
    std::vector<Diagnostic> diagnostics;
    Status status = Status::Valid;
};

QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

QString nameOf(const xml::QualifiedName& name) {
    return (name.namespaceUri.empty() ? "" : '{' + text(name.namespaceUri) + '}') + text(name.local);
}

QString describe(const xml::Token& token) {
    const QString mark = token.repaired ? "!" : "";
    switch (token.event) {
    case Event::StartTag: {
        QString tag = '<' + nameOf(*token.name);
        for (const xml::Attribute& attribute : token.attributes) {
            tag += ' ' + nameOf(*attribute.name) + "=[" + text(attribute.value) + ']';
        }
        return tag + mark + '>';
    }
    case Event::EndTag:
        return "</" + nameOf(*token.name) + mark + '>';
    case Event::Text:
        return '[' + text(token.text) + ']';
    case Event::Comment:
        return '#' + text(token.text) + '#';
    default:
        return '?' + text(token.target) + ' ' + text(token.text) + '?';
    }
}

Reading readAll(const std::string& document, const Options& options = {}, const xml::Locator* locator = nullptr) {
    const auto source = Source::fromText("/project/test.xml", document);
    Reporter reporter(options);
    xml::Reader reader(*source, reporter, locator);
    Reading reading;
    while (reader.next() != Event::End) {
        reading.events += describe(reader.token());
    }
    reading.status = reporter.status(Status::Invalid);
    reading.diagnostics = reporter.takeSorted();
    return reading;
}

/// The events with their spans, but for those of the kind that is `leftOut`, and the number of errors.
QString trace(const std::string& document, Event (xml::Reader::*next)(), Event leftOut = Event::End) {
    const auto source = Source::fromText("test.xml", document);
    Reporter reporter;
    xml::Reader reader(*source, reporter);
    const xml::Token& token = reader.token();
    QString result;
    while ((reader.*next)() != Event::End) {
        if (token.event != leftOut) {
            result += describe(token) + QString("@%1-%2 ").arg(token.span.begin).arg(token.span.end);
        }
    }
    return result + QString::number(reporter.errorCount());
}

std::string repeated(const std::string& piece, int count) {
    std::string result;
    for (int i = 0; i < count; ++i) {
        result += piece;
    }
    return result;
}

std::string randomText(std::mt19937& random, const std::vector<std::string>& pieces, std::size_t mostPieces) {
    std::string result;
    for (std::size_t count = random() % mostPieces; count > 0; --count) {
        result += pieces[random() % pieces.size()];
    }
    return result;
}

std::string randomMarkup(std::mt19937& random) {
    return "<r>" + randomText(random,
                              {"<a>",
                               "</a>",
                               "<a>",
                               "</a>",
                               "<ab x='1'>",
                               "</ab>",
                               "<a/>",
                               "<a ",
                               "x=\"1\"",
                               " y='2'",
                               ">",
                               "/>",
                               "<",
                               "\"",
                               "t",
                               "é",
                               "\n  ",
                               "\r\n",
                               "&lt;",
                               "&",
                               "]]>",
                               "<!--",
                               "-->",
                               "<![CDATA[",
                               "<?p ?>",
                               "<p:a/>",
                               "\x01",
                               "\xFF",
                               "</",
                               "</r>",
                               "<a xmlns:p='u'>"},
                              40);
}

class FilesInMemory : public Resolver {
public:
    ReadResult read(const std::string& path) const override {
        return files.contains(path) ? ReadResult{Source::fromText(path, files.at(path))}
                                    : ReadResult{nullptr, "Absent"};
    }
    std::string canonicalPath(const std::string& path) const override { return path; }

    std::map<std::string, std::string> files;
};

} // namespace

class ReaderTest : public QObject {
    Q_OBJECT

private slots:
    void wellFormed_data() {
        QTest::addColumn<QString>("document");
        QTest::addColumn<QString>("events");
        const auto row = [](const char* name, const char* document, const char* events) {
            QTest::newRow(name) << document << events;
        };
        row("plain", "<a x='1'>t<b/></a>", "<a x=[1]>[t]<b></b></a>");
        row("around the root", "<?xml version='1.0'?>\n<!--c--><a/>\n<?p d?>", "#c#<a></a>?p d?");
        row("text is joined", "<a>1&lt;&#x32;<![CDATA[<3]]>]4</a>", "<a>[1<2<3]4]</a>");
        row("line ends", "<a x='1\r\n2\t&#10;'>1\r\n2\r3&#13;</a>", "<a x=[1 2 \n]>[1\n2\n3\r]</a>");
        row("line ends of 1.1", "<?xml version='1.1'?><a\u2028x='1'>\r\u0085&#1;</a>", "<a x=[1]>[\n\x01]</a>");
        row("namespaces", "<a xmlns='u' xmlns:p='v' p:x='1' x='2'><b xmlns=''/><b/></a>",
            "<{u}a {v}x=[1] x=[2]><b></b><{u}b></{u}b></{u}a>");
        row("a prefix rebound", "<a xmlns:p='u'><p:b/><c xmlns:p='v'><p:b/></c><p:b/></a>",
            "<a><{u}b></{u}b><c><{v}b></{v}b></c><{u}b></{u}b></a>");
        row("a name that extends the predicted one", "<a><b/><b/><b/><bc/></a>",
            "<a><b></b><b></b><b></b><bc></bc></a>");
        row("entities", "<!DOCTYPE a [<!ENTITY e '1<b>&f;</b>'><!ENTITY f '2'>]><a x='&f;'>0&e;3</a>",
            "<a x=[2]>[01]<b>[2]</b>[3]</a>");
        row("defaults", "<!DOCTYPE a [<!ATTLIST a xmlns CDATA 'u' x NMTOKENS #IMPLIED y CDATA 'd'>]><a x=' 1  2 '/>",
            "<{u}a x=[1 2] y=[d]></{u}a>");
    }

    void wellFormed() {
        QFETCH(QString, document);
        const Reading reading = readAll(document.toStdString());
        QTEST(reading.events, "events");
        QVERIFY(reading.diagnostics.empty());
    }

    /// Each document has one fault, whose span is marked with « and ».
    void recovery_data() {
        QTest::addColumn<QString>("document");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("events");
        const auto row = [](const char* document, const char* words, const char* events) {
            QTest::newRow(document) << document << words << events;
        };
        row("<a><«b»>t</a>", "never closed", "<a><b>[t]</b!></a!>");
        row("<a><b><«c»>", "never closed", "<a><b><c></c!></b!></a!>");
        row("<a><b>t</«c»><d/></a>", "does not match", "<a><b>[t]</b!><d></d></a>");
        row("<a><b></«B»></a>", "case-sensitive", "<a><b></b!></a>");
        row("<a><b></«a»></a>", "does not match", "<a><b></b!></a>");
        row("<a><b/></«b»><c/></a>", "no start tag", "<a><b></b><c></c></a!>");
        row("<a><b><«i»></b></i></a>", "never closed", "<a><b><i></i!></b!></a!>");
        row("<a><b>«</»<c/></a>", "lacks its name", "<a><b></b!><c></c></a>");
        row("<a><b>«</b»<c/></a>", "add '>'", "<a><b></b!><c></c></a>");
        row("<a><«b» <c/></a>", "not closed", "<a><b!></b!>[ ]<c></c></a>");
        row("<a><«b» x='1'<c/></b></a>", "not closed", "<a><b x=[1]!><c></c></b!></a>");
        row("<a><«a» </a>", "not closed", "<a><a!></a!>[ ]</a>");
        row("<a><«b»", "not closed", "<a><b!></b!></a!>");
        row("<a><b«/»<c/></a>", "must follow", "<a><b!></b!><c></c></a>");
        row("<a><b x=«\"1»/><c y=\"2\"/></a>", "closing quote", "<a><b x=[1]!></b!><c y=[2]></c></a>");
        row("<a x=«\"1» y=\"2\"/>", "closing quote", "<a x=[1] y=[2]!></a!>");
        row("<a x=«1»/>", "in quotes", "<a x=[1]!></a!>");
        row("<a x=«“1”»/>", "typographic", "<a x=[“1”]!></a!>");
        row("<a «x» y='2'/>", "no value", "<a x=[] y=[2]!></a!>");
        row("<a «x»= y='2'/>", "no value", "<a x=[] y=[2]!></a!>");
        row("<a x='1'«y»='2'/>", "space is missing", "<a x=[1] y=[2]!></a!>");
        row("<a«\u00A0»x='1'/>", "no-break space", "<a x=[1]!></a!>");
        row("<a x='1«<»2'/>", "&lt;", "<a x=[1<2]!></a!>");
        row("<a x='1' «x»='2'/>", "twice", "<a x=[1]!></a!>");
        row("<a xmlns:p='u' xmlns:q='u' p:x='1' «q:x»='2'/>", "same attribute", "<a {u}x=[1]!></a!>");
        row("<a><«p:b»/><p:c/></a>", "not declared", "<a><p:b!></p:b!><p:c!></p:c!></a>");
        row("<a>1 «<» 2</a>", "&lt;", "<a>[1  2]</a!>");
        row("<a><«1b»>t</1b></a>", "must start with a letter", "<a>[>t]</a!>");
        row("<a>R«&D» x</a>", "&amp;", "<a>[R&D x]</a!>");
        row("<a>«&nbsp;»</a>", "&#160;", "<a></a!>");
        row("<a>«&#1;»</a>", "XML 1.1 does", "<a></a!>");
        row("<a><b>«\x02»</b><b/></a>", "U+0002", "<a><b>[\x02]</b!><b></b></a>");
        row("<a>«]]>»</a>", "&gt;", "<a>[]]>]</a!>");
        row("<a>«<!--» c <b/></a>", "never closed", "<a>##<b></b></a!>");
        row("<a>«<![CDATA[»1<2</a>", "never closed", "<a></a!>");
        row("<a/> «text»\nmore <b/>", "after the end", "<a></a>");
        row("<a/><«b»/><c/>", "second root", "<a></a>");
        row("«text» <a/>", "root element", "<a></a>");
        row("\n«<?xml» version='1.0'?><a/>", "blank line", "<a></a>");
        row("<?xml version='«2.0»'?><a/>", "not a version", "<a></a>");
        row("«»", "empty", "");
        row("<!DOCTYPE a [<!ELEMENT a (b,c«|»d)><!ENTITY e 'x'>]><a>&e;</a>", "cannot mix", "<a>[x]</a>");
        row("«<!DOCTYPE» a [<!ENTITY e 'x'> <a>&e;</a>", "not closed", "<a>[x]</a>");
        row("<!DOCTYPE a [<!ENTITY e '&e;&e;'>]><a>«&e;»</a>", "refers to itself", "<a></a!>");
        row("<!DOCTYPE a [<!ENTITY e '<b>'>]><a>«&e;»</a>", "never closed", "<a><b></b!></a!>");
    }

    void recovery() {
        QFETCH(QString, document);
        QFETCH(QString, words);
        const std::string marked = document.toStdString();
        const Span expected{marked.find("«"), marked.find("»") - std::string_view("«").size()};
        const Reading reading = readAll(document.remove("«").remove("»").toStdString());
        QTEST(reading.events, "events");
        QCOMPARE(reading.diagnostics.size(), 1U);
        const Diagnostic& diagnostic = reading.diagnostics.front();
        QVERIFY2(text(diagnostic.message.text()).contains(words), diagnostic.message.text().c_str());
        QCOMPARE(diagnostic.location.span.begin, expected.begin);
        QCOMPARE(diagnostic.location.span.end, expected.end);
    }

    void spansAreExactOnBothWays() {
        const auto source = Source::fromText("test.xml", "<r>" + repeated("<é  x='1' yy=\"\">t</é>", 3) + "</r>");
        Reporter reporter;
        xml::Reader reader(*source, reporter);
        const xml::Token& token = reader.token();
        reader.next();
        for (int i = 0; i < 3; ++i) {
            QCOMPARE(reader.next(), Event::StartTag);
            QCOMPARE(source->text(token.span), "<é  x='1' yy=\"\">");
            QCOMPARE(source->text(token.nameSpan), "é");
            QCOMPARE(source->text(token.attributes[0].valueSpan), "1");
            QCOMPARE(source->text(token.attributes[1].nameSpan), "yy");
            QCOMPARE(source->text(token.attributes[1].span()), "yy=\"\"");
            QCOMPARE(reader.next(), Event::Text);
            QCOMPARE(source->text(token.span), "t");
            QCOMPARE(reader.next(), Event::EndTag);
            QCOMPARE(source->text(token.span), "</é>");
            QCOMPARE(reader.depth(), 2U);
        }
    }

    void bindingsAndTextLastThroughTheEndTag() {
        const auto source = Source::fromText("test.xml", "<r><a xmlns:p='u'>&lt;<!---->\r\n</a><b/></r>");
        Reporter reporter;
        xml::Reader reader(*source, reporter);
        while (reader.nextSkippingWhitespace() != Event::Text) {
        }
        const std::string_view value = reader.token().text;
        QCOMPARE(reader.nextSkippingWhitespace(), Event::Comment);
        QCOMPARE(reader.nextSkippingWhitespace(), Event::EndTag);
        QCOMPARE(value, "<");
        QVERIFY(reader.namespaceOf("p") == "u");
        QVERIFY(reader.prefixOf("u") == "p");
        reader.next();
        QVERIFY(!reader.namespaceOf("p"));
    }

    void idsFollowExpandedNames() {
        const auto document =
            xml::Document::parse(Source::fromText("test.xml", "<a xmlns:p='u' xmlns:q='u'><p:a/><q:a/></a>"));
        QCOMPARE(document->elements()[1]->name->id, document->elements()[2]->name->id);
        QCOMPARE(document->nameCount(), 2U);
    }

    void externalEntities() {
        const auto files = std::make_shared<FilesInMemory>();
        files->files["/project/dtd/a.dtd"] = "<!ENTITY % on 'INCLUDE'><![%on;[<!ENTITY e SYSTEM 'e.xml'>]]>";
        files->files["/project/dtd/e.xml"] = "<?xml encoding='UTF-8'?><b/>";
        const Options options{.useSystemCatalogs = false, .resolver = files};
        const xml::Locator locator(options, {"/project/test.xml"});
        const Reading reading = readAll("<!DOCTYPE a SYSTEM 'dtd/a.dtd'><a>&e;</a>", options, &locator);
        QCOMPARE(reading.events, "<a><b></b></a>");
        QVERIFY(reading.diagnostics.empty());

        const Reading unread = readAll("<!DOCTYPE a SYSTEM 'dtd/a.dtd'><a/>");
        QCOMPARE(unread.status, Status::Valid);
        QCOMPARE(unread.diagnostics.at(0).code, "dtd-unread");
        QCOMPARE(readAll("<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;</a>").status, Status::Invalid);
    }

    void declarationsAreKept() {
        const auto source = Source::fromText("test.xml", "<!DOCTYPE a [<!ELEMENT a (b,(c|d)+)><!NOTATION n PUBLIC 'p'>"
                                                         "<!ENTITY u SYSTEM 'u.png' NDATA n><!ENTITY t 't'>]><a/>");
        Reporter reporter;
        xml::Reader reader(*source, reporter);
        reader.next();
        QVERIFY(reader.isUnparsedEntity("u"));
        QVERIFY(!reader.isUnparsedEntity("t"));
        QCOMPARE(reader.dtd()->notations.at(0).externalId.publicId, "p");
        const auto& particles = reader.dtd()->elementTypes.at(0).particles;
        const xml::ContentParticle& choice = particles.at(particles.at(0).children.at(1));
        QCOMPARE(choice.kind, xml::ContentParticle::Kind::Choice);
        QCOMPARE(choice.occurrence, xml::ContentParticle::Occurrence::OneOrMore);
        QCOMPARE(source->text(particles.at(choice.children.at(1)).place.span), "d");
    }

    void limits() {
        const auto nested = [](int depth) { return repeated("<a>", depth) + repeated("</a>", depth); };
        QCOMPARE(readAll(nested(50), {.limits = {.depth = 50}}).status, Status::Valid);
        QCOMPARE(readAll(nested(51), {.limits = {.depth = 50}}).status, Status::LimitExceeded);
        QCOMPARE(xml::Document::parse(Source::fromText("deep.xml", nested(100'000)))->status(), Status::Valid);
        QCOMPARE(readAll("<abcde/>", {.limits = {.nameLength = 4}}).status, Status::LimitExceeded);
        const std::string longValue = "<r><a x='1'/><a x='" + repeated("1", 41) + "'/></r>";
        QCOMPARE(readAll(longValue, {.limits = {.valueLength = 41}}).status, Status::Valid);
        QCOMPARE(readAll(longValue, {.limits = {.valueLength = 40}}).status, Status::LimitExceeded);

        std::string doctype = "<!DOCTYPE a [<!ENTITY e0 ''>";
        for (int i = 1; i <= 12; ++i) {
            doctype +=
                "<!ENTITY e" + std::to_string(i) + " '" + repeated("&e" + std::to_string(i - 1) + ';', 10) + "'>";
        }
        for (const char* root : {"]><a>&e12;</a>", "]><a x='&e12;'/>"}) {
            const Reading reading = readAll(doctype + root, {.limits = {.entityExpansion = 100'000}});
            QCOMPARE(reading.status, Status::LimitExceeded);
            QCOMPARE(reading.diagnostics.size(), 1U);
        }
    }

    void stopsSoonWhenAsked() {
        std::stop_source stop;
        const auto source = Source::fromText("test.xml", "<r>" + repeated("<a/>", 100'000) + "</r>");
        Reporter reporter({.stop = stop.get_token()});
        xml::Reader reader(*source, reporter);
        int events = 0;
        while (reader.next() != Event::End) {
            if (++events == 100) {
                stop.request_stop();
            }
        }
        QVERIFY(events < 20'000);
        QCOMPARE(reporter.status(Status::Invalid), Status::Cancelled);
    }

    void brokenTextGivesBalancedEvents() {
        std::mt19937 random(1);
        for (int round = 0; round < 5000; ++round) {
            const auto source = Source::fromText("test.xml", randomMarkup(random));
            Reporter reporter;
            xml::Reader reader(*source, reporter);
            const xml::Token& token = reader.token();
            std::vector<const xml::QualifiedName*> open;
            while (reader.next() != Event::End) {
                QVERIFY(token.span.begin <= token.span.end && token.span.end <= source->text().size());
                if (token.event == Event::StartTag) {
                    open.push_back(token.name);
                }
                QCOMPARE(reader.depth(), open.size());
                if (token.event == Event::EndTag) {
                    QCOMPARE(token.name, open.back());
                    open.pop_back();
                }
            }
            QVERIFY2(open.empty(), source->text().data());
            QCOMPARE(xml::Document::parse(source)->status(), reporter.status(Status::Invalid));
        }
    }

    /// The quick way never runs in XML 1.1, which for these documents differs in nothing else.
    void quickWayAgreesWithGeneralWay() {
        std::mt19937 random(2);
        for (int round = 0; round < 3000; ++round) {
            std::string markup = randomMarkup(random);
            std::erase(markup, '\x01');
            for (const auto next : {&xml::Reader::next, &xml::Reader::nextSkippingWhitespace}) {
                QCOMPARE(trace("<?xml version='1.0'?>" + markup, next), trace("<?xml version='1.1'?>" + markup, next));
            }
        }
    }

    void skippingTextHidesNoFault() {
        const std::vector<std::string> pieces{"<a>",
                                              "</a>",
                                              "<a/>",
                                              "<a/>",
                                              "&amp;",
                                              "&quot;",
                                              "&amp",
                                              "&#0;",
                                              "&no;",
                                              "]",
                                              "]",
                                              ">",
                                              "\r",
                                              "\x01",
                                              "\xFF",
                                              "<![CDATA[",
                                              std::string(3000, 't')};
        std::mt19937 random(4);
        for (int round = 0; round < 4000; ++round) {
            const std::string markup =
                round % 2 == 0 ? randomMarkup(random) : "<r>" + randomText(random, pieces, 20) + "</r>";
            QCOMPARE(trace(markup, &xml::Reader::nextSkippingText), trace(markup, &xml::Reader::next, Event::Text));
        }
    }

#if defined(__SSE2__)
    /// A false alarm would give the right answer too, but slowly.
    void blockKernelsFindExactlyTheFaultyPairs() {
        std::string text(256, 'a');
        const char* begin = text.data() + 3;
        const char* end = begin + 128;
        for (int pair = 0; pair < 0x10000; ++pair) {
            for (const char* tail : {"aa", "\xBEz", "\x80\x80"}) {
                text.replace(33, 4, std::string{static_cast<char>(pair >> 8), static_cast<char>(pair)} + tail);
                const bool valid = xml::plain::skipValidCharacters(begin, end) == end;
                if ((xml::sse2::skipValidBlocks(begin, end) == end) != valid ||
                    (xml::sse2::bestBlockKernel()(begin, end) == end) != valid) {
                    QFAIL(QByteArray(text.data() + 33, 4).toHex().constData());
                }
            }
        }
    }
#endif

    void vectorKernelsAgreeWithPlainOnes() {
        const std::vector<std::string> valid{"a",  "0123456789", " ",      "        ", "\n",         "\t",        "é",
                                             "数", "\u0800",     "\uD7FF", "\uFFFD",   "\U00010000", "\U0010FFFF"};
        const std::vector<std::string> special{"<",
                                               "&",
                                               "]",
                                               "\r",
                                               "'",
                                               "\x01",
                                               "\x80",
                                               "\xC0\x80",
                                               "\xC3",
                                               "\xE0\x9F\xBF",
                                               "\xE6\x95",
                                               "\xED\xA0\x80",
                                               "\xEF\xBF\xBE",
                                               "\xEF\xBF\xBF",
                                               "\xF0\x8F\xBF\xBF",
                                               "\xF0\x90\x80",
                                               "\xF4\x90\x80\x80",
                                               "\xF5\x80\x80\x80"};
        std::mt19937 random(3);
        for (int round = 0; round < 10'000; ++round) {
            const std::string head = randomText(random, valid, 100);
            const auto source =
                Source::fromText({}, head + randomText(random, special, 3) + randomText(random, valid, 60));
            const char* p = source->text().data();
            const char* end = p + source->text().size() - random() % (source->text().size() / 4 + 1);
            QVERIFY(xml::kernel::skipValidCharacters(p, end) == xml::plain::skipValidCharacters(p, end));
#if defined(__SSE2__)
            QVERIFY(xml::sse2::skipValidCharacters(p, end, xml::XmlVersion::Xml10, xml::sse2::skipValidBlocks) ==
                    xml::plain::skipValidCharacters(p, end));
#endif
            QVERIFY(xml::kernel::findTextStop(p) == xml::plain::findTextStop(p));
            QVERIFY(xml::kernel::findValueStop(p, '\'') == xml::plain::findValueStop(p, '\''));
            QVERIFY(xml::kernel::skipSpace(p) == xml::plain::skipSpace(p));
            const auto name = Source::fromText({}, head.substr(0, random() % 50) + randomText(random, valid, 2));
            QCOMPARE(xml::kernel::startsWith(p, name->text()), xml::plain::startsWith(p, name->text()));
        }
    }
};

XSD_TEST(ReaderTest)
#include "reader_test.moc"
