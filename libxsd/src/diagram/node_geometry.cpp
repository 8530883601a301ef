#include "diagram/node_geometry.h"

#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <cmath>

namespace xsd::diagram {

namespace {

constexpr double paddingX = 8;
constexpr double paddingY = 4;
constexpr double titleHeight = 18;
constexpr double lineHeight = 14;
constexpr double iconSize = 16;
constexpr double gap = 6;
constexpr double expanderSize = 14;
constexpr Rect compositorBox = {0, 0, 46, 26};
/// Only patterns, values and expressions get this long. The tooltip and the inspector have the rest.
constexpr std::size_t longestText = 120;

/// Lays the title, the aside and the badges out in a row, and returns where it ends.
double addTitleRow(DiagramNode& node, double left, const TextMeasurer& measurer) {
    double x = left;
    const auto append = [&](Label label) {
        label.area.x = x;
        label.area.y = paddingY + (titleHeight - label.area.height) / 2;
        x += label.area.width + gap;
        node.labels.push_back(std::move(label));
    };
    append(makeLabel(node.title, node.titleStyle, measurer));
    if (!node.aside.empty()) {
        append(makeLabel(node.aside, TextStyle::Detail, measurer));
    }
    for (const Message& badge : node.badges) {
        append(makeLabel(badge, TextStyle::Badge, measurer));
    }
    if (node.errorCount > 0) {
        const Message errors = node.errorCount == 1 ? message("1 error") : message("%1 errors", node.errorCount);
        append(makeLabel(errors, TextStyle::ErrorBadge, measurer));
    }
    return x - gap;
}

void addText(DiagramNode& node, const TextMeasurer& measurer) {
    const double left = node.kind || node.shape == Shape::File ? paddingX + iconSize + gap : paddingX + 2;
    double right = addTitleRow(node, left, measurer);
    double y = paddingY + titleHeight;
    for (const auto& [lines, style] :
         {std::pair(&node.lines, TextStyle::Detail), {&node.warnings, TextStyle::Warning}}) {
        for (const Message& line : *lines) {
            Label label = makeLabel(line, style, measurer);
            label.area = label.area.movedBy({left, y});
            right = std::max(right, label.area.right());
            y += lineHeight;
            node.labels.push_back(std::move(label));
        }
    }
    const double roomForExpander = node.expander != Expander::None ? expanderSize / 2 - 2 : 0;
    node.box = {0, 0, right + paddingX + 2 + roomForExpander, y + paddingY};
}

} // namespace

Font fontOf(TextStyle style) {
    switch (style) {
    case TextStyle::Name:
        return {.pixelSize = 13, .bold = true};
    case TextStyle::AbstractName:
        return {.pixelSize = 13, .bold = true, .italic = true};
    case TextStyle::PlainName:
        return {.pixelSize = 12};
    case TextStyle::Detail:
    case TextStyle::Warning:
    case TextStyle::Caption:
        return {.pixelSize = 11};
    case TextStyle::Badge:
    case TextStyle::ErrorBadge:
        break;
    }
    return {.pixelSize = 10};
}

Label makeLabel(const Message& text, TextStyle style, const TextMeasurer& measurer) {
    Label label{present::shortened(measurer.wording(text), longestText), style};
    label.area.width =
        std::ceil(measurer.width(label.text, style)) + (style >= TextStyle::Badge ? 2 * badgePadding : 0);
    label.area.height = fontOf(style).pixelSize > fontOf(TextStyle::Detail).pixelSize ? titleHeight : lineHeight;
    return label;
}

void measure(DiagramNode& node, const TextMeasurer& measurer) {
    node.labels.clear();
    if (isCompositor(node.shape)) {
        node.box = compositorBox;
    } else {
        addText(node, measurer);
    }
    if (!node.caption.empty()) {
        Label caption = makeLabel(Message::verbatim(node.caption), TextStyle::Caption, measurer);
        caption.area.x = std::max(0.0, node.box.width - caption.area.width - 2);
        caption.area.y = node.box.height + (node.stacked ? stackOffset : 0) + 1;
        node.labels.push_back(std::move(caption));
    }
}

Rect iconArea(const DiagramNode& node) {
    return {node.box.x + paddingX, node.box.y + paddingY + (titleHeight - iconSize) / 2, iconSize, iconSize};
}

Rect expanderArea(const DiagramNode& node) {
    const double overlap = isCompositor(node.shape) ? 4 : expanderSize / 2;
    return {node.box.right() - overlap, node.box.centre().y - expanderSize / 2, expanderSize, expanderSize};
}

Rect extent(const DiagramNode& node) {
    Rect all = node.stacked ? node.box.united(node.box.movedBy({stackOffset, stackOffset})) : node.box;
    if (node.expander != Expander::None) {
        all = all.united(expanderArea(node));
    }
    if (!node.caption.empty() && !node.labels.empty()) {
        all = all.united(node.labels.back().area.movedBy({node.box.x, node.box.y}));
    }
    return all;
}

} // namespace xsd::diagram
