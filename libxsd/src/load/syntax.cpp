#include "load/syntax.h"

#include "datatypes/datatype.h"
#include "datatypes/lexical_explanation.h"
#include "load/attribute_values.h"
#include "load/conditional_inclusion.h"
#include "load/misplaced.h"
#include "load/representation.h"
#include "support/assertion.h"
#include "support/text.h"
#include "support/version_notes.h"
#include "xml/tree.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::load {
namespace {

/// Where an element of a given name belongs among its parent's children.
struct SlotMatch {
    std::size_t slot = 0;
    const ChildRule* rule = nullptr;
};

SlotMatch placementIn(const Rule& rule, std::string_view name) {
    for (std::size_t slot = 0; slot < rule.childSlots.size(); ++slot) {
        for (const ChildRule& child : rule.childSlots[slot].children) {
            if (child.name == name) {
                return {slot, &child};
            }
        }
    }
    return {};
}

Message explainText(const SchemaNode& node) {
    const Place place = node.element->place(node.element->firstText);
    const Message deceptive = datatypes::deceptiveStart(place.source->text(place.span));
    return deceptive.empty()
               ? message("Text cannot stand in %1. Put it in a comment, or in an annotation's documentation",
                         node.label())
               : message("Text cannot stand in %1, and this is %2", node.label(), deceptive);
}

/// Thrown on a stop request, because a tree that is cut short would seem to have faults.
struct ReadingCancelled {};

/// Checks elements against the vocabulary, and makes nodes of those that pass.
class SyntaxReader {
public:
    SyntaxReader(std::pmr::memory_resource& arena, Version version, Reporter& reporter)
        : arena_(&arena), version_(version), reporter_(reporter) {}

    bool asksForVersion11 = false;

    const SchemaNode* readRoot(const xml::Element& root) {
        SchemaNode& node = *arena_.new_object<SchemaNode>(start(root, Construct::Schema, &root));
        if (isKept(root)) {
            read(node);
        } else {
            readAttributes(node);
            const Property* targetNamespace = node.find(Attribute::TargetNamespace);
            node.properties = {targetNamespace, targetNamespace != nullptr ? 1U : 0U};
        }
        return &node;
    }

private:
    /// How far an element's children have come through its slots.
    struct SlotProgress {
        static constexpr std::size_t mostSlots = 8;

        /// The first child in each slot.
        std::array<const xml::Element*, mostSlots> filled{};
        const xml::Element* previous = nullptr;
    };

    SchemaNode start(const xml::Element& element, Construct construct, const xml::Element* outerScope) {
        return {.construct = construct,
                .faulty = element.repaired,
                .number = nodeCount_++,
                .tag = element.name->local,
                .element = &element,
                .scope = element.namespaceDeclarations.empty() ? outerScope : &element,
                .place = element.place(element.nameSpan),
                .span = element.span};
    }

    /// Marks the node as faulty and reports why, unless the XML parser had to repair the element and has reported that.
    Report refuse(SchemaNode& node, std::string_view code, Span span, Message text) {
        node.faulty = true;
        return node.element->repaired ? Report(nullptr)
                                      : reporter_.error(code, node.element->place(span), std::move(text));
    }

    bool isKept(const xml::Element& element) {
        const Inclusion inclusion = inclusionOf(element, version_, reporter_);
        asksForVersion11 |= inclusion == Inclusion::IgnoredUntilVersion11;
        return inclusion == Inclusion::Kept;
    }

    void read(SchemaNode& node) {
        readAttributes(node);
        requireAttributes(node);
        if (ruleFor(node.construct).freeContent) {
            return;
        }
        if (node.element->hasText()) {
            const bool wasFaulty = node.faulty;
            refuse(node, "s4s-elt-character", node.element->firstText, explainText(node));
            node.faulty = wasFaulty;
        }
        readChildren(node);
        if (!node.element->repaired) {
            const std::size_t errorsBefore = reporter_.errorCount();
            checkRepresentation(node, version_, reporter_);
            node.faulty |= reporter_.errorCount() > errorsBefore;
        }
    }

    void readAttributes(SchemaNode& node) {
        auto* properties = arena_.allocate_object<Property>(node.element->attributes.size());
        std::size_t count = 0;
        for (const xml::Attribute& attribute : node.element->attributes) {
            if (const std::optional<Property> property = readAttribute(node, attribute)) {
                std::construct_at(properties + count++, *property);
            }
        }
        node.properties = {properties, count};
    }

