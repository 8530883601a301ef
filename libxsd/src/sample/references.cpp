#include "sample/references.h"

#include "model/derivation.h"
#include "support/assertion.h"

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using Items = std::vector<SampleItem*>;
using Category = model::IdentityConstraint::Category;

class ReferenceSettler {
public:
    ReferenceSettler(const model::Schema& schema, Sampler& sampler) : schema_(schema), sampler_(sampler) {}

    /// Whether something was removed or added, after which all must be looked at again.
    bool settle(SampleItem& root) {
        list(root, nullptr);
        settleIds();
        for (SampleItem* item : items_) {
            settleKeys(*item);
        }
        for (SampleItem* item : items_) {
            settleKeyrefs(*item);
        }
        sweep(root);
        return hasChanged_ || !toRemove_.empty();
    }

private:
    void settleKeys(SampleItem& scope) {
        if (scope.element == nullptr) {
            return;
        }
        for (const model::IdentityConstraint* constraint : scope.element->identityConstraints) {
            if (constraint->category != Category::KeyRef) {
                settleKey(*constraint, scope);
            }
        }
    }

    void settleKeyrefs(SampleItem& scope) {
        if (scope.element == nullptr) {
            return;
        }
        for (const model::IdentityConstraint* constraint : scope.element->identityConstraints) {
            if (constraint->category == Category::KeyRef) {
                settleKeyref(*constraint, scope);
            }
        }
    }

    void list(SampleItem& item, SampleItem* parent) {
        items_.push_back(&item);
        parents_[&item] = parent;
        for (auto* parts : {&item.attributes, &item.children}) {
            for (SampleItem& part : *parts) {
                list(part, &item);
            }
        }
    }

    void sweep(SampleItem& item) {
        for (auto* parts : {&item.attributes, &item.children}) {
            parts->remove_if([this](const SampleItem& part) { return toRemove_.contains(&part); });
            for (SampleItem& part : *parts) {
                sweep(part);
            }
        }
    }

    /// Removes the nearest optional item that holds this one.
    bool remove(const SampleItem* item) {
        while (item != nullptr && !item->isOptional) {
            item = parents_[item];
        }
        if (item == nullptr) {
            return false;
        }
        toRemove_.insert(item);
        return true;
    }

    static const datatypes::Datatype* datatypeOf(const SampleItem& item) {
        const model::SimpleType* type = item.type != nullptr ? model::simpleTypeOf(*item.type) : nullptr;
        return type != nullptr ? type->datatype.get() : nullptr;
    }

    bool has(const SampleItem& item, Builtin type) const {
        const datatypes::Datatype* datatype = datatypeOf(item);
        const auto typed = datatype != nullptr && datatype->mayContain(type)
                               ? datatype->evaluate(item.value, sampler_.context())
                               : std::nullopt;
        return typed && std::ranges::any_of(typed->value.atoms(),
                                            [type](const datatypes::Value& atom) { return atom.type() == type; });
    }

    /// Gives the item another value, for which `isFresh` holds once it is set.
    bool vary(SampleItem& item, const std::function<bool()>& isFresh) {
        constexpr int tries = 30;
        const std::string old = item.value;
        const auto setAndTest = [&](const std::string& text) {
            item.value = text;
            return isFresh();
        };
        for (int i = 0; i < tries && !item.isPinned && datatypeOf(item) != nullptr; ++i) {
            const std::size_t variant = ++variants_[item.local];
            if (sampler_.value(*datatypeOf(item), item.local, variant, setAndTest)) {
                return true;
            }
        }
        item.value = old;
        return false;
    }

    void settleIds() {
        std::set<std::string> ids;
        for (SampleItem* item : items_) {
            const auto isFresh = [&] { return ids.insert(item->value).second; };
            if (has(*item, Builtin::Id) && !isFresh() && !vary(*item, isFresh)) {
                remove(item);
            }
        }
        for (SampleItem* item : items_) {
            if (!has(*item, Builtin::IdRef) || ids.contains(item->value)) {
                continue;
            }
            const auto id =
                std::ranges::find_if(ids, [&](const std::string& each) { return datatypeOf(*item)->accepts(each); });
            if (id != ids.end() && !item->isPinned) {
                item->value = *id;
            } else if (!remove(item) && !(ids.empty() && addId())) {
                wantIds();
            }
        }
    }

