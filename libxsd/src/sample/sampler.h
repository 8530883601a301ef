#pragma once

#include "sample/sample_tree.h"
#include "sample/sizes.h"
#include "sample/value_maker.h"
#include "xsd/generate.h"

#include <map>
#include <set>
#include <tuple>

namespace xsd::generate {

/// Makes up the elements and values of one document. What spans the document is left to settleReferences().
class Sampler : private datatypes::Context {
public:
    using Mode = SampleRequest::Mode;

    /// Why required content was left out.
    enum class Cut : std::uint8_t { None, TooDeep, TooLarge };

    static constexpr std::size_t mostElements = 200'000;

    Sampler(const model::Schema& schema, const Sizes& sizes, Mode mode, std::uint64_t seed);

    /// Optional items with these names are made even in a minimal sample.
    std::set<const Name*> wanted;
    /// Optional content ends after this many elements.
    std::size_t budget = 0;
    PrefixTable prefixes;
    /// Elements nest no deeper than this.
    std::size_t deepest = Limits().schemaDepth;
    Cut cut = Cut::None;
    /// Types for which no value was found. The search is not repeated.
    std::set<const datatypes::Datatype*> valueless;
    /// The first of those for which a value was needed.
    const model::SimpleType* lacking = nullptr;

    /// Without a `type`, it takes the declared one, or a derived one if that cannot be instantiated.
    SampleItem element(const model::ElementDeclaration& declaration, const model::TypeDefinition* type = nullptr);
    /// With its attributes and its simple content, but no children.
    SampleItem shell(const model::ElementDeclaration& declaration, const model::TypeDefinition& type);
    /// One child for an element particle or a wildcard.
    SampleItem child(const model::Component& term);
    SampleItem attribute(const model::AttributeUse& use);

    /// A valid value for which `isWanted` holds, if one is found.
    std::optional<std::string> value(const datatypes::Datatype& type, std::string_view name, std::size_t variant = 0,
                                     const std::function<bool(const std::string&)>& isWanted = {});
    /// A valid value or, failing that, one that only assertion facets refuse. Empty if there is neither.
    const std::string& bestValue(const datatypes::Datatype& type, std::string_view name, std::size_t variant);
    const datatypes::Context& context() const { return *this; }
    LenientContext lenientContext() const { return LenientContext(context()); }

private:
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const override;
    bool satisfies(const datatypes::Assertion& assertion, const datatypes::Value& value) const override;

    std::optional<std::string> firstValue(const datatypes::Datatype& type, std::string_view name, std::size_t variant,
                                          const std::function<bool(const std::string&)>& isAccepted);

    const model::TypeDefinition* chooseAlternative(const model::ElementDeclaration& declaration);
    void addChildren(const model::Particle& particle, SampleItem& parent);
    void addOccurrence(const model::Particle& particle, SampleItem& parent);
    std::uint64_t occurrencesOf(const model::Particle& particle);
    bool isWanted(const model::Particle& particle) const;
    bool hasRoomFor(std::uint64_t size) const;
    std::string valueFor(const model::SimpleType& type, const model::ValueConstraint* constraint,
                         std::string_view name);
    template <class T>
    const T* choose(const std::vector<const T*>& options);

    const model::Schema& schema_;
    const Sizes& sizes_;
    Mode mode_;
    SeededRandom random_;
    /// What assertions and alternatives compare values with. Chance alone would never hit on them.
    std::vector<std::string> literals_;
    std::size_t made_ = 0;
    std::map<std::tuple<const datatypes::Datatype*, std::string, std::size_t>, std::string> bestValues_;
    /// The assertion facets that have proved too costly to try on many values.
    mutable std::set<const datatypes::Assertion*> costly_;
    /// The types of the elements that are being made, outermost first.
    std::vector<const model::TypeDefinition*> open_;
};

/// A namespace that the wildcard allows, for a made-up name.
std::string namespaceFor(const model::Wildcard& wildcard);

} // namespace xsd::generate