    std::optional<Property> readAttribute(SchemaNode& node, const xml::Attribute& attribute) {
        if (!attribute.name->namespaceUri.empty()) {
            checkForeignAttribute(node, attribute);
            return std::nullopt;
        }
        const std::vector<AttributeRule>& rules = ruleFor(node.construct).attributes;
        const auto rule = std::ranges::find(rules, attribute.name->local,
                                            [](const AttributeRule& each) { return nameOf(each.attribute); });
        if (rule == rules.end()) {
            refuse(node, "s4s-att-not-allowed", attribute.nameSpan, explainAttribute(node, attribute, version_));
            return std::nullopt;
        }
        if (rule->since11 && version_ == Version::Xsd10) {
            asksForVersion11 = true;
            refuse(node, "s4s-att-not-allowed", attribute.nameSpan,
                   message(version11::attribute, quote(attribute.name->local), node.label()));
            return std::nullopt;
        }
        const Property written{rule->attribute, attribute.value, node.element->place(attribute.valueSpan),
                               node.element->place(attribute.nameSpan)};
        Property property = written;
        const std::string_view value = trimmed(written.value);
        if (rule->kind != ValueKind::String && value.size() != written.value.size()) {
            property.value = value;
            property.place = value.empty() ? written.place : written.placeOf(value);
        }
        return isSound(node, *rule, property) ? std::optional(property) : std::nullopt;
    }

    bool isSound(SchemaNode& node, const AttributeRule& rule, const Property& property) {
        if (std::optional<ValueFault> fault = findValueFault(rule, property.value, node, version_)) {
            asksForVersion11 |= fault->needsVersion11;
            refuse(node, fault->code, (fault->piece.empty() ? property.place : property.placeOf(fault->piece)).span,
                   std::move(fault->message));
            return false;
        }
        if (property.attribute == Attribute::Id) {
            const auto [first, isNew] = ids_.try_emplace(property.value, property.place);
            if (!isNew) {
                reporter_.error("cvc-id.2", property.place, message("The id %1 is used twice", quote(property.value)))
                    .related(first->second, message("It is first used here"));
            }
        }
        return true;
    }

    void checkForeignAttribute(SchemaNode& node, const xml::Attribute& attribute) {
        if (attribute.name->namespaceUri == uri::xsd) {
            refuse(node, "s4s-att-not-allowed", attribute.nameSpan,
                   message("The attributes of %1 are written without a prefix", node.label()));
        } else if (attribute.name->is(uri::xml, "lang") && !attribute.value.empty() &&
                   !datatypes::Datatype::builtin(datatypes::Builtin::Language, version_)->accepts(attribute.value)) {
            reporter_.error("s4s-att-invalid-value", node.element->place(attribute.valueSpan),
                            message("%1 is not a language tag, such as 'en' or 'pt-BR'", quote(attribute.value)));
        }
    }

    void requireAttributes(SchemaNode& node) {
        for (const AttributeRule& rule : ruleFor(node.construct).attributes) {
            if (rule.required && !node.faulty && node.find(rule.attribute) == nullptr) {
                refuse(node, "s4s-att-must-appear", node.place.span,
                       message("%1 needs the attribute %2 here", node.label(), quote(nameOf(rule.attribute))));
            }
        }
    }

    void readChildren(SchemaNode& node) {
        auto* children = arena_.allocate_object<SchemaNode>(node.element->children.size());
        std::size_t count = 0;
        SlotProgress progress;
        for (const xml::Element* element : node.element->children) {
            if (reporter_.stopToken().stop_requested()) {
                throw ReadingCancelled();
            }
            if (!isKept(*element)) {
                continue;
            }
            if (element->is(uri::xsd, "annotation")) {
                readAnnotation(node, *element, progress.previous);
            } else if (const ChildRule* rule = admit(node, *element, progress)) {
                SchemaNode& child = *new (children + count) SchemaNode(start(*element, rule->construct, node.scope));
                read(child);
                count += node.construct == Construct::Annotation ? 0 : 1;
            }
            progress.previous = element;
        }
        node.children = {children, count};
        requireChildren(node, progress);
    }

