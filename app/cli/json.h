#pragma once

#include "xsd/diagnostic.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace xsdtool {

using Json = nlohmann::ordered_json;

/// On one line. File names need not be UTF-8, but JSON must be.
inline std::string toText(const Json& value) {
    const std::string text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
    // JSON allows the controls from U+0080 to U+009F as they are, and a terminal may obey them.
    const auto isControl = [](unsigned char lead, unsigned char trail) { return lead == 0xC2 && trail < 0xA0; };
    const bool hasControls = std::ranges::adjacent_find(text, isControl) != text.end();
    return hasControls ? value.dump(-1, ' ', true, Json::error_handler_t::replace) : text;
}

inline void addPosition(Json& object, const xsd::Source& source, std::size_t offset) {
    const xsd::Position position = source.position(offset);
    object["line"] = position.line;
    object["column"] = position.column;
}

inline void addPlace(Json& object, const xsd::Location& location) {
    object["file"] = location.source->path();
    addPosition(object, *location.source, location.span.begin);
}

} // namespace xsdtool
