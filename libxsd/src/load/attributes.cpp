#include "load/attributes.h"

#include "load/properties.h"
#include "load/references.h"
#include "load/simple_types.h"
#include "load/wildcards.h"
#include "model/describe.h"
#include "model/dialect_rules.h"

#include <algorithm>
#include <unordered_set>

namespace xsd::load {
namespace {

using model::AttributeDeclaration;
using model::AttributeGroup;
using model::AttributeUse;
using model::Component;
using Role = model::Reference::Role;

const AttributeDeclaration* declarationOf(BuildContext& context, NodeSite site, const AttributeUse& use) {
    if (const Property* reference = site->find(Attribute::Ref)) {
        if (const auto* global = resolve(context, {site, *reference}, model::SymbolSpace::Attribute, Role::Ref, use)) {
            context.ensureDefined(*global);
            return global->as<AttributeDeclaration>();
        }
        auto& standIn = context.synthesise<AttributeDeclaration>(use);
        standIn.name = expandName(context, site, reference->value);
        standIn.type = context.schema.anySimpleType;
        standIn.broken = true;
        return &standIn;
    }
    auto& local = context.create<AttributeDeclaration>(site, &use);
    local.name = localNameOf(context, site, use);
    defineAttribute(context, site, local);
    return &local;
}

void addAttributeUse(BuildContext& context, NodeSite site, Component& owner, AttributeList& list) {
    if (site->find(Attribute::Name) == nullptr && site->find(Attribute::Ref) == nullptr) {
        owner.broken = true;
        return;
    }
    auto& use = context.create<AttributeUse>(site, &owner);
    use.declaration = declarationOf(context, site, use);
    use.name = use.declaration->name;
    use.broken |= use.declaration->broken;
    use.required = site->value(Attribute::Use) == "required";
    use.inheritable = site->flag(Attribute::Inheritable, use.declaration->inheritable);
    use.valueConstraint = valueConstraintOf(*site.node);
    if (site->value(Attribute::Use) == "prohibited") {
        list.prohibited.push_back(use.name);
    } else {
        list.items.push_back({&use, use.place});
    }
}

void addGroupReference(BuildContext& context, NodeSite site, Attribute attribute, Component& owner,
                       AttributeList& list) {
    const Property* name = site->find(attribute);
    const Component* group = name != nullptr
                                 ? resolve(context, {site, *name}, model::SymbolSpace::AttributeGroup, Role::Ref, owner)
                                 : nullptr;
    if (group != nullptr) {
        list.items.push_back({group, attribute == Attribute::Ref ? name->place : owner.place});
    }
    owner.broken |= group == nullptr;
}

AttributeList readAttributeList(BuildContext& context, NodeSite site, Component& owner) {
    AttributeList list;
    for (const SchemaNode& child : site->children) {
        if (child.construct == Construct::LocalAttribute) {
            addAttributeUse(context, site.at(child), owner, list);
        } else if (child.construct == Construct::AttributeGroupReference) {
            addGroupReference(context, site.at(child), Attribute::Ref, owner, list);
        } else if (child.construct == Construct::AnyAttribute) {
            list.wildcard = &buildWildcard(context, site.at(child), owner);
        }
    }
    return list;
}

/// Gathers a list's attribute uses and its complete wildcard through all the groups that it reaches.
class AttributeGatherer {
public:
    AttributeGatherer(BuildContext& context, Component& owner) : context_(context), owner_(owner) {}

    std::vector<const AttributeUse*> uses;
    const model::Wildcard* wildcard = nullptr;

    /// Uses that come before the list's own, and that these must not repeat.
    void inherit(const std::vector<const AttributeUse*>& inherited) {
        for (const AttributeUse* use : inherited) {
            add(*use, nullptr);
        }
    }

    void gather(const AttributeList& list) {
        wildcard = list.wildcard;
        for (const AttributeList::Item& item : list.items) {
            gatherItem(item);
        }
    }

    bool has(const Name* name) const { return byName_.contains(name); }

private:
    struct Origin {
        const AttributeUse* use;
        const AttributeList::Item* item;
    };

    struct Pending {
        const Component* component;
        std::size_t depth;
    };

    void gatherItem(const AttributeList::Item& item) {
        std::vector<Pending> pending{{item.component, 0}};
        while (!pending.empty()) {
            context_.abandonIfCancelled();
            const Component& next = *pending.back().component;
            const std::size_t depth = pending.back().depth;
            pending.pop_back();
            if (const auto* use = next.as<AttributeUse>()) {
                add(*use, &item);
            } else if (&next == &owner_) {
                reportCircle(item);
            } else if (visited_.insert(&next).second) {
                enterGroup(next, depth + 1, pending);
            }
        }
    }

    void enterGroup(const Component& group, std::size_t depth, std::vector<Pending>& pending) {
        if (depth > context_.reporter.limits().schemaDepth) {
            context_.refuseDepth(group.place);
        }
        context_.ensureDefined(group);
        const AttributeList& list = context_.attributeGroupLists.at(&group);
        owner_.broken |= group.broken;
        if (list.wildcard != nullptr) {
            wildcard =
                wildcard != nullptr ? &intersectWildcards(context_, *wildcard, *list.wildcard, owner_) : list.wildcard;
        }
        for (auto item = list.items.rbegin(); item != list.items.rend(); ++item) {
            pending.push_back({item->component, depth});
        }
    }

