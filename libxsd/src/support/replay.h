#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace xsd {

/// What the debugger needs to step through the witness of a diagnostic. It holds no pointers into the schema.
struct Replay {
    struct Run {
        std::string namespaceUri;
        std::string local;
        std::uint64_t count = 1;
    };

    /// The stable key of the type or group that the diagnostic is about.
    std::string ownerKey;
    /// The fault shows in the model of the owner's base, rather than in its own.
    bool failsInBase = false;
    std::vector<Run> children;
};

} // namespace xsd
