#include "dialects/translation.h"

#include "dialects/definition_index.h"
#include "dialects/grammar.h"
#include "support/assertion.h"
#include "support/text.h"
#include "xml/dtd.h"
#include "xml/reader.h"
#include "xml/tag_scanner.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

std::string_view afterCommentsAndInstructions(std::string_view text) {
    for (text = trimmed(text); text.starts_with("<?") || text.starts_with("<!--"); text = trimmed(text)) {
        text.remove_prefix(xml::opaqueMarkupLength(text));
    }
    return text;
}

/// The drafts of 1999 were often written with no namespace or with a later one, so their elements decide.
Dialect dialectOfDraft(const xml::Document& document) {
    const auto has = [&](const std::vector<std::string_view>& tags) {
        return std::ranges::any_of(document.elements(), [&](const xml::Element* each) {
            return contains(tags, each->name->local) && !isInAnnotation(*each);
        });
    };
    const xml::Element& root = *document.root();
    const std::string_view own = root.name->namespaceUri;
    if (own == uri::xsdOctober2000) {
        return Dialect::October2000;
    }
    if (own.find("1999/05") != npos ||
        has({"elementType", "elementTypeRef", "attrDecl", "datatypeRef", "archetypeRef"})) {
        return Dialect::May1999;
    }
    if (has({"archetype", "type", "datatype"}) || own.find("1999/09") != npos || own.find("1999/11") != npos) {
        return Dialect::Late1999;
    }
    const auto namesSchema = [](const xml::Element* child) { return child->attribute("schemaName") != nullptr; };
    if (own != uri::xsdApril2000 && (has({"export", "textEntity", "externalEntity", "unparsedEntity"}) ||
                                     std::ranges::any_of(root.children, namesSchema))) {
        return Dialect::May1999;
    }
    // Without a namespace and without any old construct, it is more likely today's XSD with a mistake.
    const bool isOld = std::ranges::any_of(document.elements(), [](const xml::Element* each) {
        const bool isType = each->name->local.ends_with("Type");
        return (isType && (each->attribute("base") || each->attribute("content") ||
                           (each->name->local == "complexType" && each->child("", "element")))) ||
               each->attribute("equivClass") || each->attribute("nullable") ||
               (each->name->local == "attribute" && each->attribute("value"));
    });
    return own == uri::xsdApril2000 || isOld ? Dialect::April2000 : Dialect::Xsd;
}

} // namespace

bool isDtdFile(const Source& source) {
    const std::string_view text = afterCommentsAndInstructions(source.text());
    return std::ranges::any_of(std::array{"<!ELEMENT", "<!ATTLIST", "<!ENTITY", "<!NOTATION", "<![", "%"},
                               [text](auto start) { return text.starts_with(start); }) ||
           (source.path().ends_with(".dtd") && (text.empty() || text.starts_with("<!E") || text.starts_with("<!A")));
}

Dialect recognise(const std::shared_ptr<const Source>& source, const Options& options) {
    const std::string_view start = afterCommentsAndInstructions(source->text());
    if (!start.starts_with("<!") && start.substr(0, start.find('>')).find(uri::xsd) != npos &&
        start.substr(0, start.find_first_of(" \t\r\n")).ends_with("schema")) {
        return Dialect::Xsd;
    }
    if (isDtdFile(*source)) {
        return Dialect::Dtd;
    }
    Reporter unheard(options);
    const xml::Locator locator(options, {source->path()});
    xml::Reader reader(*source, unheard, &locator);
    while (reader.next() != xml::Event::End && reader.token().event != xml::Event::StartTag) {
    }
    const xml::QualifiedName* root = reader.token().event == xml::Event::StartTag ? reader.token().name : nullptr;
    if (root != nullptr &&
        (root->local == "XSchema" || (root->local == "DocumentDef" && root->namespaceUri.find("ddml") != npos))) {
        return Dialect::XSchema;
    }
    if (root == nullptr || root->local != "schema") {
        return reader.dtd() != nullptr && (!reader.dtd()->elementTypes.empty() || !reader.dtd()->complete)
                   ? Dialect::Dtd
                   : Dialect::Xsd;
    }
    const std::string_view own = root->namespaceUri;
    const bool mayBeDraft = own.empty() || own == uri::xsdOctober2000 ||
                            (own.starts_with("http://www.w3.org/") && own.find("1999") != npos);
    return mayBeDraft ? dialectOfDraft(*xml::Document::parse(source, options, &locator, &Limits::schemaDepth))
                      : Dialect::Xsd;
}

void Job::lose(Place place, Message what) const {
    if (purpose == Purpose::Conversion) {
        reporter.warning("conversion-loss", place, std::move(what));
    }
}

void Job::takeFaults(const xml::Document& document) const {
    for (const Diagnostic& diagnostic : document.diagnostics()) {
        // The DTDs of the drafts have long been out of reach, and nothing here depends on them.
        if (diagnostic.code != "dtd-unread") {
            reporter.add(diagnostic);
        }
    }
}

std::shared_ptr<const xml::Document> Job::parse(const std::shared_ptr<const Source>& source,
                                                Translation& translation) const {
    auto document = xml::Document::parse(source, options, &locator, &Limits::schemaDepth);
    translation.sources.push_back(source);
    takeFaults(*document);
    return document;
}

Translation translate(Dialect dialect, const std::vector<std::shared_ptr<const Source>>& sources, const Job& job) {
    XSD_CHECK(!sources.empty());
    Translation translation;
    if (dialect == Dialect::Dtd || dialect == Dialect::XSchema) {
        translation.schemas = outlinesOf(dialect == Dialect::Dtd ? readDtd(sources.front(), job, translation)
                                                                 : readXSchema(sources, job, translation),
                                         job);
        return translation;
    }
    const auto document = job.parse(sources.front(), translation);
    if (document->root() != nullptr && !job.reporter.stopped()) {
        if (dialect == Dialect::May1999) {
            translateMay1999(*document->root(), job, translation);
        } else {
            translateDraft(*document->root(), dialect, job, translation);
        }
    }
    return translation;
}

} // namespace xsd::dialects
