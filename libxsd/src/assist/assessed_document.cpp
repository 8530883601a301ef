#include "assist/assessed_document.h"

#include "api/loaded_schema.h"
#include "model/navigation.h"
#include "support/reporter.h"
#include "validate/assess.h"
#include "xml/locator.h"

namespace xsd::assist {

const model::Schema* DocumentContext::components() const {
    return schema ? &schema->loaded().components : nullptr;
}

AssessedDocument::AssessedDocument(const DocumentContext& context) {
    const xml::Locator locator(context.options, {context.source->path()});
    tree_ = xml::Document::parse(context.source, context.options, &locator);
    if (!context.schema || isSchema()) {
        return;
    }
    validation::Request request{.psvi = &psvi_, .locator = &locator};
    const auto* start = context.start.empty() ? nullptr : model::findByKey(*context.components(), context.start);
    if (start != nullptr) {
        request.startFrom(*start);
    }
    Reporter reporter(context.options);
    validation::assess(*context.schema->loaded().compiled, context.source, context.options, reporter, request);
}

const validation::PsviItem* AssessedDocument::itemNamedAt(Span name) const {
    const validation::PsviItem* item = psvi_.itemAt(name.begin);
    return item != nullptr && item->nameSpan.begin == name.begin ? item : nullptr;
}

const model::ElementDeclaration* AssessedDocument::declarationOf(const xml::Element& element) const {
    const validation::PsviItem* item = itemNamedAt(element.nameSpan);
    return item != nullptr && item->declaration != nullptr ? item->declaration->as<model::ElementDeclaration>()
                                                           : nullptr;
}

const model::TypeDefinition* AssessedDocument::typeOf(const xml::Element& element) const {
    const validation::PsviItem* item = itemNamedAt(element.nameSpan);
    return item != nullptr ? item->type : nullptr;
}

const model::ComplexType* AssessedDocument::complexTypeOf(const xml::Element& element) const {
    const model::TypeDefinition* type = typeOf(element);
    return type != nullptr ? type->as<model::ComplexType>() : nullptr;
}

const xml::Attribute* attributeAt(const xml::Element& element, std::size_t offset) {
    for (const xml::Attribute& attribute : element.attributes) {
        if (!attribute.defaulted && attribute.span().contains(offset)) {
            return &attribute;
        }
    }
    return nullptr;
}

} // namespace xsd::assist
