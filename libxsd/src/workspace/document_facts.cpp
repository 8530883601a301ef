#include "workspace/document_facts.h"

#include "dialects/translation.h"
#include "support/names.h"
#include "xml/dtd.h"
#include "xml/locator.h"
#include "xml/reader.h"

namespace xsd::workspace {
namespace {

std::optional<RootElement> readRootElement(const Source& source, Options options) {
    // The result is kept, so reading it must not be cut short.
    options.stop = {};
    Reporter unheard(options);
    const xml::Locator locator(options, {source.path()});
    xml::Reader reader(source, unheard, &locator);
    for (xml::Event event = reader.next(); event != xml::Event::End; event = reader.next()) {
        if (event == xml::Event::StartTag) {
            const xml::QualifiedName& name = *reader.token().name;
            const bool hasWholeDtd = reader.dtd() && reader.dtd()->complete;
            return RootElement{std::string(name.namespaceUri), std::string(name.local), hasWholeDtd};
        }
    }
    return std::nullopt;
}

bool isInOlderLanguage(const SharedSource& source, const RootElement& root) {
    const bool mayBe = root.local == "schema" || root.local == "XSchema" || root.local == "DocumentDef";
    return mayBe && dialects::recognise(source) > model::Dialect::Dtd;
}

} // namespace

const std::optional<RootElement>& DocumentFacts::root(const Options& options) {
    if (!knowsRoot_) {
        root_ = readRootElement(*source_, options);
        knowsRoot_ = true;
    }
    return root_;
}

const std::vector<Hint>& DocumentFacts::hints(const Options& options) {
    if (!knowsHints_) {
        hints_ = findHints(source_, options);
        knowsHints_ = !options.stop.stop_requested();
    }
    if (!knowsHints_) {
        hints_.clear();
    }
    return hints_;
}

Role DocumentFacts::role(Role previous, const Options& options) {
    // An .xsd file with another root is a schema with a fault, and the loader says so.
    if (hasSchemaSuffix(source_->path()) || dialects::isDtdFile(*source_)) {
        return Role::Schema;
    }
    const std::optional<RootElement>& element = root(options);
    if (!element) {
        return previous;
    }
    if (element->namespaceUri == uri::xsd || isInOlderLanguage(source_, *element)) {
        return Role::Schema;
    }
    return element->local == "schema" ? previous : Role::Instance;
}

} // namespace xsd::workspace
