#pragma once

#include <map>
#include <memory>
#include <string>

namespace xsd::xml {

struct Dtd;

/// How an instance is read for a schema in an older language, where that differs from XML with namespaces.
struct Conventions {
    using Strings = std::map<std::string, std::string, std::less<>>;

    /// These prefixes stand for these namespaces, whatever the instance declares.
    Strings pinnedPrefixes;
    /// As for a DTD: no other prefix means a namespace that the schema knows.
    bool pinsAllPrefixes = false;
    /// Namespaces that are read as others.
    Strings aliases;
    /// Entities that the schema declares. Those of the instance come first. It may be null.
    std::shared_ptr<const Dtd> entities;
    /// The elements that are written like this are in these namespaces, whatever their prefix stands for.
    Strings pinnedElements;
};

/// The namespace that stands for a prefix whose real one is not known.
inline std::string placeholderNamespace(std::string_view prefix) {
    return "urn:prefix:" + std::string(prefix);
}

} // namespace xsd::xml
