#pragma once

#include "xsd/generate.h"
#include "xsd/validate.h"

#include <QFile>
#include <QTemporaryDir>

namespace fixture {

/// Files in a folder of their own, for what reads or writes more than one.
class Files {
public:
    std::string path(const std::string& name) const {
        return folder_.filePath(QString::fromStdString(name)).toStdString();
    }

    /// Gives the path.
    std::string add(const std::string& name, const std::string& text) const {
        QFile file(QString::fromStdString(path(name)));
        return file.open(QIODevice::WriteOnly) && file.write(QByteArray::fromStdString(text)) >= 0 ? path(name) : "";
    }

    /// Gives the path of the main file.
    std::string add(const xsd::Generated& generated) const {
        for (const xsd::GeneratedFile& file : generated.files) {
            add(file.name, file.text);
        }
        return generated.files.empty() ? "" : path(generated.files.front().name);
    }

private:
    QTemporaryDir folder_;
};

inline bool isValid(const xsd::Schema& schema, std::string instance) {
    return validate(schema, xsd::Source::fromText("instance.xml", std::move(instance))).valid();
}

/// One line for each, with its code.
inline QByteArray textOf(const std::vector<xsd::Diagnostic>& diagnostics) {
    std::string text;
    for (const xsd::Diagnostic& diagnostic : diagnostics) {
        text += diagnostic.message.text() + " [" + diagnostic.code + "]\n";
    }
    return QByteArray::fromStdString(text);
}

} // namespace fixture
