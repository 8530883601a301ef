#include "type_maker.h"

#include "support/text.h"

#include <algorithm>

namespace xsd::test {

using namespace datatypes;

namespace {

/// Stands for every assertion.
class IsEven : public Assertion {
public:
    bool holdsFor(const Value& value) const override { return value.decimal().dividedBy(2).remainder.isZero(); }
};

Place placeOf(std::string_view part, const Source& source) {
    const auto begin = static_cast<std::size_t>(part.data() - source.text().data());
    return {&source, {begin, begin + part.size()}};
}

WrittenFacet facetOf(std::string_view word, const Source& source, const Context* context) {
    const std::size_t equals = word.find('=');
    const bool fixed = word.ends_with('!');
    const std::string_view value = word.substr(equals + 1, word.size() - equals - (fixed ? 2 : 1));
    const FacetKind kind = findFacet(word.substr(0, equals), Version::Xsd11).value();
    const auto assertion = kind == FacetKind::Assertion ? std::make_shared<IsEven>() : nullptr;
    return {kind, std::string(value), fixed, placeOf(value, source), context, assertion};
}

} // namespace

DatatypePtr TypeMaker::make(std::string_view notation) {
    const std::size_t end = notation.find(" > ");
    const DatatypePtr& base = Datatype::builtin(findBuiltin(notation.substr(0, end), version_).value(), version_);
    return end == std::string_view::npos ? base : restrict(base, notation.substr(end + 3));
}

DatatypePtr TypeMaker::restrict(DatatypePtr base, std::string_view steps, const Context* context) {
    const Source& source = *sources_.emplace_back(Source::fromText("types", std::string(steps) + " >"));
    std::vector<WrittenFacet> facets;
    for (const std::string_view word : tokens(source.text())) {
        if (word != ">") {
            facets.push_back(facetOf(word, source, context));
            continue;
        }
        const Origin origin{"T" + std::to_string(++stepCount_), placeOf(word, source)};
        base = Datatype::restriction(base, facets, origin, reporter_);
        facets.clear();
    }
    return base;
}

std::string TypeMaker::codes() const {
    std::string result;
    for (const Diagnostic& diagnostic : diagnostics()) {
        result += (result.empty() ? "" : " ") + diagnostic.code;
    }
    return result;
}

std::string TypeMaker::textAt(Place place) {
    return std::string(place.source->text().substr(place.span.begin, place.span.size()));
}

} // namespace xsd::test
