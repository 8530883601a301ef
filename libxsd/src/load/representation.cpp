#include "load/representation.h"

#include "model/components.h"
#include "model/dialect_rules.h"
#include "support/text.h"
#include "xml/tree.h"

#include <algorithm>

namespace xsd::load {
namespace {

using A = Attribute;

/// Counts may be longer than any machine integer.
bool isGreater(std::string_view a, std::string_view b) {
    a.remove_prefix(std::min(a.find_first_not_of("+-0"), a.size()));
    b.remove_prefix(std::min(b.find_first_not_of("+-0"), b.size()));
    return a.size() != b.size() ? a.size() > b.size() : a > b;
}

class RepresentationCheck {
public:
    RepresentationCheck(const SchemaNode& node, Version version, Reporter& reporter)
        : node_(node), version_(version), reporter_(reporter) {}

    void run() {
        checkBounds();
        switch (node_.construct) {
        case Construct::GlobalElement:
        case Construct::LocalElement:
            checkElement();
            return;
        case Construct::GlobalAttribute:
        case Construct::LocalAttribute:
            checkAttribute();
            return;
        case Construct::GlobalComplexType:
        case Construct::LocalComplexType:
            checkComplexType();
            return;
        case Construct::SimpleTypeRestriction:
            requireOneType("src-simple-type.2", A::Base);
            return;
        case Construct::List:
            requireOneType("src-simple-type.3", A::ItemType);
            return;
        case Construct::Union:
            checkUnion();
            return;
        case Construct::Alternative:
            requireOneType("src-ta", A::Type);
            return;
        case Construct::OpenContent:
            checkOpenContent();
            return;
        case Construct::Any:
        case Construct::AnyAttribute:
        case Construct::OpenContentWildcard:
            forbidBoth("src-wildcard", A::Namespace, A::NotNamespace);
            return;
        case Construct::Key:
        case Construct::KeyRef:
            checkIdentityConstraint();
            return;
        case Construct::Notation:
            checkNotation();
            return;
        default:
            return;
        }
    }

private:
    bool has(Attribute attribute) const { return node_.find(attribute) != nullptr; }

    /// What seems to be missing from a faulty element has most likely been reported already.
    void reportMissing(std::string_view code, Message message) {
        if (!node_.faulty) {
            reporter_.error(code, node_.place, std::move(message));
        }
    }

    void forbidBoth(std::string_view code, Attribute first, Attribute second) {
        if (has(first) && has(second)) {
            reporter_.error(code, node_.find(second)->namePlace,
                            message("%1 cannot have both %2 and %3: remove one", node_.label(), quote(nameOf(first)),
                                    quote(nameOf(second))));
        }
    }

    void forbidTwoTypes(std::string_view code, Attribute attribute) {
        if (const SchemaNode* type = node_.anonymousType(); type != nullptr && has(attribute)) {
            reporter_.error(code, node_.find(attribute)->namePlace,
                            message("%1 cannot have both a %2 attribute and a %3 child: remove one", node_.label(),
                                    quote(nameOf(attribute)), type->label()));
        }
    }

    void requireOneType(std::string_view code, Attribute attribute) {
        forbidTwoTypes(code, attribute);
        if (!has(attribute) && node_.anonymousType() == nullptr) {
            reportMissing(code, message("%1 needs a type: name one in %2, or define one inside it", node_.label(),
                                        quote(nameOf(attribute))));
        }
    }

    /// An element either declares something by `name`, or refers to it by `ref` and then adds only `allowed`.
    void checkNameOrReference(std::string_view nameCode, std::string_view referenceCode,
                              std::initializer_list<Attribute> allowed) {
        if (!has(A::Name) && !has(A::Ref)) {
            reportMissing(nameCode, message("%1 needs a 'name' or a 'ref'", node_.label()));
            return;
        }
        if (has(A::Name)) {
            forbidBoth(nameCode, A::Name, A::Ref);
            return;
        }
        for (const Property& property : node_.properties) {
            if (property.attribute != A::Ref && property.attribute != A::Id &&
                std::ranges::find(allowed, property.attribute) == allowed.end()) {
                reporter_.error(referenceCode, property.namePlace,
                                message("%1 cannot stand beside 'ref': it belongs on the declaration referred to",
                                        quote(nameOf(property.attribute))));
            }
        }
        if (!node_.children.empty()) {
            reporter_.error(referenceCode, node_.children.front().place,
                            message("%1 cannot stand in a reference: it belongs in the declaration referred to",
                                    node_.children.front().label()));
        }
    }

    // p-props-correct.2
    void checkBounds() {
        const Property* min = node_.find(A::MinOccurs);
        const Property* max = node_.find(A::MaxOccurs);
        const std::string_view minText = min != nullptr ? min->value : "1";
        const std::string_view maxText = max != nullptr ? max->value : "1";
        if (maxText == "unbounded" || !isGreater(minText, maxText) || node_.faulty) {
            return;
        }
        if (max == nullptr) {
            reporter_.error("p-props-correct.2.1", min->place,
                            message("minOccurs is %1, but maxOccurs is 1 unless it is given: add maxOccurs", minText));
        } else if (min == nullptr) {
            reporter_.error("p-props-correct.2.1", max->place,
                            message("maxOccurs is 0, but minOccurs is 1 unless it is given: add minOccurs=\"0\""));
        } else {
            reporter_.error("p-props-correct.2.1", min->place,
                            message("minOccurs (%1) is greater than maxOccurs (%2)", minText, maxText));
        }
    }

