#pragma once

#include <cstdint>

namespace xsd::model {
struct Component;
enum class Kind : std::uint8_t;
} // namespace xsd::model

namespace xsd::present {

/// What a tree row or a diagram box stands for. Each has an accent colour and an icon with a shape of its own.
enum class Symbol : std::uint8_t {
    Element,
    Attribute,
    SimpleType,
    ComplexType,
    Group,
    AttributeGroup,
    Notation,
    Key,
    KeyRef,
    Unique,
    Sequence,
    Choice,
    All,
    Wildcard,
    Assertion,
    TypeAlternative,
    File,
    Namespace,
};

/// Tells compositors and identity constraints apart, and looks through a particle to its term.
Symbol symbolOf(const model::Component& component);
/// For headings: a model group counts as a sequence, and an identity constraint as a key.
Symbol symbolOf(model::Kind kind);

} // namespace xsd::present
