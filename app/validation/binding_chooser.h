#pragma once

#include "core/analysis.h"

#include <QObject>

class QMenu;
class QToolButton;

namespace studio {

class Document;
class Workbench;

/// Shows in the toolbar which schema the current document goes by and in which version of XSD, and lets the user
/// choose.
class BindingChooser : public QObject {
    Q_OBJECT

public:
    explicit BindingChooser(Workbench& bench);

private:
    QToolButton* addMenuButton(const char* name, QMenu* menu, int rank);
    void addVersionCommand(const char* id, const QString& text, std::optional<xsd::Version> version);
    void fillBindingMenu(QMenu& menu);
    void offerStart(QMenu& menu, Document& instance);
    void chooseSchemaFiles();
    void refresh();
    void showBinding(const Analysis* analysis);
    QString versionText(const Analysis* analysis) const;

    Workbench& bench_;
    QToolButton* binding_ = nullptr;
    QToolButton* version_ = nullptr;
};

} // namespace studio
