#include "validate/identity.h"

#include "validate/identity_errors.h"
#include "validate/psvi_recorder.h"

#include <algorithm>

namespace xsd::validation {
namespace {

bool isKey(const model::IdentityConstraint& constraint) {
    return constraint.category == model::IdentityConstraint::Category::Key;
}

} // namespace

void IdentityChecker::enter(const xml::Token& tag, const Name* name, const IdentityPlan* plan,
                            std::size_t faultsBefore) {
    const std::size_t parentCursors = levels_.empty() ? 0 : levels_.back().firstCursor;
    const Level level{cursors_.size(), targets_.size(), captures_.size(), faultsBefore};
    levels_.push_back(level);
    attributeCursors_.clear();

    advanceCursors(parentCursors, level.firstCursor, name, tag.name->namespaceUri);
    scopes_.enter(plan, *tag.name, ++serial_);
    if (plan != nullptr) {
        start(plan->selectors, scopes_.innermostScope(), false);
    }
    // A new target adds the cursors of its fields, which this loop then reaches too.
    for (std::size_t i = level.firstCursor; i < cursors_.size(); ++i) {
        const Cursor cursor = cursors_[i];
        for (const std::uint32_t label : cursor.node->ends) {
            if (cursor.inField) {
                capture({cursor.owner, label}, level.firstCapture);
            } else if (scopes_.select(cursor.owner, label, serial_)) {
                openTarget(cursor.owner, label, tag);
            }
        }
        if (cursor.inField && !cursor.node->attributeEnds.empty()) {
            attributeCursors_.push_back(cursor);
        }
    }
    // Where scopes nest, each follows all that lies below it, and so the work grows as the square of the depth.
    if (cursors_.size() > instance_.reporter().limits().automatonSize) {
        instance_.reporter().exceeded(&Limits::automatonSize, instance_.place(tag.nameSpan),
                                      message("Identity constraints follow too many paths at once"));
    }
}

void IdentityChecker::advanceCursors(std::size_t begin, std::size_t end, const Name* name,
                                     std::string_view namespaceUri) {
    for (std::size_t i = begin; i < end; ++i) {
        const Cursor cursor = cursors_[i];
        const PathTrie::PathState& node = *cursor.node;
        if (node.anyDepth) {
            cursors_.push_back(cursor);
        }
        if (const auto edge = node.named.find(name); edge != node.named.end()) {
            cursors_.push_back({edge->second, cursor.owner, cursor.inField});
        }
        for (const PathTrie::WildcardEdge& edge : node.wildcards) {
            if (matches(*edge.step, name, namespaceUri)) {
                cursors_.push_back({edge.next, cursor.owner, cursor.inField});
            }
        }
    }
}

void IdentityChecker::start(const PathTrie& paths, std::uint32_t owner, bool inField) {
    for (const PathTrie::PathState* root : {paths.anchoredRoot(), paths.anyDepthRoot()}) {
        if (root != nullptr) {
            cursors_.push_back({root, owner, inField});
        }
    }
}

void IdentityChecker::openTarget(std::uint32_t scope, std::uint32_t constraint, const xml::Token& tag) {
    const IdentityPlan::Constraint& plan = scopes_.plan(scope).constraints[constraint];
    start(plan.fields, static_cast<std::uint32_t>(targets_.size()), true);
    targets_.push_back({plan.definition, tag.name, tag.nameSpan, scope, constraint, fields_.size()});
    for (std::size_t i = 0; i < plan.definition->fields.size(); ++i) {
        Field& field = fields_.push();
        field.found = false;
        field.hasValue = false;
    }
}

bool IdentityChecker::matchAttribute(const Name* name, std::string_view namespaceUri) {
    firstAttributeCapture_ = captures_.size();
    for (const Cursor& cursor : attributeCursors_) {
        for (const PathTrie::AttributeEnd& end : cursor.node->attributeEnds) {
            if (matches(*end.step, name, namespaceUri)) {
                capture({cursor.owner, end.label}, firstAttributeCapture_);
            }
        }
    }
    return captures_.size() > firstAttributeCapture_;
}

/// A node counts once for a field, even if several alternatives lead to it.
void IdentityChecker::capture(Capture capture, std::size_t firstOfNode) {
    const model::IdentityConstraint& definition = *targets_[capture.target].definition;
    const auto first = captures_.begin() + static_cast<std::ptrdiff_t>(firstOfNode);
    if (definition.fields[capture.field].alternatives.size() == 1 ||
        std::find(first, captures_.end(), capture) == captures_.end()) {
        captures_.push_back(capture);
    }
}

void IdentityChecker::attributeValue(const FieldNode& node) {
    const PsviRecorder* recorder = instance_.recorder();
    deliver(firstAttributeCapture_, node, recorder != nullptr ? recorder->nextItem() : 0);
}

void IdentityChecker::elementValue(const FieldNode& node) {
    const PsviRecorder* recorder = instance_.recorder();
    deliver(levels_.back().firstCapture, node, recorder != nullptr ? recorder->innermostElement() : 0);
}

void IdentityChecker::deliver(std::size_t firstCapture, const FieldNode& node, std::size_t item) {
    for (std::size_t i = firstCapture; i < captures_.size(); ++i) {
        fill(targets_[captures_[i].target], captures_[i].field, node, item);
    }
    captures_.resize(firstCapture);
}

// Identity-constraint Satisfied (cvc-identity-constraint), clauses 3 and 4.2.3.
void IdentityChecker::fill(Target& target, std::uint32_t fieldIndex, const FieldNode& node, std::size_t item) {
    if (target.faulty) {
        return;
    }
    Field& field = fields_[target.firstField + fieldIndex];
    const FieldOfTarget subject{*target.definition, fieldIndex, *target.name};
    if (node.state == FieldNode::State::Invalid) {
        target.faulty = true;
    } else if (node.state == FieldNode::State::NotSimple) {
        target.faulty = true;
        reportFieldNotSimple(instance_, subject, node.span);
    } else if (field.found) {
        target.faulty = true;
        reportRepeatedField(instance_, subject, node.span, field.span);
    } else if (node.nillable != nullptr && isKey(*target.definition)) {
        target.faulty = true;
        reportNillableKeyField(instance_, subject, node.span, *node.nillable);
    } else {
        field.found = true;
        field.hasValue = node.state == FieldNode::State::Value;
        field.key = node.key;
        field.text = node.text;
        field.span = node.span;
        field.item = item;
    }
    // An invalid value is only a value that is missing, which matters to a key alone.
    if (target.faulty && (node.state != FieldNode::State::Invalid || isKey(*target.definition))) [[unlikely]] {
        scopes_.noteFailure(target.scope, target.constraint);
    }
}

void IdentityChecker::leave() {
    const Level level = levels_.back();
    levels_.pop_back();
    if (targets_.size() > level.firstTarget) {
        for (std::size_t i = level.firstTarget; i < targets_.size(); ++i) {
            closeTarget(targets_[i], level);
            scopes_.deselect(targets_[i].scope, targets_[i].constraint);
        }
        fields_.shrinkTo(targets_[level.firstTarget].firstField);
        targets_.resize(level.firstTarget);
    }
    cursors_.resize(level.firstCursor);
    captures_.resize(level.firstCapture);
    attributeCursors_.clear();
    scopes_.leave();
}

// Identity-constraint Satisfied (cvc-identity-constraint), clause 4.2.1.
void IdentityChecker::closeTarget(const Target& target, const Level& level) {
    if (target.faulty) {
        return;
    }
    const std::size_t fieldCount = target.definition->fields.size();
    for (std::uint32_t i = 0; i < fieldCount; ++i) {
        if (fields_[target.firstField + i].hasValue) {
            continue;
        }
        // After a fault inside the element, that is most likely why the field is missing.
        if (isKey(*target.definition) && instance_.faultCount() == level.faultsBefore) {
            reportMissingField(instance_, {*target.definition, i, *target.name}, target.nameSpan);
        }
        if (isKey(*target.definition)) {
            scopes_.noteFailure(target.scope, target.constraint);
        }
        return;
    }
    const Field& first = fields_[target.firstField];
    if (fieldCount == 1) {
        scopes_.add(target.scope, target.constraint, {first.key, first.text, first.span});
        recordKey(target, first.key);
        return;
    }
    joinedKey_.clear();
    joinedText_.clear();
    for (std::size_t i = 0; i < fieldCount; ++i) {
        const Field& field = fields_[target.firstField + i];
        joinedKey_ += field.key;
        joinedText_ += field.text;
        joinedText_ += '\0';
    }
    joinedText_.pop_back();
    scopes_.add(target.scope, target.constraint, {joinedKey_, joinedText_, first.span});
    recordKey(target, joinedKey_);
}

inline void IdentityChecker::recordKey(const Target& target, std::string_view key) {
    PsviRecorder* recorder = instance_.recorder();
    if (recorder == nullptr) [[likely]] {
        return;
    }
    std::vector<std::uint32_t> fields;
    for (std::size_t i = 0; i < target.definition->fields.size(); ++i) {
        fields.push_back(static_cast<std::uint32_t>(fields_[target.firstField + i].item));
    }
    recorder->foundKey(scopes_.depthOf(target.scope), *target.definition, key, std::move(fields));
}

} // namespace xsd::validation
