#include "site/site_map.h"

#include "generate/file_names.h"
#include "model/describe.h"
#include "present/labels.h"
#include "site/site_prose.h"
#include "support/text.h"

#include <algorithm>
#include <array>

namespace xsd::generate::site {

const char* wordFor(const model::Component& global) {
    return std::array{"element", "attribute", "type", "type", "group", "attribute-group", "notation"}.at(
        static_cast<std::size_t>(global.kind));
}

bool hasSection(const model::Component& component) {
    const model::Component* parent = component.parent;
    if (parent == nullptr) {
        return false;
    }
    if (const auto* element = component.as<model::ElementDeclaration>()) {
        return element->type->parent == element || !element->identityConstraints.empty() ||
               !element->alternatives.empty();
    }
    if (const auto* attribute = component.as<model::AttributeDeclaration>()) {
        return attribute->type->parent == attribute;
    }
    // Other anonymous types are described with their declaration, or with the type that restricts them.
    const auto* whole = parent->as<model::SimpleType>();
    const bool isItemOrMember = whole != nullptr && whole->base != &component;
    return component.as<model::TypeDefinition>() != nullptr &&
           (isItemOrMember || parent->kind == model::Kind::TypeAlternative);
}

std::string anchorOf(const model::Component& component) {
    return "part-" + std::to_string(component.index);
}

SiteMap::SiteMap(const model::Schema& schema)
    : schema_(schema),
      references_(schema.components.size()),
      derived_(schema.components.size()),
      descendantCounts_(schema.components.size()) {
    FileNames names;
    for (const model::Component* global : schema.globals) {
        if (global->document == nullptr || global->kind == model::Kind::IdentityConstraint) {
            continue;
        }
        documented_.push_back(global);
        pages_.emplace(global,
                       names.make(std::string(wordFor(*global)) + '.' + std::string(global->name->local), ".html"));
        if (const auto* type = global->as<model::TypeDefinition>()) {
            noteDerivation(*type);
        }
    }
    for (const model::Reference& reference : schema.references) {
        if (reference.to != nullptr) {
            references_[reference.to->index].push_back(reference);
        }
    }
    for (const auto& document : schema.documents) {
        noteFacetsIn(*document->tree);
    }
}

void SiteMap::noteDerivation(const model::TypeDefinition& type) {
    bool isListed = false;
    for (const model::TypeDefinition* base = type.base; base != nullptr; base = base->base) {
        ++descendantCounts_[base->index];
        if (!isListed) {
            derived_[base->index].push_back(&type);
        }
        isListed = isListed || schema_.type(base->name) == base;
    }
}

void SiteMap::noteFacetsIn(const xml::Document& tree) {
    for (const xml::Element* element : tree.elements()) {
        const xml::Element* annotation = annotationOf(element);
        if (annotation == nullptr) {
            continue;
        }
        if (const xml::Attribute* value = element->attribute(element->name->local == "assertion" ? "test" : "value")) {
            const Place place = element->place(value->valueSpan);
            facetAnnotations_[{place.source, place.span.begin, collapsed(value->value)}] = annotation;
        }
    }
}

const xml::Element* SiteMap::annotationOfFacet(const datatypes::Facet& facet) const {
    const auto found = facetAnnotations_.find({facet.place.source, facet.place.span.begin, collapsed(facet.text)});
    return found != facetAnnotations_.end() ? found->second : nullptr;
}

std::string SiteMap::linkOf(const model::Component& component) const {
    const model::Component* target = &present::subjectOf(component);
    const auto* element = target->as<model::ElementDeclaration>();
    if (element != nullptr && !element->global && !hasSection(*element) && pages_.contains(element->type)) {
        target = element->type;
    }
    const auto page = pages_.find(&model::globalOwner(*target));
    if (page == pages_.end()) {
        return "";
    }
    while (target != nullptr && !hasSection(*target)) {
        target = target->parent;
    }
    return target != nullptr ? page->second + '#' + anchorOf(*target) : page->second;
}

const SiteMap::TypeCandidates& SiteMap::candidatesFor(const model::ElementDeclaration& element) {
    // Elements that block nothing share the list of their type.
    const model::Component* key = element.type;
    if (!element.block.empty()) {
        key = &element;
    }
    const auto [entry, isNew] = candidates_.try_emplace(key);
    TypeCandidates& candidates = entry->second;
    const auto* simple = element.type->as<model::SimpleType>();
    if (isNew && simple != nullptr && !simple->memberTypes.empty()) {
        // Members of a union count as derived from it, which the table of bases does not show.
        candidates.first = model::xsiTypeCandidates(schema_, element);
        candidates.total = candidates.first.size();
        candidates.first.resize(std::min(candidates.total, mostRepeatedRows));
    } else if (isNew) {
        candidates.total = descendantCounts_[element.type->index];
        addCandidates(*element.type, element, candidates);
    }
    return candidates;
}

void SiteMap::addCandidates(const model::TypeDefinition& base, const model::ElementDeclaration& element,
                            TypeCandidates& candidates) const {
    for (const model::TypeDefinition* type : derived_[base.index]) {
        if (candidates.first.size() == mostRepeatedRows) {
            return;
        }
        candidates.first.push_back(model::xsiTypeCandidate(*type, element));
        addCandidates(*type, element, candidates);
    }
}

} // namespace xsd::generate::site
