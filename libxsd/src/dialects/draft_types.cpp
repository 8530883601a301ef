#include "dialects/draft_types.h"

#include "datatypes/builtin.h"
#include "datatypes/facet.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

/// Today's name for a built-in type of the drafts. Empty if today's XSD has no such type.
std::string_view modernNameOf(std::string_view local) {
    static const std::map<std::string_view, std::string_view> names{{"uriReference", "anyURI"},
                                                                    {"uri-reference", "anyURI"},
                                                                    {"uri", "anyURI"},
                                                                    {"timeInstant", "dateTime"},
                                                                    {"timeDuration", "duration"},
                                                                    {"month", "gYearMonth"},
                                                                    {"year", "gYear"},
                                                                    {"recurringDate", "gMonthDay"},
                                                                    {"recurringDay", "gDay"},
                                                                    {"CDATA", "normalizedString"},
                                                                    {"real", "double"},
                                                                    {"number", "decimal"},
                                                                    {"enumeratedSymbol", "NMTOKEN"},
                                                                    {"urType", "anyType"},
                                                                    {"anyType", "anyType"},
                                                                    {"non-negative-integer", "nonNegativeInteger"},
                                                                    {"positive-integer", "positiveInteger"},
                                                                    {"non-positive-integer", "nonPositiveInteger"},
                                                                    {"negative-integer", "negativeInteger"},
                                                                    {"unsigned-long", "unsignedLong"},
                                                                    {"unsigned-int", "unsignedInt"},
                                                                    {"unsigned-short", "unsignedShort"},
                                                                    {"unsigned-byte", "unsignedByte"}};
    const auto found = names.find(local);
    if (found != names.end()) {
        return found->second;
    }
    return datatypes::findBuiltin(local, Version::Xsd10) ? local : "";
}

bool isWithoutCounterpart(std::string_view local) {
    return contains({"recurringDuration", "recurringInstant", "timePeriod"}, local);
}

std::string_view modernFacetOf(std::string_view tag) {
    if (tag == "precision") {
        return "totalDigits";
    }
    if (tag == "scale") {
        return "fractionDigits";
    }
    return datatypes::findFacet(tag, Version::Xsd10) ? tag : "";
}

} // namespace

bool isDraftBuiltin(std::string_view local) {
    return !modernNameOf(local).empty() || isWithoutCounterpart(local) || local == "binary" || local == "century";
}

void useBuiltin(Outline& outline, const std::string& attribute, std::string_view local, Place place, const Job& job,
                std::string_view encoding) {
    const bool takesAnonymous = outline.tag != "extension" && attribute != "memberTypes";
    Outline type{"simpleType", place};
    if (local == "binary" && !encoding.empty()) {
        outline.set(attribute, encoding == "hex" ? "xs:hexBinary" : "xs:base64Binary", place);
    } else if (local == "binary" && takesAnonymous) {
        type.add(type.part("union").set("memberTypes", "xs:hexBinary xs:base64Binary"));
    } else if (local == "century" && takesAnonymous) {
        type.add(type.part("restriction").set("base", "xs:token"))
            .add(type.part("pattern").set("value", "-?[0-9]{2,}(Z|[+\\-][0-9]{2}:[0-9]{2})?"));
    } else if (local == "NOTATION") {
        // The drafts let it stand without an enumeration.
        outline.set(attribute, "xs:QName", place);
    } else if (!modernNameOf(local).empty()) {
        outline.set(attribute, "xs:" + std::string(modernNameOf(local)), place);
    } else {
        job.reporter.warning(
            "dialect-approximation", place,
            message("The type %1 has no counterpart today, so any text is accepted for it", quote(local)));
        outline.set(attribute, "xs:token", place);
    }
    if (!type.children.empty()) {
        outline.add(std::move(type));
    }
}

bool isDraftFacet(const xml::Element& element) {
    return !modernFacetOf(element.name->local).empty() ||
           contains({"encoding", "period", "duration", "lexicalRepresentation"}, element.name->local);
}

std::vector<Outline> facetsIn(const xml::Element& holder, const Job& job) {
    std::vector<Outline> facets;
    for (const xml::Element* child : holder.children) {
        const std::string tag(modernFacetOf(child->name->local));
        if (tag.empty() && isDraftFacet(*child) && child->name->local != "encoding") {
            job.reporter.warning(
                "dialect-approximation", placeOf(*child),
                message("The facet %1 has no counterpart today, and is not checked", quote(child->name->local)));
        }
        if (tag.empty()) {
            continue;
        }
        const bool hasLiterals = childIn(*child, {"literal"}) != nullptr;
        const std::span<const xml::Element* const> values = hasLiterals ? child->children : std::span(&child, 1);
        for (const xml::Element* each : values) {
            const xml::Attribute* value = each->attribute("value");
            Outline& facet = facets.emplace_back(Outline::of(tag, *each));
            facet.set("value", std::string(value != nullptr ? value->value : trimmed(each->text)),
                      placeOf(*each, "value"));
            if (each->attribute("fixed") != nullptr) {
                facet.set("fixed", std::string(valueIn(*each, "fixed")));
            }
            copyAnnotation(*each, facet);
        }
    }
    return facets;
}

std::string_view encodingIn(const xml::Element& holder) {
    const xml::Element* facet = childIn(holder, {"encoding"});
    if (facet == nullptr) {
        return {};
    }
    return facet->attribute("value") != nullptr ? valueIn(*facet, "value") : trimmed(facet->text);
}

void copyAnnotation(const xml::Element& element, Outline& outline) {
    for (const xml::Element* annotation : element.children) {
        if (annotation->name->local != "annotation") {
            continue;
        }
        for (const xml::Element* part : annotation->children) {
            outline.document(part->textContent(), part->name->local == "appinfo" ? "appinfo" : "documentation");
        }
    }
}

} // namespace xsd::dialects
