#pragma once

#include "validate/key_scopes.h"

#include <string>
#include <vector>

namespace xsd::validation {

/// What an element or attribute offers to a field that selects it.
struct FieldNode {
    enum class State : std::uint8_t {
        Value,
        Nilled,
        /// Its value is wrong, and that has been reported.
        Invalid,
        NotSimple,
    };

    State state = State::NotSimple;
    std::string_view key;
    std::string_view text;
    Span span;
    /// For an element, its declaration if that is nillable.
    const model::ElementDeclaration* nillable = nullptr;
};

/// Checks key, keyref and unique. It follows the selectors and fields of all constraints in scope at once.
/// It must see every element from one with constraints downwards, except those that are skipped.
class IdentityChecker {
public:
    explicit IdentityChecker(Instance& instance) : instance_(instance), scopes_(instance) {}

    bool active() const { return !levels_.empty(); }

    /// `plan` is null unless the element has constraints of its own. `faultsBefore` is Instance::faultCount() from
    /// before its start tag.
    void enter(const xml::Token& tag, const Name* name, const IdentityPlan* plan, std::size_t faultsBefore);
    /// Whether a field may select some attribute of the element just entered.
    bool selectsAnyAttribute() const { return !attributeCursors_.empty(); }
    /// Whether a field selects this attribute of the element just entered. If so, call attributeValue() next.
    bool selectsAttribute(const Name* name, std::string_view namespaceUri) {
        return selectsAnyAttribute() && matchAttribute(name, namespaceUri);
    }
    void attributeValue(const FieldNode& node);
    /// Whether a field selects the innermost element. If so, call elementValue() before leave().
    bool selectsElement() const { return active() && captures_.size() > levels_.back().firstCapture; }
    void elementValue(const FieldNode& node);
    void leave();

private:
    /// A position in the paths of one scope's selectors, or of one target's fields.
    struct Cursor {
        const PathTrie::PathState* node = nullptr;
        /// The index of the scope or of the target.
        std::uint32_t owner = 0;
        bool inField = false;
    };

    /// An element that a selector has selected, and whose fields are being collected.
    struct Target {
        const model::IdentityConstraint* definition = nullptr;
        const xml::QualifiedName* name = nullptr;
        Span nameSpan;
        std::uint32_t scope = 0;
        std::uint32_t constraint = 0;
        std::size_t firstField = 0;
        /// A fault in one of its fields has been reported.
        bool faulty = false;
    };

    struct Field {
        bool found = false;
        bool hasValue = false;
        std::string key;
        std::string text;
        Span span;
        /// The index of its node in the PSVI, if that has details.
        std::size_t item = 0;
    };

    /// A field that waits for the value of a node.
    struct Capture {
        std::uint32_t target = 0;
        std::uint32_t field = 0;

        friend bool operator==(const Capture&, const Capture&) = default;
    };

    struct Level {
        std::size_t firstCursor = 0;
        std::size_t firstTarget = 0;
        std::size_t firstCapture = 0;
        std::size_t faultsBefore = 0;
    };

    void advanceCursors(std::size_t begin, std::size_t end, const Name* name, std::string_view namespaceUri);
    void start(const PathTrie& paths, std::uint32_t owner, bool inField);
    void openTarget(std::uint32_t scope, std::uint32_t constraint, const xml::Token& tag);
    void closeTarget(const Target& target, const Level& level);
    void recordKey(const Target& target, std::string_view key);
    bool matchAttribute(const Name* name, std::string_view namespaceUri);
    void capture(Capture capture, std::size_t firstOfNode);
    void deliver(std::size_t firstCapture, const FieldNode& node, std::size_t item);
    void fill(Target& target, std::uint32_t fieldIndex, const FieldNode& node, std::size_t item);

    Instance& instance_;
    KeyScopes scopes_;
    std::size_t serial_ = 0;
    std::vector<Level> levels_;
    std::vector<Cursor> cursors_;
    /// Those of the element just entered that lead to attributes.
    std::vector<Cursor> attributeCursors_;
    std::vector<Target> targets_;
    PoolStack<Field> fields_;
    std::vector<Capture> captures_;
    std::size_t firstAttributeCapture_ = 0;
    std::string joinedKey_;
    std::string joinedText_;
};

} // namespace xsd::validation