    void readAnnotation(SchemaNode& parent, const xml::Element& element, const xml::Element* previous) {
        const Rule::Annotations allowed = ruleFor(parent.construct).annotations;
        if (!parent.element->repaired && !element.repaired &&
            (allowed == Rule::Annotations::None || (allowed == Rule::Annotations::First && previous != nullptr))) {
            reporter_.error("s4s-elt-must-match", element.place(element.nameSpan),
                            allowed == Rule::Annotations::None
                                ? message("An annotation cannot hold another")
                                : message("%1 can have one annotation, and only as its first child", parent.label()));
        }
        SchemaNode annotation = start(element, Construct::Annotation, parent.scope);
        read(annotation);
    }

    Report refuseChild(SchemaNode& parent, const xml::Element& element, Message text) {
        parent.faulty = true;
        return element.repaired ? Report(nullptr)
                                : refuse(parent, "s4s-elt-must-match", element.nameSpan, std::move(text));
    }

    /// The rule by which to read a child, or null to leave it out. One that is only out of order is still read.
    const ChildRule* admit(SchemaNode& parent, const xml::Element& element, SlotProgress& progress) {
        const Rule& rule = ruleFor(parent.construct);
        const auto [slot, child] =
            element.name->namespaceUri == uri::xsd ? placementIn(rule, element.name->local) : SlotMatch();
        if (child == nullptr) {
            refuseChild(parent, element, explainChild(parent, element, version_));
            return nullptr;
        }
        if (child->since11 && version_ == Version::Xsd10) {
            asksForVersion11 = true;
            refuseChild(parent, element, message(version11::child, labelOf(element), parent.label()));
            return nullptr;
        }
        XSD_ASSERT(rule.childSlots.size() <= SlotProgress::mostSlots, return nullptr);
        const xml::Element* later = nullptr;
        for (std::size_t other = rule.childSlots.size(); other-- > 0;) {
            const xml::Element* rival = progress.filled[other];
            const bool clashes = other == slot ? rule.childSlots[slot].occurs != Slot::Occurs::AnyNumber
                                               : rule.childSlots[std::min(slot, other)].exclusive;
            if (rival != nullptr && clashes) {
                refuseChild(parent, element, explainClash(parent, *rival, element, other == slot))
                    .related(rival->place(rival->nameSpan), message("The other is here"));
                return nullptr;
            }
            if (rival != nullptr && other > slot) {
                later = rival;
            }
        }
        if (later != nullptr) {
            const bool wasFaulty = parent.faulty;
            refuseChild(parent, element, message("%1 must come before %2", labelOf(element), labelOf(*later)))
                .related(later->place(later->nameSpan), message("Move it before this"));
            parent.faulty = wasFaulty;
        }
        if (progress.filled[slot] == nullptr) {
            progress.filled[slot] = &element;
        }
        return child;
    }

    void requireChildren(SchemaNode& node, const SlotProgress& progress) {
        const std::vector<Slot>& childSlots = ruleFor(node.construct).childSlots;
        for (std::size_t slot = 0; slot < childSlots.size(); ++slot) {
            if (childSlots[slot].occurs == Slot::Occurs::Once && progress.filled[slot] == nullptr && !node.faulty) {
                refuse(node, "s4s-elt-must-match", node.place.span, explainEmptySlot(node, childSlots[slot]));
            }
        }
    }

    std::pmr::polymorphic_allocator<> arena_;
    Version version_;
    Reporter& reporter_;
    std::unordered_map<std::string_view, Place> ids_;
    std::uint32_t nodeCount_ = 0;
};

bool lacksName(const SchemaNode& node) {
    return node.faulty && node.find(Attribute::Name) == nullptr;
}

} // namespace

SchemaSyntax::SchemaSyntax(const xml::Document& document, Version version, const Options& options) {
    Reporter reporter(options);
    for (const Diagnostic& diagnostic : document.diagnostics()) {
        reporter.add(diagnostic);
    }
    const xml::Element* root = reporter.stopped() ? nullptr : document.root();
    if (root != nullptr && root->is(uri::xsd, "schema")) {
        SyntaxReader reader(arena_, version, reporter);
        try {
            root_ = reader.readRoot(*root);
        } catch (const ReadingCancelled&) {
            return;
        }
        asksForVersion11_ = reader.asksForVersion11;
        damaged_ =
            document.status() != Status::Valid || root_->faulty || std::ranges::any_of(root_->children, lacksName);
    } else if (root != nullptr && !root->repaired) {
        reporter.error("s4s-elt-schema-ns", root->place(root->nameSpan), explainRoot(*root));
    }
    diagnostics_ = reporter.takeSorted();
}

} // namespace xsd::load
