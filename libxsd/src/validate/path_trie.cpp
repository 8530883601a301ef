#include "validate/path_trie.h"

namespace xsd::validation {

void PathTrie::add(const model::PathExpression& expression, std::uint32_t label) {
    for (const model::Path& path : expression.alternatives) {
        PathState* node = &rootFor(path);
        for (const model::PathStep& step : path.steps) {
            if (!step.attribute) {
                node = &follow(*node, step);
            }
        }
        if (!path.steps.empty() && path.steps.back().attribute) {
            node->attributeEnds.push_back({&path.steps.back(), label});
        } else {
            node->ends.push_back(label);
        }
    }
}

PathTrie::PathState& PathTrie::rootFor(const model::Path& path) {
    PathState*& root = path.anyDepth ? anyDepthRoot_ : anchoredRoot_;
    if (root == nullptr) {
        root = &nodes_.emplace_front();
        root->anyDepth = path.anyDepth;
    }
    return *root;
}

PathTrie::PathState& PathTrie::follow(PathState& node, const model::PathStep& step) {
    if (step.name != nullptr) {
        PathState*& next = node.named[step.name];
        if (next == nullptr) {
            next = &nodes_.emplace_front();
        }
        return *next;
    }
    for (const WildcardEdge& edge : node.wildcards) {
        if (edge.step->namespaceUri == step.namespaceUri) {
            return *edge.next;
        }
    }
    node.wildcards.push_back({&step, &nodes_.emplace_front()});
    return *node.wildcards.back().next;
}

} // namespace xsd::validation
