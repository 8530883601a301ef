#include "dialects/definition_index.h"

#include "support/text.h"
#include "xml/document_cache.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

xml::Located locate(const xml::Element& composition, const Job& job) {
    const std::string_view location = locationIn(composition);
    return location.empty() ? xml::Located() : job.locator.findSchema(location, composition.document->source()->path());
}

} // namespace

std::string_view valueIn(const xml::Element& element, std::string_view attribute) {
    const xml::Attribute* found = element.attribute(attribute);
    return found != nullptr ? trimmed(found->value) : std::string_view();
}

Place placeOf(const xml::Element& element, std::string_view attribute) {
    const xml::Attribute* found = element.attribute(attribute);
    return element.place(found != nullptr ? found->valueSpan : element.nameSpan);
}

const xml::Element* childIn(const xml::Element& element, const std::vector<std::string_view>& tags) {
    const auto found = std::ranges::find_if(
        element.children, [&](const xml::Element* child) { return contains(tags, child->name->local); });
    return found != element.children.end() ? *found : nullptr;
}

bool isInAnnotation(const xml::Element& element) {
    return element.parent != nullptr &&
           (element.parent->name->local == "annotation" || isInAnnotation(*element.parent));
}

const xml::Element& schemaOf(const xml::Element& element) {
    return element.parent != nullptr ? schemaOf(*element.parent) : element;
}

std::string_view namespaceDefinedBy(const xml::Element& schema) {
    for (const std::string_view attribute : {"targetNamespace", "targetNS"}) {
        if (schema.attribute(attribute) != nullptr) {
            return valueIn(schema, attribute);
        }
    }
    return valueIn(schema, "name");
}

std::string_view locationIn(const xml::Element& composition) {
    return valueIn(composition, composition.attribute("schemaLocation") != nullptr ? "schemaLocation" : "schemaName");
}

bool readEntity(const xml::Element& element, const Job& job, xml::Dtd& entities) {
    const std::string_view tag = element.name->local;
    if (!contains({"textEntity", "externalEntity", "unparsedEntity"}, tag)) {
        return false;
    }
    xml::Entity entity{{std::string(valueIn(element, "name")), placeOf(element, "name")}};
    if (tag == "textEntity") {
        entity.replacement = Source::fromText({}, xml::escapedFor(0, element.textContent()));
    } else {
        entity.externalId = {std::string(valueIn(element, "public")), std::string(valueIn(element, "system"))};
        entity.notation = valueIn(element, "notation");
    }
    const auto declaresNotation = [&](const xml::Element* each) {
        return each->name->local == "notation" && valueIn(*each, "name") == entity.notation;
    };
    if (element.repaired) {
        entities.generalEntities.try_emplace(entity.name, entity);
        return true;
    }
    if (tag == "unparsedEntity" && std::ranges::none_of(element.parent->children, declaresNotation)) {
        job.reporter.error("vc-notation-declared", placeOf(element, "notation"),
                           message("The notation %1 is not declared", quote(entity.notation)));
    }
    if (!entities.generalEntities.try_emplace(entity.name, entity).second) {
        job.reporter.error("sch-props-correct.2", entity.place,
                           message("The entity %1 is declared twice", quote(entity.name)));
    }
    job.lose(entity.place,
             message("XSD cannot declare the entity %1. Each instance that uses it must do so", quote(entity.name)));
    return true;
}

DefinitionIndex::DefinitionIndex(const xml::Element& root, const Job& job, SyntaxChecker* checker)
    : schemas_{&root}, namespaces_{{root.document, namespaceDefinedBy(root)}} {
    std::map<std::string, const xml::Element*> byPath{
        {job.locator.resolver().canonicalPath(root.document->source()->path()), &root}};
    for (std::size_t next = 0; next < schemas_.size() && next < job.options.limits.documents; ++next) {
        const xml::Element& schema = *schemas_[next];
        for (const xml::Element* child : schema.children) {
            if (!contains({"include", "import", "redefine"}, child->name->local)) {
                definitions_.push_back(child);
                byName_.emplace(valueIn(*child, "name"), child);
                continue;
            }
            const xml::Located found = locate(*child, job);
            const auto [known, isNew] = byPath.try_emplace(found.canonicalPath);
            if (isNew && found) {
                const bool isOwn = child->name->local != "import" && namespaceOf(schema) == namespaceOf(root);
                known->second = read(found, job, isOwn ? checker : nullptr);
            }
            if (isNew && known->second != nullptr) {
                namespaces_[known->second->document] =
                    child->name->local == "import" ? namespaceDefinedBy(*known->second) : namespaces_[schema.document];
                schemas_.push_back(known->second);
            }
            targets_[child] = known->second;
        }
    }
}

const xml::Element* DefinitionIndex::read(const xml::Located& found, const Job& job, SyntaxChecker* checker) {
    const xml::Document& document =
        *documents_.emplace_back(xml::parseSchemaDocument(found.source, job.options, &job.locator));
    if (checker == nullptr) {
        return document.root();
    }
    job.takeFaults(document);
    return document.root() != nullptr ? &checker->check(*document.root()) : nullptr;
}

const xml::Element* DefinitionIndex::find(std::string_view namespaceUri, std::string_view local,
                                          const std::vector<std::string_view>& tags) const {
    for (auto [each, end] = byName_.equal_range(local); each != end; ++each) {
        if (contains(tags, each->second->name->local) && namespaceOf(*each->second) == namespaceUri) {
            return each->second;
        }
    }
    return nullptr;
}

std::string_view DefinitionIndex::namespaceOf(const xml::Element& definition) const {
    return namespaces_.at(definition.document);
}

const xml::Element* DefinitionIndex::targetOf(const xml::Element& composition) const {
    const auto found = targets_.find(&composition);
    return found != targets_.end() ? found->second : nullptr;
}

} // namespace xsd::dialects
