#include "present/excerpt.h"

#include "support/text.h"

#include <algorithm>

namespace xsd::present {

std::string excerptAround(const Source& source, Span span) {
    constexpr std::size_t reach = 100;
    const Span line = source.lineAt(span.begin);
    const std::size_t begin = std::max(line.begin, span.begin - std::min(span.begin, reach));
    const std::size_t end = std::min(line.end, span.end + reach);
    return collapsed(source.text({begin, end}));
}

} // namespace xsd::present
