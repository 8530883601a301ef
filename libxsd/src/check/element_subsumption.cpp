#include "check/element_subsumption.h"

#include "model/derivation.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "model/values.h"
#include "support/message.h"

#include <algorithm>

namespace xsd::check {
namespace {

using model::ElementDeclaration;

bool keepsFixedValue(const model::Schema& schema, const ElementDeclaration& derived, const ElementDeclaration& base) {
    if (!base.valueConstraint || !base.valueConstraint->fixed) {
        return true;
    }
    if (!derived.valueConstraint || !derived.valueConstraint->fixed) {
        return false;
    }
    if (model::isOfApril2000(derived)) {
        return derived.valueConstraint->lexicalForm == base.valueConstraint->lexicalForm;
    }
    return model::haveSameValue(schema, *derived.valueConstraint, *derived.type, *base.valueConstraint, *base.type);
}

bool hasConstraintsOf(const ElementDeclaration& element, const ElementDeclaration& other) {
    const auto& own = element.identityConstraints;
    return std::all_of(other.identityConstraints.begin(), other.identityConstraints.end(), [&](const auto* constraint) {
        return std::find(own.begin(), own.end(), constraint) != own.end();
    });
}

bool hasRestrictedType(const ElementDeclaration& derived, const ElementDeclaration& base) {
    return derived.type->broken || base.type->broken ||
           model::isValidlyDerived(*derived.type, *base.type, model::Derivation::Extension);
}

std::string_view keywordOf(model::ProcessContents processContents) {
    if (processContents == model::ProcessContents::Skip) {
        return "skip";
    }
    return processContents == model::ProcessContents::Lax ? "lax" : "strict";
}

} // namespace

std::optional<Loosening> findLoosening(const model::Schema& schema, const ElementDeclaration& derived,
                                       const ElementDeclaration& base, Version version) {
    if (&derived == &base || derived.broken || base.broken) {
        return std::nullopt;
    }
    if (!hasRestrictedType(derived, base)) {
        return Loosening::Type;
    }
    if (derived.nillable != base.nillable && (derived.nillable || model::isOfApril2000(derived))) {
        return Loosening::Nillable;
    }
    if (!keepsFixedValue(schema, derived, base)) {
        return Loosening::FixedValue;
    }
    // XSD 1.0 has this the wrong way round, and XSD 1.1 corrects it.
    const bool keepsConstraints =
        version == Version::Xsd10 ? hasConstraintsOf(base, derived) : hasConstraintsOf(derived, base);
    if (!keepsConstraints) {
        return Loosening::IdentityConstraints;
    }
    if (!derived.block.contains(base.block)) {
        return Loosening::Block;
    }
    if (!model::haveEquivalentTypeTables(derived, base)) {
        return Loosening::TypeTable;
    }
    return std::nullopt;
}

Message describe(Loosening loosening, const ElementDeclaration& derived, const ElementDeclaration& base,
                 Version version) {
    const Message name = quote(derived.name->local);
    switch (loosening) {
    case Loosening::Nillable:
        return derived.nillable
                   ? message("element %1 is %2 here, but not in the base", name, model::nillableWord(derived))
                   : message("element %1 is %2 in the base, but not here", name, model::nillableWord(derived));
    case Loosening::FixedValue:
        return message("element %1 must keep the fixed value %2 that it has in the base", name,
                       quote(base.valueConstraint->lexicalForm));
    case Loosening::IdentityConstraints:
        return version == Version::Xsd10
                   ? message("element %1 has an identity constraint that it lacks in the base", name)
                   : message("element %1 lacks an identity constraint that it has in the base", name);
    case Loosening::Block:
        return message("element %1 must block all that it blocks in the base", name);
    case Loosening::TypeTable:
        return message("element %1 must have the same type alternatives as in the base", name);
    case Loosening::Type:
        break;
    }
    if (base.type->name == nullptr) {
        return message("element %1 has an anonymous type in the base, from which no type can be derived; give that "
                       "type a name",
                       name);
    }
    if (derived.type->name == nullptr) {
        return message("the type of element %1 is not a restriction of %2, which it has in the base", name,
                       model::describe(*base.type));
    }
    return message("element %1 has %2, which is not a restriction of its %3 in the base", name,
                   model::describe(*derived.type), model::describe(*base.type));
}

Message describeWeakening(const model::Wildcard& derived, const model::Wildcard& base) {
    return message("the wildcard has processContents %1, which checks less than %2 in the base",
                   quote(keywordOf(derived.processContents)), quote(keywordOf(base.processContents)));
}

} // namespace xsd::check
