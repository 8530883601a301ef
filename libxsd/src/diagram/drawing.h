#pragma once

#include "model/components.h"
#include "present/symbols.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// A diagram as plain data. A view fills in what there is, a layout says where it goes, and a painter needs no more.
namespace xsd::diagram {

/// In pixels at a zoom of 100%, with y growing downwards.
struct Point {
    double x = 0;
    double y = 0;
};

struct Rect {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    double right() const { return x + width; }
    double bottom() const { return y + height; }
    Point centre() const { return {x + width / 2, y + height / 2}; }
    bool contains(Point point) const {
        return x <= point.x && point.x <= right() && y <= point.y && point.y <= bottom();
    }
    bool contains(const Rect& other) const {
        return contains(Point{other.x, other.y}) && contains(Point{other.right(), other.bottom()});
    }
    bool intersects(const Rect& other) const {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
    Rect movedBy(Point offset) const { return {x + offset.x, y + offset.y, width, height}; }
    Rect united(const Rect& other) const;
};

enum class TextStyle : std::uint8_t { Name, AbstractName, PlainName, Detail, Warning, Caption, Badge, ErrorBadge };
inline constexpr std::size_t textStyleCount = 8;

/// Text in its final words and place, on one line.
struct Label {
    std::string text;
    TextStyle style = TextStyle::Detail;
    /// For a node or a ground, relative to the top left corner of its box.
    Rect area;
};

enum class Shape : std::uint8_t {
    /// An element.
    Box,
    /// An attribute.
    Rounded,
    /// A type: the left corners are cut.
    Tab,
    /// A group or a wildcard: all corners are cut.
    Octagon,
    Sequence,
    Choice,
    All,
    File,
    /// A rule rather than content: a constraint, or facets.
    Note,
    /// Stands for other nodes: "12 attributes".
    Folder,
    /// Stands for the rest of its siblings: "and 180 more".
    Fold,
    /// Of an automaton. The children may end in a final one.
    State,
    FinalState,
};

constexpr bool isCompositor(Shape shape) {
    return shape == Shape::Sequence || shape == Shape::Choice || shape == Shape::All;
}

enum class Expander : std::uint8_t { None, Closed, Open };

/// Identifies a node by its way from the root, in names, so that it outlives an edit.
using NodeKey = std::uint64_t;

/// A position in Drawing::nodes or Drawing::grounds.
using Index = std::uint32_t;
inline constexpr Index noIndex = UINT32_MAX;

struct DiagramNode {
    NodeKey key = 0;
    /// What a click selects: for a reference, the particle or attribute use. Null for a folder or a fold.
    const model::Component* component = nullptr;
    /// These two are for a file, or for a location that leads to none.
    const model::SchemaDocument* document = nullptr;
    Place place;
    Shape shape = Shape::Box;
    /// The kind whose icon and colour it has.
    std::optional<model::Kind> kind;
    Message title;
    TextStyle titleStyle = TextStyle::Name;
    /// Quieter text on the title's line.
    Message aside;
    std::vector<Message> badges;
    /// Quieter lines below the title.
    std::vector<Message> lines;
    /// Lines that say what is wrong or not allowed.
    std::vector<Message> warnings;
    /// In its own text.
    std::size_t errorCount = 0;
    /// Under the box: the bounds.
    std::string caption;
    bool dashed = false;
    bool stacked = false;
    /// The debugger's matcher is here.
    bool lit = false;
    Expander expander = Expander::None;
    /// In a tree, the node to its left, which comes before it in Drawing::nodes.
    Index parent = noIndex;
    /// The ground that holds it with all its descendants. The nodes of one ground are adjacent siblings.
    Index ground = noIndex;

    /// Set by the layout.
    Rect box;
    std::vector<Label> labels;
};

/// Whose icon and colour the node has. It must have a kind, or be a file.
present::Symbol symbolOf(const DiagramNode& node);

enum class EdgeStyle : std::uint8_t {
    Plain,
    /// The last stretch is dashed.
    Optional,
    /// The last stretch is dotted: the node is not part of the content, but says something about it.
    Remark,
    /// From a head to a member, with a hollow arrow that points back.
    Substitution,
    /// From a type to one that is made from it. Each has a line and a mark of its own.
    Extension,
    Restriction,
    List,
    Union,
    /// These point at their target, and belong to general graphs.
    Arrow,
    DashedArrow,
    HollowArrow,
};

struct Edge {
    Index from = noIndex;
    Index to = noIndex;
    EdgeStyle style = EdgeStyle::Plain;
    Message title;
    /// The type whose derivation a click on the edge selects.
    const model::Component* step = nullptr;
    /// The debugger's last step took it.
    bool lit = false;

    /// Set by the layout. In a tree they are corners, and where edges share a trunk, each has only the piece that it
    /// adds. In a general graph they are the points of cubic Bézier curves.
    std::vector<Point> points;
    /// In the drawing's coordinates.
    Label label;

    /// All that is painted for the edge.
    Rect extent() const;
};

/// A tinted area behind nodes that belong together.
struct Ground {
    Message title;
    const model::Component* component = nullptr;

    /// Set by the layout.
    Rect box;
    Label label;
};

enum class Layout : std::uint8_t { Tree, Graph, Row };

struct Drawing {
    std::vector<DiagramNode> nodes;
    std::vector<Edge> edges;
    /// Outer ones come before those within them.
    std::vector<Ground> grounds;
    Layout layout = Layout::Tree;
    /// Set by the layout.
    Rect bounds;

    bool isTree() const { return layout == Layout::Tree; }
    /// Sets the bounds from what has been placed. There must be a node.
    void findBounds();

    /// These three give noIndex if there is no such node.
    Index find(NodeKey key) const;
    /// The first node that stands for the component or, failing that, for a reference to it.
    Index find(const model::Component& component) const;
    Index nodeAt(Point point) const;
    /// The ground whose label is at that point.
    Index groundAt(Point point) const;
    /// The edge that can be selected at that point.
    Index edgeAt(Point point) const;
};

enum class Direction : std::uint8_t { Left, Right, Up, Down };

/// Where an arrow key leads from a node; noIndex if nowhere.
Index neighbour(const Drawing& drawing, Index from, Direction direction);

} // namespace xsd::diagram
