#include "psvi_file.h"

#include "json.h"

#include <array>

namespace xsdtool {
namespace {

Json componentJson(const std::optional<xsd::ComponentName>& component) {
    if (!component) {
        return nullptr;
    }
    Json object{{"name", component->local.empty() ? Json() : Json(component->local)},
                {"namespace", component->namespaceUri}};
    if (component->location.source) {
        addPlace(object, component->location);
    }
    return object;
}

Json itemJson(const xsd::Source& instance, const xsd::Psvi& psvi, std::size_t index) {
    constexpr std::array validities{"notKnown", "valid", "invalid"};
    constexpr std::array attempts{"none", "partial", "full"};
    const xsd::AssessedItem item = psvi.item(index);
    Json object{{"kind", item.isAttribute ? "attribute" : "element"},
                {"name", item.local},
                {"namespace", item.namespaceUri},
                {"path", psvi.path(index)},
                {"parent", item.parent ? Json(*item.parent) : Json()}};
    addPosition(object, instance, item.span.begin);
    object["declaration"] = componentJson(item.declaration);
    object["type"] = componentJson(item.type);
    object["memberType"] = componentJson(item.memberType);
    object["normalizedValue"] = item.normalizedValue ? Json(*item.normalizedValue) : Json();
    object["defaulted"] = item.defaulted;
    object["nil"] = item.nil;
    object["validity"] = validities[static_cast<std::size_t>(item.validity)];
    object["validationAttempted"] = attempts[static_cast<std::size_t>(item.validationAttempted)];
    return object;
}

} // namespace

PsviFile::PsviFile(const std::string& path) : stream_(path, std::ios::binary) {
    stream_ << R"({"version": 1, "instances": [)";
}

void PsviFile::add(const xsd::Source& instance, const xsd::Psvi& psvi) {
    stream_ << (empty_ ? "\n" : ",\n") << R"( {"file": )" << toText(instance.path()) << R"(, "items": [)";
    for (std::size_t index = 0; index < psvi.size(); ++index) {
        stream_ << (index == 0 ? "\n  " : ",\n  ") << toText(itemJson(instance, psvi, index));
    }
    stream_ << "\n ]}";
    empty_ = false;
}

bool PsviFile::finish() {
    stream_ << "\n]}\n";
    stream_.close();
    return isGood();
}

} // namespace xsdtool
