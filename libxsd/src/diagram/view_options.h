#pragma once

namespace xsd::diagram {

struct ViewOptions {
    bool documentation = false;
    bool builtInTypes = false;
    bool anonymousTypes = false;
    /// A hierarchy or the files of the whole schema, rather than around the selection.
    bool whole = false;
    /// Beside the members of a substitution group.
    bool xsiTypes = true;
};

/// One of the options, such as `&ViewOptions::whole`.
using ViewOption = bool ViewOptions::*;

} // namespace xsd::diagram
