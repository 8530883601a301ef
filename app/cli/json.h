#pragma once

#include "xsd/diagnostic.h"

#include <nlohmann/json.hpp>

namespace xsdtool {

using Json = nlohmann::ordered_json;

/// On one line. File names need not be UTF-8, but JSON must be.
inline std::string toText(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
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
