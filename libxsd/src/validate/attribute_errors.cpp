#include "validate/attribute_errors.h"

#include "model/describe.h"
#include "support/spelling.h"

#include <array>

namespace xsd::validation {
namespace {

using Uses = std::vector<const model::AttributeUse*>;

/// The type's attributes that the tag does not have, in schema order.
Uses findAbsent(Instance& instance, const xml::Token& tag, const TypePlan& type) {
    if (type.complexType == nullptr) {
        return {};
    }
    std::vector<const Name*> present;
    for (const xml::Attribute& attribute : tag.attributes) {
        present.push_back(instance.lookUp(*attribute.name));
    }
    std::ranges::sort(present);
    Uses absent;
    for (const model::AttributeUse* use : type.complexType->attributeUses) {
        if (!std::ranges::binary_search(present, use->name)) {
            absent.push_back(use);
        }
    }
    return absent;
}

/// The absent attribute that the author most likely meant, or the end of `absent`.
Uses::iterator findIntended(Instance& instance, const xml::QualifiedName& name, Uses& absent) {
    std::vector<std::string_view> names;
    for (const model::AttributeUse* use : absent) {
        names.push_back(use->name->local);
    }
    if (const auto same = std::ranges::find(names, name.local); same != names.end()) {
        return absent.begin() + (same - names.begin());
    }
    const auto closest = instance.spendOnSuggestion(names.size()) ? closestSpelling(name.local, names) : std::nullopt;
    return closest ? absent.begin() + static_cast<std::ptrdiff_t>(*closest) : absent.end();
}

std::string_view codeForRefusal(const TypePlan& type) {
    if (type.complexType == nullptr) {
        return "cvc-type.3.1.1";
    }
    return type.complexType->attributeWildcard == nullptr ? "cvc-complex-type.3.2.1" : "cvc-complex-type.3.2.2";
}

Message describeNotAllowed(const xml::Token& tag, const xml::Attribute& attribute) {
    return message("Attribute %1 is not allowed on element %2", quote(attribute.name->written),
                   quote(tag.name->written));
}

Message describeAllowed(const Instance& instance, const TypePlan& type) {
    std::vector<Message> allowed;
    if (type.complexType != nullptr) {
        for (const model::AttributeUse* use : type.complexType->attributeUses) {
            allowed.push_back(instance.attributeName(*use->name));
        }
        if (const model::Wildcard* wildcard = type.complexType->attributeWildcard) {
            allowed.push_back(message("attributes from %1", model::describe(wildcard->constraint)));
        }
    }
    return allowed.empty() ? message("It takes no attributes") : message("It takes %1", allOf(std::move(allowed)));
}

/// Help for an attribute that looks as if it was meant to be one of the four that every element may have.
std::optional<Message> describeXsiMistake(const xml::QualifiedName& name) {
    constexpr std::array<std::string_view, 4> xsiNames = {"type", "nil", "schemaLocation", "noNamespaceSchemaLocation"};
    if (name.namespaceUri == uri::xsi) {
        const auto closest = closestSpelling(name.local, xsiNames);
        if (closest) {
            return message("Did you mean %1?", quote(std::string(name.prefix) + ':' + std::string(xsiNames[*closest])));
        }
    } else if (name.prefix == "xsi" || name.local == xsiNames[2] || name.local == xsiNames[3]) {
        return message("To speak to the validator it must be in namespace %1", quote(uri::xsi));
    }
    return std::nullopt;
}

void reportMisnamed(Instance& instance, const xml::Token& tag, const TypePlan& type, const xml::Attribute& attribute,
                    const model::AttributeUse& intended) {
    Message text;
    if (attribute.name->local != intended.name->local) {
        text =
            message("%1. Did you mean %2?", describeNotAllowed(tag, attribute), instance.attributeName(*intended.name));
    } else if (attribute.name->prefix.empty()) {
        text = message("%1. An attribute needs a prefix to be in a namespace",
                       describeWrongNamespace(*attribute.name, *intended.declaration));
    } else {
        text = describeWrongNamespace(*attribute.name, *intended.declaration);
    }
    Report report = instance.error(codeForRefusal(type), attribute.nameSpan, text);
    relateDeclaration(report, *intended.declaration);
}

void reportRefused(Instance& instance, const xml::Token& tag, const TypePlan& type, const xml::Attribute& attribute) {
    const model::Wildcard* wildcard = type.complexType != nullptr ? type.complexType->attributeWildcard : nullptr;
    std::optional<Message> help = describeXsiMistake(*attribute.name);
    if (!help && wildcard != nullptr && wildcard->constraint.allowsNamespace(attribute.name->namespaceUri)) {
        help = message("The attribute wildcard rules this name out with notQName");
    }
    Report report = instance.error(
        codeForRefusal(type), attribute.nameSpan,
        message("%1. %2", describeNotAllowed(tag, attribute), help ? *help : describeAllowed(instance, type)));
    relateDeclaration(report, *type.definition);
}

// Element Locally Valid (Complex Type), clause 4.
void reportMissing(Instance& instance, const xml::Token& tag, const model::AttributeUse& use) {
    instance
        .error("cvc-complex-type.4", tag.nameSpan,
               message("Element %1 lacks the required attribute %2", quote(tag.name->written),
                       instance.attributeName(*use.name)))
        .related(use.place, message("The schema requires it here"));
}

} // namespace

void reportWrongAttributes(Instance& instance, const xml::Token& tag, const TypePlan& type,
                           std::span<const xml::Attribute* const> refused) {
    Uses absent = findAbsent(instance, tag, type);
    for (const xml::Attribute* attribute : refused) {
        const auto intended = findIntended(instance, *attribute->name, absent);
        if (intended != absent.end()) {
            reportMisnamed(instance, tag, type, *attribute, **intended);
            absent.erase(intended);
        } else {
            reportRefused(instance, tag, type, *attribute);
        }
    }
    for (const model::AttributeUse* use : absent) {
        if (use->required) {
            reportMissing(instance, tag, *use);
        }
    }
}

void reportUndeclaredAttribute(Instance& instance, const xml::Attribute& attribute, const model::Wildcard& wildcard) {
    instance
        .error("cvc-assess-attr.1", attribute.nameSpan,
               message("Attribute %1 matches a strict wildcard, so it needs a global declaration in %2, but the schema "
                       "has none",
                       quote(attribute.name->written), describeNamespace(attribute.name->namespaceUri)))
        .related(wildcard.place, message("With processContents=\"lax\", this wildcard would accept it"));
}

void reportSecondId(Instance& instance, const xml::Token& tag, const xml::Attribute& attribute,
                    const model::AttributeDeclaration* declared) {
    const Message cause = declared != nullptr
                              ? message("the type of element %1 already declares the ID attribute %2",
                                        quote(tag.name->written), instance.attributeName(*declared->name))
                              : message("element %1 already has one", quote(tag.name->written));
    Report report = instance.error(
        declared != nullptr ? "cvc-complex-type.5.2" : "cvc-complex-type.5.1", attribute.nameSpan,
        message("Attribute %1 is an ID, but %2. XSD 1.1 would allow both", quote(attribute.name->written), cause));
    if (declared != nullptr) {
        relateDeclaration(report, *declared);
    }
}

void reportInconsistentAttribute(Instance& instance, const xml::Attribute& attribute,
                                 const model::AttributeDeclaration& global, const model::AttributeDeclaration& local) {
    Report report = instance.error(
        "cvc-complex-type.5", attribute.nameSpan,
        message("Attribute %1 matches a wildcard and so has %2, which is not derived from %3 that a base type gives it",
                quote(attribute.name->written), model::describe(*global.type), model::describe(*local.type)));
    relateDeclaration(report, local);
}

} // namespace xsd::validation
