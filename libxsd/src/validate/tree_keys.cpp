#include "validate/tree_keys.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "validate/identity_errors.h"
#include "validate/node_builder.h"
#include "validate/values.h"
#include "xpath/expression.h"

#include <algorithm>
#include <utility>

namespace xsd::validation {
namespace {

bool hasFreePaths(const model::IdentityConstraint* constraint) {
    return constraint->selector.compiled != nullptr && !constraint->broken;
}

} // namespace

TreeKeys::TreeKeys(const model::Schema& schema, const xml::Reader& reader, Reporter& reporter)
    : instance_(schema, reader, reporter), current_(&forest_.add(xpath::NodeKind::Document, nullptr)) {
    current_->source = &reader.source();
}

void TreeKeys::startElement(const xml::Token& tag, const model::TypeDefinition* /*type*/) {
    current_ = &addElementNode(forest_, current_, instance_.reader(), false);
    lastOrder_ = current_->order;
    assessed_[current_] = {tag.name, tag.nameSpan};
}

void TreeKeys::attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    const xpath::Node& node =
        forest_.add(xpath::NodeKind::Attribute, current_, nodeNameOf(*attribute.name), attribute.value);
    assessed_[&node] = {attribute.name, attribute.valueSpan};
    record(node, outcome);
}

void TreeKeys::defaultedAttribute(const Name& name, const ItemOutcome& outcome) {
    const xpath::Node& node = forest_.add(xpath::NodeKind::Attribute, current_, nodeNameOf(name, instance_.reader()),
                                          outcome.suppliedValue->lexicalForm);
    assessed_[&node] = {nullptr, assessed_.at(current_).span};
    record(node, outcome);
}

void TreeKeys::leaf(const xml::Token& token) {
    addLeafNode(forest_, *current_, token);
}

void TreeKeys::endElement(const xml::Token& tag, const ItemOutcome& outcome) {
    record(*current_, outcome);
    Assessed& element = assessed_.at(current_);
    element.lastOrder = lastOrder_;
    if (outcome.declaration != nullptr) {
        const auto* declaration = outcome.declaration->as<model::ElementDeclaration>();
        element.nillable = declaration->nillable ? declaration : nullptr;
        if (std::ranges::any_of(declaration->identityConstraints, hasFreePaths)) {
            scopes_.push_back({current_, declaration});
        }
    }
    current_ = current_->parent;
    if (current_->kind != xpath::NodeKind::Document || tag.repaired) {
        return;
    }
    for (const Scope& scope : std::exchange(scopes_, {})) {
        checkScope(scope);
    }
}

void TreeKeys::record(const xpath::Node& node, const ItemOutcome& outcome) {
    Assessed& item = assessed_.at(&node);
    item.faulty = outcome.faulty;
    const model::SimpleType* type = outcome.type != nullptr ? model::simpleTypeOf(*outcome.type) : nullptr;
    if (type != nullptr && outcome.value != nullptr) {
        item.state = FieldNode::State::Value;
        item.text = outcome.value->normalized;
        type->datatype->appendKey(item.text, ValueContext(instance_, outcome.suppliedValue), item.key);
    } else if (outcome.faulty) {
        item.state = FieldNode::State::Invalid;
    } else if (type != nullptr && outcome.nil) {
        item.state = FieldNode::State::Nilled;
    }
}

void TreeKeys::checkScope(const Scope& scope) {
    std::vector<const model::IdentityConstraint*> keyrefs;
    for (const model::IdentityConstraint* constraint : scope.declaration->identityConstraints) {
        if (hasFreePaths(constraint) && constraint->referencedKey != nullptr) {
            keyrefs.push_back(constraint);
        } else if (hasFreePaths(constraint)) {
            checkUnique(*constraint, *scope.node);
        }
    }
    for (const model::IdentityConstraint* keyref : keyrefs) {
        checkReferences(*keyref, *scope.node);
    }
}

// Identity-constraint Satisfied, clauses 2.1.2 and 2.2.3.
void TreeKeys::checkUnique(const model::IdentityConstraint& constraint, const xpath::Node& scope) {
    std::vector<Row>& kept = tables_[&constraint][scope.order];
    KeyTable keys;
    for (Row& row : rowsOf(constraint, scope)) {
        if (const KeyTable::Entry* first = keys.insert(row.key, row.text, row.span)) {
            reportDuplicateKey(instance_, constraint, *assessed_.at(&scope).name, {row.key, row.text, row.span},
                               first->span);
        } else {
            kept.push_back(std::move(row));
        }
    }
}

