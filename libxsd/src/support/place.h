#pragma once

#include "xsd/source.h"

namespace xsd {

/// A span of a source that someone else keeps alive. Built-in components have no source.
struct Place {
    const Source* source = nullptr;
    Span span;

    explicit operator bool() const { return source != nullptr; }
    friend bool operator==(const Place&, const Place&) = default;
};

} // namespace xsd
