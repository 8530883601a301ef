#include "authoring/schema_file.h"

#include "workbench/workbench.h"

namespace studio {

std::optional<SchemaFile> nearestSchemaFile(Workbench& bench) {
    DocumentPage* page = bench.area.nearestPage(Role::Schema);
    const Analysis* analysis = page != nullptr ? bench.documents.currentAnalysis(page->document()) : nullptr;
    const auto* document = analysis != nullptr ? xsd::workspace::schemaDocumentOf(*analysis) : nullptr;
    if (document == nullptr) {
        bench.messages.advise(QObject::tr("Open a schema first, or start one with Ctrl+N."));
        return std::nullopt;
    }
    return SchemaFile{page, *analysis->schema, document};
}

} // namespace studio
