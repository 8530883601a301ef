#include "psvi_file.h"

#include "json.h"

#include <array>
#include <vector>

namespace xsdtool {
namespace {

/// What each item adds to the limit, so that only depth can exceed it, and never size alone.
constexpr std::size_t repetitionPerItem = 1'000;

Json withPlace(Json object, const xsd::Location& location) {
    if (location.source) {
        addPlace(object, location);
    }
    return object;
}

template <class Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

template <class Item, class ToJson>
Json listOf(const std::vector<Item>& items, ToJson toJson) {
    Json list = Json::array();
    for (const Item& item : items) {
        list.push_back(toJson(item));
    }
    return list;
}

Json componentJson(const std::optional<xsd::ComponentName>& component) {
    if (!component) {
        return nullptr;
    }
    return withPlace(
        {{"name", component->local.empty() ? Json() : Json(component->local)}, {"namespace", component->namespaceUri}},
        component->location);
}

Json validityJson(xsd::Validity validity) {
    constexpr std::array words{"notKnown", "valid", "invalid"};
    return words[static_cast<std::size_t>(validity)];
}

Json atomJson(const xsd::AtomicValue& atom) {
    Json object{{"primitive", atom.primitive}, {"canonical", atom.canonical}};
    if (atom.namespaceUri) {
        object["namespace"] = *atom.namespaceUri;
    }
    return object;
}

Json assertionJson(const xsd::AssertionResult& result) {
    return withPlace({{"test", result.test}, {"satisfied", orNull(result.satisfied)}}, result.location);
}

Json nodeJson(const xsd::NodeTableEntry& entry) {
    return {{"keySequence", entry.keySequence}, {"element", entry.element}};
}

Json identityBindingJson(const xsd::IdentityBinding& binding) {
    return {{"definition", componentJson(binding.definition)}, {"nodeTable", listOf(binding.nodeTable, nodeJson)}};
}

Json idBindingJson(const xsd::IdBinding& binding) {
    return {{"id", binding.id}, {"elements", binding.elements}};
}

Json namespaceJson(const xsd::NamespaceInformation& information) {
    return {{"namespace", information.namespaceUri}, {"documents", information.documents}};
}

/// Most items have few of the later properties, so those that are absent or empty are left out.
void addIfPresent(Json& object, const char* key, Json value) {
    if (!value.empty()) {
        object[key] = std::move(value);
    }
}

void addCommonDetails(Json& object, const xsd::AssessedItem& item) {
    constexpr std::array matches{"none", "element", "attribute", "strict", "lax", "skip", "open"};
    addIfPresent(object, "errorCodes", item.errorCodes);
    if (item.canonicalValue) {
        object["canonicalValue"] = *item.canonicalValue;
        object["actualValue"] = listOf(item.actualValue, atomJson);
    }
    addIfPresent(object, "memberTypes", listOf(item.memberTypes, componentJson));
    addIfPresent(object, "schemaDefault", orNull(item.schemaDefault));
    if (item.type) {
        object["typeIsSimple"] = item.typeIsSimple;
    }
    object["matchInformation"] = matches[static_cast<std::size_t>(item.matchInformation)];
    if (item.attribution) {
        object["attribution"] = withPlace(Json::object(), *item.attribution);
    }
    addIfPresent(object, "assertions", listOf(item.assertions, assertionJson));
}

void addElementDetails(Json& object, const xsd::AssessedItem& item) {
    constexpr std::array fallbacks{"none", "declared", "selected", "lax"};
    addIfPresent(object, "expectedDeclaration", componentJson(item.expectedDeclaration));
    addIfPresent(object, "declaredType", componentJson(item.declaredType));
    if (const auto& chosen = item.typeAlternative) {
        object["typeAlternative"] =
            withPlace({{"test", orNull(chosen->test)}, {"type", componentJson(chosen->type)}}, chosen->location);
    }
    object["typeFallback"] = fallbacks[static_cast<std::size_t>(item.typeFallback)];
    object["localElementValidity"] = validityJson(item.localElementValidity);
    object["localTypeValidity"] = validityJson(item.localTypeValidity);
    object["descendantValidity"] = validityJson(item.descendantValidity);
    object["subsequenceValid"] = item.subsequenceValid;
    addIfPresent(object, "failedIdentityConstraints", listOf(item.failedIdentityConstraints, componentJson));
    if (const auto& notation = item.notation) {
        Json declaration = componentJson(notation->name);
        declaration["systemId"] = orNull(notation->systemId);
        declaration["publicId"] = orNull(notation->publicId);
        object["notation"] = std::move(declaration);
    }
    addIfPresent(object, "inheritedAttributes", item.inheritedAttributes);
}

Json itemJson(const xsd::Source& instance, const xsd::Psvi& psvi, std::size_t index) {
    constexpr std::array attempts{"none", "partial", "full"};
    const xsd::AssessedItem item = psvi.item(index);
    Json object{{"kind", item.isAttribute ? "attribute" : "element"},
                {"name", item.local},
                {"namespace", item.namespaceUri},
                {"path", psvi.path(index)},
                {"parent", orNull(item.parent)}};
    addPosition(object, instance, item.span.begin);
    object["declaration"] = componentJson(item.declaration);
    object["type"] = componentJson(item.type);
    object["memberType"] = componentJson(item.memberType);
    object["normalizedValue"] = orNull(item.normalizedValue);
    object["defaulted"] = item.defaulted;
    object["nil"] = item.nil;
    object["validity"] = validityJson(item.validity);
    object["validationAttempted"] = attempts[static_cast<std::size_t>(item.validationAttempted)];
    addCommonDetails(object, item);
    if (!item.isAttribute) {
        addElementDetails(object, item);
        addIfPresent(object, "identityTable", listOf(psvi.identityTable(index), identityBindingJson));
    }
    return object;
}

/// The bytes of an item that repeat what its ancestors or descendants say.
std::size_t repetitionIn(const Json& item) {
    std::size_t size = item.at("path").get_ref<const std::string&>().size();
    for (const char* key : {"inheritedAttributes", "identityTable"}) {
        size += item.contains(key) ? toText(item.at(key)).size() : 0;
    }
    return size;
}

} // namespace

PsviFile::PsviFile(const std::string& path, std::size_t mostRepetition)
    : stream_(path, std::ios::binary), mostRepetition_(mostRepetition) {
    stream_ << R"({"version": 1, "instances": [)";
}

std::optional<xsd::Diagnostic> PsviFile::add(const std::shared_ptr<const xsd::Source>& instance,
                                             const xsd::Psvi& psvi) {
    stream_ << (empty_ ? "\n" : ",\n") << R"( {"file": )" << toText(instance->path()) << R"(, "items": [)";
    empty_ = false;
    const std::size_t written = writeItems(*instance, psvi);
    const std::size_t omitted = psvi.size() - written;
    stream_ << "\n ], \"omittedItems\": " << std::to_string(omitted);
    stream_ << ",\n \"idTable\": " << toText(listOf(psvi.idTable(), idBindingJson));
    stream_ << ",\n \"schemaInformation\": " << toText(listOf(psvi.schemaInformation(), namespaceJson)) << '}';
    if (omitted == 0) {
        return std::nullopt;
    }
    const xsd::Message text(
        "The PSVI lacks this item and all after it, %1 in all, because paths and tables repeat too "
        "much at this depth: the limit is %2. Raise it with --limit psvi-repetition=N",
        {xsd::Message::verbatim(std::to_string(omitted)), xsd::Message::verbatim(std::to_string(mostRepetition_))});
    const std::size_t offset = psvi.item(written).span.begin;
    return xsd::Diagnostic{xsd::Severity::Error, "limit-exceeded", text, {instance, {offset, offset}}};
}

std::size_t PsviFile::writeItems(const xsd::Source& instance, const xsd::Psvi& psvi) {
    const std::size_t usual = psvi.size() * repetitionPerItem;
    std::size_t repetition = 0;
    for (std::size_t index = 0; index < psvi.size(); ++index) {
        const Json item = itemJson(instance, psvi, index);
        repetition += repetitionIn(item);
        if (repetition > usual && repetition - usual > mostRepetition_) {
            return index;
        }
        stream_ << (index == 0 ? "\n  " : ",\n  ") << toText(item);
    }
    return psvi.size();
}

bool PsviFile::finish() {
    stream_ << "\n]}\n";
    stream_.close();
    return isGood();
}

} // namespace xsdtool
