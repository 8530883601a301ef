#include "conformance/known_differences.h"
#include "conformance/suite.h"
#include "support/registration.h"
#include "support/text.h"
#include "xml/dtd.h"
#include "xml/locator.h"
#include "xml/reader.h"
#include "xml/tree.h"
#include "xsd/validate.h"

#include <QTest>

#include <algorithm>
#include <map>

using namespace xsd;
using test::valueOf;

namespace {

/// Leaves out cases of type "error", which a parser may accept or refuse, and those for parsers without namespaces or
/// of an edition before the fifth.
bool applies(const xml::Element& test) {
    const std::string editions = valueOf(test, "EDITION");
    return valueOf(test, "TYPE") != "error" && valueOf(test, "NAMESPACE") != "no" &&
           (editions.empty() || editions.find('5') != std::string::npos);
}

/// The folder of the external entity that lists the case. An element that comes from an entity has the span of the
/// reference to that entity, so the entity's name can be read there.
std::string folderOf(const xml::Element& test) {
    const std::string_view reference = test.document->source()->text(test.startTag);
    const std::string name(reference.substr(1, reference.size() - 2));
    const std::string& list = *test.document->dtd()->generalEntities.at(name).externalId->systemId;
    return list.substr(0, list.rfind('/') + 1);
}

std::string escaped(std::string_view text, xml::XmlVersion version) {
    const std::map<char32_t, std::string> references{{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}};
    std::string result;
    for (std::size_t offset = 0; offset < text.size();) {
        const char32_t c = nextCharacter(text, offset);
        if (references.contains(c)) {
            result += references.at(c);
        } else if (c < 0x20 || (version == xml::XmlVersion::Xml11 && c >= 0x7F && c <= 0x9F)) {
            result += "&#" + std::to_string(static_cast<unsigned>(c)) + ';';
        } else {
            appendUtf8(result, c);
        }
    }
    return result;
}

std::string canonicalStartTag(const xml::Reader& reader) {
    std::map<std::string, std::string_view> attributes;
    for (const xml::Attribute& attribute : reader.token().attributes) {
        attributes.emplace(attribute.name->written, attribute.value);
    }
    for (const xml::NamespaceDeclaration& declaration : reader.namespaceDeclarations()) {
        attributes.emplace(declaration.prefix.empty() ? "xmlns" : "xmlns:" + std::string(declaration.prefix),
                           declaration.uri);
    }
    std::string tag = '<' + std::string(reader.token().name->written);
    for (const auto& [name, value] : attributes) {
        tag += ' ' + name + "=\"" + escaped(value, reader.version()) + '"';
    }
    return tag + '>';
}

/// The root element in one fixed spelling, so that a document can be compared with the suite's expected output.
std::string canonicalRoot(const Source& source, Reporter& reporter, const xml::Locator& locator) {
    xml::Reader reader(source, reporter, &locator);
    const xml::Token& token = reader.token();
    std::string result;
    while (reader.next() != xml::Event::End) {
        if (token.event == xml::Event::StartTag) {
            result += canonicalStartTag(reader);
        } else if (token.event == xml::Event::EndTag) {
            result += "</" + std::string(token.name->written) + '>';
        } else if (token.event == xml::Event::Text) {
            result += escaped(token.text, reader.version());
        } else if (token.event == xml::Event::ProcessingInstruction && reader.depth() > 0) {
            result += "<?" + std::string(token.target) + ' ' + std::string(token.text) + "?>";
        }
    }
    return result;
}

/// What is wrong, or nothing if the case passes.
std::string runParser(const xml::Element& test, const std::string& suite, const xml::Locator& locator) {
    const std::string folder = suite + folderOf(test);
    const ReadResult input = locator.resolver().read(folder + valueOf(test, "URI"));
    if (!input.source) {
        return input.error;
    }
    Reporter reporter;
    const std::string root = canonicalRoot(*input.source, reporter, locator);
    const auto error = std::ranges::find(reporter.diagnostics(), Severity::Error, &Diagnostic::severity);
    const bool refused = error != reporter.diagnostics().end();
    if (valueOf(test, "TYPE") == "not-wf") {
        return refused ? "" : "accepted " + input.source->path();
    }
    if (refused) {
        return "refused " + input.source->path() + ": " + error->message.text();
    }
    if (valueOf(test, "OUTPUT").empty()) {
        return "";
    }
    const ReadResult output = locator.resolver().read(folder + valueOf(test, "OUTPUT"));
    if (!output.source) {
        return output.error;
    }
    return output.source->text().find(root) != std::string_view::npos ? ""
                                                                      : root + " is not in " + output.source->path();
}

/// What is wrong with validating the case against its DOCTYPE, or nothing if it passes.
std::string runValidation(const xml::Element& test, const std::string& suite, const xml::Locator& locator) {
    const Options options{.useSystemCatalogs = false, .allowedFolders = {suite}};
    const auto source = locator.resolver().read(suite + folderOf(test) + valueOf(test, "URI")).source;
    const Schema schema = Schema::load({}, findHints(source, options), options);
    const ValidationResult result = validate(schema, source, options);
    if (result.valid() == (valueOf(test, "TYPE") == "valid")) {
        return "";
    }
    const auto& diagnostics = schema.status() == Status::Valid ? result.diagnostics : schema.diagnostics();
    return result.valid() ? "accepted " + source->path()
                          : "refused " + source->path() + ": " + diagnostics.back().message.text();
}

} // namespace

class XmlconfTest : public QObject {
    Q_OBJECT

private slots:
    void wellFormedness() { runCases("xmlconf-known.tsv", runParser, true); }
    void validity() { runCases("xmlconf-dtd-known.tsv", runValidation, false); }

private:
    static void runCases(const char* knownFile, decltype(runParser)& runCase, bool withMalformed) {
        const std::string suite = test::suiteFolder("xmlconf");
        if (suite.empty()) {
            QSKIP("Set XSD_SUITES to the folder that holds xmlconf/xmlconf.xml");
        }
        const Options options{.useSystemCatalogs = false};
        const xml::Locator locator(options, {suite + "xmlconf.xml"});
        const ReadResult source = locator.resolver().read(suite + "xmlconf.xml");
        QVERIFY2(source.source, source.error.c_str());
        const auto index = xml::Document::parse(source.source, options, &locator);
        QCOMPARE(index->status(), Status::Valid);

        test::KnownDifferences known(QFINDTESTDATA(knownFile));
        for (const xml::Element* element : index->elements()) {
            if (element->is("", "TEST") && applies(*element) &&
                (withMalformed || valueOf(*element, "TYPE") != "not-wf")) {
                const std::string problem = runCase(*element, suite, locator);
                known.record(valueOf(*element, "ID").c_str(), problem.empty(), problem.c_str());
            }
        }
        QVERIFY(known.report());
    }
};

XSD_TEST(XmlconfTest)
#include "xmlconf_test.moc"