    // src-attribute_group.3
    void reportCircle(const AttributeList::Item& item) {
        // A circle of groups is reported once, by the group that was declared first.
        const bool isFirst = item.component->index >= owner_.index;
        if (!context_.isVersion11() && isFirst) {
            context_.reporter.error("src-attribute_group.3", item.place,
                                    message("The attribute group %1 contains itself", quote(owner_.name->local)));
        }
    }

    // ct-props-correct.4, ag-props-correct.2
    void add(const AttributeUse& use, const AttributeList::Item* item) {
        const auto [known, isNew] = byName_.try_emplace(use.name, Origin{&use, item});
        if (isNew) {
            uses.push_back(&use);
            return;
        }
        // A clash within one group is reported by that group.
        const Origin first = known->second;
        if (first.use == &use || first.item == item) {
            return;
        }
        const Message text =
            first.item == nullptr
                ? message("The base type already has the attribute %1, and an extension cannot declare it again",
                          quote(model::displayName(use)))
                : message("The attribute %1 is declared twice for %2", quote(model::displayName(use)),
                          model::describe(owner_));
        context_.reporter
            .error(owner_.kind == model::Kind::ComplexType ? "ct-props-correct.4" : "ag-props-correct.2", item->place,
                   text)
            .related(first.use->place, message("The first is declared here"))
            .related(item->component != &use ? use.place : Place(), message("The second is declared here"));
    }

    BuildContext& context_;
    Component& owner_;
    std::unordered_set<const Component*> visited_;
    std::unordered_map<const Name*, Origin> byName_;
};

void extendAttributes(BuildContext& context, const AttributeList& list, const model::ComplexType& base,
                      model::ComplexType& type) {
    AttributeGatherer gatherer(context, type);
    if (list.items.empty()) {
        type.attributeUses = base.attributeUses;
        gatherer.gather(list);
    } else {
        gatherer.inherit(base.attributeUses);
        gatherer.gather(list);
        type.attributeUses = std::move(gatherer.uses);
    }
    type.attributeWildcard = gatherer.wildcard != nullptr ? gatherer.wildcard : base.attributeWildcard;
    if (gatherer.wildcard == nullptr || base.attributeWildcard == nullptr) {
        return;
    }
    if (!model::isOfApril2000(type)) {
        type.attributeWildcard = &uniteWildcards(context, *gatherer.wildcard, *base.attributeWildcard, type);
    } else if (!base.attributeWildcard->constraint.isSubsetOf(gatherer.wildcard->constraint)) {
        // In April 2000, the wildcard replaces that of the base: Derivation Valid (Extension), clause 1.1.3.
        context.reporter
            .error("cos-ct-extends.1.3", gatherer.wildcard->place,
                   message("The attribute wildcard of an extension must allow all that the one in %1 does",
                           model::describe(base)))
            .related(base.attributeWildcard->place, message("The base's declaration is here"));
    }
}

void restrictAttributes(BuildContext& context, const AttributeList& list, const model::ComplexType* base,
                        model::ComplexType& type) {
    AttributeGatherer gatherer(context, type);
    gatherer.gather(list);
    if (base != nullptr) {
        std::ranges::copy_if(base->attributeUses, std::back_inserter(type.attributeUses), [&](const AttributeUse* use) {
            return !gatherer.has(use->name) && std::ranges::find(list.prohibited, use->name) == list.prohibited.end();
        });
    }
    type.attributeUses.insert(type.attributeUses.end(), gatherer.uses.begin(), gatherer.uses.end());
    type.attributeWildcard = gatherer.wildcard;
}

} // namespace

void defineAttribute(BuildContext& context, NodeSite site, AttributeDeclaration& attribute) {
    attribute.type = context.schema.anySimpleType;
    if (const SchemaNode* anonymous = site->anonymousType()) {
        attribute.type = &buildAnonymousSimpleType(context, site.at(*anonymous), attribute);
    } else if (const Property* name = site->find(Attribute::Type)) {
        const model::SimpleType* type = resolveSimpleType(context, {site, *name}, Role::Type, attribute);
        attribute.broken |= type == nullptr;
        attribute.type = type != nullptr ? type : attribute.type;
    }
    attribute.inheritable = site->flag(Attribute::Inheritable);
    if (attribute.global) {
        attribute.valueConstraint = valueConstraintOf(*site.node);
    }
}

void defineAttributeGroup(BuildContext& context, NodeSite site, AttributeGroup& group) {
    AttributeList list = readAttributeList(context, site, group);
    context.attributeGroupLists[&group] = std::move(list);
}

void completeAttributeGroups(BuildContext& context) {
    // The loop goes by index, because combining wildcards adds components to the list.
    for (std::size_t i = 0; i < context.schema.components.size(); ++i) {
        if (const auto* found = context.schema.components[i]->as<AttributeGroup>()) {
            AttributeGroup& group = context.edit(*found);
            AttributeGatherer gatherer(context, group);
            gatherer.gather(context.attributeGroupLists.at(&group));
            group.attributeUses = std::move(gatherer.uses);
            group.attributeWildcard = gatherer.wildcard;
        }
    }
}

void addAttributes(BuildContext& context, NodeSite body, bool takesDefaultAttributes, model::ComplexType& type) {
    AttributeList list = readAttributeList(context, body, type);
    if (takesDefaultAttributes && body.defaults()->find(Attribute::DefaultAttributes) != nullptr) {
        addGroupReference(context, body.defaults(), Attribute::DefaultAttributes, type, list);
    }
    const auto* base = type.base->as<model::ComplexType>();
    if (base != nullptr && type.derivation == model::Derivation::Extension) {
        extendAttributes(context, list, *base, type);
    } else {
        restrictAttributes(context, list, base, type);
    }
}

} // namespace xsd::load
