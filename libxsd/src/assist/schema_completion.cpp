#include "assist/proposer.h"
#include "assist/schema_text.h"
#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "present/labels.h"
#include "support/text.h"
#include "xml/characters.h"
#include "xml/uri.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// Separated by spaces.
std::string_view usualValuesOf(load::ValueKind kind) {
    switch (kind) {
    case load::ValueKind::Boolean:
        return "true false";
    case load::ValueKind::CountOrUnbounded:
        return "unbounded 1";
    case load::ValueKind::Count:
        return "0 1";
    case load::ValueKind::KeywordSet:
        return "#all";
    case load::ValueKind::Namespaces:
        return "##any ##other ##local ##targetNamespace";
    case load::ValueKind::NotNamespaces:
        return "##local ##targetNamespace";
    default:
        return {};
    }
}

class VocabularyProposer {
public:
    explicit VocabularyProposer(Proposer& proposer)
        : proposer_(proposer),
          schema_(proposer.context.components()),
          version_(schema_ != nullptr ? schema_->version : Version::Xsd10) {}

    void proposeChildren(load::Construct construct) {
        const load::Rule& rule = load::ruleFor(construct);
        for (std::size_t index = 0; index < rule.childSlots.size(); ++index) {
            for (const load::ChildRule& child : rule.childSlots[index].children) {
                if (isOpen(construct, index) && (!child.since11 || version_ == Version::Xsd11) && applies(child.name)) {
                    proposeChild(child.name, child.construct);
                }
            }
        }
        const xml::Element* annotation = childNamed(*proposer_.parent, {"annotation"});
        const bool mayBeFirst =
            proposer_.siblingsBefore().empty() && (annotation == nullptr || annotation == proposer_.element);
        if (!rule.freeContent && (rule.annotations == load::Rule::Annotations::Anywhere ||
                                  (rule.annotations == load::Rule::Annotations::First && mayBeFirst))) {
            proposeChild("annotation", load::Construct::Annotation);
        }
    }

    void proposeAttributes(load::Construct construct) {
        std::vector<load::AttributeRule> rules = load::ruleFor(construct).attributes;
        std::ranges::stable_sort(rules, {}, [](const auto& rule) {
            return std::pair(!rule.required, rule.attribute == load::Attribute::Id);
        });
        for (const load::AttributeRule& rule : rules) {
            const std::string_view name = nameOf(rule.attribute);
            if (proposer_.element->attribute(name) == nullptr && (!rule.since11 || version_ == Version::Xsd11) &&
                !isExcluded(name)) {
                proposer_.addAttribute({std::string(name), rule.required ? message("required") : Message()}, "",
                                       proposer_.prefixes());
            }
        }
    }

    void proposeValue(load::Construct construct) {
        const std::string_view name = proposer_.caret.attribute;
        const auto& rules = load::ruleFor(construct).attributes;
        const auto rule =
            std::ranges::find_if(rules, [name](const auto& each) { return nameOf(each.attribute) == name; });
        if (rule == rules.end()) {
            return;
        }
        using enum load::ValueKind;
        if (rule->kind == QNames || rule->kind == KeywordSet || rule->kind == Namespaces ||
            rule->kind == NotNamespaces) {
            proposer_.narrowToItem();
        }
        proposeWords(rule->keywords);
        proposeWords(usualValuesOf(rule->kind));
        const xml::Element& element = *proposer_.element;
        if (const auto space = symbolSpaceNamedBy(element, name)) {
            proposeComponents(*space);
        } else if (name == "schemaLocation") {
            proposeFiles();
        } else if (name == "value" && contains({"whiteSpace", "explicitTimezone"}, element.name->local)) {
            proposeWords(element.name->local == "whiteSpace" ? "preserve replace collapse"
                                                             : "optional required prohibited");
        } else if (rule->kind == String && name != "test") {
            const model::SimpleType* type =
                name == "value" ? simpleTypeNamedBy(*element.parent, "base") : simpleTypeNamedBy(element, "type");
            if (type != nullptr) {
                proposeValues(proposer_, *type);
            }
        }
    }

private:
    bool isOpen(load::Construct parent, std::size_t index) const {
        const auto& childSlots = load::ruleFor(parent).childSlots;
        const auto allows = [&](const xml::Element* sibling, bool isBefore) {
            const auto other = slotOf(parent, sibling->name->local);
            if (!other) {
                return isBefore || parent == load::Construct::Schema || sibling->name->local != "annotation";
            }
            return *other == index ? childSlots[index].occurs == load::Slot::Occurs::AnyNumber
                                   : (*other < index) == isBefore && !childSlots[std::min(*other, index)].exclusive;
        };
        return std::ranges::all_of(proposer_.siblingsBefore(), [&](auto each) { return allows(each, true); }) &&
               std::ranges::all_of(proposer_.siblingsAfter(), [&](auto each) { return allows(each, false); });
    }

    const model::SimpleType* simpleTypeNamedBy(const xml::Element& element, std::string_view attribute) const {
        const auto name = xml::splitQName(valueOf(element, attribute));
        const auto namespaceUri = name && schema_ != nullptr ? element.namespaceOf(name->prefix) : std::nullopt;
        const model::TypeDefinition* type =
            namespaceUri ? schema_->type(schema_->names.find(*namespaceUri, name->local)) : nullptr;
        return type != nullptr ? model::simpleTypeOf(*type) : nullptr;
    }

