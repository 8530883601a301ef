#pragma once

#include "workspace/files.h"
#include "workspace/project.h"

#include <cstdint>

/// What the window and xsdtool share: which schema a document gets, and what is found in it. docs/architecture.md
/// shows how the parts fit together.
namespace xsd::workspace {

/// Chosen by the face, and never 0.
using DocumentId = int;

enum class Role : std::uint8_t { Schema, Instance };

/// Whether the name ends in ".xsd", ".dtd" or ".xsc".
bool hasSchemaSuffix(std::string_view path);

/// Why an instance is validated against its schema. Each takes precedence over those after it.
enum class BindingReason : std::uint8_t { Chosen, CommandLine, Project, Hints, OpenSchema, Catalog, None };

struct Binding {
    /// The files that together form the schema.
    Paths schemas;
    BindingReason reason = BindingReason::None;
    /// The stable key of the declaration or type by which the root is validated. Empty lets its name decide.
    std::string root;
    /// The instance's hints count too, for the namespaces that `schemas` do not cover.
    bool followsHints = false;
};

/// One revision of a document that is open in an editor.
struct OpenText {
    std::uint64_t revision = 0;
    /// Its path is canonical.
    SharedSource source;
    /// Stands while the text has no root element to tell by.
    Role role = Role::Instance;
    /// Without schemas, the project and the text itself decide.
    Binding requestedBinding;
    /// The user has stopped its checking: no schema is loaded for it, and it is not validated.
    bool isStopped = false;
};

/// All that the user has opened and chosen. It is a value that is cheap to copy, and every piece of work gets a copy
/// of its own, so that no later edit can reach it.
struct Workspace {
    /// Its resolver, which must be set, reads the files that are not open.
    Options options;
    Project project;
    std::map<DocumentId, OpenText> texts;

    /// `options` with the project's catalogs, and with the open texts in front of the disk.
    Options effectiveOptions() const;
    /// Null if the file is not open.
    const OpenText* findText(const std::string& path) const;
    /// What the user asked for or, if that names no schema, what the project says about the instance.
    Binding bindingRequestFor(const std::string& path, const Binding& requested) const;
};

} // namespace xsd::workspace