    // src-element
    void checkElement() {
        if (node_.hasMark(model::mark::overrides)) {
            forbidBoth("src-element.1", A::Default, A::Fixed);
        } else if (node_.construct == Construct::LocalElement) {
            checkNameOrReference("src-element.2.1", "src-element.2.2", {A::MinOccurs, A::MaxOccurs});
        }
        if (has(A::Ref)) {
            return;
        }
        forbidBoth("src-element.1", A::Default, A::Fixed);
        forbidTwoTypes("src-element.3", A::Type);
        forbidBoth("src-element.4.2", A::TargetNamespace, A::Form);
        for (std::size_t i = 0; i + 1 < node_.children.size(); ++i) {
            const SchemaNode& child = node_.children[i];
            if (child.construct == Construct::Alternative && child.find(A::Test) == nullptr && !child.faulty &&
                node_.children[i + 1].construct == Construct::Alternative) {
                reporter_.error("src-element.5", child.place, message("Only the last alternative may lack a 'test'"));
            }
        }
    }

    // src-attribute
    void checkAttribute() {
        if (node_.construct == Construct::LocalAttribute) {
            checkNameOrReference("src-attribute.3.1", "src-attribute.3.2",
                                 {A::Use, A::Default, A::Fixed, A::Inheritable});
        }
        forbidBoth("src-attribute.1", A::Default, A::Fixed);
        const std::string_view use = node_.value(A::Use, "optional");
        if (has(A::Default) && use != "optional") {
            reporter_.error("src-attribute.2", node_.find(A::Default)->namePlace,
                            message("Only an optional attribute can have a default, but this one is %1", quote(use)));
        }
        if (version_ == Version::Xsd11 && has(A::Fixed) && use == "prohibited") {
            reporter_.error("src-attribute.5", node_.find(A::Fixed)->namePlace,
                            message("A prohibited attribute cannot have a fixed value"));
        }
        if (!has(A::Ref)) {
            forbidTwoTypes("src-attribute.4", A::Type);
            forbidBoth("src-attribute.6.2", A::TargetNamespace, A::Form);
        }
    }

    // src-ct.1, src-ct.5
    void checkComplexType() {
        const Property* mixed = node_.find(A::Mixed);
        if (version_ == Version::Xsd10 || mixed == nullptr) {
            return;
        }
        const bool isMixed = node_.flag(A::Mixed);
        if (isMixed && node_.child(Construct::SimpleContent) != nullptr) {
            reporter_.error("src-ct.1", mixed->place, message("A type with simple content cannot be mixed"));
        }
        const SchemaNode* content = node_.child(Construct::ComplexContent);
        if (content != nullptr && content->flag(A::Mixed, isMixed) != isMixed) {
            reporter_.error("src-ct.5", content->find(A::Mixed)->place,
                            message("'mixed' here contradicts 'mixed' on %1", node_.label()));
        }
    }

    // src-ct.3, src-ct.4
    void checkOpenContent() {
        const bool isOff = node_.value(A::Mode) == "none";
        if (isOff && !node_.children.empty()) {
            reporter_.error("src-ct.4", node_.children.front().place,
                            message("Open content of mode 'none' takes no wildcard"));
        } else if (!isOff && node_.children.empty()) {
            reportMissing("src-ct.3", message("%1 needs an 'any' child that says what it admits", node_.label()));
        }
        const xml::Element& parent = *node_.element->parent;
        const auto isParticle = [](const xml::Element* sibling) {
            return contains({"sequence", "choice", "all", "group"}, sibling->name->local);
        };
        if (parent.name->local == "restriction" && std::ranges::none_of(parent.children, isParticle)) {
            reporter_.error("s4s-elt-must-match", node_.place,
                            message("In a restriction, %1 must be followed by a content model, if only an empty "
                                    "sequence",
                                    node_.label()));
        }
    }

    // src-simple-type.4
    void checkUnion() {
        if (node_.value(A::MemberTypes).empty() && node_.children.empty()) {
            reportMissing(
                "src-simple-type.4",
                message("%1 needs members: name them in 'memberTypes', or define them inside it", node_.label()));
        }
    }

    // src-identity-constraint
    void checkIdentityConstraint() {
        if (has(A::Ref)) {
            checkNameOrReference("src-identity-constraint.1", "src-identity-constraint.4", {});
            return;
        }
        if (!has(A::Name)) {
            reportMissing("src-identity-constraint.1", message("%1 needs a 'name'", node_.label()));
        } else if (node_.child(Construct::Selector) == nullptr || node_.child(Construct::Field) == nullptr) {
            reportMissing("src-identity-constraint.2",
                          message("%1 needs a 'selector' child and at least one 'field' child", node_.label()));
        } else if (node_.construct == Construct::KeyRef && !has(A::Refer)) {
            reportMissing("src-identity-constraint.3", message("%1 needs 'refer' to name its key", node_.label()));
        }
    }

    // n-props-correct
    void checkNotation() {
        if (!has(A::Public) && !has(A::System)) {
            reportMissing("n-props-correct", message("%1 needs a 'public' or a 'system' identifier", node_.label()));
        }
    }

    const SchemaNode& node_;
    Version version_;
    Reporter& reporter_;
};

} // namespace

void checkRepresentation(const SchemaNode& node, Version version, Reporter& reporter) {
    RepresentationCheck(node, version, reporter).run();
}

} // namespace xsd::load
