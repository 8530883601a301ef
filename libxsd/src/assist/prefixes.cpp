#include "assist/prefixes.h"

#include "support/text.h"
#include "xml/characters.h"
#include "xml/writer.h"

#include <algorithm>

namespace xsd::assist {
namespace {

/// The start of the last word of the URI: "lib" for urn:example:library.
std::string abbreviationOf(std::string_view namespaceUri) {
    const auto end = std::find_if(namespaceUri.rbegin(), namespaceUri.rend(), isAsciiLetter);
    const auto begin = std::find_if_not(end, namespaceUri.rend(), isAsciiLetter);
    const std::string word = asciiLowercase(std::string(begin.base(), end.base())).substr(0, 3);
    return word.empty() || word == "xml" ? "ns" : word;
}

} // namespace

std::string Prefixes::prefixFor(const xml::Element* scope, std::string_view namespaceUri) {
    if (namespaceUri.empty() || namespaceUri == uri::xml) {
        return namespaceUri.empty() ? "" : "xml:";
    }
    const auto bindings = scope != nullptr ? scope->namespacesInScope() : std::vector<xml::NamespaceDeclaration>();
    for (const auto& binding : bindings) {
        if (binding.uri == namespaceUri && !binding.prefix.empty()) {
            return std::string(binding.prefix) + ':';
        }
    }
    const std::string stem = propose(namespaceUri);
    for (int number = 1;; ++number) {
        const std::string prefix = number == 1 ? stem : stem + std::to_string(number);
        const bool isFree = scope == nullptr || !scope->namespaceOf(prefix);
        if (isFree && added_.try_emplace(prefix, namespaceUri).first->second == namespaceUri) {
            return prefix + ':';
        }
    }
}

std::string Prefixes::spell(const xml::Element* scope, const Name& name) {
    return (defaultNamespaceAt(scope) == name.namespaceUri ? "" : prefixFor(scope, name.namespaceUri))
        .append(name.local);
}

std::string Prefixes::declarations(char quote, const std::string& separator) const {
    std::string text;
    for (const auto& [prefix, namespaceUri] : added_) {
        text.append(separator)
            .append("xmlns:" + prefix + '=' + quote)
            .append(xml::escapedFor(quote, namespaceUri) + quote);
    }
    return text;
}

std::string Prefixes::propose(std::string_view namespaceUri) const {
    if (namespaceUri == uri::xsi || namespaceUri == uri::xsd) {
        return namespaceUri == uri::xsi ? "xsi" : "xs";
    }
    for (std::size_t i = 0; schema_ != nullptr && i < schema_->documents.size(); ++i) {
        const xml::Element* root = schema_->documents[i]->tree->root();
        if (root == nullptr) {
            continue;
        }
        for (const auto& binding : root->namespaceDeclarations) {
            if (binding.uri == namespaceUri && !binding.prefix.empty()) {
                return std::string(binding.prefix);
            }
        }
    }
    return abbreviationOf(namespaceUri);
}

} // namespace xsd::assist
