#pragma once

#include "datatypes/datatype.h"
#include "support/reporter.h"

#include <string>
#include <string_view>
#include <vector>

namespace xsd::test {

/// Makes datatypes from a short notation: a built-in type, then each step of restriction after " > ", as in
/// "int > minInclusive=1 maxInclusive=9! > enumeration=5". A final ! fixes a facet.
class TypeMaker {
public:
    explicit TypeMaker(Version version = Version::Xsd11) : version_(version) {}

    datatypes::DatatypePtr make(std::string_view notation);
    /// Takes the steps alone. They are named T1, T2 and so on.
    datatypes::DatatypePtr restrict(datatypes::DatatypePtr base, std::string_view steps,
                                    const datatypes::Context* context = nullptr);

    const std::vector<Diagnostic>& diagnostics() const { return reporter_.diagnostics(); }
    /// The codes of the diagnostics, between spaces.
    std::string codes() const;

    static std::string textAt(Place place);

private:
    Version version_;
    Reporter reporter_;
    std::vector<std::shared_ptr<const Source>> sources_;
    int stepCount_ = 0;
};

} // namespace xsd::test
