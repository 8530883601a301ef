#pragma once

#include "model/schema.h"
#include "xml/tree.h"

#include <map>
#include <string>

namespace xsd::assist {

/// Spells names with the prefixes of a document, and makes up those that it lacks.
class Prefixes {
public:
    /// New prefixes are those that the schema uses, where they are free. It may be null.
    explicit Prefixes(const model::Schema* schema) : schema_(schema) {}

    /// A prefix with its colon, or nothing for no namespace. `scope` is null outside the root.
    std::string prefixFor(const xml::Element* scope, std::string_view namespaceUri);

    /// The same, but nothing for the default namespace either.
    std::string spell(const xml::Element* scope, const Name& name);

    /// By prefix, the namespaces that the root must now declare.
    const std::map<std::string, std::string>& added() const { return added_; }

    /// The same as attributes, each after `separator`.
    std::string declarations(char quote, const std::string& separator = " ") const;

private:
    std::string propose(std::string_view namespaceUri) const;

    const model::Schema* schema_;
    std::map<std::string, std::string> added_;
};

inline std::string_view defaultNamespaceAt(const xml::Element* scope) {
    return scope != nullptr ? scope->namespaceOf("").value_or("") : "";
}

} // namespace xsd::assist
