#pragma once

#include "core/document.h"
#include "xsd/options.h"

#include <optional>
#include <string>

namespace studio {

struct RootElement {
    std::string namespaceUri;
    std::string local;
    /// The document has a DTD, and all of it could be read.
    bool hasWholeDtd = false;
};

/// Reads no further than the first start tag. Empty if there is none.
std::optional<RootElement> readRootElement(const SharedSource& source, const xsd::Options& options);

/// `previous` stands where the root does not tell, so that a half-typed schema stays a schema.
Role roleOf(const xsd::Source& source, const std::optional<RootElement>& root, Role previous);

} // namespace studio
