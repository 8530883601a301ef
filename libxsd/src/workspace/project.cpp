#include "workspace/project.h"

#include "support/message.h"
#include "workspace/text_file.h"
#include "xml/tree.h"
#include "xml/writer.h"

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace xsd::workspace {
namespace {

void addOnce(Paths& paths, const std::string& path) {
    if (std::ranges::find(paths, path) == paths.end()) {
        paths.push_back(path);
    }
}

std::string_view valueOf(const xml::Element& element, std::string_view name) {
    const xml::Attribute* attribute = element.attribute(name);
    return attribute != nullptr ? attribute->value : std::string_view();
}

std::filesystem::path folderOf(const Project& project) {
    return std::filesystem::path(project.path).parent_path();
}

std::string pathIn(const xml::Element& entry, const Project& project) {
    return platform::canonicalPath((folderOf(project) / valueOf(entry, "path")).string());
}

Paths pathsIn(const xml::Element& parent, std::string_view tag, const Project& project) {
    Paths paths;
    for (const xml::Element* child : parent.children) {
        if (child->name->local == tag) {
            paths.push_back(pathIn(*child, project));
        }
    }
    return paths;
}

/// Returns why the document is no project that this version can read, or nothing.
Message checkFormat(const xml::Document& document) {
    const auto fault = std::ranges::find(document.diagnostics(), Severity::Error, &Diagnostic::severity);
    if (fault != document.diagnostics().end()) {
        const std::size_t line = document.source()->position(fault->location.span.begin).line;
        return message("It is damaged on line %1: %2", line, fault->message);
    }
    int version = 0;
    if (document.root() != nullptr && document.root()->name->local == "project") {
        const std::string_view digits = valueOf(*document.root(), "version");
        std::from_chars(digits.data(), digits.data() + digits.size(), version);
    }
    if (version < 1) {
        return message("It is not a project of XSD Studio");
    }
    return version > Project::formatVersion ? message("It is from a newer version of XSD Studio") : Message();
}

void readEntries(const xml::Element& root, Project& project) {
    const std::string_view version = valueOf(root, "xsd");
    if (version == "1.0" || version == "1.1") {
        project.version = version == "1.0" ? Version::Xsd10 : Version::Xsd11;
    }
    project.schemas = pathsIn(root, "schema", project);
    project.catalogs = pathsIn(root, "catalog", project);
    for (const xml::Element* child : root.children) {
        if (child->name->local == "instance") {
            project.instances[pathIn(*child, project)] = pathsIn(*child, "schema", project);
        }
    }
}

xml::Markup& addEntry(xml::Markup& parent, const char* tag, const std::string& path, const Project& project) {
    const std::string relative = std::filesystem::path(path).lexically_proximate(folderOf(project)).generic_string();
    return parent.add({tag, {{"path", relative}}});
}

} // namespace

void Project::addSchema(const std::string& file) {
    addOnce(schemas, file);
}

void Project::addCatalog(const std::string& file) {
    addOnce(catalogs, file);
}

void Project::remove(const std::string& file) {
    std::erase(schemas, file);
    std::erase(catalogs, file);
    instances.erase(file);
}

ProjectFile readProject(const std::string& path) {
    const StoredText stored = readText(platform::canonicalPath(path));
    if (!stored.source) {
        return {.error = stored.error};
    }
    const std::shared_ptr<const xml::Document> document = xml::Document::parse(stored.source);
    if (Message fault = checkFormat(*document); !fault.empty()) {
        return {.error = std::move(fault)};
    }
    Project project{stored.source->path()};
    readEntries(*document->root(), project);
    return {std::move(project)};
}

Message writeProject(const Project& project) {
    xml::Markup root{"project", {{"version", std::to_string(Project::formatVersion)}}};
    if (project.version) {
        root.set("xsd", project.version == Version::Xsd10 ? "1.0" : "1.1");
    }
    for (const std::string& catalog : project.catalogs) {
        addEntry(root, "catalog", catalog, project);
    }
    for (const std::string& schema : project.schemas) {
        addEntry(root, "schema", schema, project);
    }
    for (const auto& [instance, schemas] : project.instances) {
        xml::Markup& entry = addEntry(root, "instance", instance, project);
        for (const std::string& schema : schemas) {
            addEntry(entry, "schema", schema, project);
        }
    }
    return writeFile(project.path, {xml::writeDocument(root)});
}

} // namespace xsd::workspace
