#include "schema_pool.h"

#include <algorithm>

namespace xsdtool {
namespace {

bool usesHints(const Arguments& arguments) {
    return arguments.followHints || arguments.schemas.empty();
}

xsd::Options optionsFor(const Arguments& arguments) {
    xsd::Options options = arguments.options;
    if (usesHints(arguments)) {
        options.cache = xsd::makeDocumentCache();
    }
    return options;
}

/// Hints mean the same in two instances if they read the same and stand in the same folder.
std::vector<std::string> keyOf(const xsd::Source& instance, const std::vector<xsd::Hint>& hints) {
    std::vector<std::string> key{instance.path().substr(0, instance.path().find_last_of("/\\") + 1)};
    for (const xsd::Hint& hint : hints) {
        key.push_back(hint.targetNamespace);
        key.push_back(hint.schemaLocation);
    }
    return key;
}

} // namespace

SchemaPool::SchemaPool(const Arguments& arguments)
    : arguments_(arguments), options_(optionsFor(arguments)), given_(xsd::Schema::load(arguments.schemas, options_)) {}

xsd::Schema SchemaPool::schemaFor(const std::shared_ptr<const xsd::Source>& instance) {
    const auto hints = usesHints(arguments_) ? xsd::findHints(instance, options_) : std::vector<xsd::Hint>();
    if (hints.empty()) {
        return given_;
    }
    if (hints.front().kind == xsd::Hint::Kind::Doctype) {
        return arguments_.schemas.empty() ? xsd::Schema::load({}, hints, options_) : given_;
    }
    const std::vector<std::string> key = keyOf(*instance, hints);
    const std::lock_guard lock(mutex_);
    if (const auto known = byHints_.find(key); known != byHints_.end()) {
        return known->second;
    }
    xsd::Schema schema = xsd::Schema::load(arguments_.schemas, hints, options_);
    const auto isAboutInstance = [&](const xsd::Diagnostic& found) { return found.location.source == instance; };
    if (std::ranges::none_of(schema.diagnostics(), isAboutInstance)) {
        byHints_.emplace(key, schema);
    }
    return schema;
}

} // namespace xsdtool
