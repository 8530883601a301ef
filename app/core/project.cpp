#include "core/project.h"

#include "core/paths.h"
#include "core/text_file.h"

#include <QDir>
#include <QDomDocument>

namespace studio {
namespace {

QStringList pathsIn(const QDomElement& parent, const QString& tag, const QDir& folder) {
    QStringList paths;
    for (QDomElement child = parent.firstChildElement(tag); !child.isNull(); child = child.nextSiblingElement(tag)) {
        paths.append(canonicalPath(folder.absoluteFilePath(child.attribute("path"))));
    }
    return paths;
}

/// Returns what is wrong, or nothing.
QString parseProject(const std::string& bytes, Project& project) {
    QDomDocument document;
    QString fault;
    int line = 0;
    if (!document.setContent(QByteArray::fromStdString(bytes), &fault, &line)) {
        return QObject::tr("It is damaged on line %1: %2").arg(line).arg(fault);
    }
    const QDomElement root = document.documentElement();
    if (root.tagName() != "project" || root.attribute("version").toInt() < 1) {
        return QObject::tr("It is not a project of XSD Studio");
    }
    if (root.attribute("version").toInt() > Project::formatVersion) {
        return QObject::tr("It is from a newer version of XSD Studio");
    }
    const QDir folder = QFileInfo(project.path).dir();
    if (const QString version = root.attribute("xsd"); version == "1.0" || version == "1.1") {
        project.version = version == "1.0" ? xsd::Version::Xsd10 : xsd::Version::Xsd11;
    }
    project.schemas = pathsIn(root, "schema", folder);
    project.catalogs = pathsIn(root, "catalog", folder);
    QDomElement instance = root.firstChildElement("instance");
    for (const QString& path : pathsIn(root, "instance", folder)) {
        project.instances[path] = pathsIn(instance, "schema", folder);
        instance = instance.nextSiblingElement("instance");
    }
    return {};
}

} // namespace

bool isProjectPath(const QString& path) {
    return path.endsWith(QLatin1String(".xsdproj"), Qt::CaseInsensitive);
}

ProjectFile readProject(const QString& path) {
    ProjectFile file{{canonicalPath(path)}};
    const FileContent content = readFile(path);
    const QString fault = content.error.isEmpty() ? parseProject(content.bytes, file.project) : content.error;
    if (!fault.isEmpty()) {
        return {{}, QObject::tr("Cannot open the project '%1'. %2.").arg(QDir::toNativeSeparators(path), fault)};
    }
    return file;
}

QString writeProject(const Project& project) {
    QDomDocument document;
    document.appendChild(document.createProcessingInstruction("xml", R"(version="1.0" encoding="UTF-8")"));
    QDomElement root = document.appendChild(document.createElement("project")).toElement();
    root.setAttribute("version", Project::formatVersion);
    if (project.version) {
        root.setAttribute("xsd", project.version == xsd::Version::Xsd10 ? "1.0" : "1.1");
    }
    const auto add = [&](QDomElement parent, const char* tag, const QStringList& paths) {
        QDomElement child;
        for (const QString& path : paths) {
            child = parent.appendChild(document.createElement(QLatin1String(tag))).toElement();
            child.setAttribute("path", QFileInfo(project.path).dir().relativeFilePath(path));
        }
        return child;
    };
    add(root, "catalog", project.catalogs);
    add(root, "schema", project.schemas);
    for (auto instance = project.instances.begin(); instance != project.instances.end(); ++instance) {
        add(add(root, "instance", {instance.key()}), "schema", instance.value());
    }
    const QString error = writeFile(project.path, document.toByteArray(2).toStdString());
    return error.isEmpty()
               ? error
               : QObject::tr("Cannot save the project '%1'. %2.").arg(QDir::toNativeSeparators(project.path), error);
}

} // namespace studio
