#pragma once

#include <QString>

#include <vector>

namespace studio {

struct Language {
    /// As in the settings, and in the name of the translation's file.
    QString code;
    /// In the language itself.
    QString name;
};

std::vector<Language> languages();

/// Call it once, before any window is made. An empty code follows the system.
void installTranslations(const QString& code);

} // namespace studio
