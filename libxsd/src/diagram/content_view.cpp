#include "diagram/content_view.h"

#include "diagram/content_parts.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <deque>
#include <unordered_set>

namespace xsd::diagram {

using namespace model;

namespace {

/// A list that is longer than `longest` shows only its first `kept` parts.
struct FoldLimits {
    std::size_t longest;
    std::size_t kept;
};

/// The order of a sequence matters, so it is folded much later than a choice.
constexpr FoldLimits sequenceFolding{150, 100};
constexpr FoldLimits otherFolding{24, 16};
/// A named group with no more particles than this is opened as if its content were written in its place.
constexpr int smallGroup = 12;
constexpr std::size_t fewMembers = 8;

bool isSmall(const ModelGroup& group) {
    int budget = smallGroup;
    for (std::vector<const ModelGroup*> pending{&group}; !pending.empty();) {
        const ModelGroup* next = pending.back();
        pending.pop_back();
        for (const Particle* particle : next->particles) {
            --budget;
            if (budget < 0) {
                return false;
            }
            if (const auto* nested = particle->term->as<ModelGroup>()) {
                pending.push_back(nested);
            }
        }
    }
    return true;
}

/// The definition whose content a part shows. Meeting it again further down is recursion.
const Component* contentSource(const ContentPart& part) {
    if (part.component == nullptr || part.role == ContentPart::Role::Facets) {
        return nullptr;
    }
    const Component& subject = present::subjectOf(*part.component);
    if (const auto* element = subject.as<ElementDeclaration>()) {
        return element->type->as<ComplexType>();
    }
    return subject.kind == Kind::ComplexType || subject.kind == Kind::GroupDefinition ? &subject : nullptr;
}

/// Adds nodes breadth first, so that no depth of nesting can overflow the stack.
class ContentBuilder {
public:
    explicit ContentBuilder(const Expansion& expansion) : expansion_(expansion) {}

    /// Makes the builder open all that holds `wanted`, and note it in `opened`.
    void seek(const Component& wanted, Expansion& opened) {
        wanted_ = &wanted;
        opened_ = &opened;
        for (const Component* holder = &wanted; holder != nullptr; holder = holder->parent) {
            holders_.insert(holder);
        }
    }

    Drawing build(const Component& root) {
        ContentPart part{.component = &root};
        tree_.addRoot(partNode(part));
        trail_.push_back({contentSource(part)});
        decide(0, std::move(part), 0);
        for (; !open_.empty(); open_.pop_front()) {
            addChildren(open_.front());
        }
        return tree_.take();
    }

private:
    struct OpenNode {
        Index index;
        ContentPart part;
        /// How many elements and large groups stand between the root and this node's children, itself included.
        int level;
    };

    /// What the check for recursion needs of each node.
    struct Ancestry {
        const Component* source = nullptr;
        /// The nearest ancestor that has a source. The head above a substitute is skipped: it does not contain it.
        Index enclosing = noIndex;
    };

    void addChildren(const OpenNode& parent) {
        std::vector<ContentPart> parts = partsOf(parent.part);
        const Shape shape = tree_[parent.index].shape;
        const FoldLimits folding = shape == Shape::Sequence ? sequenceFolding : otherFolding;
        const bool isList = isCompositor(shape) || shape == Shape::Folder;
        const bool folds = isList && expansion_.folds && parts.size() > folding.longest;
        const NodeKey foldKey = foldKeyOf(tree_[parent.index].key);
        const bool unfolded = !folds || isOpen(foldKey, false, holdsWanted(parts, folding.kept));
        const std::size_t shown = unfolded ? parts.size() : folding.kept;

        const ComplexType* base = nullptr;
        Index ground = noIndex;
        for (std::size_t position = 0; position < shown; ++position) {
            if (parts[position].inheritedFrom != base) {
                base = parts[position].inheritedFrom;
                ground =
                    base != nullptr ? tree_.addGround(message("from %1", present::nameLabel(*base)), base) : noIndex;
            }
            addPart(parent, std::move(parts[position]), ground);
        }
        if (folds) {
            tree_.addFold(parent.index, parts.size() - shown);
            trail_.emplace_back();
        }
        if (parts.empty()) {
            tree_[parent.index].expander = Expander::None;
        }
    }

    void addPart(const OpenNode& parent, ContentPart part, Index ground) {
        DiagramNode node = partNode(part);
        node.ground = ground;
        const EdgeStyle edge = edgeTo(part, node);
        const Index index = tree_.addChild(parent.index, partName(part), std::move(node), edge);
        const Ancestry& above = trail_[parent.index];
        const bool encloses = above.source != nullptr && part.role != ContentPart::Role::Members;
        trail_.push_back({contentSource(part), encloses ? parent.index : above.enclosing});
        decide(index, std::move(part), parent.level);
    }