    bool addId() {
        const auto isId = [](const model::AttributeUse& use) {
            return use.declaration->type->datatype->isAtomic(Builtin::Id);
        };
        return hasChanged_ || std::ranges::any_of(items_, [&](SampleItem* item) { return addAttribute(*item, isId); });
    }

    static bool isIdType(const model::SimpleType* type) {
        return type != nullptr && type->datatype->isAtomic(Builtin::Id);
    }

    /// Whether the element's text, or one of its attributes, is an ID.
    static bool canHoldId(const model::ElementDeclaration& element) {
        if (isIdType(model::simpleTypeOf(*element.type))) {
            return true;
        }
        const auto* type = element.type->as<model::ComplexType>();
        return type != nullptr && std::ranges::any_of(type->attributeUses, [](const model::AttributeUse* use) {
                   return isIdType(use->declaration->type);
               });
    }

    void wantIds() {
        for (const auto& component : schema_.components) {
            const auto* element = component->as<model::ElementDeclaration>();
            if (element != nullptr && canHoldId(*element)) {
                sampler_.wanted.insert(element->name);
            }
        }
    }

    bool addAttribute(SampleItem& item, const std::function<bool(const model::AttributeUse&)>& isWanted) {
        const auto* type = item.type != nullptr ? item.type->as<model::ComplexType>() : nullptr;
        for (std::size_t i = 0; type != nullptr && i < type->attributeUses.size(); ++i) {
            const model::AttributeUse& use = *type->attributeUses[i];
            if (isWanted(use) &&
                std::ranges::none_of(item.attributes, [&](const SampleItem& each) { return each.is(*use.name); })) {
                SampleItem& added = item.attributes.emplace_back(sampler_.attribute(use));
                added.isOptional = false;
                parents_[&added] = &item;
                hasChanged_ = true;
                return true;
            }
        }
        return false;
    }

    static bool passesNameTest(const SampleItem& item, const model::PathStep& step) {
        if (step.name != nullptr) {
            return item.is(*step.name);
        }
        return !step.namespaceUri || item.namespaceUri == *step.namespaceUri;
    }

    static void follow(SampleItem& from, std::span<const model::PathStep> steps, bool anyDepth, Items& found) {
        if (steps.empty()) {
            if (std::ranges::count(found, &from) == 0) {
                found.push_back(&from);
            }
        } else {
            const model::PathStep& step = steps.front();
            for (SampleItem& part : step.attribute ? from.attributes : from.children) {
                if (passesNameTest(part, step)) {
                    follow(part, steps.subspan(1), false, found);
                }
            }
        }
        if (anyDepth) {
            for (SampleItem& child : from.children) {
                follow(child, steps, true, found);
            }
        }
    }

    static Items select(const model::PathExpression& expression, SampleItem& from) {
        Items found;
        for (const model::Path& path : expression.alternatives) {
            follow(from, path.steps, path.anyDepth, found);
        }
        return found;
    }

    /// Empty unless each field has a value. An attribute that has a default counts even when absent, so it is added.
    Items fieldsOf(const model::IdentityConstraint& constraint, SampleItem& target) {
        Items fields;
        for (const model::PathExpression& field : constraint.fields) {
            const auto& steps = field.alternatives.front().steps;
            if (steps.size() == 1 && steps.front().attribute) {
                addAttribute(target, [&](const model::AttributeUse& use) {
                    return use.name == steps.front().name &&
                           (constraint.category == Category::Key || use.effectiveValueConstraint() != nullptr);
                });
            }
            const Items found = select(field, target);
            for (std::size_t i = 0; i < found.size(); ++i) {
                if (i == 0 && datatypeOf(*found[i]) != nullptr) {
                    fields.push_back(found[i]);
                } else {
                    remove(found[i]);
                }
            }
        }
        return fields.size() == constraint.fields.size() ? fields : Items();
    }

