#include "xsd/psvi.h"

#include "model/derivation.h"
#include "support/assertion.h"
#include "validate/psvi.h"
#include "validate/psvi_details.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace xsd {
namespace {

using datatypes::Builtin;
using validation::ItemDetails;
using validation::PsviItem;

/// A built-in component has no source.
Location locationInSchema(Place place) {
    return place ? Location{place.source->shared_from_this(), place.span} : Location();
}

ComponentName publicNameOf(const model::Component& component) {
    if (component.name == nullptr) {
        return {.location = locationInSchema(component.place)};
    }
    return {std::string(component.name->namespaceUri), std::string(component.name->local),
            locationInSchema(component.place)};
}

std::optional<ComponentName> componentNameOf(const model::Component* component) {
    return component != nullptr ? std::optional(publicNameOf(*component)) : std::nullopt;
}

/// The type that accepted the item's value, or would have; null if it takes no simple value.
const model::SimpleType* validatingTypeOf(const PsviItem& item) {
    if (item.memberType != nullptr) {
        return item.memberType;
    }
    return item.type != nullptr ? model::simpleTypeOf(*item.type) : nullptr;
}

/// The [schema actual value]. Most are read again from the normalised text, so that they take no memory.
std::optional<datatypes::Value> actualValueOf(const validation::Psvi& psvi, std::size_t index) {
    const PsviItem& item = psvi.items()[index];
    const model::SimpleType* type = validatingTypeOf(item);
    if (type == nullptr || !psvi.hasValue(item)) {
        return std::nullopt;
    }
    const validation::RareDetails* rare = psvi.details()->items[index].rare.get();
    if (rare != nullptr && rare->value) {
        return rare->value->value;
    }
    return datatypes::Value::parse(psvi.normalizedValue(item), type->datatype->nearestBuiltin(),
                                   type->datatype->version());
}

std::string canonicalValueOf(const validation::Psvi& psvi, std::size_t index) {
    const std::optional<datatypes::Value> value = actualValueOf(psvi, index);
    return value ? value->canonical(psvi.details()->schema->version) : std::string();
}

bool mayHold(const PsviItem& item, Builtin type) {
    const model::SimpleType* validating = validatingTypeOf(item);
    return validating != nullptr && validating->datatype->mayContain(type);
}

void addValue(AssessedItem& result, const datatypes::Value& value, Version version) {
    result.canonicalValue = value.canonical(version);
    for (const datatypes::Value& atom : value.atoms()) {
        AtomicValue& added = result.actualValue.emplace_back();
        added.primitive = datatypes::info(atom.primitive()).name;
        added.canonical = atom.canonical(version);
        if (const auto* name = std::get_if<datatypes::QName>(&atom.data())) {
            added.namespaceUri = name->namespaceUri;
        }
    }
}

std::vector<ComponentName> memberTypesOf(const PsviItem& item, const datatypes::TypedValue& value) {
    std::vector<ComponentName> members;
    const model::SimpleType* itemType = validatingTypeOf(item)->itemType;
    for (const datatypes::Datatype* member : value.itemMembers) {
        const model::SimpleType* type = itemType != nullptr ? validation::findMember(*itemType, *member) : nullptr;
        members.push_back(type != nullptr ? publicNameOf(*type) : ComponentName());
    }
    return members;
}

const model::ValueConstraint* valueConstraintOf(const PsviItem& item, const ItemDetails& details) {
    if (details.match == MatchInformation::Attribute) {
        return details.attribution->as<model::AttributeUse>()->effectiveValueConstraint();
    }
    if (item.declaration == nullptr) {
        return nullptr;
    }
    const auto& constraint = item.attribute ? item.declaration->as<model::AttributeDeclaration>()->valueConstraint
                                            : item.declaration->as<model::ElementDeclaration>()->valueConstraint;
    return constraint ? &*constraint : nullptr;
}

AssertionResult undecided(const model::Assertion& assertion) {
    return {assertion.test.text, locationInSchema(assertion.test.place)};
}

std::vector<AssertionResult> assertionsOf(const PsviItem& item, const validation::RareDetails& rare) {
    std::vector<AssertionResult> results;
    if (const auto* type = item.type != nullptr ? item.type->as<model::ComplexType>() : nullptr) {
        // They were tested in this order, but some may have been left out.
        auto tested = rare.assertions.begin();
        for (const model::Assertion* assertion : type->assertions) {
            results.push_back(undecided(*assertion));
            if (tested != rare.assertions.end() && tested->assertion == assertion) {
                results.back().satisfied = tested->holds;
                ++tested;
            }
        }
    }
    for (const validation::TestedAssertion& facet : rare.facets) {
        results.push_back(undecided(*facet.assertion));
        results.back().satisfied = facet.holds;
    }
    return results;
}

ChosenAlternative alternativeOf(const model::ElementDeclaration& declaration, const model::TypeAlternative* chosen) {
    if (chosen == nullptr) {
        return {std::nullopt, publicNameOf(*declaration.type), locationInSchema(declaration.place)};
    }
    return {chosen->test ? std::optional(chosen->test->text) : std::nullopt, publicNameOf(*chosen->type),
            locationInSchema(chosen->place)};
}

// Validated with Notation. Of several such attributes, the first counts.
std::optional<NotationDeclaration> notationOf(const validation::Psvi& psvi, std::size_t element) {
    const model::Schema& schema = *psvi.details()->schema;
    for (std::size_t index = element + 1; index < psvi.items().size() && psvi.items()[index].attribute; ++index) {
        const auto value = mayHold(psvi.items()[index], Builtin::Notation) ? actualValueOf(psvi, index) : std::nullopt;
        if (!value || value->type() != Builtin::Notation) {
            continue;
        }
        const Name* name = schema.names.find(value->qName().namespaceUri, value->qName().local);
        if (const model::Component* found = schema.find(model::SymbolSpace::Notation, name)) {
            const auto& notation = *found->as<model::Notation>();
            return NotationDeclaration{publicNameOf(notation), notation.systemId, notation.publicId};
        }
    }
    return std::nullopt;
}

void addElementDetails(AssessedItem& result, const validation::Psvi& psvi, std::size_t index) {
    const PsviItem& item = psvi.items()[index];
    const ItemDetails& details = psvi.details()->items[index];
    if (details.match == MatchInformation::Element) {
        result.expectedDeclaration = publicNameOf(*details.attribution->as<model::Particle>()->term);
    }
    if (item.declaration != nullptr) {
        const auto& declaration = *item.declaration->as<model::ElementDeclaration>();
        result.declaredType = publicNameOf(*declaration.type);
        if (!declaration.alternatives.empty()) {
            result.typeAlternative = alternativeOf(declaration, details.alternative);
        }
    }
    result.typeFallback = details.fallback;
    result.localElementValidity = details.localElementValidity;
    result.localTypeValidity = details.localTypeValidity;
    result.descendantValidity = details.descendantValidity;
    result.subsequenceValid = details.subsequenceValid;
    result.notation = notationOf(psvi, index);
    const std::vector<std::uint32_t>& inherited = psvi.details()->inheritedAttributes[details.inherited];
    result.inheritedAttributes.assign(inherited.begin(), inherited.end());
}

void addDetails(AssessedItem& result, const validation::Psvi& psvi, std::size_t index) {
    const PsviItem& item = psvi.items()[index];
    const ItemDetails& details = psvi.details()->items[index];
    const validation::RareDetails none;
    const validation::RareDetails& rare = details.rare != nullptr ? *details.rare : none;
    result.errorCodes = rare.errorCodes;
    if (const std::optional<datatypes::Value> value = actualValueOf(psvi, index)) {
        addValue(result, *value, psvi.details()->schema->version);
    }
    if (rare.value) {
        result.memberTypes = memberTypesOf(item, *rare.value);
    }
    if (const model::ValueConstraint* constraint = valueConstraintOf(item, details)) {
        result.schemaDefault = constraint->lexicalForm;
    }
    result.typeIsSimple = item.type != nullptr && item.type->kind == model::Kind::SimpleType;
    result.matchInformation = details.match;
    if (details.attribution != nullptr) {
        result.attribution = locationInSchema(details.attribution->place);
    }
    result.assertions = assertionsOf(item, rare);
    for (const model::IdentityConstraint* constraint : rare.failedConstraints) {
        result.failedIdentityConstraints.push_back(publicNameOf(*constraint));
    }
    if (!item.attribute) {
        addElementDetails(result, psvi, index);
    }
}

/// The element that an ID in this item identifies. In XSD 1.0 an element's text identifies the element itself.
std::size_t identifiedBy(const validation::Psvi& psvi, std::size_t index) {
    const PsviItem& item = psvi.items()[index];
    return item.attribute || psvi.details()->schema->version == Version::Xsd11 ? item.parent : index;
}

} // namespace