    /// Gives the node its expander, and queues it if it is open.
    void decide(Index index, ContentPart part, int level) {
        DiagramNode& node = tree_[index];
        if (!hasParts(part)) {
            return;
        }
        const bool recursive = isRecursive(index);
        if (recursive) {
            node.badges.push_back(message("recursive"));
        }
        const bool isFree = opensForFree(part, level);
        const bool byDefault = index == 0 || (!recursive && tree_.size() < mostNodesByDefault &&
                                              (isFree || (level < expansion_.depth && !isDetail(part))));
        const bool leadsToWanted =
            !recursive && node.component != wanted_ && (holders_.contains(node.component) || holdsWanted(part.held, 0));
        const bool open = isOpen(node.key, byDefault, leadsToWanted);
        node.expander = open ? Expander::Open : Expander::Closed;
        if (open) {
            open_.push_back({index, std::move(part), isFree ? level : level + 1});
        }
    }

    bool isOpen(NodeKey key, bool byDefault, bool leadsToWanted) {
        const bool open = expansion_.isOpen(key, byDefault);
        if (!open && leadsToWanted) {
            opened_->chosen[key] = true;
        }
        return open || leadsToWanted;
    }

    /// Whether the part opens without counting as a level.
    static bool opensForFree(const ContentPart& part, int level) {
        if (part.isFolder()) {
            const bool ofRoot = level <= 1;
            const Component* head = part.held.front().owner;
            return head != nullptr && (ofRoot || (present::isAbstract(*head) && part.held.size() <= fewMembers));
        }
        const Component& subject = present::subjectOf(*part.component);
        const auto* definition = subject.as<GroupDefinition>();
        return subject.kind == Kind::ModelGroup || (level > 0 && definition && isSmall(*definition->modelGroup));
    }

    /// Attributes, facets and long lists of substitutes wait until they are asked for, whatever the depth.
    static bool isDetail(const ContentPart& part) {
        if (part.isFolder()) {
            return true;
        }
        const Component& subject = present::subjectOf(*part.component);
        const TypeDefinition* type = present::typeOf(subject);
        const auto* element = subject.as<ElementDeclaration>();
        return type != nullptr && type->kind == Kind::SimpleType && (element == nullptr || element->members.empty());
    }

    bool isRecursive(Index index) const {
        const Component* source = trail_[index].source;
        for (Index above = trail_[index].enclosing; source != nullptr && above != noIndex;) {
            if (trail_[above].source == source) {
                return true;
            }
            above = trail_[above].enclosing;
        }
        return false;
    }

    bool holdsWanted(const std::vector<ContentPart>& parts, std::size_t first) const {
        const auto isHolder = [this](const ContentPart& part) {
            const bool refers = part.component != nullptr && present::isReference(*part.component);
            return part.role != ContentPart::Role::Member && part.component != nullptr &&
                   holders_.contains(refers ? part.component : &present::subjectOf(*part.component));
        };
        return wanted_ != nullptr && std::any_of(parts.begin() + static_cast<long>(first), parts.end(), isHolder);
    }

    const Expansion& expansion_;
    TreeBuilder tree_;
    /// By the index of the node.
    std::vector<Ancestry> trail_;
    std::deque<OpenNode> open_;

    const Component* wanted_ = nullptr;
    Expansion* opened_ = nullptr;
    std::unordered_set<const Component*> holders_;
};

} // namespace

Drawing drawContent(const Component& root, const Expansion& expansion) {
    return ContentBuilder(expansion).build(root);
}

void openPathTo(const Component& wanted, const Component& root, Expansion& expansion) {
    ContentBuilder builder(expansion);
    builder.seek(drawnAs(wanted), expansion);
    builder.build(root);
}

const Component& drawnAs(const Component& component) {
    const Component* drawn = &component;
    while (drawn->as<TypeDefinition>() != nullptr && drawn->parent != nullptr) {
        drawn = drawn->parent;
    }
    return present::isReference(*drawn) ? *drawn : present::subjectOf(*drawn);
}

const Component* likeliestRoot(const Schema& schema) {
    std::vector<bool> used(schema.components.size());
    for (const Reference& reference : schema.references) {
        if (reference.to != nullptr) {
            used[reference.to->index] = true;
        }
    }
    const auto merit = [&](const Component& global) {
        const auto* element = global.as<ElementDeclaration>();
        const auto* type = element != nullptr ? element->type->as<ComplexType>() : global.as<ComplexType>();
        const bool isFree = element != nullptr && !element->abstract && element->heads.empty();
        return std::tuple(global.document != nullptr, global.document == schema.documents.front().get(),
                          element != nullptr, type != nullptr && type->particle != nullptr, isFree,
                          !used[global.index]);
    };
    if (schema.documents.empty() || schema.globals.empty()) {
        return nullptr;
    }
    const Component* best = *std::max_element(schema.globals.begin(), schema.globals.end(),
                                              [&](auto* a, auto* b) { return merit(*a) < merit(*b); });
    return best->document != nullptr ? best : nullptr;
}

} // namespace xsd::diagram
