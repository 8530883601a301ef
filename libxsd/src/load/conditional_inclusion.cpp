#include "load/conditional_inclusion.h"

#include "datatypes/facet.h"
#include "load/attribute_values.h"
#include "load/builtins.h"
#include "support/text.h"
#include "xml/tree.h"

namespace xsd::load {
namespace {

using datatypes::Builtin;
using datatypes::Value;

/// One vc: attribute. If its value is faulty, the element that has it is kept.
class VersionCondition {
public:
    VersionCondition(const xml::Element& element, const xml::Attribute& attribute, Version version, Reporter& reporter)
        : element_(element), attribute_(attribute), version_(version), reporter_(reporter) {}

    bool ignoresElementIn(Version version) const {
        const std::string_view name = attribute_.name->local;
        if (name == "minVersion" || name == "maxVersion") {
            const std::optional<bool> isReached = reaches(version);
            return isReached && *isReached == (name == "maxVersion");
        }
        if (name == "typeAvailable" || name == "facetAvailable" || name == "typeUnavailable" ||
            name == "facetUnavailable") {
            const std::optional<bool> knowsAll = knowsAllNames(name.starts_with("type"), version);
            return knowsAll && *knowsAll == name.ends_with("Unavailable");
        }
        reporter_.warning("src-cip", element_.place(attribute_.nameSpan),
                          message("%1 has no effect. %2", quote(attribute_.name->written),
                                  adviceAmong(name, {"minVersion", "maxVersion", "typeAvailable", "typeUnavailable",
                                                     "facetAvailable", "facetUnavailable"})));
        return false;
    }

private:
    /// Reports a faulty value. In XSD 1.0 that is only a warning, because vc: attributes are foreign attributes there.
    std::nullopt_t refuse(Message text) const {
        const Place place = element_.place(attribute_.valueSpan);
        if (version_ == Version::Xsd11) {
            reporter_.error("src-cip", place, std::move(text));
        } else {
            reporter_.warning("src-cip", place, std::move(text));
        }
        return std::nullopt;
    }

    std::optional<bool> reaches(Version version) const {
        const auto wanted = Value::parse(trimmed(attribute_.value), Builtin::Decimal, version);
        if (!wanted) {
            return refuse(message("%1 is not a version number, such as 1.1", quote(attribute_.value)));
        }
        const auto own = Value::parse(version == Version::Xsd10 ? "1.0" : "1.1", Builtin::Decimal, version);
        return compare(own.value(), *wanted, version) >= 0;
    }

    std::optional<bool> knowsAllNames(bool ofTypes, Version version) const {
        bool knowsAll = true;
        for (const std::string_view name : tokens(attribute_.value)) {
            const auto parts = xml::splitQName(name);
            const auto namespaceUri = parts ? element_.namespaceOf(parts->prefix) : std::nullopt;
            if (!namespaceUri) {
                return refuse(message("%1 is not a name with a declared prefix", quote(name)));
            }
            knowsAll &=
                *namespaceUri == uri::xsd && (ofTypes ? isBuiltinType(parts->local, version)
                                                      : datatypes::findFacet(parts->local, version).has_value());
        }
        return knowsAll;
    }

    const xml::Element& element_;
    const xml::Attribute& attribute_;
    Version version_;
    Reporter& reporter_;
};

} // namespace

// src-cip
Inclusion inclusionOf(const xml::Element& element, Version version, Reporter& reporter) {
    Inclusion inclusion = Inclusion::Kept;
    for (const xml::Attribute& attribute : element.attributes) {
        if (attribute.name->namespaceUri != uri::versioning) {
            continue;
        }
        const VersionCondition condition(element, attribute, version, reporter);
        if (condition.ignoresElementIn(version)) {
            if (attribute.name->local != "minVersion" || condition.ignoresElementIn(Version::Xsd11)) {
                return Inclusion::Ignored;
            }
            inclusion = Inclusion::IgnoredUntilVersion11;
        }
    }
    return inclusion;
}

} // namespace xsd::load
