#include "datatypes/datatype.h"

#include "datatypes/assessment.h"
#include "datatypes/definition.h"
#include "datatypes/enumeration_explanation.h"
#include "datatypes/lexical_explanation.h"
#include "regex/pattern.h"
#include "support/reporter.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::datatypes {
namespace {

constexpr std::size_t mostListed = 8;

Message withCause(const Message& statement, const Message& cause) {
    return cause.empty() ? statement : message("%1: %2", statement, cause);
}

Message subjectOf(std::string_view text) {
    return text.empty() ? message("an empty value") : quote(text);
}

Message labelOf(const Datatype& type) {
    return type.origin().name.empty() ? message("an anonymous type") : toArgument(type.origin().name);
}

Span spanOf(std::string_view part, std::string_view whole) {
    const auto begin = static_cast<std::size_t>(part.data() - whole.data());
    return {begin, begin + part.size()};
}

/// What a member of a union stands for, in a few words.
Message summaryOf(const Datatype& member) {
    if (!member.enumerations().empty() && member.enumerations().size() <= 3) {
        return allowedValues(member.enumerations());
    }
    if (!member.origin().name.empty()) {
        return labelOf(member);
    }
    if (member.variety() == Variety::List) {
        return message("a list of %1", labelOf(*member.itemType()));
    }
    return message("a restriction of %1", labelOf(*member.base()));
}

Message amountOf(std::size_t length, const Value& value) {
    if (value.isList()) {
        return length == 1 ? message("1 item") : message("%1 items", length);
    }
    if (value.type() == Builtin::HexBinary || value.type() == Builtin::Base64Binary) {
        return length == 1 ? message("1 byte") : message("%1 bytes", length);
    }
    return length == 1 ? message("1 character") : message("%1 characters", length);
}

Message lengthMessage(const Facet& facet, const TypedValue& typed) {
    const Message limit = amountOf(facet.count, typed.value);
    Message wanted = message("exactly %1", limit);
    if (facet.kind != FacetKind::Length) {
        wanted = facet.kind == FacetKind::MinLength ? message("at least %1", limit) : message("at most %1", limit);
    }
    const std::string& text = typed.normalized;
    if (text.empty()) {
        return message("the value is empty, but must have %1", wanted);
    }
    const Message statement =
        message("%1 has %2, but must have %3", quote(text), amountOf(*lengthOf(typed.value), typed.value), wanted);
    const bool isPadded = trimmed(text).size() != text.size() && facet.kind != FacetKind::MinLength;
    return withCause(statement, isPadded ? message("the white space around it counts") : Message());
}

Message requirementOf(const Facet& bound) {
    const bool isTime = isDateOrTime(bound.value.type());
    switch (bound.kind) {
    case FacetKind::MinInclusive:
        return isTime ? message("%1 or later", bound.text) : message("at least %1", bound.text);
    case FacetKind::MinExclusive:
        return isTime ? message("after %1", bound.text) : message("greater than %1", bound.text);
    case FacetKind::MaxInclusive:
        return isTime ? message("%1 or earlier", bound.text) : message("at most %1", bound.text);
    default:
        return isTime ? message("before %1", bound.text) : message("less than %1", bound.text);
    }
}

Message whyUnordered(const Value& value) {
    if (isDateOrTime(value.type())) {
        return message("only one of the two has a time zone");
    }
    return value.primitive() == Builtin::Duration ? message("months differ in length") : message("NaN has no order");
}

Message boundMessage(const Facet& bound, const TypedValue& typed, Version version) {
    const Message subject = quote(typed.normalized);
    Message wanted = requirementOf(bound);
    if (compare(typed.value, bound.value, version) == std::partial_ordering::unordered) {
        return message("%1 is not certain to be %2: %3", subject, wanted, whyUnordered(typed.value));
    }
    if (bound.step->isBuiltin()) {
        wanted = message("%1, as an %2", wanted, labelOf(*bound.step));
    }
    if (isDateOrTime(bound.value.type())) {
        return isLowerBound(bound.kind) ? message("%1 is too early: it must be %2", subject, wanted)
                                        : message("%1 is too late: it must be %2", subject, wanted);
    }
    return isLowerBound(bound.kind) ? message("%1 is too small: it must be %2", subject, wanted)
                                    : message("%1 is too large: it must be %2", subject, wanted);
}

Message digitsMessage(const Facet& facet, const TypedValue& typed) {
    const DecimalView number = typed.value.decimal().view();
    const Message subject = quote(typed.normalized);
    if (facet.kind == FacetKind::TotalDigits) {
        return message("%1 has %2 digits, but may have at most %3", subject, number.totalDigits(), facet.count);
    }
    if (facet.count == 0) {
        return message("%1 has a fraction, but must be a whole number", subject);
    }
    return message("%1 has %2 digits after the point, but may have at most %3", subject, number.fraction.size(),
                   facet.count);
}

/// Of the alternatives of one step, the one that matches furthest is taken to be the one that was meant.
Message patternMessage(const Facet*& facet, std::string_view text) {
    std::optional<regex::Mismatch> furthest;
    std::vector<Message> patterns;
    for (const Facet& each : facet->step->ownFacets()) {
        if (each.kind != FacetKind::Pattern) {
            continue;
        }
        patterns.push_back(quote(each.text));
        std::optional<regex::Mismatch> mismatch = each.pattern->explain(text);
        if (mismatch && (!furthest || mismatch->offset > furthest->offset)) {
            furthest = std::move(mismatch);
            facet = &each;
        }
    }
    const Message statement = message("%1 does not match the pattern %2", subjectOf(text), anyOf(patterns, 3));
    if (!furthest || text.empty()) {
        return statement;
    }
    std::size_t end = furthest->offset;
    if (end < text.size()) {
        nextCharacter(text, end);
        if (!deceptiveCharacter(text.substr(furthest->offset, end - furthest->offset)).empty()) {
            return withCause(statement, deceptiveCharacter(text.substr(0, end)));
        }
    }
    for (const std::string& other : {asciiUppercase(text), asciiLowercase(text)}) {
        if (facet->pattern->matches(other)) {
            return withCause(statement, message("values are case-sensitive, so write %1", quote(other)));
        }
    }
    return withCause(statement, furthest->description);
}

class Explainer {
public:
    /// Only an explanation `withMembers` goes into the members of a union, which bounds the depth and the work.
    Explainer(const Datatype& type, std::string_view text, const Context& context, bool withMembers)
        : type_(type), text_(text), context_(context), withMembers_(withMembers) {}

