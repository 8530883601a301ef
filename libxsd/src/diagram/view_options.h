#pragma once

#include <cstdint>

namespace xsd::diagram {

enum class ViewKind : std::uint8_t { Content, Types, Substitution, Graph, Files, Automaton };

/// Whether the view is a general graph, which Graphviz lays out. An automaton is a row, and the others are trees.
constexpr bool isGraph(ViewKind kind) {
    return kind == ViewKind::Graph || kind == ViewKind::Files;
}

struct ViewOptions {
    bool documentation = false;
    bool builtInTypes = false;
    bool anonymousTypes = false;
    /// A hierarchy or the files of the whole schema, rather than around the selection.
    bool whole = false;
    /// Beside the members of a substitution group.
    bool xsiTypes = true;
};

} // namespace xsd::diagram
