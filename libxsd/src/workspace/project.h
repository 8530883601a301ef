#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace xsd::workspace {

using Paths = std::vector<std::string>;

/// The files that belong together. Paths are canonical here, and relative in the file. docs/authoring.md has the
/// format.
struct Project {
    static constexpr int formatVersion = 1;

    /// Empty while no project is open.
    std::string path;
    std::optional<Version> version;
    /// The root schemas. A document that one of them includes, or whose root it declares, belongs to it.
    Paths schemas;
    Paths catalogs;
    /// Each instance with the files of its schema. With none, its hints or the root schemas decide.
    std::map<std::string, Paths> instances;

    /// These two leave out what is there already.
    void addSchema(const std::string& file);
    void addCatalog(const std::string& file);
    /// Takes a file out of all three lists.
    void remove(const std::string& file);

    friend bool operator==(const Project&, const Project&) = default;
};

struct ProjectFile {
    Project project;
    /// Why the file cannot be used; empty if it can.
    Message error;
};

ProjectFile readProject(const std::string& path);
/// Returns why that failed, or nothing.
Message writeProject(const Project& project);

} // namespace xsd::workspace
