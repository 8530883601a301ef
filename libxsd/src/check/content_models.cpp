#include "check/content_models.h"

#include "check/content_restriction.h"
#include "check/rewrite_offer.h"
#include "check/witness.h"
#include "content/ambiguity.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "support/assertion.h"
#include "support/version_notes.h"

#include <algorithm>
#include <set>
#include <utility>

namespace xsd::check {
namespace {

using content::ContentModel;
using content::Term;
using model::ElementDeclaration;

/// Pairs of components that a diagnostic has named already.
class ReportedPairs {
public:
    /// False if the pair was there already.
    bool add(const model::Component& a, const model::Component& b) {
        return pairs_.insert(std::minmax(a.index, b.index)).second;
    }

private:
    std::set<std::pair<std::uint32_t, std::uint32_t>> pairs_;
};

bool isBroken(const Term& term) {
    return term.particle->broken || term.particle->term->broken || (term.element != nullptr && term.element->broken);
}

bool hasBrokenParts(const content::ParticleTree& tree) {
    for (content::NodeId id = 0; id < tree.size(); ++id) {
        const model::Particle& particle = *tree[id].particle;
        if (particle.broken || particle.term->broken ||
            (particle.groupDefinition != nullptr && particle.groupDefinition->broken)) {
            return true;
        }
    }
    return false;
}

/// Reports a model that is too large to compile, or too deep for the checks that recurse.
bool isWithinLimits(const OwnedContent& content, Reporter& reporter) {
    const content::ParticleTree& tree = content.model.tree();
    if (tree.isTooLarge()) {
        reporter.exceeded(&Limits::automatonSize, content.owner.place,
                          message("The content model of %1 has too many particles", model::describe(content.owner)));
        return false;
    }
    if (tree.height() > reporter.limits().schemaDepth) {
        reporter.exceeded(&Limits::schemaDepth, content.owner.place,
                          message("The content model of %1 is nested too deeply", model::describe(content.owner)));
        return false;
    }
    return true;
}

Message describeRival(const Term& term) {
    if (term.element != nullptr && term.element != term.particle->term) {
        return message("%1 (by substitution)", describe(term));
    }
    return describe(term);
}

Message describeRivals(const content::Ambiguity& ambiguity) {
    if (ambiguity.first.particle == ambiguity.second.particle) {
        return message("%1 in either of two uses of its group", describeRival(ambiguity.first));
    }
    return message("either %1 here or %2 before it", describeRival(ambiguity.second), describeRival(ambiguity.first));
}

Message describeAmbiguity(const content::Ambiguity& ambiguity, const std::optional<content::Word>& witness) {
    const Message child = describe(ambiguity.letter);
    if (!witness) {
        return message("%1 could match %2", child, describeRivals(ambiguity));
    }
    if (witness->length() == 1) {
        return message("as the first child, %1 could match %2", child, describeRivals(ambiguity));
    }
    return message("in the children %1, the last one could match %2", describe(*witness), describeRivals(ambiguity));
}

// cos-nonambig
void checkUniqueAttribution(const OwnedContent& content, Version version, ReportedPairs& reported, Reporter& reporter) {
    bool hasSoughtRewrite = false;
    for (const content::Ambiguity& ambiguity : content::findAmbiguities(content.model, version)) {
        if (isBroken(ambiguity.first) || isBroken(ambiguity.second) || reporter.stopped() ||
            !reported.add(*ambiguity.first.particle, *ambiguity.second.particle)) {
            continue;
        }
        const std::optional<content::Word> witness = content::findWitness(content.model, ambiguity);
        Message text = message("The content model of %1 is ambiguous: %2", model::describe(content.owner),
                               describeAmbiguity(ambiguity, witness));
        if ((ambiguity.first.wildcard == nullptr) != (ambiguity.second.wildcard == nullptr)) {
            text = message(version11::prefersElement, text);
        }
        const Place place = placeOf(ambiguity.second);
        // XML asks for determinism only "for compatibility", and the matcher can do without.
        const bool isTolerated = content.owner.document->dialect == model::Dialect::Dtd ||
                                 content.owner.document->dialect == model::Dialect::XSchema;
        const Place shownAt = place ? place : content.owner.place;
        Report report = isTolerated ? reporter.warning("cos-nonambig", shownAt, std::move(text))
                                    : reporter.error("cos-nonambig", shownAt, std::move(text));
        if (ambiguity.first.particle != ambiguity.second.particle) {
            report.related(placeOf(ambiguity.first), message("This is the other particle that could match"));
        } else {
            report.related(content.owner.place, message("This uses the group more than once"));
        }
        if (witness) {
            addWitness(report, *witness, content.owner, false);
        }
        // The search is slow, and one rewrite tends to mend all the pairs.
        if (!hasSoughtRewrite && !reporter.stopped()) {
            hasSoughtRewrite = true;
            offerRewrite(report, content.model, ambiguity, version, reporter.stopToken());
        }
    }
}

Message describeInconsistency(const ElementDeclaration& element, const ElementDeclaration& other) {
    const Message name = quote(element.name->local);
    if (element.type == other.type) {
        return message("Element %1 is declared twice in one content model, with different type alternatives", name);
    }
    if (element.type->name == nullptr || other.type->name == nullptr) {
        return message("Element %1 is declared twice in one content model, so both must have the same named type",
                       name);
    }
    return message("Element %1 has %2 here, but %3 elsewhere in the same content model", name,
                   model::describe(*element.type), model::describe(*other.type));
}

// cos-element-consistent
void checkConsistentDeclarations(std::span<const Term> namesakes, ReportedPairs& reported, Reporter& reporter) {
    XSD_ASSERT(!namesakes.empty(), return);
    const Term& first = namesakes.front();
    for (const Term& term : namesakes.subspan(1)) {
        const ElementDeclaration& a = *first.element;
        const ElementDeclaration& b = *term.element;
        const bool isConsistent = a.type == b.type && model::haveEquivalentTypeTables(a, b);
        if (isConsistent || isBroken(first) || isBroken(term) || a.type->broken || b.type->broken ||
            !reported.add(*first.particle, *term.particle)) {
            continue;
        }
        Report report = reporter.error("cos-element-consistent", placeOf(term), describeInconsistency(b, a));
        report.related(a.place, message("The other declaration is here"));
        if (&b != term.particle->term) {
            report.related(b.place, message("This declaration can stand in for %1", describe(term)));
        }
    }
}

bool isCheckedByWildcard(const ContentModel& model, content::Symbol symbol) {
    const auto checks = [&](const model::Wildcard& wildcard) {
        return wildcard.processContents != model::ProcessContents::Skip && model.alphabet().allows(wildcard, symbol);
    };
    const std::span<const Term> terms = model.alphabet().wildcardTerms();
    return (model.openContent() && checks(*model.openContent()->wildcard)) ||
           std::any_of(terms.begin(), terms.end(), [&](const Term& term) { return checks(*term.wildcard); });
}

// cos-element-consistent, for the global declaration that a wildcard would use
void checkConsistentWithGlobal(const Term& term, const ElementDeclaration& global, ReportedPairs& reported,
                               Reporter& reporter) {
    if (model::haveEquivalentTypeTables(*term.element, global) || isBroken(term) || global.broken ||
        !reported.add(*term.element, global)) {
        return;
    }
    reporter
        .error("cos-element-consistent", placeOf(term),
               message("Element %1 must have the same type alternatives as the global element of that name, which a "
                       "wildcard in the same content model allows",
                       quote(global.name->local)))
        .related(global.place, message("The global declaration is here"));
}

void checkConsistency(const model::Schema& schema, const ContentModel& model, ReportedPairs& reported,
                      Reporter& reporter) {
    const content::Alphabet& alphabet = model.alphabet();
    for (content::Symbol symbol = 0; symbol < alphabet.names().size(); ++symbol) {
        const std::span<const Term> namesakes = alphabet.elementTerms(symbol);
        if (namesakes.size() > 1) {
            checkConsistentDeclarations(namesakes, reported, reporter);
        }
        if (schema.version == Version::Xsd10 || namesakes.empty() || !alphabet.hasWildcards()) {
            continue;
        }
        const ElementDeclaration* global = schema.element(alphabet.names()[symbol]);
        if (global != nullptr && isCheckedByWildcard(model, symbol)) {
            checkConsistentWithGlobal(namesakes.front(), *global, reported, reporter);
        }
    }
}

const model::ComplexType* restrictedBaseOf(const model::ComplexType& type) {
    if (type.derivation != model::Derivation::Restriction || type.base == nullptr || type.base->base == nullptr) {
        return nullptr;
    }
    const auto* base = type.base->as<model::ComplexType>();
    return base != nullptr && !base->broken && base->particle != nullptr ? base : nullptr;
}

bool areComparable(const OwnedContent& derived, const OwnedContent& base, Reporter& reporter) {
    return isWithinLimits(base, reporter) && !hasBrokenParts(derived.model.tree()) &&
           !hasBrokenParts(base.model.tree());
}

} // namespace

struct ContentModelChecker::ReportedFaults {
    ReportedPairs ambiguous;
    ReportedPairs inconsistent;
};

ContentModelChecker::ContentModelChecker(const model::Schema& schema, Reporter& reporter)
    : schema_(schema), reporter_(reporter), reported_(std::make_unique<ReportedFaults>()) {}

ContentModelChecker::~ContentModelChecker() = default;

void ContentModelChecker::check(const model::ComplexType& type) {
    if (type.broken || type.particle == nullptr || reporter_.stopped()) {
        return;
    }
    const ContentModel model(type, reporter_.limits());
    const OwnedContent content{type, model};
    if (!isWithinLimits(content, reporter_)) {
        return;
    }
    checkConsistency(schema_, model, reported_->inconsistent, reporter_);
    if (reporter_.stopped()) {
        return;
    }
    checkUniqueAttribution(content, schema_.version, reported_->ambiguous, reporter_);
    const model::ComplexType* base = restrictedBaseOf(type);
    if (base != nullptr && !reporter_.stopped()) {
        const ContentModel baseModel(*base, reporter_.limits());
        if (areComparable(content, {*base, baseModel}, reporter_)) {
            checkContentRestriction(schema_, content, {*base, baseModel}, reporter_);
        }
    }
}

// src-redefine.6.2.2
void ContentModelChecker::checkRedefinition(const model::GroupDefinition& group,
                                            const model::GroupDefinition& original) {
    if (group.broken || original.broken || reporter_.stopped()) {
        return;
    }
    model::Particle particle;
    particle.term = group.modelGroup;
    particle.place = group.place;
    model::Particle originalParticle;
    originalParticle.term = original.modelGroup;
    originalParticle.place = original.place;

    const ContentModel model(particle, reporter_.limits());
    const ContentModel originalModel(originalParticle, reporter_.limits());
    const OwnedContent derived{group, model};
    const OwnedContent base{original, originalModel};
    if (isWithinLimits(derived, reporter_) && areComparable(derived, base, reporter_)) {
        checkContentRestriction(schema_, derived, base, reporter_, "src-redefine.6.2.2");
    }
}

} // namespace xsd::check
