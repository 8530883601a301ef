#include "core/root_element.h"

#include "core/paths.h"
#include "dialects/translation.h"
#include "support/names.h"
#include "xml/dtd.h"
#include "xml/locator.h"
#include "xml/reader.h"

namespace studio {

std::optional<RootElement> readRootElement(const SharedSource& source, const xsd::Options& options) {
    xsd::Reporter unheard(options);
    const xsd::xml::Locator locator(options, {source->path()});
    xsd::xml::Reader reader(*source, unheard, &locator);
    for (xsd::xml::Event event = reader.next(); event != xsd::xml::Event::End; event = reader.next()) {
        if (event == xsd::xml::Event::StartTag) {
            const xsd::xml::QualifiedName& name = *reader.token().name;
            return RootElement{std::string(name.namespaceUri), std::string(name.local),
                               reader.dtd() && reader.dtd()->complete};
        }
    }
    return std::nullopt;
}

Role roleOf(const xsd::Source& source, const std::optional<RootElement>& root, Role previous) {
    // An .xsd file with another root is a schema with a fault, and the loader says so.
    if (hasSchemaSuffix(QString::fromStdString(source.path())) || (root && root->namespaceUri == xsd::uri::xsd)) {
        return Role::Schema;
    }
    const bool mayBeOld = root && (root->local == "schema" || root->local == "XSchema" || root->local == "DocumentDef");
    if (xsd::dialects::isDtdFile(source) ||
        (mayBeOld && xsd::dialects::recognise(source.shared_from_this()) > xsd::model::Dialect::Dtd)) {
        return Role::Schema;
    }
    return !root || root->local == "schema" ? previous : Role::Instance;
}

} // namespace studio