    std::optional<Failure> run() {
        const std::optional<Refusal> refusal = assess(type_, text_, context_, typed_);
        if (!refusal) {
            return std::nullopt;
        }
        failure_.span = spanOf(trimmed(text_).empty() ? text_ : trimmed(text_), text_);
        switch (refusal->cause) {
        case Refusal::Cause::Lexical:
            explainLexical();
            break;
        case Refusal::Cause::UndeclaredEntity:
            failure_.code = "cvc-simple-type.2";
            failure_.message = message("%1 is not an unparsed entity declared in the DTD", subject());
            break;
        case Refusal::Cause::UndeclaredNotation:
            failure_.code = "cvc-datatype-valid.1.2.1";
            failure_.message = message("%1 is not a notation declared in the schema", subject());
            break;
        case Refusal::Cause::Item:
            explainItem(*refusal);
            break;
        case Refusal::Cause::NoMember:
            explainUnion();
            break;
        case Refusal::Cause::Facet:
            explainFacet(refusal->facet);
            break;
        }
        return std::move(failure_);
    }

private:
    Message subject() const { return subjectOf(typed_.normalized); }

    void note(Place place, Message text) {
        if (place) {
            failure_.related.push_back({place, std::move(text)});
        }
    }

    void explainLexical() {
        const Builtin builtin = type_.nearestBuiltin();
        failure_.code = "cvc-datatype-valid.1.2.1";
        failure_.message = withCause(message("%1 is not %2", subject(), nounOf(builtin)),
                                     lexicalCause(typed_.normalized, builtin, type_.version()));
        note(type_.origin().place, message("The type is derived from xs:%1 here", info(builtin).name));
    }

    void explainItem(const Refusal& refusal) {
        failure_ = Explainer(*type_.itemType(), refusal.item, context_, withMembers_).run().value_or(Failure());
        failure_.span = spanOf(refusal.item, text_);
        if (failure_.code == "cvc-datatype-valid.1.2.1") {
            failure_.code = "cvc-datatype-valid.1.2.2";
        }
        if (isCommaSeparated()) {
            failure_.message = message(
                "%1 is not a valid item: the items of a list are separated by spaces, not commas", quote(refusal.item));
        } else {
            failure_.message = message("in item %1 of the list, %2", refusal.itemIndex + 1, failure_.message);
        }
    }

