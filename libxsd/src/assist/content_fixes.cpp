#include "assist/editing.h"
#include "assist/quick_fixes.h"
#include "assist/skeleton.h"
#include "content/repair.h"

#include <algorithm>

namespace xsd::assist {
namespace {

using Children = std::vector<const xml::Element*>;

/// Tries changes to the children of one element, and keeps those that leave fewer faults.
class ContentFixer {
public:
    ContentFixer(const DocumentContext& context, const xml::Element& parent, const model::ComplexType& type,
                 std::vector<Change>& fixes)
        : schema_(*context.schema),
          components_(*context.components()),
          parent_(parent),
          model_(modelOf(schema_, type)),
          children_(parent.children.begin(), parent.children.end()),
          fixes_(fixes),
          faults_(faultsOf(children_, model_.start())) {}

    void tryMoving(std::size_t index) {
        // A child is seldom far from its place, and each try reads all of them.
        constexpr std::size_t reach = 100;
        const xml::Element& child = *children_[index];
        Children rest = children_;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
        std::optional<std::size_t> best;
        std::size_t fewest = std::min(faults_, faultsOf(rest, model_.start()) + 1);
        for (std::size_t to = index - std::min(index, reach); to <= std::min(rest.size(), index + reach); ++to) {
            Children moved = rest;
            moved.insert(moved.begin() + static_cast<std::ptrdiff_t>(to), &child);
            if (const std::size_t faults = faultsOf(moved, model_.start()); faults < fewest) {
                fewest = faults;
                best = to;
            }
        }
        if (best) {
            const xml::Element* after = *best > 0 ? rest[*best - 1] : nullptr;
            const Message name = quote(child.name->written);
            add(*best < index ? message("Move %1 before %2", name, quote(rest[*best]->name->written))
                              : message("Move %1 after %2", name, quote(after->name->written)),
                [&](EditBuilder& editing) {
                    editing.insert(parent_, after, {copyOfRange(child, child)});
                    editing.remove(child);
                });
        }
    }

    void tryRemoving(std::size_t index) {
        Children rest = children_;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
        if (faultsOf(rest, model_.start()) < faults_) {
            add(message("Remove %1", quote(children_[index]->name->written)),
                [&](EditBuilder& editing) { editing.remove(*children_[index]); });
        }
    }

    /// Before that child, or at the end.
    void tryAdding(std::size_t index) {
        constexpr std::size_t mostOffered = 8;
        content::State state = model_.start();
        std::for_each_n(children_.begin(), index,
                        [&](auto child) { stepLeniently(components_, model_, state, *child); });
        const Children later(children_.begin() + static_cast<std::ptrdiff_t>(index), children_.end());
        const auto repairFrom = [&](const content::State& from) {
            const xml::QualifiedName* next = later.empty() ? nullptr : later.front()->name;
            return next != nullptr
                       ? content::repairBefore(model_, from, components_.names.find(next->namespaceUri, next->local),
                                               next->namespaceUri)
                       : content::repairAtEnd(model_, from);
        };
        const std::optional<content::Repair> shortest = repairFrom(state);
        if (!shortest || shortest->missing.empty() || faultsOf(later, shortest->state) >= faultsOf(later, state)) {
            return;
        }
        const std::size_t limit = fixes_.size() + mostOffered;
        for (const content::Term& first : model_.expected(state)) {
            content::State after = state;
            const auto rest =
                first.element != nullptr && model_.stepOver(after, first) ? repairFrom(after) : std::nullopt;
            for (const model::ElementDeclaration* element : elementsFor(components_, first)) {
                if (rest && rest->missing.size() < shortest->missing.size() && fixes_.size() < limit) {
                    addInsertion(index, *element, rest->missing);
                }
            }
        }
    }

private:
    std::size_t faultsOf(const Children& children, content::State state) const {
        const auto refused = std::ranges::count_if(
            children, [&](auto child) { return !stepLeniently(components_, model_, state, *child); });
        return static_cast<std::size_t>(refused) + (model_.isFinal(state) ? 0 : 1);
    }

    void add(Message title, const std::function<void(EditBuilder&)>& operation) {
        if (Change change = attempt(&components_, std::move(title), operation)) {
            fixes_.push_back(std::move(change));
        }
    }

    void addInsertion(std::size_t index, const model::ElementDeclaration& first,
                      const std::vector<content::Term>& rest) {
        std::vector elements{&first};
        std::vector names{quote(first.name->local)};
        for (const content::Term& term : rest) {
            const auto candidates = elementsFor(components_, term);
            if (candidates.empty()) {
                return;
            }
            elements.push_back(candidates.front());
            names.push_back(quote(candidates.front()->name->local));
        }
        add(message("Add %1", allOf(names)), [&](EditBuilder& editing) {
            std::vector<xml::Markup> markup;
            for (const model::ElementDeclaration* element : elements) {
                markup.push_back(skeletonOf(schema_, *element, &parent_, editing.prefixesOf(parent_)));
            }
            editing.insert(parent_, index > 0 ? children_[index - 1] : nullptr, markup);
        });
    }

    const Schema& schema_;
    const model::Schema& components_;
    const xml::Element& parent_;
    const content::ContentModel& model_;
    Children children_;
    std::vector<Change>& fixes_;
    std::size_t faults_;
};

} // namespace

std::vector<Change> contentFixes(const DocumentContext& context, const AssessedDocument& document,
                                 const xml::Element& element) {
    std::vector<Change> fixes;
    const model::ComplexType* parentType =
        element.parent != nullptr ? document.complexTypeOf(*element.parent) : nullptr;
    if (parentType != nullptr) {
        const auto siblings = element.parent->children;
        const auto index = static_cast<std::size_t>(std::ranges::find(siblings, &element) - siblings.begin());
        ContentFixer fixer(context, *element.parent, *parentType, fixes);
        fixer.tryMoving(index);
        fixer.tryAdding(index);
        fixer.tryRemoving(index);
    }
    if (const model::ComplexType* type = document.complexTypeOf(element)) {
        ContentFixer(context, element, *type, fixes).tryAdding(element.children.size());
    }
    return fixes;
}

} // namespace xsd::assist