// Identity-constraint Satisfied, clause 2.3.2, and Identity-constraint Table.
void TreeKeys::checkReferences(const model::IdentityConstraint& keyref, const xpath::Node& scope) {
    // An entry is marked with the order of the element that it identifies, or with one of these.
    constexpr std::size_t own = SIZE_MAX;
    constexpr std::size_t ambiguous = SIZE_MAX - 1;
    const Assessed& element = assessed_.at(&scope);
    const auto& tables = tables_[keyref.referencedKey];
    KeyTable keys;
    for (auto table = tables.lower_bound(scope.order); table != tables.upper_bound(element.lastOrder); ++table) {
        for (const Row& row : table->second) {
            const std::size_t mark = table->first == scope.order ? own : row.target->order;
            KeyTable::Entry* other = keys.insert(row.key, row.text, row.span, mark);
            if (other != nullptr && other->mark != own && other->mark != mark) {
                other->mark = ambiguous;
            }
        }
    }
    for (const Row& row : rowsOf(keyref, scope)) {
        const KeySequence reference{row.key, row.text, row.span};
        const KeyTable::Entry* key = keys.find(row.key);
        if (key == nullptr) {
            reportDanglingKeyRef(instance_, keyref, *element.name, reference, &keys);
        } else if (key->mark == ambiguous) {
            reportAmbiguousKeyRef(instance_, keyref, *element.name, reference, key->span);
        }
    }
}

// Identity-constraint Satisfied, clauses 1.1 and 1.2.
std::vector<TreeKeys::Row> TreeKeys::rowsOf(const model::IdentityConstraint& constraint, const xpath::Node& scope) {
    std::vector<Row> rows;
    for (const xpath::Item& item : evaluate(constraint.selector, scope).value_or(xpath::Sequence())) {
        if (!isElementBelow(item, scope)) {
            const Assessed& element = assessed_.at(&scope);
            instance_
                .error("cvc-identity-constraint.2", element.span,
                       message("The selector %1 may select only elements within %2", quote(constraint.selector.text),
                               quote(element.name->written)))
                .related(constraint.selector.place, message("Declared here"));
            break;
        }
        if (std::optional<Row> row = rowOf(constraint, item.node())) {
            rows.push_back(std::move(*row));
        }
    }
    return rows;
}

bool TreeKeys::isElementBelow(const xpath::Item& item, const xpath::Node& scope) const {
    return item.isNode() && item.node().kind == xpath::NodeKind::Element && item.node().order > scope.order &&
           item.node().order <= assessed_.at(&scope).lastOrder;
}

std::optional<TreeKeys::Row> TreeKeys::rowOf(const model::IdentityConstraint& constraint, const xpath::Node& target) {
    Row row{.target = &target};
    for (std::size_t i = 0; i < constraint.fields.size(); ++i) {
        const Assessed* field = fieldOf(constraint, i, target);
        if (field == nullptr) {
            return std::nullopt;
        }
        if (i == 0) {
            row.span = field->span;
        } else {
            row.text += '\0';
        }
        row.key += field->key;
        row.text += field->text;
    }
    return row;
}

// Identity-constraint Satisfied, clauses 1.3, 2.2.2 and 2.2.4. Null unless the field has a value.
const TreeKeys::Assessed* TreeKeys::fieldOf(const model::IdentityConstraint& constraint, std::size_t index,
                                            const xpath::Node& target) {
    const std::optional<xpath::Sequence> items = evaluate(constraint.fields[index], target);
    if (!items) {
        return nullptr;
    }
    const Assessed& owner = assessed_.at(&target);
    const FieldOfTarget subject{constraint, index, *owner.name};
    const bool isKey = constraint.category == model::IdentityConstraint::Category::Key;
    const bool isNodeSet = std::ranges::all_of(*items, &xpath::Item::isNode);
    const auto found = isNodeSet && !items->empty() ? assessed_.find(&items->front().node()) : assessed_.end();
    const Assessed* field = found != assessed_.end() ? &found->second : nullptr;
    if (!isNodeSet || (field != nullptr && field->state == FieldNode::State::NotSimple)) {
        reportFieldNotSimple(instance_, subject, field != nullptr ? field->span : owner.span);
    } else if (items->size() > 1) {
        reportRepeatedField(instance_, subject, owner.span, field != nullptr ? field->span : owner.span);
    } else if (field == nullptr && isKey && !owner.faulty) {
        reportMissingField(instance_, subject, owner.span);
    } else if (field != nullptr && isKey && field->nillable != nullptr) {
        reportNillableKeyField(instance_, subject, field->span, *field->nillable);
    } else if (field != nullptr && field->state == FieldNode::State::Value) {
        return field;
    }
    return nullptr;
}

std::optional<xpath::Sequence> TreeKeys::evaluate(const model::PathExpression& path, const xpath::Node& context) {
    if (instance_.reporter().stopped()) {
        return std::nullopt;
    }
    const xpath::Item item(context);
    const Span span = assessed_.at(&context).span;
    try {
        return path.compiled->evaluate(&item, {}, instance_.xpathContext());
    } catch (const xpath::Error& error) {
        instance_
            .error("cvc-identity-constraint.1", span,
                   message("The path %1 fails here: %2", quote(path.text), error.message))
            .related(path.place, message("Declared here"));
    } catch (const xpath::Exhausted&) {
        instance_.reportExhausted({path.text, path.place, path.compiled}, span);
    }
    return std::nullopt;
}

} // namespace xsd::validation
