#pragma once

#include "model/schema.h"
#include "support/names.h"
#include "xml/tree.h"

#include <algorithm>
#include <map>

namespace xsd::generate {

/// Gives each namespace one prefix, the one that the schema's documents use where that is free.
class PrefixTable {
public:
    explicit PrefixTable(const model::Schema& schema) : schema_(schema) {}

    /// Empty for no namespace.
    std::string prefixOf(std::string_view namespaceUri) {
        if (namespaceUri.empty() || namespaceUri == uri::xml) {
            return namespaceUri.empty() ? "" : "xml";
        }
        const auto known = std::ranges::find_if(
            bindings_, [namespaceUri](const auto& binding) { return binding.second == namespaceUri; });
        if (known != bindings_.end()) {
            return known->first;
        }
        const std::string stem = suggestionFor(namespaceUri);
        std::string prefix = stem;
        for (int number = 2; !bindings_.emplace(prefix, namespaceUri).second; ++number) {
            prefix = stem + std::to_string(number);
        }
        return prefix;
    }

    std::string spell(std::string_view namespaceUri, std::string_view local) {
        return (namespaceUri.empty() ? "" : prefixOf(namespaceUri) + ':').append(local);
    }

    /// By prefix.
    const std::map<std::string, std::string>& bindings() const { return bindings_; }

private:
    std::string suggestionFor(std::string_view namespaceUri) const {
        if (namespaceUri == uri::xsi || namespaceUri == uri::xsd) {
            return namespaceUri == uri::xsi ? "xsi" : "xs";
        }
        for (const auto& document : schema_.documents) {
            const xml::Element* root = document->tree->root();
            if (root == nullptr) {
                continue;
            }
            for (const xml::NamespaceDeclaration& declaration : root->namespaceDeclarations) {
                if (declaration.uri == namespaceUri && !declaration.prefix.empty()) {
                    return std::string(declaration.prefix);
                }
            }
        }
        return "ns";
    }

    const model::Schema& schema_;
    std::map<std::string, std::string> bindings_;
};

} // namespace xsd::generate
