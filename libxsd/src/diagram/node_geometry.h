#pragma once

#include "diagram/drawing.h"

#include <string>
#include <string_view>

/// The sizes within one node, which every layout and every painter share.
namespace xsd::diagram {

struct Font {
    int pixelSize = 0;
    bool bold = false;
    bool italic = false;
};

Font fontOf(TextStyle style);

/// What a layout needs to know about the text that will be painted.
class TextMeasurer {
public:
    virtual ~TextMeasurer() = default;

    virtual double width(const std::string& text, TextStyle style) const = 0;
    /// The message in the reader's language.
    virtual std::string wording(const Message& message) const { return message.text(); }
};

/// How far the second box of a repeated node sticks out, to the right and below.
inline constexpr double stackOffset = 3;
/// On each side of a badge's text, within its label.
inline constexpr double badgePadding = 5;

/// Sets the node's labels and the size of its box, which is left at the origin.
void measure(DiagramNode& node, const TextMeasurer& measurer);

/// A label at the origin that is just large enough for its text.
Label makeLabel(const Message& text, TextStyle style, const TextMeasurer& measurer);

Rect iconArea(const DiagramNode& node);
/// The (+) or (-) on the right edge.
Rect expanderArea(const DiagramNode& node);
/// All that is painted for the node: its box, stack, expander and caption.
Rect extent(const DiagramNode& node);

} // namespace xsd::diagram
