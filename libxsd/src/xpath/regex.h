#pragma once

#include "xsd/source.h"

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

struct pcre2_real_code_8;

namespace xsd::xpath {

/// A regular expression of XPath, which adds anchors, reluctance, captures and back-references to those of XSD.
/// Immutable, and safe to share between threads.
class Regex {
public:
    /// The whole match, and then each group. One that took no part is empty.
    using Match = std::vector<Span>;

    /// Throws an Error for a bad pattern or flag.
    Regex(std::string_view pattern, std::string_view flags);

    /// The first match from `offset` on. Throws Exhausted if it takes more than `mostSteps` to tell.
    std::optional<Match> search(std::string_view text, std::size_t offset, std::size_t mostSteps) const;

private:
    std::shared_ptr<pcre2_real_code_8> code_;
};

} // namespace xsd::xpath