Psvi::Psvi(std::shared_ptr<const validation::Psvi> items) : items_(std::move(items)) {
    XSD_CHECK(items_->details() != nullptr);
}

std::size_t Psvi::size() const {
    return items_->items().size();
}

AssessedItem Psvi::item(std::size_t index) const {
    const PsviItem& item = items_->items().at(index);
    AssessedItem result{
        .isAttribute = item.attribute,
        .namespaceUri = items_->name(item).namespaceUri,
        .local = std::string(items_->name(item).local()),
        .parent = item.parent != PsviItem::none ? std::optional<std::size_t>(item.parent) : std::nullopt,
        .span = item.span,
        .declaration = componentNameOf(item.declaration),
        .type = componentNameOf(item.type),
        .memberType = componentNameOf(item.memberType),
        .normalizedValue =
            items_->hasValue(item) ? std::optional<std::string>(items_->normalizedValue(item)) : std::nullopt,
        .defaulted = item.defaulted,
        .nil = item.nil,
        .validity = item.validity,
        .validationAttempted = item.attempted,
    };
    addDetails(result, *items_, index);
    return result;
}

std::string Psvi::path(std::size_t index) const {
    return items_->path(items_->items().at(index));
}

// Identity-constraint Table.
std::vector<IdentityBinding> Psvi::identityTable(std::size_t index) const {
    const validation::PsviDetails& details = *items_->details();
    const validation::NodeTables::Range scopes = details.items.at(index).scopes;
    std::vector<IdentityBinding> table;
    for (const auto& [definition, entries] : details.nodeTables.tableOf(static_cast<std::uint32_t>(index), scopes)) {
        IdentityBinding& binding = table.emplace_back(IdentityBinding{publicNameOf(*definition)});
        for (const validation::NodeTables::Entry* entry : entries) {
            NodeTableEntry& added = binding.nodeTable.emplace_back(NodeTableEntry{.element = entry->element});
            for (const std::uint32_t field : entry->fields) {
                added.keySequence.push_back(canonicalValueOf(*items_, field));
            }
        }
    }
    return table;
}

