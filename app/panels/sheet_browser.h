#pragma once

#include "diagram/sheet.h"

#include <QTextBrowser>

#include <vector>

namespace studio {

/// Shows a sheet as rich text. It is built through a cursor, never from markup, so a schema's text stays text.
class SheetBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit SheetBrowser(QWidget* parent = nullptr);

    /// The sheet's schema must live until the next call of either function.
    void showSheet(const xsd::diagram::Sheet& sheet);
    void showHint(const QString& text);

    QMimeData* createMimeDataFromSelection() const override;
    QVariant loadResource(int type, const QUrl& name) override;

signals:
    void componentChosen(const xsd::model::Component* component, bool itsStep);
    void sourceChosen(const xsd::Place& place);
    void moreRequested();

private:
    void writeHeading(QTextCursor& cursor, const xsd::diagram::Sheet& sheet);
    void writeSection(QTextCursor& cursor, const xsd::diagram::Section& section);
    void writeRuns(QTextCursor cursor, const xsd::diagram::Runs& runs);
    void followLink(const QUrl& link);

    std::vector<xsd::diagram::Run> links_;
    xsd::Place place_;
};

} // namespace studio