    bool isCommaSeparated() const {
        std::string spaced = typed_.normalized;
        const bool takesFractions = type_.itemType()->accepts("0.5", context_);
        if (takesFractions && spaced.find(", ") == std::string::npos) {
            // "1,5 2,5" more likely has decimal commas.
            return false;
        }
        std::ranges::replace(spaced, ',', ' ');
        return type_.accepts(spaced, context_);
    }

    void explainUnion() {
        failure_.code = "cvc-datatype-valid.1.2.3";
        const std::vector<const Datatype*>& members = type_.definition().alternatives;
        if (members.empty()) {
            failure_.message = message("%1 is not allowed: %2 has no valid values", subject(), labelOf(type_));
            return;
        }
        std::vector<Message> summaries;
        for (const Datatype* member : members) {
            summaries.push_back(summaryOf(*member));
            if (!withMembers_ || summaries.size() > mostListed) {
                continue;
            }
            if (const std::optional<Failure> why = Explainer(*member, text_, context_, false).run()) {
                const Place place = member->origin().place ? member->origin().place : type_.origin().place;
                note(place, message("As %1, %2", labelOf(*member), why->message));
            }
        }
        failure_.message = withCause(
            message("%1 fits no member of the union: expected %2", subject(), anyOf(std::move(summaries), mostListed)),
            unionCause());
    }

    /// What went wrong whichever member was meant.
    Message unionCause() const {
        const std::string_view text = trimmed(text_);
        std::string withPoint(text);
        std::ranges::replace(withPoint, ',', '.');
        if (DecimalView::parse(withPoint) && type_.accepts(withPoint, context_)) {
            return lexicalCause(text, Builtin::Decimal, type_.version());
        }
        if (const std::string lowercase = asciiLowercase(text); type_.accepts(lowercase, context_)) {
            return message("values are case-sensitive, so write %1", quote(lowercase));
        }
        return deceptiveCharacter(text);
    }

    Message facetMessage(const Facet*& facet) const {
        switch (facet->kind) {
        case FacetKind::Length:
        case FacetKind::MinLength:
        case FacetKind::MaxLength:
            return lengthMessage(*facet, typed_);
        case FacetKind::Pattern:
            return patternMessage(facet, typed_.normalized);
        case FacetKind::Enumeration:
            return withCause(message("%1 is not one of the allowed values", subject()),
                             enumerationCause(type_.enumerations(), typed_, context_));
        case FacetKind::TotalDigits:
        case FacetKind::FractionDigits:
            return digitsMessage(*facet, typed_);
        case FacetKind::ExplicitTimezone:
            return typed_.value.dateTime().timezone
                       ? message("%1 must not have a time zone", subject())
                       : message("%1 must have a time zone, such as 'Z' or '+01:00'", subject());
        case FacetKind::Assertion:
            return withCause(message("%1 fails the assertion %2", subject(), quote(facet->text)),
                             facet->assertion->explain(typed_.value));
        default:
            return boundMessage(*facet, typed_, type_.version());
        }
    }

    void explainFacet(const Facet* facet) {
        failure_.message = facetMessage(facet);
        const std::string name(facetName(facet->kind));
        failure_.code = facet->kind == FacetKind::Assertion ? "cvc-assertions-valid" : "cvc-" + name + "-valid";
        if (facet->step->origin().name.empty()) {
            note(facet->place, message("The %1 facet is set here", name));
        } else {
            note(facet->place, message("The %1 facet of %2 is set here", name, labelOf(*facet->step)));
        }
        if (facet->step != &type_) {
            note(type_.origin().place, message("This type inherits the facet from %1", labelOf(*facet->step)));
        }
    }

    const Datatype& type_;
    std::string_view text_;
    const Context& context_;
    bool withMembers_;
    TypedValue typed_;
    Failure failure_;
};

} // namespace

std::optional<Failure> Datatype::explain(std::string_view text, const Context& context) const {
    return Explainer(*this, text, context, true).run();
}

void Failure::report(Reporter& reporter, Place place) const {
    Report report = reporter.error(code, place, message);
    addRelated(report);
}

void Failure::addRelated(Report& report) const {
    for (const Note& note : related) {
        report.related(note.place, note.message);
    }
}

} // namespace xsd::datatypes
