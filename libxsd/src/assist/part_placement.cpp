#include "assist/part_placement.h"

#include "assist/schema_text.h"
#include "present/labels.h"
#include "support/text.h"

namespace xsd::assist {
namespace {

using model::Component;

enum class PartFamily : std::uint8_t { Particle, Attribute, Constraint, Assertion, Other };

PartFamily familyOf(std::string_view tag) {
    if (contains({"element", "group", "sequence", "choice", "all", "any"}, tag)) {
        return PartFamily::Particle;
    }
    if (contains({"attribute", "attributeGroup", "anyAttribute"}, tag)) {
        return PartFamily::Attribute;
    }
    if (contains({"key", "keyref", "unique"}, tag)) {
        return PartFamily::Constraint;
    }
    return tag == "assert" ? PartFamily::Assertion : PartFamily::Other;
}

/// Finds the place of a new part, and makes what must stand around it.
class PartPlacer {
public:
    PartPlacer(EditBuilder& editing, std::string_view tag, MarkupMaker make)
        : editing_(editing), tag_(tag), family_(familyOf(tag)), make_(std::move(make)) {}

    void place(const Component& target, Where where) {
        const xml::Element& syntax = syntaxOf(target);
        const auto parent = constructOf(*syntax.parent);
        const auto slot = parent && target.parent != nullptr ? slotOf(*parent, tag_) : std::nullopt;
        const bool fitsBeside = slot && slot == slotOf(*parent, syntax.name->local) &&
                                load::ruleFor(*parent).childSlots[*slot].occurs == load::Slot::Occurs::AnyNumber;
        const bool isLeaf =
            contains({"attribute", "any", "anyAttribute", "key", "keyref", "unique", "assert"}, syntax.name->local);
        if ((where != Where::Inside || isLeaf) && fitsBeside) {
            editing_.insert(*syntax.parent, where == Where::Before ? previousSibling(syntax) : &syntax,
                            {make_(*syntax.parent)});
        } else if (target.parent != nullptr && (isLeaf || (where != Where::Inside && !isCompositor(syntax)))) {
            placeInside(ownerOf(target));
        } else {
            placeInside(present::subjectOf(target));
        }
    }

private:
    /// The element, type or group in whose text the component stands.
    static const Component& ownerOf(const Component& component) {
        const Component* owner = component.parent;
        while (owner->parent != nullptr && owner->kind != model::Kind::ComplexType &&
               owner->kind != model::Kind::Element) {
            owner = owner->parent;
        }
        return *owner;
    }

    void placeInside(const Component& holder) {
        const xml::Element& syntax = syntaxOf(holder);
        if (const auto* element = holder.as<model::ElementDeclaration>();
            element != nullptr && family_ != PartFamily::Constraint) {
            placeInElement(*element);
        } else if (holder.parent != nullptr && holder.kind != model::Kind::Element &&
                   (family_ == PartFamily::Constraint || (isCompositor(syntax) && family_ != PartFamily::Particle))) {
            placeInside(ownerOf(holder));
        } else if (syntax.name->local == "complexType" || syntax.name->local == "group") {
            placeInDefinition(bodyOf(syntax));
        } else {
            insertInOrder(editing_, syntax, {make_(syntax)});
        }
    }

    void placeInDefinition(const xml::Element& body) {
        const xml::Element* content = childNamed(body, {"sequence", "choice", "all", "group"});
        if (family_ != PartFamily::Particle) {
            insertInOrder(editing_, body, {make_(body)});
        } else if (body.parent->name->local == "simpleContent") {
            refuse(message("A type with simple content holds text, and cannot hold elements too"));
        } else if (content == nullptr) {
            insertInOrder(editing_, body, {asContent(body)});
        } else if (isCompositor(*content)) {
            insertInOrder(editing_, *content, {make_(*content)});
        } else {
            editing_.replace(*content, *content,
                             xsdMarkup(body, "sequence", {}, {copyOf(*content, &body), make_(body)}));
        }
    }

    void placeInElement(const model::ElementDeclaration& element) {
        const model::TypeDefinition& type = *element.type;
        if (type.kind == model::Kind::ComplexType && type.document != nullptr) {
            placeInside(type);
            return;
        }
        const xml::Element& syntax = syntaxOf(element);
        const std::string written(valueOf(syntax, "type"));
        const bool isPlain = type.document == nullptr &&
                             (written.empty() || type.name->local == "string" || type.name->local == "anyType");
        if (type.name == nullptr || (family_ == PartFamily::Particle && !isPlain)) {
            refuse(
                family_ == PartFamily::Particle
                    ? message("%1 has a simple type, so it cannot hold elements. Clear its type first",
                              quote(element.name->local))
                    : message("Extract the type of %1 first, so that it can be extended", quote(element.name->local)));
        }
        xml::Markup content = family_ == PartFamily::Particle ? asContent(syntax) : make_(syntax);
        if (family_ != PartFamily::Particle && type.kind == model::Kind::SimpleType && !written.empty()) {
            content = xsdMarkup(syntax, "simpleContent", {},
                                {xsdMarkup(syntax, "extension", {{"base", written}}, {content})});
        }
        editing_.removeAttribute(syntax, "type");
        insertInOrder(editing_, syntax, {xsdMarkup(syntax, "complexType", {}, {content})});
    }

    xml::Markup asContent(const xml::Element& scope) const {
        return contains({"sequence", "choice", "all"}, tag_) ? make_(scope)
                                                             : xsdMarkup(scope, "sequence", {}, {make_(scope)});
    }

    EditBuilder& editing_;
    std::string_view tag_;
    PartFamily family_;
    MarkupMaker make_;
};

} // namespace

bool isPartTag(std::string_view tag) {
    return familyOf(tag) != PartFamily::Other;
}

void placePart(EditBuilder& editing, std::string_view tag, const model::Component& target, Where where,
               MarkupMaker make) {
    PartPlacer(editing, tag, std::move(make)).place(target, where);
}

} // namespace xsd::assist
