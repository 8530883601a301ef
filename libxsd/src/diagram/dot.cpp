#include "diagram/dot.h"

#include "support/assertion.h"
#include "support/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>
#include <span>

namespace xsd::diagram {
namespace {

constexpr double pointsPerInch = 72;
constexpr double clusterPadding = 10;
constexpr double clusterHeader = 22;
/// Past this many edges, dot would take minutes over its usual care.
constexpr std::size_t manyEdges = 200;

std::string numeral(double value) {
    std::array<char, 32> digits{};
    return {digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed, 3).ptr};
}

/// An empty label that takes up this much room.
std::string spacer(double width, double height) {
    return R"(<<table border="0" fixedsize="true" width=")" + std::to_string(std::lround(width) + 6) + R"(" height=")" +
           std::to_string(std::lround(height)) + R"("><tr><td></td></tr></table>>)";
}

std::string nodeStatement(const DiagramNode& node, Index index) {
    const Rect room = extent(node);
    return std::to_string(index) + " [width=" + numeral(room.width / pointsPerInch) +
           ", height=" + numeral(room.height / pointsPerInch) + "];\n";
}

template <class Number>
Number parseWord(std::string_view word) {
    Number value = 0;
    std::from_chars(word.data(), word.data() + word.size(), value);
    return value;
}

Point pointAt(std::span<const std::string_view> words) {
    return {parseWord<double>(words[0]) * pointsPerInch, -parseWord<double>(words[1]) * pointsPerInch};
}

Rect centredOn(const Rect& rect, Point centre) {
    return {std::round(centre.x - rect.width / 2), std::round(centre.y - rect.height / 2), rect.width, rect.height};
}

/// "edge tail head n x1 y1 … xn yn [label x y] style colour"
bool placeEdge(Edge& edge, std::span<const std::string_view> words) {
    const auto count = parseWord<std::size_t>(words[3]);
    if (count < 4 || words.size() < 4 + 2 * count + 2) {
        return false;
    }
    for (std::size_t point = 0; point < count; ++point) {
        edge.points.push_back(pointAt(words.subspan(4 + 2 * point)));
    }
    edge.label.area = edge.title.empty() ? Rect() : centredOn(edge.label.area, pointAt(words.last(4)));
    return true;
}

void encloseGrounds(Drawing& drawing) {
    for (Index index = 0; index < drawing.grounds.size(); ++index) {
        std::optional<Rect> content;
        for (const DiagramNode& node : drawing.nodes) {
            if (node.ground == index) {
                content = content.value_or(extent(node)).united(extent(node));
            }
        }
        XSD_ASSERT(content.has_value(), continue);
        Ground& ground = drawing.grounds[index];
        // dot centres the members under a label that is wider than they are.
        const double width = std::max(content->width, ground.label.area.width) + 2 * clusterPadding;
        ground.box = {content->centre().x - width / 2, content->y - clusterHeader, width,
                      content->height + clusterHeader + clusterPadding};
        ground.label.area = ground.label.area.movedBy({clusterPadding, 4});
    }
}

} // namespace

std::string dotInput(Drawing& drawing, const TextMeasurer& measurer) {
    std::string text = "digraph {\nrankdir=LR; nodesep=0.16; ranksep=0.45;\n"
                       "node [shape=box, fixedsize=true, label=\"\"]; edge [dir=none];\n";
    if (drawing.edges.size() > manyEdges) {
        text += "nslimit=0.1; nslimit1=1; mclimit=0.05; splines=line; ranksep=1.2;\n";
    }
    std::vector<std::string> members(drawing.grounds.size());
    for (Index index = 0; index < drawing.nodes.size(); ++index) {
        DiagramNode& node = drawing.nodes[index];
        measure(node, measurer);
        std::string& statements = node.ground != noIndex ? members[node.ground] : text;
        statements += nodeStatement(node, index);
    }
    for (Index index = 0; index < drawing.grounds.size(); ++index) {
        Label& label = drawing.grounds[index].label;
        label = makeLabel(drawing.grounds[index].title, TextStyle::Detail, measurer);
        text += "subgraph cluster" + std::to_string(index) +
                " {\nmargin=14; label=" + spacer(label.area.width + clusterPadding, label.area.height) + ";\n" +
                members[index] + "}\n";
    }
    for (Edge& edge : drawing.edges) {
        edge.label = makeLabel(edge.title, TextStyle::Detail, measurer);
        text += std::to_string(edge.from) + " -> " + std::to_string(edge.to);
        text +=
            edge.title.empty() ? ";\n" : " [label=" + spacer(edge.label.area.width, edge.label.area.height) + "];\n";
    }
    return text + "}\n";
}

bool applyDotOutput(Drawing& drawing, std::string_view output) {
    std::multimap<std::pair<Index, Index>, Edge*> unplaced;
    for (Edge& edge : drawing.edges) {
        unplaced.emplace(std::pair(edge.from, edge.to), &edge);
    }
    std::size_t nodeCount = 0;
    while (!output.empty()) {
        const std::vector<std::string_view> words = tokens(output.substr(0, output.find('\n')));
        output.remove_prefix(std::min(output.find('\n'), output.size() - 1) + 1);
        const Index first = words.size() > 4 ? parseWord<Index>(words[1]) : noIndex;
        if (first < drawing.nodes.size() && words[0] == "node") {
            DiagramNode& node = drawing.nodes[first];
            const Rect room = centredOn(extent(node), pointAt(std::span(words).subspan(2)));
            node.box = node.box.movedBy({room.x - extent(node).x, room.y - extent(node).y});
            ++nodeCount;
        } else if (first != noIndex && words[0] == "edge") {
            const auto edge = unplaced.find({first, parseWord<Index>(words[2])});
            if (edge != unplaced.end() && placeEdge(*edge->second, words)) {
                unplaced.erase(edge);
            }
        }
    }
    if (nodeCount == 0 || nodeCount != drawing.nodes.size() || !unplaced.empty()) {
        return false;
    }
    encloseGrounds(drawing);
    drawing.findBounds();
    return true;
}

} // namespace xsd::diagram
