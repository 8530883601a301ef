#include "assist/path_steps.h"
#include "assist/rename.h"
#include "assist/schema_text.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// Replaces one URI with another wherever a document uses it as the name of a namespace.
void replaceNamespace(EditBuilder& editing, const xml::Document& document, std::string_view old,
                      std::string_view fresh) {
    const std::string_view text = document.source()->text();
    const auto replaceIn = [&](const xml::Element& element, Span list) {
        for (const std::string_view token : tokens(document.source()->text(list))) {
            if (const auto at = static_cast<std::size_t>(token.data() - text.data());
                token == xml::escapedFor(text[list.end], old)) {
                requireSound(element);
                editing.replace(element.place({at, at + token.size()}), xml::escapedFor(text[list.end], fresh));
            }
        }
    };
    for (const xml::Element* element : document.elements()) {
        for (const xml::NamespaceDeclaration& declaration : element->namespaceDeclarations) {
            if (declaration.uri == old && declaration.span.size() > old.size()) {
                replaceIn(*element, {text.find_first_of("'\"", declaration.span.begin) + 1, declaration.span.end - 1});
            }
        }
        for (const xml::Attribute& attribute : element->attributes) {
            const bool ofSchema = element->name->namespaceUri == uri::xsd &&
                                  contains({"targetNamespace", "namespace", "notNamespace", "xpathDefaultNamespace"},
                                           attribute.name->written);
            if (!attribute.defaulted && (ofSchema || attribute.name->is(uri::xsi, "schemaLocation"))) {
                replaceIn(*element, attribute.valueSpan);
            }
        }
    }
}

/// The steps that name elements which are about to get a namespace need a prefix.
void prefixPaths(EditBuilder& editing, const model::Schema& schema, const xml::Element& root, std::string_view fresh) {
    const bool isQualified = valueOf(root, "elementFormDefault") == "qualified";
    for (const xml::Element* element : subtreeOf(root)) {
        const xml::Attribute* path = element->name->namespaceUri == uri::xsd ? element->attribute("xpath") : nullptr;
        const std::string_view text = path != nullptr ? sourceOf(root).text(path->valueSpan) : "";
        for (const WrittenStep& step : writtenStepsOf(text)) {
            const std::string_view local = text.substr(step.local.begin, step.local.size());
            if (!step.attribute && !step.prefixed && local != "*" &&
                (isQualified || schema.element(schema.names.find("", local)) != nullptr)) {
                const std::size_t at = path->valueSpan.begin + step.local.begin;
                editing.replace(element->place({at, at}), editing.prefixesOf(root).prefixFor(element, fresh));
            }
        }
    }
}

void giveNamespace(EditBuilder& editing, const model::Schema& schema, const xml::Element& root,
                   std::string_view fresh) {
    if (defaultNamespaceAt(&root).empty()) {
        editing.setAttribute(root, "xmlns", fresh);
    }
    editing.setAttribute(root, "targetNamespace", fresh);
    prefixPaths(editing, schema, root, fresh);
}

void giveInstanceNamespace(EditBuilder& editing, const xml::Element& root, std::string_view fresh) {
    editing.setAttribute(root, "xmlns", fresh);
    if (const xml::Attribute* hint = root.attribute(uri::xsi, "noNamespaceSchemaLocation")) {
        editing.replace(root.place(hint->nameSpan), std::string(hint->name->prefix) + ":schemaLocation");
        editing.setValue(root, *hint, std::string(fresh).append(" ").append(hint->value));
    }
}

} // namespace

void addNamespaceChange(EditBuilder& editing, const model::Schema& schema, const model::SchemaDocument& document,
                        std::string_view namespaceUri, const std::vector<DocumentContext>& instances) {
    const std::string& old = document.targetNamespace;
    if (namespaceUri == old) {
        return;
    }
    if (tokens(namespaceUri).size() != 1) {
        refuse(message("A namespace is named by a URI without spaces, such as urn:example:orders"));
    }
    for (const auto& other : schema.documents) {
        const xml::Element& root = rootOf(*other);
        if (other->targetNamespace == namespaceUri) {
            refuse(message("%1 already has that namespace", quote(other->source->path())));
        }
        if (!old.empty()) {
            replaceNamespace(editing, *other->tree, old, namespaceUri);
        } else if (other->targetNamespace.empty()) {
            giveNamespace(editing, schema, root, namespaceUri);
        }
    }
    for (const DocumentContext& instance : instances) {
        const auto tree = xml::Document::parse(instance.source, instance.options);
        if (!old.empty()) {
            replaceNamespace(editing, *tree, old, namespaceUri);
        } else if (tree->root() != nullptr && tree->root()->name->namespaceUri.empty()) {
            giveInstanceNamespace(editing, *tree->root(), namespaceUri);
        }
    }
}

} // namespace xsd::assist
