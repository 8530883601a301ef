#pragma once

#include "present/inspector_page.h"

#include <QTextBrowser>

#include <vector>

namespace studio {

/// Shows a page as rich text. It is built through a cursor, never from markup, so a schema's text stays text.
class InspectorBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit InspectorBrowser(QWidget* parent = nullptr);

    /// The page's schema must live until the next call of either function.
    void showPage(const xsd::present::InspectorPage& page);
    void showHint(const QString& text);

    QMimeData* createMimeDataFromSelection() const override;
    QVariant loadResource(int type, const QUrl& name) override;

signals:
    void componentChosen(const xsd::model::Component* component, bool itsStep);
    void sourceChosen(const xsd::Place& place);
    void moreRequested();

private:
    void writeHeading(QTextCursor& cursor, const xsd::present::InspectorPage& page);
    void writeSection(QTextCursor& cursor, const xsd::present::InspectorSection& section);
    void writeRuns(QTextCursor cursor, const xsd::present::TextRuns& runs);
    void followLink(const QUrl& link);

    std::vector<xsd::present::TextRun> links_;
    xsd::Place place_;
};

} // namespace studio
