#pragma once

#include "workspace/analysis.h"
#include "workspace/binder.h"

#include <functional>

namespace xsd::workspace {

/// What becomes of an instance that has no sound schema. Nothing else differs between the faces.
enum class Manner : std::uint8_t {
    /// For an editor. With no schema it is checked for well-formedness, and against one with errors as far as can be.
    Helpful,
    /// For a script. With no schema only the built-in types can make it valid, and against one with errors it is not
    /// read at all.
    Strict,
};

struct AssessmentRequest {
    Manner manner = Manner::Helpful;
    /// What validates the root: a stable key, or a name as ValidationRequest::root has it. At most one is set.
    std::string rootKey;
    std::string rootName;
    bool wantsPsvi = false;
    /// Told every few kilobytes how far the reader has come. It may be unset.
    std::function<void(std::size_t offset)> progress;
    /// The infoset is for the public interface, which shows more than the window.
    bool wantsPsviDetails = false;
    /// As ValidationRequest::lax has it.
    bool lax = false;
};

Analysis assessInstance(const SharedSource& source, const BoundSchema& bound, const AssessmentRequest& request,
                        const Options& options);

Analysis assessSchemaDocument(const SharedSource& source, const SharedSchemaSet& set);

/// For a document whose checking the user has stopped. It keeps whatever schema it has.
Analysis stoppedAnalysis(const SharedSource& source, Role role, const BoundSchema& bound);

} // namespace xsd::workspace
