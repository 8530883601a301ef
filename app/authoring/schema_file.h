#pragma once

#include "workspace/snapshot.h"

#include <optional>

namespace studio {

class DocumentPage;
class Workbench;

/// An open schema document, as its schema knows it.
struct SchemaFile {
    DocumentPage* page = nullptr;
    /// It keeps `document` alive.
    xsd::Schema schema;
    const xsd::model::SchemaDocument* document = nullptr;
};

/// The one on which commands about a whole file act. If there is none, the user is told so.
std::optional<SchemaFile> nearestSchemaFile(Workbench& bench);

} // namespace studio
