#include "datatypes/facet_reading.h"

#include "datatypes/definition.h"
#include "regex/pattern.h"
#include "support/reporter.h"
#include "support/text.h"

#include <algorithm>
#include <array>

namespace xsd::datatypes {
namespace {

/// In the order of their enumerations.
using Keywords = std::array<std::string_view, 3>;
constexpr Keywords whiteSpaceKeywords = {"preserve", "replace", "collapse"};
constexpr Keywords timezoneKeywords = {"optional", "required", "prohibited"};

/// The schema for schemas gives the types of these values.
constexpr std::string_view invalidValueRule = "s4s-att-invalid-value";

bool readKeyword(Facet& facet, const Keywords& keywords, Reporter& reporter) {
    facet.count = static_cast<std::uint64_t>(std::ranges::find(keywords, facet.text) - keywords.begin());
    if (facet.count == keywords.size()) {
        reporter.error(invalidValueRule, facet.place,
                       message("%1 must be %2, not %3", facetName(facet.kind),
                               anyOf({quote(keywords[0]), quote(keywords[1]), quote(keywords[2])}), quote(facet.text)));
        return false;
    }
    return true;
}

bool readCount(Facet& facet, Reporter& reporter) {
    const std::int64_t least = facet.kind == FacetKind::TotalDigits ? 1 : 0;
    const std::optional<DecimalView> number = DecimalView::parseInteger(facet.text);
    if (!number || Decimal(*number) < Decimal(least)) {
        reporter.error(
            invalidValueRule, facet.place,
            message("%1 must be a whole number, %2 or more, not %3", facetName(facet.kind), least, quote(facet.text)));
        return false;
    }
    const std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    facet.count = static_cast<std::uint64_t>(Decimal(*number).toInteger().value_or(largest));
    return true;
}

/// Offsets into a value are offsets into its source only if no reference or line break changed its size.
Place partOf(const Facet& facet, Span part) {
    const Span whole = facet.place.span;
    if (whole.size() != facet.text.size() || part.size() == 0) {
        return facet.place;
    }
    return {facet.place.source, {whole.begin + part.begin, whole.begin + part.end}};
}

bool readPattern(Facet& facet, Version version, Reporter& reporter) {
    regex::CompileResult compiled = regex::Pattern::compile(facet.text, version, reporter.limits());
    if (compiled.error && compiled.error->limitExceeded) {
        reporter.exceeded(&Limits::automatonSize, facet.place, compiled.error->message);
        return false;
    }
    if (compiled.error) {
        reporter.error("src-pattern", partOf(facet, compiled.error->span),
                       message("The pattern is not valid: %1", compiled.error->message));
        return false;
    }
    for (const regex::PatternProblem& warning : compiled.warnings) {
        reporter.warning("src-pattern", partOf(facet, warning.span), warning.message);
    }
    facet.pattern = std::move(compiled.pattern);
    return true;
}

/// The place of a facet, with the speller that all the facets of its step share.
class FacetContext final : public Context {
public:
    FacetContext(const Context* place, Speller& speller)
        : place_(place != nullptr ? *place : nowhere_), speller_(speller) {}

    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override {
        return place_.namespaceOf(prefix);
    }
    bool hasNotation(std::string_view namespaceUri, std::string_view local) const override {
        return place_.hasNotation(namespaceUri, local);
    }
    bool hasUnparsedEntity(std::string_view name) const override { return place_.hasUnparsedEntity(name); }
    bool satisfies(const Assertion& assertion, const Value& value) const override {
        return place_.satisfies(assertion, value);
    }
    Speller* speller() const override { return &speller_; }

private:
    Context nowhere_;
    const Context& place_;
    Speller& speller_;
};

// enumeration-valid-restriction
bool readEnumeration(Facet& facet, const Datatype& base, const Context& context, Reporter& reporter) {
    std::optional<TypedValue> typed = base.evaluate(facet.text, context);
    if (!typed) {
        reportNotInBase(facet.kind, facet.place, *base.explain(facet.text, context), reporter);
        return false;
    }
    facet.text = std::move(typed->normalized);
    facet.value = std::move(typed->value);
    return true;
}

bool readBound(Facet& facet, const Datatype& base, Reporter& reporter) {
    std::optional<Value> value = Value::parse(facet.text, base.nearestBuiltin(), base.version());
    if (!value) {
        reportNotInBase(facet.kind, facet.place, *base.explain(facet.text), reporter);
        return false;
    }
    facet.value = std::move(*value);
    return true;
}

bool readValue(Facet& facet, const Datatype& base, const Context& context, Reporter& reporter) {
    switch (facet.kind) {
    case FacetKind::Pattern:
        return readPattern(facet, base.version(), reporter);
    case FacetKind::Enumeration:
        return readEnumeration(facet, base, context, reporter);
    case FacetKind::WhiteSpace:
        return readKeyword(facet, whiteSpaceKeywords, reporter);
    case FacetKind::ExplicitTimezone:
        return readKeyword(facet, timezoneKeywords, reporter);
    case FacetKind::Assertion:
        return true;
    default:
        return isBound(facet.kind) ? readBound(facet, base, reporter) : readCount(facet, reporter);
    }
}

} // namespace

std::optional<Facet> readFacet(const WrittenFacet& written, const Datatype& base, Speller& speller,
                               Reporter& reporter) {
    const bool repeatable = isRepeatable(written.kind);
    Facet facet{
        .kind = written.kind,
        .text = repeatable ? written.value : collapsed(written.value),
        .fixed = written.fixed && !repeatable,
        .place = written.place,
        .assertion = written.assertion,
    };
    const FacetContext context(written.context, speller);
    if (!readValue(facet, base, context, reporter)) {
        return std::nullopt;
    }
    return facet;
}

Facet whiteSpaceFacet(WhiteSpace mode, bool fixed) {
    const auto index = static_cast<std::size_t>(mode);
    return {
        .kind = FacetKind::WhiteSpace, .text = std::string(whiteSpaceKeywords[index]), .fixed = fixed, .count = index};
}

std::string validRestrictionRule(FacetKind kind) {
    return std::string(kind == FacetKind::ExplicitTimezone ? "timezone" : facetName(kind)) + "-valid-restriction";
}

void reportNotInBase(FacetKind kind, Place place, const Failure& failure, Reporter& reporter) {
    Report report = reporter.error(
        validRestrictionRule(kind), place,
        message("The value of %1 must be valid for the base type, but %2", facetName(kind), failure.message));
    failure.addRelated(report);
}

} // namespace xsd::datatypes
