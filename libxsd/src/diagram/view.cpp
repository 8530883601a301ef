#include "diagram/view.h"

#include "content/component_model.h"
#include "diagram/annotations.h"
#include "diagram/automaton_view.h"
#include "diagram/content_view.h"
#include "diagram/graph_view.h"
#include "diagram/substitution_view.h"
#include "diagram/tree_layout.h"
#include "diagram/type_view.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <utility>

namespace xsd::diagram {

using namespace model;

namespace {

constexpr int allLevels = 1'000'000;
/// So few files are always shown together.
constexpr std::size_t fewFiles = 20;

template <class T>
const T* nearest(const Component* component) {
    while (component != nullptr && component->as<T>() == nullptr) {
        component = component->parent;
    }
    return component != nullptr ? component->as<T>() : nullptr;
}

/// So that a hierarchy of one does not look like a failure.
void explainLoneNode(DiagramNode& node, ViewKind kind, const ViewOptions& options) {
    if (kind == ViewKind::Substitution) {
        node.lines.push_back(message("No other element may stand in its place"));
    } else if (kind == ViewKind::Types) {
        node.lines.push_back(options.anonymousTypes ? message("No type of the schema derives from it")
                                                    : message("No named type of the schema derives from it"));
    }
}

Drawing drawAutomatonOf(const Component& owner) {
    const content::ComponentModel content(owner);
    return drawAutomaton(content.model(), content::PositionAutomaton(content.model().tree()));
}

} // namespace

void View::attach(const model::Schema& schema, const std::vector<Diagnostic>& diagnostics) {
    schema_ = &schema;
    diagnostics_ = &diagnostics;
    const Component* found = rootKey_.empty() ? nullptr : findByKey(schema, rootKey_);
    root_ = found != nullptr ? subjectFor(*found) : nullptr;
}

const Component* View::subjectFor(const Component& component) const {
    const Component& subject = present::subjectOf(component);
    switch (kind_) {
    case ViewKind::Content:
        return &drawnAs(component);
    case ViewKind::Types:
        return present::typeOf(subject) != nullptr ? present::typeOf(subject) : nearest<TypeDefinition>(&component);
    case ViewKind::Substitution:
        return subject.as<ElementDeclaration>();
    case ViewKind::Graph:
        return &globalOwner(subject);
    case ViewKind::Automaton:
        return content::ComponentModel::ownerOf(subject);
    case ViewKind::Files:
        break;
    }
    return subject.document != nullptr ? &globalOwner(subject) : nullptr;
}

void View::startFrom(const Component* component) {
    root_ = component != nullptr ? subjectFor(*component) : nullptr;
    rootKey_ = root_ != nullptr ? stableKey(*root_) : std::string();
}

View::Change View::follow(const Component& component, const Component* context, const Drawing& shown) {
    const Component* wanted = subjectFor(component);
    if (kind_ == ViewKind::Content) {
        return followInContent(*wanted, context, shown);
    }
    const bool isShown = find(component, shown) != noIndex;
    if (wanted == nullptr || wanted == root_ || (kind_ == ViewKind::Files && isShown)) {
        return Change::None;
    }
    const bool whole = options.whole && kind_ != ViewKind::Graph;
    if (whole) {
        return !isShown && reveal([wanted](const DiagramNode& node) { return node.component == wanted; })
                   ? Change::Opened
                   : Change::None;
    }
    startFrom(wanted);
    return Change::Restarted;
}

/// A global component gets a diagram of its own, unless an instance says where it stands. A local one is marked where
/// it is on show, or else in its owner.
View::Change View::followInContent(const Component& wanted, const Component* context, const Drawing& shown) {
    const Component& owner = globalOwner(wanted);
    const Component* start = context != nullptr ? &drawnAs(*context) : &owner;
    const bool isShown = shown.find(wanted) != noIndex;
    if (isShown && (start != &wanted || root_ == &wanted)) {
        return Change::None;
    }
    const bool restarts = start != root_;
    startFrom(start);
    if (draw().find(wanted) == noIndex) {
        const bool found = context != nullptr && reveal([&wanted](const DiagramNode& node) {
                               return node.component != nullptr && &present::subjectOf(*node.component) == &wanted;
                           });
        if (!found) {
            startFrom(&owner);
            openPathTo(wanted, owner, expansion());
        }
    }
    return restarts || root_ != start ? Change::Restarted : Change::Opened;
}

Index View::find(const Component& component, const Drawing& shown) const {
    const Component* subject = subjectFor(component);
    if (subject == nullptr || kind_ != ViewKind::Files) {
        return subject != nullptr ? shown.find(*subject) : noIndex;
    }
    const auto found = std::ranges::find(shown.nodes, subject->document, &DiagramNode::document);
    return found != shown.nodes.end() ? static_cast<Index>(found - shown.nodes.begin()) : noIndex;
}

bool View::reveal(const std::function<bool(const DiagramNode&)>& isWanted) {
    if (isGraph(kind_)) {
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
    if (isGraph(kind_) || std::exchange(chosen.isFitted, true)) {
        return;
    }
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
    const int depth = kind_ == ViewKind::Content ? 3 : kind_ == ViewKind::Graph ? 1 : allLevels;
    View plain = *this;
    plain.options.xsiTypes = false;
    return plain.draw({.depth = depth, .folds = false});
}

Drawing View::draw(const Expansion& expansion) const {
    Drawing drawing = drawBare(expansion);
    if (drawing.nodes.size() == 1 && drawing.nodes.front().expander == Expander::None) {
        explainLoneNode(drawing.nodes.front(), kind_, options);
    }
    markErrors(drawing, *diagnostics_);
    if (options.documentation) {
        addDocumentation(drawing);
    }
    return drawing;
}

Drawing View::drawBare(const Expansion& expansion) const {
    const Component* focus = showsWhole() ? nullptr : root_;
    if (kind_ == ViewKind::Types) {
        return drawTypes(*schema_, focus != nullptr ? focus->as<TypeDefinition>() : nullptr, expansion, options);
    }
    if (kind_ == ViewKind::Substitution) {
        return drawSubstitutions(*schema_, focus != nullptr ? focus->as<ElementDeclaration>() : nullptr, expansion,
                                 options);
    }
    if (kind_ == ViewKind::Files) {
        return drawFiles(*schema_, focus != nullptr ? focus->document : nullptr, expansion);
    }
    const Component* start = root_ != nullptr ? root_ : likeliestRoot(*schema_);
    if (start == nullptr) {
        return {};
    }
    if (kind_ == ViewKind::Automaton) {
        const Component* owner = subjectFor(*start);
        return owner != nullptr ? drawAutomatonOf(*owner) : Drawing();
    }
    return kind_ == ViewKind::Graph ? drawGraph(*schema_, *start, expansion, options) : drawContent(*start, expansion);
}

std::string View::stateKey() const {
    return showsWhole() ? std::string() : rootKey_;
}

bool View::showsWhole() const {
    if (kind_ == ViewKind::Content || kind_ == ViewKind::Graph) {
        return false;
    }
    return options.whole || root_ == nullptr || (kind_ == ViewKind::Files && schema_->documents.size() <= fewFiles);
}

} // namespace xsd::diagram