// ID/IDREF Table.
std::vector<IdBinding> Psvi::idTable() const {
    std::vector<IdBinding> table;
    std::unordered_map<std::string, std::size_t> positions;
    for (std::size_t index = 0; index < size(); ++index) {
        const PsviItem& item = items_->items()[index];
        const bool isEligible = mayHold(item, Builtin::Id) || mayHold(item, Builtin::IdRef);
        const std::optional<datatypes::Value> value = isEligible ? actualValueOf(*items_, index) : std::nullopt;
        if (!value) {
            continue;
        }
        for (const datatypes::Value& atom : value->atoms()) {
            if (atom.type() != Builtin::Id && atom.type() != Builtin::IdRef) {
                continue;
            }
            const auto [position, isNew] = positions.try_emplace(atom.string(), table.size());
            if (isNew) {
                table.push_back({atom.string()});
            }
            if (atom.type() == Builtin::Id && identifiedBy(*items_, index) != PsviItem::none) {
                table[position->second].elements.push_back(identifiedBy(*items_, index));
            }
        }
    }
    for (IdBinding& binding : table) {
        std::ranges::sort(binding.elements);
        binding.elements.erase(std::unique(binding.elements.begin(), binding.elements.end()), binding.elements.end());
    }
    return table;
}

// Schema Information.
std::vector<NamespaceInformation> Psvi::schemaInformation() const {
    const model::Schema& schema = *items_->details()->schema;
    std::map<std::string_view, std::vector<std::string>> documents;
    for (const model::Component* component : schema.globals) {
        if (component->name != nullptr) {
            documents.try_emplace(component->name->namespaceUri);
        }
    }
    for (const auto& document : schema.documents) {
        if (document->isSchema) {
            documents[document->targetNamespace].push_back(document->source->path());
        }
    }
    std::vector<NamespaceInformation> information;
    information.reserve(documents.size());
    for (auto& [namespaceUri, paths] : documents) {
        information.push_back({std::string(namespaceUri), std::move(paths)});
    }
    return information;
}

} // namespace xsd
