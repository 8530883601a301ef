#pragma once

#include <cstdint>
#include <memory_resource>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {

/// Namespace names with a fixed meaning. No namespace is the empty string throughout.
namespace uri {
inline constexpr std::string_view xml = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view xmlns = "http://www.w3.org/2000/xmlns/";
inline constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema";
inline constexpr std::string_view xsi = "http://www.w3.org/2001/XMLSchema-instance";
inline constexpr std::string_view xsdApril2000 = "http://www.w3.org/1999/XMLSchema";
inline constexpr std::string_view xsiApril2000 = "http://www.w3.org/1999/XMLSchema-instance";
inline constexpr std::string_view xsdOctober2000 = "http://www.w3.org/2000/10/XMLSchema";
inline constexpr std::string_view xsiOctober2000 = "http://www.w3.org/2000/10/XMLSchema-instance";
inline constexpr std::string_view versioning = "http://www.w3.org/2007/XMLSchema-versioning";
} // namespace uri

/// An expanded name. Two names from one NameTable are equal only if they are the same object.
struct Name {
    std::string_view namespaceUri;
    std::string_view local;
    /// Dense, for use as an index.
    std::uint32_t id = 0;
};

/// "{namespace}local", or the local name alone.
std::string clarkName(std::string_view namespaceUri, std::string_view local);

class NameTable {
public:
    const Name* intern(std::string_view namespaceUri, std::string_view local);
    /// Null for a name that was never interned.
    const Name* find(std::string_view namespaceUri, std::string_view local) const;

    std::size_t size() const { return names_.size(); }
    const Name& operator[](std::uint32_t id) const { return *names_[id]; }

private:
    std::size_t slotOf(std::string_view namespaceUri, std::string_view local) const;
    std::string_view store(std::string_view text);
    void grow();

    std::pmr::monotonic_buffer_resource arena_;
    std::vector<const Name*> names_;
    std::vector<const Name*> slots_ = std::vector<const Name*>(1024);
};

} // namespace xsd
