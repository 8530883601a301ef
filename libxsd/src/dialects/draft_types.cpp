#include "dialects/draft_types.h"

#include "datatypes/builtin.h"
#include "datatypes/facet.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

/// Today's names for the built-in types that the drafts call otherwise.
const std::map<std::string_view, std::string_view>& renamedTypes() {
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
    return names;
}

/// Today's name for a built-in type of the drafts. Empty if today's XSD has no such type.
std::string_view modernNameOf(std::string_view local) {
    const auto found = renamedTypes().find(local);
    if (found != renamedTypes().end()) {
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

void checkEncoding(const xml::Element& facet, const Job& job) {
    if (!contains({"hex", "base64"}, encodingIn(*facet.parent)) && !facet.repaired) {
        job.reporter.error("dialect-syntax", placeOf(facet, "value"),
                           message("The encoding must be 'hex' or 'base64'"));
        return;
    }
    const xml::Element& holder = *facet.parent;
    const xml::Element* named = childIn(holder, {"basetype"});
    const auto isBinary = [](std::string_view base) { return base == "binary" || base.ends_with(":binary"); };
    if (!isBinary(valueIn(holder, "base")) && !isBinary(valueIn(holder, "source")) &&
        !isBinary(valueIn(holder, "type")) && !isBinary(valueIn(named != nullptr ? *named : holder, "name"))) {
        job.reporter.warning("dialect-approximation", placeOf(facet),
                             message("The facet 'encoding' is checked only where the base is 'binary' itself"));
    }
}

void copyAnnotationPart(const xml::Element& part, Outline& outline) {
    const xml::Attribute* source = part.attribute("source");
    const xml::Attribute* language = part.attribute(uri::xml, "lang");
    const std::string text(trimmed(part.textContent()));
    if (text.empty() && source == nullptr) {
        return;
    }
    if (outline.children.empty() || outline.children.front().tag != "annotation") {
        outline.children.insert(outline.children.begin(), outline.part("annotation"));
    }
    Outline& copy =
        outline.children.front().add(Outline::of(part.name->local == "appinfo" ? "appinfo" : "documentation", part));
    copy.text = withLineEnding(text, "\n");
    if (source != nullptr) {
        copy.set("source", std::string(source->value), part.place(source->valueSpan));
    }
    if (language != nullptr) {
        copy.set("xml:lang", std::string(language->value), part.place(language->valueSpan));
    }
}

} // namespace

bool isDraftBuiltin(std::string_view local) {
    return !modernNameOf(local).empty() || isWithoutCounterpart(local) || local == "binary" || local == "century";
}

bool isNameOfLaterType(std::string_view local) {
    return contains({"anyURI", "dateTime", "duration", "gYearMonth", "gYear", "gMonthDay", "gDay", "gMonth",
                     "hexBinary", "base64Binary", "normalizedString"},
                    local);
}

std::map<std::string_view, std::string_view> draftBuiltins() {
    std::map<std::string_view, std::string_view> types = renamedTypes();
    for (const std::string_view same :
         tokens("string boolean float double decimal time date QName token language Name NCName ID IDREF IDREFS ENTITY "
                "ENTITIES NMTOKEN NMTOKENS integer nonPositiveInteger negativeInteger long int short byte "
                "nonNegativeInteger "
                "unsignedLong unsignedInt unsignedShort unsignedByte positiveInteger anySimpleType")) {
        types.emplace(same, same);
    }
    types.emplace("NOTATION", "QName");
    for (const std::string_view lost : {"binary", "century", "recurringDuration", "recurringInstant", "timePeriod"}) {
        types.emplace(lost, "");
    }
    return types;
}

void adaptValueConstraint(Outline& declaration, const Job& job) {
    if (job.purpose != Purpose::Conversion || (!declaration.has("default") && !declaration.has("fixed"))) {
        return;
    }
    const std::string_view type = declaration.value("type");
    if (type == "xs:ID") {
        job.lose(declaration.place, message("An ID can have no default or fixed value here, so that is left out"));
        declaration.remove("default");
        declaration.remove("fixed");
    } else if (declaration.has("fixed") && type != "xs:string") {
        job.lose(declaration.place,
                 message("XSD accepts any spelling of the fixed value %1, where the draft asks for that very string",
                         quote(declaration.value("fixed"))));
    }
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
        if (child->name->local == "encoding") {
            checkEncoding(*child, job);
        }
        if (tag.empty()) {
            continue;
        }
        const bool hasLiterals = childIn(*child, {"literal"}) != nullptr;
        const std::span<const xml::Element* const> values = hasLiterals ? child->children : std::span(&child, 1);
        for (const xml::Element* each : values) {
            if (each->name->local == "annotation") {
                continue;
            }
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
            copyAnnotationPart(*part, outline);
        }
    }
}

} // namespace xsd::dialects
