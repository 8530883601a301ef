#pragma once

#include "validate/identity_plan.h"
#include "validate/instance.h"
#include "validate/key_table.h"
#include "validate/pool_stack.h"

#include <unordered_map>
#include <vector>

namespace xsd::validation {

/// The values of all the fields of one selected element.
struct KeySequence {
    /// Equal for equal values.
    std::string_view key;
    /// The values as written, with a NUL between them.
    std::string_view text;
    Span span;
};

/// The node tables of the open elements: uniqueness, references, and the passing of keys up to ancestors.
class KeyScopes {
public:
    explicit KeyScopes(Instance& instance) : instance_(instance) {}

    /// Starts an element. `plan` is null unless it has constraints of its own; `serial` is unique to it, and not 0.
    void enter(const IdentityPlan* plan, const xml::QualifiedName& name, std::size_t serial);
    void leave();

    /// The scope that the last enter() with a plan has opened.
    std::uint32_t innermostScope() const { return static_cast<std::uint32_t>(scopes_.size() - 1); }
    const IdentityPlan& plan(std::uint32_t scope) const { return *scopes_[scope].plan; }
    /// False if another alternative of the selector has selected the same element already.
    bool select(std::uint32_t scope, std::uint32_t constraint, std::size_t serial);
    /// Enters a member of the qualified node set.
    void add(std::uint32_t scope, std::uint32_t constraint, const KeySequence& sequence);
    /// Ends the element for which select() was last true, after add() if that is called.
    void deselect(std::uint32_t scope, std::uint32_t constraint) {
        ConstraintState& state = scopes_[scope].states[constraint];
        if (--state.openTargets == 0 && state.duplicates.size() != 0) [[unlikely]] {
            reportDuplicates(scopes_[scope], constraint);
        }
    }
    /// The depth of the element that has opened the scope, from 1.
    std::size_t depthOf(std::uint32_t scope) const { return scopes_[scope].depth; }
    /// Tells the PSVI that the constraint is not satisfied, after the error if there is one.
    void noteFailure(std::uint32_t scope, std::uint32_t constraint) const { noteFailure(scopes_[scope], constraint); }

private:
    struct ConstraintState {
        KeyTable keys;
        /// For a keyref, the references that matched no key when they were read.
        KeyList unresolved;
        /// An element is entered at its end, after those within it, so which use of a value is the first is known only
        /// when no selected element is open. Until then the other uses wait here.
        KeyList duplicates;
        std::size_t openTargets = 0;
        std::size_t lastSelected = 0;
    };

    struct Scope {
        const IdentityPlan* plan = nullptr;
        const xml::QualifiedName* name = nullptr;
        std::size_t depth = 0;
        std::vector<ConstraintState> states;
    };

    /// Keys that came from descendants. An entry that two children gave is marked with the serial of their parent,
    /// and counts as absent.
    struct Inherited {
        const model::IdentityConstraint* definition = nullptr;
        KeyTable keys;
    };

    struct Level {
        std::size_t serial = 0;
        std::size_t firstInherited = 0;
        bool opensScope = false;
    };

    void addDuplicate(ConstraintState& state, KeyTable::Entry& known, const KeySequence& sequence);
    void reportDuplicates(Scope& scope, std::size_t constraint);
    void noteFailure(const Scope& scope, std::size_t constraint) const;
    void closeScope(const Level& level);
    void checkReferences(const Scope& scope, std::size_t constraint, const Level& level);
    void passToParent(const Level& level);
    Inherited* findInherited(const model::IdentityConstraint* definition, std::size_t begin, std::size_t end);
    bool isAwaited(const model::IdentityConstraint* key) const;

    Instance& instance_;
    std::vector<Level> levels_;
    PoolStack<Scope> scopes_;
    std::vector<Inherited> inherited_;
    /// How many keyrefs of open scopes refer to each key. Only such keys are passed up.
    std::unordered_map<const model::IdentityConstraint*, std::size_t> awaited_;
};

} // namespace xsd::validation
