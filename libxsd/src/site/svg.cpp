#include "site/svg.h"

#include "diagram/content_view.h"
#include "diagram/tree_layout.h"
#include "support/text.h"
#include "xml/writer.h"

#include <cmath>

namespace xsd::generate {
namespace {

using namespace diagram;

std::string pixels(double value) {
    return std::to_string(std::lround(value));
}

xml::Markup rectangle(const Rect& area, std::string style, int radius = 2) {
    return {"rect",
            {{"class", std::move(style)},
             {"x", pixels(area.x)},
             {"y", pixels(area.y)},
             {"width", pixels(area.width)},
             {"height", pixels(area.height)},
             {"rx", std::to_string(radius)}}};
}

void addLabel(xml::Markup& parent, const Label& label, Point origin) {
    const Rect area = label.area.movedBy(origin);
    const Font font = fontOf(label.style);
    const double padding = label.style >= TextStyle::Badge ? badgePadding : 0;
    if (!label.text.empty()) {
        parent.add({"text",
                    {{"class", std::string(label.style <= TextStyle::PlainName ? "name" : "detail") +
                                   (font.bold ? " bold" : "") + (font.italic ? " italic" : "")},
                     {"x", pixels(area.x + padding)},
                     {"y", pixels(area.centre().y + font.pixelSize * 0.35)},
                     {"font-size", std::to_string(font.pixelSize)},
                     {"textLength",
                      pixels(std::min(area.width - 2 * padding, RoughMeasurer().width(label.text, label.style)))},
                     {"lengthAdjust", "spacingAndGlyphs"}},
                    {},
                    label.text});
    }
}

const char* styleClassOf(Shape shape) {
    switch (shape) {
    case Shape::Box:
        return "element";
    case Shape::Rounded:
        return "attribute";
    default:
        return "other";
    }
}

/// The text that stands in for the icon of a shape.
const char* iconTextOf(Shape shape) {
    switch (shape) {
    case Shape::Sequence:
        return "seq";
    case Shape::Choice:
        return "or";
    case Shape::All:
        return "all";
    case Shape::Box:
        return "<>";
    case Shape::Rounded:
        return "@";
    default:
        return "•";
    }
}

/// About how wide a character is in a sans-serif font, in ems.
double roughWidthOf(char32_t c) {
    constexpr char32_t firstEastAsian = 0x2E80;
    if (c >= firstEastAsian) {
        return 1;
    }
    if (std::u32string_view(U"iljtfrI.,:;'() ").find(c) != npos) {
        return 0.31;
    }
    const bool isWide = (c >= 'A' && c <= 'Z') || c == 'm' || c == 'w';
    return isWide ? 0.73 : 0.56;
}

xml::Markup markupOf(const DiagramNode& node, const std::string& link) {
    xml::Markup group = link.empty() ? xml::Markup{"g"} : xml::Markup{"a", {{"href", link}}};
    const std::string style = std::string(styleClassOf(node.shape)) + (node.dashed ? " dashed" : "");
    const int radius = node.shape == Shape::Rounded || isCompositor(node.shape) ? 9 : 2;
    if (node.stacked) {
        group.add(rectangle(node.box.movedBy({stackOffset, stackOffset}), style, radius));
    }
    group.add(rectangle(node.box, style, radius));
    if (isCompositor(node.shape) || node.kind) {
        const Point centre = isCompositor(node.shape) ? node.box.centre() : iconArea(node).centre();
        group.add({"text",
                   {{"class", "detail"},
                    {"x", pixels(centre.x)},
                    {"y", pixels(centre.y + 3)},
                    {"font-size", "10"},
                    {"text-anchor", "middle"}},
                   {},
                   iconTextOf(node.shape)});
    }
    for (const Label& label : node.labels) {
        addLabel(group, label, {node.box.x, node.box.y});
    }
    return group;
}

} // namespace

double RoughMeasurer::width(const std::string& text, TextStyle style) const {
    double ems = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        ems += roughWidthOf(nextCharacter(text, offset));
    }
    return ems * fontOf(style).pixelSize * (fontOf(style).bold ? 1.06 : 1);
}

std::string svgOf(const Drawing& drawing, const std::function<std::string(const model::Component&)>& linkOf) {
    const Rect view{drawing.bounds.x - 4, drawing.bounds.y - 4, drawing.bounds.width + 8, drawing.bounds.height + 8};
    xml::Markup svg{
        "svg",
        {{"width", pixels(view.width)},
         {"height", pixels(view.height)},
         {"viewBox", pixels(view.x) + ' ' + pixels(view.y) + ' ' + pixels(view.width) + ' ' + pixels(view.height)}}};
    for (const Ground& ground : drawing.grounds) {
        svg.add(rectangle(ground.box, "ground"));
        addLabel(svg, ground.label, {ground.box.x, ground.box.y});
    }
    for (const Edge& edge : drawing.edges) {
        std::string points;
        for (const Point point : edge.points) {
            points += pixels(point.x) + ',' + pixels(point.y) + ' ';
        }
        svg.add({"polyline", {{"points", points}}});
    }
    for (const DiagramNode& node : drawing.nodes) {
        svg.add(markupOf(node, node.component != nullptr ? linkOf(*node.component) : ""));
    }
    return write(svg, {"", ""});
}

std::string contentSvgOf(const model::Component& root,
                         const std::function<std::string(const model::Component&)>& linkOf) {
    constexpr int deepest = 5;
    constexpr std::size_t mostNodes = 150;
    constexpr double mostWidth = 1080;
    constexpr double mostHeight = 1280;
    Drawing drawing = drawContent(root, {.depth = 1});
    if (drawing.nodes.size() < 2) {
        return {};
    }
    layOutTree(drawing, RoughMeasurer());
    for (int depth = 2; depth <= deepest; ++depth) {
        Drawing deeper = drawContent(root, {.depth = depth});
        if (deeper.nodes.size() > mostNodes || deeper.nodes.size() == drawing.nodes.size()) {
            break;
        }
        layOutTree(deeper, RoughMeasurer());
        if (deeper.bounds.width > mostWidth || deeper.bounds.height > mostHeight) {
            break;
        }
        drawing = std::move(deeper);
    }
    return svgOf(drawing, linkOf);
}

} // namespace xsd::generate
