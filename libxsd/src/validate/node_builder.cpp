#include "validate/node_builder.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "xpath/assertion_facet.h"

namespace xsd::validation {
namespace {

xpath::Annotation annotationOf(const model::TypeDefinition& type) {
    using Content = xpath::Annotation::Content;
    if (const model::SimpleType* simple = model::simpleTypeOf(type)) {
        return {Content::Simple, simple->datatype->nearestBuiltin()};
    }
    switch (type.as<model::ComplexType>()->content) {
    case model::ComplexType::Content::Empty:
        return {Content::Empty};
    case model::ComplexType::Content::Mixed:
        return {Content::Mixed};
    default:
        return {Content::ElementOnly};
    }
}

/// An item without a valid value stays untyped.
void annotate(xpath::Node& node, const ItemOutcome& outcome) {
    if (outcome.type == nullptr) {
        return;
    }
    const xpath::Annotation annotation = annotationOf(*outcome.type);
    node.nilled = outcome.nil;
    if (outcome.value != nullptr) {
        xpath::appendAtoms(outcome.value->value, node.typedValue);
    }
    if (outcome.value != nullptr || outcome.nil || annotation.content != xpath::Annotation::Content::Simple) {
        node.annotation = annotation;
    }
}

} // namespace

void NodeBuilder::startElement(const xml::Token& /*tag*/, const model::TypeDefinition* type) {
    const auto* complexType = type != nullptr ? type->as<model::ComplexType>() : nullptr;
    const bool servesAsRoot = open_.empty() || (complexType != nullptr && !complexType->assertions.empty());
    xpath::Node& node = addElementNode(forest_, open_.empty() ? document_ : open_.back().node, reader_, servesAsRoot);
    open_.push_back(
        {&node, complexType != nullptr && complexType->content == model::ComplexType::Content::ElementOnly});
}

void NodeBuilder::attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    addAttribute(nodeNameOf(*attribute.name), attribute.value, outcome);
}

void NodeBuilder::defaultedAttribute(const Name& name, const ItemOutcome& outcome) {
    addAttribute(nodeNameOf(name, reader_), outcome.suppliedValue->lexicalForm, outcome);
}

void NodeBuilder::leaf(const xml::Token& token) {
    const OpenNode& parent = open_.back();
    const bool isText = token.event == xml::Event::Text;
    const bool isIgnorableSpace = isText && token.whitespace && parent.elementOnly;
    const bool isKept = isText ? !isIgnorableSpace : document_ != nullptr;
    if (isKept) {
        addLeafNode(forest_, *parent.node, token);
    }
}

void NodeBuilder::endElement(const xml::Token& /*tag*/, const ItemOutcome& outcome) {
    annotate(complete(outcome), outcome);
    open_.pop_back();
    if (outcome.faulty && !open_.empty()) {
        open_.back().holdsFault = true;
    }
}

xpath::Node& NodeBuilder::complete(const ItemOutcome& outcome) {
    const OpenNode& element = open_.back();
    if (outcome.suppliedValue != nullptr && element.node->children.empty()) {
        forest_.addText(*element.node, outcome.suppliedValue->lexicalForm);
    }
    const bool lacksValue = outcome.type != nullptr && model::simpleTypeOf(*outcome.type) != nullptr &&
                            outcome.value == nullptr && !outcome.nil;
    element.node->faulty = lacksValue || (outcome.faulty && !element.holdsFault);
    return *element.node;
}

void NodeBuilder::addAttribute(const xpath::NodeName& name, std::string_view text, const ItemOutcome& outcome) {
    OpenNode& owner = open_.back();
    xpath::Node& node = forest_.add(xpath::NodeKind::Attribute, owner.node, name,
                                    outcome.value != nullptr ? outcome.value->normalized : text);
    annotate(node, outcome);
    node.faulty = outcome.faulty;
    owner.holdsFault = owner.holdsFault || outcome.faulty;
}

xpath::NodeName nodeNameOf(const Name& name, const xml::Reader& reader) {
    std::string_view prefix = "";
    if (name.namespaceUri == uri::xml) {
        prefix = "xml";
    } else if (!name.namespaceUri.empty()) {
        prefix = reader.prefixOf(name.namespaceUri).value_or("");
    }
    return {name.namespaceUri, name.local, prefix};
}

xpath::Node& addElementNode(xpath::Forest& forest, xpath::Node* parent, const xml::Reader& reader, bool servesAsRoot) {
    xpath::Node& node = forest.add(xpath::NodeKind::Element, parent, nodeNameOf(*reader.token().name));
    for (const auto& binding : servesAsRoot ? reader.namespacesInScope() : reader.namespaceDeclarations()) {
        node.bindings.push_back({binding.prefix, binding.uri});
    }
    node.source = &reader.source();
    return node;
}

void addLeafNode(xpath::Forest& forest, xpath::Node& parent, const xml::Token& token) {
    if (token.event == xml::Event::Text) {
        forest.addText(parent, token.text);
    } else if (token.event == xml::Event::Comment) {
        forest.add(xpath::NodeKind::Comment, &parent, {}, token.text);
    } else {
        forest.add(xpath::NodeKind::ProcessingInstruction, &parent, {.local = forest.keep(token.target)}, token.text);
    }
}

} // namespace xsd::validation