    bool applies(std::string_view child) const {
        const xml::Element& parent = *proposer_.parent;
        if (child.ends_with("Type")) {
            return parent.attribute("type") == nullptr && parent.attribute("ref") == nullptr &&
                   parent.attribute("itemType") == nullptr &&
                   (parent.attribute("base") == nullptr || parent.parent->name->local == "simpleContent");
        }
        const auto facet = datatypes::findFacet(child, version_);
        const model::SimpleType* base = facet ? simpleTypeNamedBy(parent, "base") : nullptr;
        const xml::Element* same = facet && !isRepeatable(*facet) ? childNamed(parent, {child}) : nullptr;
        return (same == nullptr || same == proposer_.element) &&
               (base == nullptr ||
                isApplicable(*facet, base->datatype->variety(), base->datatype->primitive(), version_));
    }

    bool isExcluded(std::string_view name) const {
        const auto has = [this](std::string_view other) { return proposer_.element->attribute(other) != nullptr; };
        return (name == "ref" && (has("name") || has("type"))) ||
               (has("ref") && contains({"name", "type", "form", "nillable", "block"}, name)) ||
               (name == "default" && has("fixed")) || (name == "fixed" && has("default"));
    }

    void proposeChild(std::string_view name, load::Construct construct) {
        using enum load::Construct;
        const xml::Element& parent = *proposer_.parent;
        const std::string blank{focusMark};
        xml::Markup markup = xsdMarkup(parent, name);
        const load::Rule& rule = load::ruleFor(construct);
        for (const load::AttributeRule& attribute : rule.attributes) {
            const bool isUsual = (attribute.attribute == load::Attribute::Name && construct != Notation) ||
                                 attribute.attribute == load::Attribute::Base ||
                                 attribute.attribute == load::Attribute::Refer || construct == Import;
            if ((attribute.required || isUsual) && attribute.attribute != load::Attribute::Id) {
                markup.set(std::string(nameOf(attribute.attribute)), blank);
            }
        }
        if (construct == Annotation) {
            markup.add(xsdMarkup(parent, "documentation")).text = blank;
        } else if (construct == Key || construct == KeyRef) {
            markup.children = {xsdMarkup(parent, "selector", {{"xpath", blank}}),
                               xsdMarkup(parent, "field", {{"xpath", blank}})};
        } else if (rule.freeContent) {
            markup.text = blank;
        } else if (!rule.childSlots.empty() &&
                   !contains({"element", "attribute", "list", "union", "alternative"}, name)) {
            markup.add({.verbatim = blank});
        }
        proposer_.addElement({}, std::move(markup), proposer_.prefixes());
    }

    void proposeWords(std::string_view words) {
        for (const std::string_view word : tokens(words)) {
            proposer_.addValue({std::string(word)}, proposer_.prefixes());
        }
    }

    bool suits(const model::Component& component) const {
        const xml::Element& element = *proposer_.element;
        const std::string_view attribute = proposer_.caret.attribute;
        const std::string_view outer = element.parent != nullptr ? element.parent->name->local : "";
        if (const auto* constraint = component.as<model::IdentityConstraint>()) {
            return attribute != "refer" || constraint->category != model::IdentityConstraint::Category::KeyRef;
        }
        const auto* type = component.as<model::TypeDefinition>();
        if (type == nullptr || (attribute == "type" && element.name->local != "attribute")) {
            return component.name->namespaceUri != uri::xsi;
        }
        if (outer == "simpleContent") {
            return model::simpleTypeOf(*type) != nullptr &&
                   (element.name->local == "extension" || type->kind == model::Kind::ComplexType);
        }
        return (type->kind == model::Kind::ComplexType) == (outer == "complexContent");
    }

    void proposeComponents(model::SymbolSpace space) {
        std::vector<const model::Component*> components =
            schema_ != nullptr ? schema_->symbols(space) : std::vector<const model::Component*>();
        std::erase_if(components, [this](const model::Component* each) { return each == nullptr || !suits(*each); });
        std::ranges::sort(components, {}, [](const model::Component* each) {
            return std::pair(each->document == nullptr, each->name->local);
        });
        for (const model::Component* component : components) {
            Prefixes prefixes = proposer_.prefixes();
            Proposal proposal{prefixes.spell(proposer_.element, *component->name), present::kindLabel(*component),
                              component};
            if (proposer_.fits(proposal.label)) {
                proposer_.addValue(std::move(proposal), prefixes);
            }
        }
    }

    void proposeFiles() {
        const DocumentContext& context = proposer_.context;
        const std::string typed(
            xml::folderOf(context.source->text({proposer_.caret.word.begin, proposer_.caret.offset})));
        const auto folder = xml::pathOfUri(xml::resolveUri(typed + ".", xml::uriOfPath(context.source->path())));
        if (!folder || !context.listFolder) {
            return;
        }
        for (const std::string& name : context.listFolder(*folder)) {
            if (name.ends_with('/') || name.ends_with(".xsd")) {
                proposer_.addValue({typed + xml::uriOfPath(name)}, proposer_.prefixes(), !name.ends_with('/'));
            }
        }
    }

    Proposer& proposer_;
    const model::Schema* schema_;
    Version version_;
};

} // namespace

void proposeInSchema(Proposer& proposer) {
    const bool wantsChild = proposer.caret.in == Caret::In::TagName || proposer.caret.in == Caret::In::Content;
    const xml::Element* holder = wantsChild ? proposer.parent : proposer.element;
    const auto construct = holder != nullptr ? constructOf(*holder) : std::nullopt;
    if (construct && wantsChild) {
        VocabularyProposer(proposer).proposeChildren(*construct);
    } else if (construct && proposer.caret.in == Caret::In::AttributeName) {
        VocabularyProposer(proposer).proposeAttributes(*construct);
    } else if (construct) {
        VocabularyProposer(proposer).proposeValue(*construct);
    }
}

} // namespace xsd::assist
