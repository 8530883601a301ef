#pragma once

#include <xsd/diagnostic.h>

#include <string>
#include <vector>

namespace xsd::assist {

/// The outcome of an operation on documents: edits to make, or the reason why there are none.
struct Change {
    Fix fix;
    Message refusal;
    /// Where the user's attention should go, in the text as it is after the edits. The path is empty for nowhere.
    std::string focusPath;
    std::size_t focusOffset = 0;

    explicit operator bool() const { return refusal.empty(); }
};

/// The text of the source after those of the edits that are in it. They must be in order.
std::string applied(const Source& source, const std::vector<TextEdit>& edits);

} // namespace xsd::assist
