#pragma once

#include "workspace/project.h"

#include <set>
#include <string>

namespace xsd::workspace {

/// A folder of copies of remote schemas, with the catalog that maps their addresses to them. It opens no socket.
///
/// A copy is known by the address at which the redirects ended, since that is the base of its relative locations.
/// The catalog maps the address that was asked for to that one.
class DownloadCache {
public:
    struct Stored {
        /// Why there is no copy; empty if there is one.
        Message error;
        /// The addresses that the schema names by relative locations.
        Paths needed;
    };

    explicit DownloadCache(std::string folder) : folder_(std::move(folder)) {}

    std::string catalogPath() const { return folder_ + "/catalog.xml"; }
    /// Keeps what a server sent, unless that is not a whole schema.
    Stored store(const std::string& address, const std::string& finalAddress, const std::string& bytes) const;
    /// Whether the canonical path is that of a copy.
    bool holds(const std::string& path) const;
    /// The addresses that lead to these files, directly or through a redirect.
    Paths addressesOf(const std::set<std::string>& files) const;

private:
    std::string folder_;
};

} // namespace xsd::workspace
