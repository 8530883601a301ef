#include "validate/key_scopes.h"

#include "support/assertion.h"
#include "validate/identity_errors.h"
#include "validate/psvi_recorder.h"

#include <utility>

namespace xsd::validation {
namespace {

constexpr std::size_t noConflict = 0;

/// Joins the tables of two children of the element `parent`. The smaller goes into the larger, so that no key is
/// copied more than a logarithmic number of times.
void mergeSiblings(KeyTable& into, KeyTable& from, std::size_t parent) {
    if (from.size() > into.size()) {
        std::swap(into, from);
    }
    // A conflict further down only means that this child does not have the key.
    const auto counts = [parent](const KeyTable::Entry& entry) {
        return entry.mark == noConflict || entry.mark == parent;
    };
    for (const KeyTable::Entry& entry : from.list().entries()) {
        if (!counts(entry)) {
            continue;
        }
        if (auto* other = into.insert(from.list().key(entry), from.list().text(entry), entry.span, entry.mark)) {
            other->mark = counts(*other) ? parent : entry.mark;
        }
    }
}

/// An element's own keys win over those of its descendants.
void mergeOwn(KeyTable& inherited, const KeyTable& own) {
    for (const KeyTable::Entry& entry : own.list().entries()) {
        if (auto* other = inherited.insert(own.list().key(entry), own.list().text(entry), entry.span)) {
            other->mark = noConflict;
        }
    }
}

} // namespace

void KeyScopes::enter(const IdentityPlan* plan, const xml::QualifiedName& name, std::size_t serial) {
    levels_.push_back({serial, inherited_.size(), plan != nullptr});
    if (plan == nullptr) {
        return;
    }
    Scope& scope = scopes_.push();
    scope.plan = plan;
    scope.name = &name;
    scope.depth = instance_.reader().depth();
    if (scope.states.size() < plan->constraints.size()) {
        scope.states.resize(plan->constraints.size());
    }
    for (const model::IdentityConstraint* key : plan->referencedKeys) {
        ++awaited_[key];
    }
}

void KeyScopes::leave() {
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.opensScope) {
        closeScope(level);
    }
    if (inherited_.size() > level.firstInherited) {
        passToParent(level);
    }
}

bool KeyScopes::select(std::uint32_t scope, std::uint32_t constraint, std::size_t serial) {
    ConstraintState& state = scopes_[scope].states[constraint];
    if (state.lastSelected == serial) {
        return false;
    }
    state.lastSelected = serial;
    ++state.openTargets;
    return true;
}

// Identity-constraint Satisfied (cvc-identity-constraint), clauses 4.1 and 4.2.2.
void KeyScopes::add(std::uint32_t scopeIndex, std::uint32_t constraintIndex, const KeySequence& sequence) {
    Scope& scope = scopes_[scopeIndex];
    const IdentityPlan::Constraint& constraint = scope.plan->constraints[constraintIndex];
    ConstraintState& state = scope.states[constraintIndex];
    if (constraint.definition->category == model::IdentityConstraint::Category::KeyRef) {
        if (!constraint.ownKey || scope.states[*constraint.ownKey].keys.find(sequence.key) == nullptr) {
            state.unresolved.add(sequence.key, sequence.text, sequence.span);
        }
    } else if (auto* known = state.keys.insert(sequence.key, sequence.text, sequence.span)) {
        addDuplicate(state, *known, sequence);
    }
}

/// Of two uses of a value, the table keeps the one that stands first in the document.
void KeyScopes::addDuplicate(ConstraintState& state, KeyTable::Entry& known, const KeySequence& sequence) {
    instance_.noteLaterError();
    if (known.span.begin <= sequence.span.begin) {
        state.duplicates.add(sequence.key, sequence.text, sequence.span);
        return;
    }
    state.duplicates.add(sequence.key, state.keys.list().text(known), known.span);
    state.keys.rewrite(known, sequence.text, sequence.span);
}

