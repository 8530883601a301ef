#pragma once

#include "model/schema.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <vector>

namespace xsd::validation {
class Psvi;
struct PsviItem;
} // namespace xsd::validation

/// What the inspector shows, as plain data.
namespace xsd::present {

/// A stretch of text in one style.
struct TextRun {
    enum class Style : std::uint8_t { Plain, Muted, Code, Good, Bad };

    Message text;
    Style style = Style::Plain;
    /// What a click selects.
    const model::Component* link = nullptr;
    /// Whether it starts a line. Otherwise a space comes before it.
    bool newLine = false;
    /// The click selects the derivation of the type in `link`, rather than the type.
    bool linksToStep = false;
};

using TextRuns = std::vector<TextRun>;

struct InspectorRow {
    /// Empty if the value takes the whole width.
    TextRuns label;
    TextRuns value;
};

struct InspectorSection {
    Message title;
    std::vector<InspectorRow> rows;
    /// How many rows or values were left out to keep within the limit.
    std::size_t omitted = 0;
    /// Labels and values are two things to compare, and get the same room.
    bool sideBySide = false;
};

struct InspectorPage {
    /// Gives the icon. Null for an item of an instance that nothing governs.
    const model::Component* subject = nullptr;
    Message title;
    Message subtitle;
    /// Where the subject is defined; empty if it is built in.
    Place place;
    /// None is empty.
    std::vector<InspectorSection> sections;
};

/// The component's name as a link, or what it is if it has no name.
TextRun linkTo(const model::Component& component);

/// For a reference, the page is that of its target, with what the reference adds. No list is longer than `mostRows`.
InspectorPage componentPage(const model::Schema& schema, const model::Component& component, std::size_t mostRows);

/// The item's own facts, followed by those of its declaration and of the type that governs it.
InspectorPage instancePage(const model::Schema& schema, const validation::Psvi& psvi, const validation::PsviItem& item,
                           std::size_t mostRows);

} // namespace xsd::present
