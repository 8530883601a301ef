#include "check/content_restriction.h"

#include "check/element_subsumption.h"
#include "check/particle_restriction.h"
#include "check/witness.h"
#include "content/inclusion.h"
#include "model/describe.h"
#include "support/version_notes.h"

namespace xsd::check {
namespace {

using content::Counterexample;
using content::Letter;
using content::Term;

class ContentRestrictionChecker {
public:
    ContentRestrictionChecker(const model::Schema& schema, const OwnedContent& derived, const OwnedContent& base,
                              Reporter& reporter, std::string_view code)
        : schema_(schema), derived_(derived), base_(base), reporter_(reporter), code_(code) {}

    // cos-particle-restrict
    void checkParticleRules() {
        const auto fault = findParticleFault(schema_, derived_.model.tree(), base_.model.tree(), Version::Xsd10,
                                             reporter_.stopToken());
        if (!fault) {
            return;
        }
        const content::Inclusion inclusion = content::checkInclusion(derived_.model, base_.model);
        if (reporter_.stopped()) {
            return;
        }
        const Counterexample* example = inclusion.counterexample ? &*inclusion.counterexample : nullptr;
        Message reason = fault->reason;
        if (example != nullptr) {
            reason = withExample(reason, *example);
        } else if (isProvedValidInXsd11()) {
            reason = message(version11::allowsRestriction, reason);
        }
        Report report = reportAt(fault->code, fault->derived, reason);
        relate(report, fault->base != nullptr ? fault->base->place : Place{});
        if (example != nullptr && example->word) {
            addWitness(report, *example->word, derived_.owner, true);
        }
    }

    // cos-content-act-restrict
    void checkLanguages() {
        if (isPlainlyValid()) {
            return;
        }
        const std::optional<Counterexample> example = checkAsXsd11().counterexample;
        if (!example) {
            return;
        }
        const bool isDisagreement = example->kind == Counterexample::Kind::Disagreement;
        Report report = reportAt("cos-content-act-restrict", example->inner.particle,
                                 isDisagreement ? describeDisagreement(*example)
                                                : withExample(describeRefusal(*example), *example));
        relate(report, placeOf(example->outer));
        if (example->word && !isDisagreement) {
            addWitness(report, *example->word, derived_.owner, true);
        }
    }

private:
    /// Whether the particle rules prove the restriction valid. They do for most, and cost far less than a search.
    bool isPlainlyValid() const {
        return !derived_.model.alphabet().hasWildcards() && !base_.model.alphabet().hasWildcards() &&
               !base_.model.tree().hasDeadEnds() &&
               !findParticleFault(schema_, derived_.model.tree(), base_.model.tree(), Version::Xsd11,
                                  reporter_.stopToken());
    }

    bool isProvedValidInXsd11() const {
        const content::Inclusion inclusion = checkAsXsd11();
        return !inclusion.counterexample && inclusion.isCertain;
    }

    content::Inclusion checkAsXsd11() const {
        return content::checkInclusion(derived_.model, base_.model,
                                       [this](const Term& derived, const Term& base, const Letter& letter) {
                                           return subsumes(base, derived, letter);
                                       });
    }

    /// The declaration that governs a child, if there is one.
    const model::ElementDeclaration* declarationOf(const Term& term, const Letter& letter) const {
        if (term.element != nullptr || term.wildcard->processContents == model::ProcessContents::Skip) {
            return term.element;
        }
        return schema_.element(letter.name);
    }

    // cos-content-act-restrict.2
    bool subsumes(const Term& base, const Term& derived, const Letter& letter) const {
        if (base.wildcard != nullptr && derived.wildcard != nullptr) {
            const bool isOfAnyType = base.wildcard->document == nullptr;
            return isOfAnyType || derived.wildcard->processContents >= base.wildcard->processContents;
        }
        const model::ElementDeclaration* general = declarationOf(base, letter);
        const model::ElementDeclaration* specific = declarationOf(derived, letter);
        return general == nullptr ||
               (specific != nullptr && !findLoosening(schema_, *specific, *general, Version::Xsd11));
    }

    Message describeDisagreement(const Counterexample& example) const {
        if (example.inner.wildcard != nullptr && example.outer.wildcard != nullptr) {
            return describeWeakening(*example.inner.wildcard, *example.outer.wildcard);
        }
        const model::ElementDeclaration& general = *declarationOf(example.outer, example.letter);
        const model::ElementDeclaration* specific = declarationOf(example.inner, example.letter);
        if (specific == nullptr) {
            return message("a wildcard lets %1 through without the declaration that it has in the base",
                           describe(example.letter));
        }
        return describe(*findLoosening(schema_, *specific, general, Version::Xsd11), *specific, general,
                        Version::Xsd11);
    }

    static Message describeRefusal(const Counterexample& example) {
        if (example.kind == Counterexample::Kind::Refused) {
            return message("it allows %1 where the base does not", describe(example.letter));
        }
        return example.outer.particle != nullptr
                   ? message("it can end where the base still requires %1", describe(example.outer))
                   : message("it can end where the base cannot");
    }

    static Message withExample(const Message& reason, const Counterexample& example) {
        if (!example.word) {
            return reason;
        }
        if (example.word->length() == 0) {
            return message("%1. For example, it accepts an element with no children, which the base refuses", reason);
        }
        return message("%1. For example, it accepts the children %2, which the base refuses", reason,
                       describe(*example.word));
    }

    /// Points at the particle if it stands in the owner's own text, and not in a group that others use too.
    Report reportAt(std::string_view code, const model::Particle* particle, const Message& reason) {
        const model::Component& owner = derived_.owner;
        const Place place = particle != nullptr ? particle->place : Place{};
        const bool isOwn = place && place.source == owner.place.source && owner.span.begin <= place.span.begin &&
                           place.span.end <= owner.span.end;
        const Message text =
            owner.kind == model::Kind::GroupDefinition
                ? message("The redefinition of %1 must refer to the original or restrict it as its base, but %2",
                          model::describe(owner), reason)
                : message("The content of %1 is not a valid restriction of %2: %3", model::describe(owner),
                          model::describe(base_.owner), reason);
        Report report = reporter_.error(code_.empty() ? code : code_, isOwn ? place : owner.place, text);
        if (!isOwn) {
            report.related(place, message("The particle at fault is here"));
        }
        return report;
    }

    void relate(Report& report, Place baseParticle) const {
        if (baseParticle) {
            report.related(baseParticle, message("This is what the base says"));
        } else {
            report.related(base_.owner.place, message("The base is defined here"));
        }
    }

    const model::Schema& schema_;
    const OwnedContent& derived_;
    const OwnedContent& base_;
    Reporter& reporter_;
    std::string_view code_;
};

} // namespace

void checkContentRestriction(const model::Schema& schema, const OwnedContent& derived, const OwnedContent& base,
                             Reporter& reporter, std::string_view code) {
    ContentRestrictionChecker checker(schema, derived, base, reporter, code);
    if (schema.version == Version::Xsd10) {
        checker.checkParticleRules();
    } else {
        checker.checkLanguages();
    }
}

} // namespace xsd::check