void KeyScopes::reportDuplicates(Scope& scope, std::size_t constraint) {
    ConstraintState& state = scope.states[constraint];
    for (const KeyList::Entry& entry : state.duplicates.entries()) {
        const KeySequence duplicate{state.duplicates.key(entry), state.duplicates.text(entry), entry.span};
        const KeyTable::Entry* first = state.keys.find(duplicate.key);
        XSD_ASSERT(first != nullptr, continue);
        reportDuplicateKey(instance_, *scope.plan->constraints[constraint].definition, *scope.name, duplicate,
                           first->span);
    }
    state.duplicates.clear();
    noteFailure(scope, constraint);
}

void KeyScopes::noteFailure(const Scope& scope, std::size_t constraint) const {
    if (PsviRecorder* recorder = instance_.recorder()) {
        recorder->failedConstraint(scope.depth, *scope.plan->constraints[constraint].definition);
    }
}

// Identity-constraint Table: the element's node tables are its own keys and those of its descendants.
void KeyScopes::closeScope(const Level& level) {
    Scope& scope = scopes_.top();
    const std::vector<IdentityPlan::Constraint>& constraints = scope.plan->constraints;
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        if (scope.states[i].unresolved.size() != 0) {
            checkReferences(scope, i, level);
        }
    }
    for (const model::IdentityConstraint* key : scope.plan->referencedKeys) {
        XSD_ASSERT(isAwaited(key), continue);
        --awaited_[key];
    }
    for (std::size_t i = 0; i < constraints.size(); ++i) {
        ConstraintState& state = scope.states[i];
        const model::IdentityConstraint* definition = constraints[i].definition;
        if (state.keys.size() != 0 && isAwaited(definition)) {
            if (Inherited* inherited = findInherited(definition, level.firstInherited, inherited_.size())) {
                mergeOwn(inherited->keys, state.keys);
            } else {
                inherited_.push_back({definition, std::exchange(state.keys, {})});
            }
        }
        state.keys.clear();
        state.unresolved.clear();
    }
    scopes_.pop();
}

// Identity-constraint Satisfied (cvc-identity-constraint), clause 4.3.
void KeyScopes::checkReferences(const Scope& scope, std::size_t constraintIndex, const Level& level) {
    const IdentityPlan::Constraint& constraint = scope.plan->constraints[constraintIndex];
    const model::IdentityConstraint& keyref = *constraint.definition;
    const KeyTable* own = constraint.ownKey ? &scope.states[*constraint.ownKey].keys : nullptr;
    const Inherited* inherited = findInherited(keyref.referencedKey, level.firstInherited, inherited_.size());

    const KeyList& references = scope.states[constraintIndex].unresolved;
    for (const KeyList::Entry& entry : references.entries()) {
        const KeySequence reference{references.key(entry), references.text(entry), entry.span};
        if (own != nullptr && own->find(reference.key) != nullptr) {
            continue;
        }
        const KeyTable::Entry* below = inherited != nullptr ? inherited->keys.find(reference.key) : nullptr;
        if (below == nullptr) {
            const KeyTable* keys = own == nullptr && inherited != nullptr ? &inherited->keys : own;
            reportDanglingKeyRef(instance_, keyref, *scope.name, reference, keys);
            noteFailure(scope, constraintIndex);
        } else if (below->mark != noConflict) {
            reportAmbiguousKeyRef(instance_, keyref, *scope.name, reference, below->span);
            noteFailure(scope, constraintIndex);
        }
    }
}

void KeyScopes::passToParent(const Level& level) {
    std::size_t kept = level.firstInherited;
    for (std::size_t i = level.firstInherited; i < inherited_.size(); ++i) {
        Inherited& child = inherited_[i];
        if (!isAwaited(child.definition)) {
            continue;
        }
        const Level& parent = levels_.back();
        if (Inherited* sibling = findInherited(child.definition, parent.firstInherited, level.firstInherited)) {
            mergeSiblings(sibling->keys, child.keys, parent.serial);
        } else {
            std::swap(inherited_[kept++], child);
        }
    }
    inherited_.resize(kept);
}

KeyScopes::Inherited* KeyScopes::findInherited(const model::IdentityConstraint* definition, std::size_t begin,
                                               std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
        if (inherited_[i].definition == definition) {
            return &inherited_[i];
        }
    }
    return nullptr;
}

bool KeyScopes::isAwaited(const model::IdentityConstraint* key) const {
    const auto found = awaited_.find(key);
    return found != awaited_.end() && found->second != 0;
}

} // namespace xsd::validation
