#pragma once

#include "documents/document_page.h"

#include <QTabWidget>

class QButtonGroup;

namespace studio {

/// One side of the split: tabs, and the switch between the views of the current one.
class TabGroup : public QTabWidget {
    Q_OBJECT

public:
    TabGroup(const DocumentViews& views, QWidget* parent);

    /// Null if there is no such tab.
    DocumentPage* page(int index) const;
    DocumentPage* currentPage() const { return page(currentIndex()); }
    bool holds(Role role) const;

    /// Brings the titles and the switch up to date.
    void refresh();

signals:
    void viewChosen(const QString& id);
    /// The current tab was dragged off the bar and let go.
    void tabDropped(const QPoint& globalPosition);
    void menuRequested(const QPoint& globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString titleOf(const Document& document) const;

    void addViewButton(const DocumentView& view);
    void refreshViewSwitch();

    const DocumentViews& views_;
    QWidget* switch_ = nullptr;
    QButtonGroup* buttons_ = nullptr;
    bool draggingTab_ = false;
};

} // namespace studio
