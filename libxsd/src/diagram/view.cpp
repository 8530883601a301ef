#include "diagram/view.h"

#include "diagram/annotations.h"
#include "diagram/tree_layout.h"
#include "model/navigation.h"
#include "support/assertion.h"

#include <algorithm>

namespace xsd::diagram {

using model::Component;

void View::attach(const model::Schema& schema, const std::vector<Diagnostic>& diagnostics) {
    schema_ = &schema;
    diagnostics_ = &diagnostics;
    const Component* found = rootKey_.empty() ? nullptr : model::findByKey(schema, rootKey_);
    root_ = found != nullptr ? subjectFor(*found) : nullptr;
}

const Component* View::subjectFor(const Component& component) const {
    return kind_->subjectFor(component);
}

void View::startFrom(const Component* component) {
    root_ = component != nullptr ? subjectFor(*component) : nullptr;
    rootKey_ = root_ != nullptr ? model::stableKey(*root_) : std::string();
}

ViewChange View::follow(const Component& component, const Component* context, const Drawing& shown) {
    return kind_->follow(*this, component, context, shown);
}

Index View::find(const Component& component, const Drawing& shown) const {
    const Component* subject = subjectFor(component);
    return subject != nullptr ? kind_->find(*subject, shown) : noIndex;
}

bool View::reveal(const std::function<bool(const DiagramNode&)>& isWanted) {
    if (kind_->layout() != Layout::Tree) {
        return false;
    }
    // Most searches end a level or two down, and the levels below are much larger.
    for (const int depth : {1, 2, 4, allLevels}) {
        const Drawing all = drawBare({.depth = depth, .folds = false});
        const auto found = std::ranges::find_if(all.nodes, isWanted);
        if (found == all.nodes.end()) {
            continue;
        }
        const NodeKey key = found->key;
        for (Index above = found->parent; above != noIndex; above = all.nodes[above].parent) {
            expansion().chosen[all.nodes[above].key] = true;
        }
        // Only the folds that hide it are opened.
        for (Index above = found->parent; above != noIndex && draw().find(key) == noIndex;
             above = all.nodes[above].parent) {
            expansion().chosen[foldKeyOf(all.nodes[above].key)] = true;
        }
        return true;
    }
    return false;
}

Expansion& View::expansion() {
    return expansions_[stateKey()];
}

void View::fitDepth(const TextMeasurer& measurer, double width, double height) {
    constexpr int deepestAtFirst = 5;
    constexpr std::size_t mostAtFirst = 150;
    Expansion& chosen = expansion();
    if (kind_->layout() != Layout::Tree || chosen.isFitted) {
        return;
    }
    chosen.isFitted = true;
    for (Expansion deeper = chosen; chosen.depth < deepestAtFirst; chosen.depth = deeper.depth) {
        ++deeper.depth;
        Drawing drawing = draw(deeper);
        if (drawing.nodes.size() > mostAtFirst) {
            return;
        }
        layOutTree(drawing, measurer);
        // Scrolling down is natural, and sideways is not.
        if (drawing.bounds.width > width || drawing.bounds.height > 2 * height) {
            return;
        }
    }
}

Drawing View::drawForExport() const {

    View plain = *this;
    plain.options.xsiTypes = false;
    return plain.draw({.depth = kind_->traits().exportDepth, .folds = false});
}

Drawing View::draw(const Expansion& expansion) const {
    XSD_ASSERT(diagnostics_ != nullptr, return {});
    Drawing drawing = drawBare(expansion);
    if (drawing.nodes.size() == 1 && drawing.nodes.front().expander == Expander::None) {
        if (Message remark = kind_->loneNodeRemark(options); !remark.empty()) {
            drawing.nodes.front().lines.push_back(std::move(remark));
        }
    }
    markErrors(drawing, *diagnostics_);
    if (options.documentation) {
        addDocumentation(drawing);
    }
    return drawing;
}

Drawing View::drawBare(const Expansion& expansion) const {
    XSD_ASSERT(schema_ != nullptr, return {});
    Drawing drawing = kind_->draw({*schema_, showsWhole() ? nullptr : root_, expansion, options});
    XSD_CHECK(drawing.nodes.empty() || drawing.layout == kind_->layout());
    return drawing;
}

std::string View::stateKey() const {
    return showsWhole() ? std::string() : rootKey_;
}

bool View::showsWhole() const {
    if (root_ == nullptr) {
        return kind_->offers(&ViewOptions::whole);
    }
    return kind_->showsWhole(*schema_, options);
}

} // namespace xsd::diagram
