#pragma once

#include "model/components.h"

#include <cstdint>
#include <forward_list>
#include <unordered_map>
#include <vector>

namespace xsd::validation {

/// Any number of selector or field paths, merged where they begin alike. An element costs one look-up in it, however
/// many paths there are.
class PathTrie {
public:
    struct PathState;

    struct WildcardEdge {
        const model::PathStep* step = nullptr;
        PathState* next = nullptr;
    };

    struct AttributeEnd {
        const model::PathStep* step = nullptr;
        std::uint32_t label = 0;
    };

    struct PathState {
        /// It stands for `.//`, and so stays active in every descendant.
        bool anyDepth = false;
        std::unordered_map<const Name*, PathState*> named;
        std::vector<WildcardEdge> wildcards;
        /// The labels of the paths that select the element reached here.
        std::vector<std::uint32_t> ends;
        /// The paths that select one of its attributes.
        std::vector<AttributeEnd> attributeEnds;
    };

    /// Adds all the alternatives of the expression, which must outlive the trie.
    void add(const model::PathExpression& expression, std::uint32_t label);

    /// The nodes that are active at the context element; either may be null.
    const PathState* anchoredRoot() const { return anchoredRoot_; }
    const PathState* anyDepthRoot() const { return anyDepthRoot_; }

private:
    PathState& rootFor(const model::Path& path);
    PathState& follow(PathState& node, const model::PathStep& step);

    std::forward_list<PathState> nodes_;
    PathState* anchoredRoot_ = nullptr;
    PathState* anyDepthRoot_ = nullptr;
};

/// Whether the step's name test accepts a name. `name` is null if the schema never mentions it.
inline bool matches(const model::PathStep& step, const Name* name, std::string_view namespaceUri) {
    if (step.name != nullptr) {
        return step.name == name;
    }
    return !step.namespaceUri || *step.namespaceUri == namespaceUri;
}

} // namespace xsd::validation
