#include "compare/value_changes.h"

#include "model/derivation.h"
#include "model/describe.h"

#include <algorithm>

namespace xsd::comparison {
namespace {

using datatypes::Builtin;

bool maySelect(const model::PathExpression& field, const Name* name) {
    return std::ranges::any_of(field.alternatives, [name](const model::Path& path) {
        return path.steps.empty() || path.steps.back().name == nullptr || name == nullptr ||
               path.steps.back().name == name;
    });
}

bool usesIdRefs(const model::Schema& schema) {
    return std::ranges::any_of(schema.references, [](const model::Reference& reference) {
        const auto* type = reference.to->as<model::SimpleType>();
        return type != nullptr && type->datatype->mayContain(Builtin::IdRef);
    });
}

bool refersToXmlAttributes(const model::Reference& reference) {
    return reference.to->name != nullptr && reference.to->name->namespaceUri == uri::xml;
}

/// Whether it is a declaration that can bring an ID into a document, or lets any declaration in.
bool mayBringId(const model::Schema& schema, const model::Component& component) {
    const model::SimpleType* type = nullptr;
    if (const auto* element = component.as<model::ElementDeclaration>()) {
        if (element->type == schema.anyType || !element->alternatives.empty()) {
            return true;
        }
        type = model::simpleTypeOf(*element->type);
    } else if (const auto* attribute = component.as<model::AttributeDeclaration>()) {
        // xml:id is always declared, but seldom used.
        if (!attribute->place && std::ranges::none_of(schema.references, refersToXmlAttributes)) {
            return false;
        }
        type = attribute->type;
    } else if (const auto* wildcard = component.as<model::Wildcard>()) {
        return wildcard->place && wildcard->processContents != model::ProcessContents::Skip;
    }
    return type != nullptr && type->datatype->mayContain(Builtin::Id);
}

/// Whether at most one chain of references leads to the component.
bool isUsedOnce(const model::Schema& schema, const model::Component& component) {
    std::set<const model::Component*> seen;
    for (const model::Component* owner = &model::globalOwner(component); seen.insert(owner).second;) {
        const auto* element = owner->as<model::ElementDeclaration>();
        const auto users = std::ranges::count(schema.references, owner, &model::Reference::to);
        if (users > 1 || (element != nullptr && !element->heads.empty())) {
            return false;
        }
        if (users == 0) {
            return true;
        }
        owner = &model::globalOwner(*std::ranges::find(schema.references, owner, &model::Reference::to)->from);
    }
    return false;
}

bool isRepeated(const Findings& findings, const ComparisonSite& site) {
    for (const ComparisonSite* step = &site; step->parent != nullptr; step = step->parent) {
        const content::ParticleTree& tree = findings.oldModel(*step->parent->oldType).tree();
        for (content::NodeId node = step->leaf; node != content::noNode; node = tree[node].parent) {
            if (tree[node].most > 1) {
                return true;
            }
        }
    }
    return false;
}

/// One ID in a document has nothing to clash with.
bool isOnlyId(const ValuePair& pair) {
    const model::Schema& schema = pair.findings.newSchema;
    const auto bringsId = [&](const auto& component) { return mayBringId(schema, *component); };
    return pair.newType().isAtomic(Builtin::Id) && pair.after.declaration != nullptr &&
           !isRepeated(pair.findings, pair.site) && std::ranges::count_if(schema.components, bringsId) == 1 &&
           isUsedOnce(schema, *pair.after.declaration) && isUsedOnce(pair.findings.oldSchema, *pair.before.declaration);
}

/// A value that both types accept, so that only its role can be at fault.
std::string commonValue(const ValuePair& pair) {
    Sampler sampler(pair.findings.oldSchema, pair.findings.sizes, Sampler::Mode::Minimal, 0);
    const auto isKept = [&](const std::string& text) { return pair.newType().accepts(text); };
    return sampler.value(pair.oldType(), "id", 0, isKept).value_or("id");
}

} // namespace

bool mayBeKeyField(const ValuePair& pair) {
    const model::Component* item = pair.after.declaration;
    if (item == nullptr) {
        return false;
    }
    // A type is shared by elements of any name.
    const Name* name = item->as<model::TypeDefinition>() != nullptr ? nullptr : item->name;
    for (const model::Component* constraint : pair.findings.newSchema.symbols(model::SymbolSpace::IdentityConstraint)) {
        if (constraint == nullptr) {
            continue;
        }
        for (const model::PathExpression& field : constraint->as<model::IdentityConstraint>()->fields) {
            if (maySelect(field, name)) {
                return true;
            }
        }
    }
    return false;
}

bool compareRoles(const ValuePair& pair, const Message& subject) {
    const auto gains = [&](Builtin role) {
        return pair.newType().mayContain(role) && !pair.oldType().mayContain(role);
    };
    const bool losesId = pair.oldType().mayContain(Builtin::Id) && !pair.newType().mayContain(Builtin::Id);
    SuspectedChange change{{}, pair.before.declaration, pair.after.declaration, {}, "cvc-id."};
    if (gains(Builtin::IdRef) || gains(Builtin::Entity)) {
        change.message = message("Now a reference: %1", subject);
        change.provoke = pair.giving(commonValue(pair));
        change.expectedError = gains(Builtin::IdRef) ? change.expectedError : "cvc";
    } else if (gains(Builtin::Id) && !isOnlyId(pair)) {
        change.message = message("Now an ID, which must be unique: %1", subject);
        change.clashingValue = commonValue(pair);
        change.provoke = pair.giving(*change.clashingValue);
    } else if (losesId && usesIdRefs(pair.findings.newSchema)) {
        change.message = message("No longer an ID that references can point to: %1", subject);
        change.provoke = pair.giving(commonValue(pair));
    } else if (pair.isReadDifferently() && mayBeKeyField(pair)) {
        change.message = message("Compared in another way as a key: %1", subject);
        change.expectedError = "cvc-identity-constraint";
    } else {
        return false;
    }
    pair.findings.suspect(pair.site, change);
    return true;
}

} // namespace xsd::comparison