    std::string keyOf(const Items& fields) const {
        std::string key;
        for (const SampleItem* field : fields) {
            datatypeOf(*field)->appendKey(field->value, sampler_.context(), key);
        }
        return key;
    }

    void want(const model::IdentityConstraint& constraint) {
        std::vector expressions = constraint.fields;
        expressions.push_back(constraint.selector);
        for (const model::PathExpression& expression : expressions) {
            if (expression.alternatives.empty()) {
                continue;
            }
            for (const model::PathStep& step : expression.alternatives.front().steps) {
                if (step.name != nullptr) {
                    sampler_.wanted.insert(step.name);
                }
            }
        }
    }

    void settleKey(const model::IdentityConstraint& constraint, SampleItem& scope) {
        std::set<std::string> keys;
        for (SampleItem* target : select(constraint.selector, scope)) {
            const Items fields = fieldsOf(constraint, *target);
            const auto isFresh = [&] { return keys.insert(keyOf(fields)).second; };
            if (fields.empty() && constraint.category == Category::Key) {
                remove(target);
                want(constraint);
            } else if (!fields.empty() && !isFresh()) {
                if (std::ranges::any_of(fields, [&](SampleItem* field) { return vary(*field, isFresh); })) {
                    hasChanged_ = true;
                } else {
                    remove(target);
                }
            }
            if (!fields.empty()) {
                tables_[&constraint].push_back(fields);
            }
        }
    }

    bool isWithin(const SampleItem* item, const SampleItem& scope) {
        return item != nullptr && (item == &scope || isWithin(parents_[item], scope));
    }

    /// Gives `to` the values of `from`, if they are valid there and mean the same.
    bool copyValues(const Items& from, const Items& to) const {
        XSD_ASSERT(from.size() == to.size(), return false);
        std::string key;
        for (std::size_t i = 0; i < to.size(); ++i) {
            if ((to[i]->isPinned && to[i]->value != from[i]->value) ||
                !datatypeOf(*to[i])->appendKey(from[i]->value, sampler_.context(), key)) {
                return false;
            }
        }
        const bool isSame = key == keyOf(from);
        for (std::size_t i = 0; isSame && i < to.size(); ++i) {
            to[i]->value = from[i]->value;
        }
        return isSame;
    }

    void settleKeyref(const model::IdentityConstraint& constraint, SampleItem& scope) {
        std::vector<Items> keys = tables_[constraint.referencedKey];
        std::erase_if(keys, [&](const Items& key) { return !isWithin(key.front(), scope); });
        for (SampleItem* target : select(constraint.selector, scope)) {
            const Items fields = fieldsOf(constraint, *target);
            if (fields.empty() ||
                std::ranges::any_of(keys, [&](const Items& key) { return keyOf(key) == keyOf(fields); })) {
                continue;
            }
            // Taking the keys in turn keeps references apart that must be unique themselves.
            std::ranges::rotate(keys, keys.begin() + (keys.empty() ? 0 : 1));
            if (std::ranges::any_of(keys, [&](const Items& key) {
                    return copyValues(key, fields) || (keys.size() == 1 && copyValues(fields, key));
                })) {
                hasChanged_ = true;
                continue;
            }
            const auto optional = std::ranges::find_if(fields, &SampleItem::isOptional);
            if (!remove(optional != fields.end() ? *optional : target)) {
                want(*constraint.referencedKey);
            }
        }
    }

    const model::Schema& schema_;
    Sampler& sampler_;
    Items items_;
    std::map<const SampleItem*, SampleItem*> parents_;
    std::set<const SampleItem*> toRemove_;
    std::map<std::string, std::size_t> variants_;
    std::map<const model::IdentityConstraint*, std::vector<Items>> tables_;
    bool hasChanged_ = false;
};

} // namespace

void settleReferences(SampleItem& root, const model::Schema& schema, Sampler& sampler) {
    constexpr int mostRounds = 8;
    for (int round = 0; round < mostRounds; ++round) {
        if (!ReferenceSettler(schema, sampler).settle(root)) {
            return;
        }
    }
}

} // namespace xsd::generate
