#pragma once

#include "shell/document_page.h"

#include <QTabWidget>

class QButtonGroup;

namespace studio {

/// One side of the split: tabs, and the switch between text and diagram.
class TabGroup : public QTabWidget {
    Q_OBJECT

public:
    explicit TabGroup(QWidget* parent = nullptr);

    /// Null if there is no such tab.
    DocumentPage* page(int index) const;
    DocumentPage* currentPage() const { return page(currentIndex()); }
    bool holds(Role role) const;

    /// Brings the titles and the switch up to date.
    void refresh();

signals:
    void viewChosen(studio::DocumentPage::View view);
    /// The current tab was dragged off the bar and let go.
    void tabDropped(const QPoint& globalPosition);
    void menuRequested(const QPoint& globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString titleOf(const Document& document) const;

    void addViewSwitch();

    QWidget* switch_ = nullptr;
    QButtonGroup* views_ = nullptr;
    bool draggingTab_ = false;
};

} // namespace studio
