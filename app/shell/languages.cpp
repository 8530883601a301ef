#include "shell/languages.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace studio {

std::vector<Language> languages() {
    return {{"en", "English"}, {"de", "Deutsch (von einem Modell übersetzt)"}, {"zh_CN", "简体中文（由模型翻译）"}};
}

void installTranslations(const QString& code) {
    const QLocale locale(code.isEmpty() ? QLocale::system().uiLanguages().value(0) : code);
    auto* own = new QTranslator(QCoreApplication::instance());
    auto* qt = new QTranslator(QCoreApplication::instance());
    if (own->load(locale, "xsd-studio", "_", ":/translations")) {
        QCoreApplication::installTranslator(own);
        if (qt->load(locale, "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
            QCoreApplication::installTranslator(qt);
        }
    }
}

} // namespace studio
