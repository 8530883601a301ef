#include "shell/program_commands.h"

#include "shell/languages.h"
#include "workbench/workbench.h"

#include <QMenu>
#include <QMessageBox>

namespace studio {

ProgramCommands::ProgramCommands(Workbench& bench) : bench_(bench) {
    bench.commands.add("file.quit", tr("&Quit"))
        .in(menu::file, 410)
        .keys("Ctrl+Q")
        .runs(this, [this] { bench_.window.close(); })
        ->setMenuRole(QAction::QuitRole);
    bench.commands.add("help.about", tr("&About XSD Studio"))
        .in(menu::help, 210)
        .runs(this, [this] { showAbout(); })
        ->setMenuRole(QAction::AboutRole);

    bench.commands.addMenu("view.theme", tr("T&heme"), menu::view, 440)->setIcon(theme::icon(Icon::Theme));
    addTheme("view.theme.system", tr("As the &System"), Theme::Mode::System);
    addTheme("view.theme.light", tr("&Light"), Theme::Mode::Light);
    addTheme("view.theme.dark", tr("&Dark"), Theme::Mode::Dark);

    bench.commands.addMenu("view.language", tr("Lan&guage"), menu::view, 450);
    addLanguage({}, tr("As the &System"));
    for (const Language& language : languages()) {
        addLanguage(language.code, language.name);
    }
}

void ProgramCommands::addTheme(const char* id, const QString& text, Theme::Mode mode) {
    bench_.commands.add(id, text)
        .in("view.theme", 110)
        .inGroup("themes")
        .checkedIf([this, mode] { return bench_.settings.theme == mode; })
        .runs(this, [this, mode] {
            bench_.settings.theme = mode;
            Theme::instance().apply(mode);
        });
}

void ProgramCommands::addLanguage(const QString& code, const QString& name) {
    bench_.commands.add("view.language." + (code.isEmpty() ? "system" : code.toStdString()), name)
        .in("view.language", 110)
        .inGroup("languages")
        .checkedIf([this, code] { return bench_.settings.language == code; })
        .runs(this, [this, code] {
            bench_.settings.language = code;
            bench_.messages.advise(tr("The language changes at the next start."));
        });
}

void ProgramCommands::showAbout() {
    QMessageBox::about(&bench_.window, tr("About XSD Studio"),
                       tr("<h3>XSD Studio %1</h3>"
                          "<p>An editor and validator for XML Schema.</p>"
                          "<p>Free software under the GNU General Public License, version 3, with no warranty. "
                          "Built with Qt %2 and QScintilla.</p>")
                           .arg(QLatin1String(XSD_STUDIO_VERSION), QLatin1String(qVersion())));
}

} // namespace studio
