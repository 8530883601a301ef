#pragma once

#include "theme/theme.h"

#include <QObject>

namespace studio {

class Workbench;

/// The commands about the program as a whole: its theme, its language, About and Quit.
class ProgramCommands : public QObject {
    Q_OBJECT

public:
    explicit ProgramCommands(Workbench& bench);

private:
    void addTheme(const char* id, const QString& text, Theme::Mode mode);
    void addLanguage(const QString& code, const QString& name);
    void showAbout();

    Workbench& bench_;
};

} // namespace studio
