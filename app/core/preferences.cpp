#include "core/preferences.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QTabWidget>
#include <QVBoxLayout>

namespace studio {

void Preferences::addPage(const QString& id, const QString& title, PageFactory makePage) {
    entries_.push_back({id, title, std::move(makePage)});
}

void Preferences::open(const QString& id, QWidget& window) const {
    auto* dialog = new QDialog(&window);
    dialog->setObjectName(QStringLiteral("preferences"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(entries_.size() == 1 ? entries_.front().title : tr("Preferences"));

    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setTabBarAutoHide(true);
    for (const Entry& entry : entries_) {
        PreferencePage* page = entry.makePage();
        tabs->addTab(page, entry.title);
        QObject::connect(dialog, &QDialog::accepted, page, &PreferencePage::apply);
        if (entry.id == id) {
            tabs->setCurrentWidget(page);
        }
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(tabs);
    layout->addWidget(buttons);
    dialog->open();
}

} // namespace studio
