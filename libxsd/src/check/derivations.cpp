#include "check/derivations.h"

#include "check/attribute_sets.h"
#include "model/derivation.h"
#include "model/describe.h"

#include <algorithm>

namespace xsd::check {
namespace {

using model::ComplexType;
using model::Derivation;
using Content = ComplexType::Content;

void refuse(std::string_view code, const ComplexType& type, Message text, Reporter& reporter) {
    reporter.error(code, type.place, std::move(text))
        .related(type.base->place, message("The base type is declared here"));
}

// cos-ct-extends.1.1, derivation-ok-restriction.1
void checkFinal(const ComplexType& type, Reporter& reporter) {
    if (!type.base->final.contains(type.derivation)) {
        return;
    }
    if (type.derivation == Derivation::Extension) {
        refuse("cos-ct-extends.1.1", type, message("The 'final' of %1 forbids extending it", describe(*type.base)),
               reporter);
    } else {
        refuse("derivation-ok-restriction.1", type,
               message("The 'final' of %1 forbids restricting it", describe(*type.base)), reporter);
    }
}

// derivation-ok-restriction.5
void checkContentRestriction(const ComplexType& type, const ComplexType& base, Reporter& reporter) {
    const auto fail = [&](std::string_view code, MessagePattern pattern) {
        refuse(code, type, message(pattern, describe(base)), reporter);
    };
    if (type.content == Content::Simple) {
        if (base.simpleType != nullptr && !model::isValidlyDerived(*type.simpleType, *base.simpleType)) {
            fail("derivation-ok-restriction.5.2.2.1",
                 MessagePattern("The simple type here is not derived from the content of %1"));
        }
    } else if (base.content == Content::Simple) {
        fail("derivation-ok-restriction.5",
             MessagePattern("Restrict %1 with simpleContent, because that is what it has"));
    } else if (type.content == Content::Empty) {
        if (base.content != Content::Empty && !model::isEmptiable(*base.particle)) {
            fail("derivation-ok-restriction.5.3.2",
                 MessagePattern("This restriction is empty, but %1 requires child elements. A "
                                "restriction must repeat the content that it keeps"));
        }
    } else if (type.content == Content::Mixed && base.content != Content::Mixed) {
        fail("derivation-ok-restriction.5.4.1.2",
             MessagePattern("A restriction cannot be mixed, since %1 allows no text"));
    } else if (base.content == Content::Empty) {
        fail("derivation-ok-restriction.5.4.2", MessagePattern("A restriction cannot add content, and %1 is empty"));
    }
}

// cos-ct-extends.1.5: an attribute that a restriction removed may come back only as a restriction of itself.
void checkRevivedAttributes(const ComplexType& type, Reporter& reporter) {
    const auto* ancestor = type.base->as<ComplexType>();
    for (; ancestor != nullptr && ancestor->base != nullptr; ancestor = ancestor->base->as<ComplexType>()) {
        const auto* older = ancestor->base->as<ComplexType>();
        if (ancestor->derivation != Derivation::Restriction || older == nullptr) {
            continue;
        }
        for (const model::AttributeUse* use : type.attributeUses) {
            if (use->parent != &type) {
                continue;
            }
            const auto removed = std::ranges::find(older->attributeUses, use->name, &model::AttributeUse::name);
            if (removed != older->attributeUses.end() && !use->broken && !(*removed)->broken &&
                !model::isValidlyDerived(*use->declaration->type, *(*removed)->declaration->type)) {
                reporter
                    .error("cos-ct-extends.1.5", use->place,
                           message("A restriction removed %1, and an extension cannot bring it back with another type",
                                   describe(*use)))
                    .related((*removed)->place, message("It was declared here"));
            }
        }
    }
}

} // namespace

void checkDerivation(const model::Schema& schema, const ComplexType& type, Reporter& reporter) {
    checkFinal(type, reporter);
    const auto* base = type.base->as<ComplexType>();
    if (base == nullptr || base == schema.anyType) {
        return;
    }
    if (type.derivation == Derivation::Extension) {
        checkRevivedAttributes(type, reporter);
    } else {
        checkContentRestriction(type, *base, reporter);
        checkAttributeRestriction(schema, attributesOf(type), attributesOf(*base), reporter);
    }
}

} // namespace xsd::check
