#pragma once

#include "documents/document_page.h"

#include <QStackedWidget>

#include <array>
#include <vector>

namespace studio {

class Commands;
class DocumentManager;
class TabGroup;

/// The middle of the window: a page for each open document, in tabs on the two sides of a split.
class EditorArea : public QStackedWidget {
    Q_OBJECT

public:
    EditorArea(DocumentManager& documents, const DocumentViews& views, Selection& selection, Commands& commands);
    ~EditorArea() override;

    /// The page that commands act on. Null if no document is open.
    DocumentPage* currentPage() const { return current_; }
    /// The current page if its document has that role, or else the nearest one that has. Null if there is none.
    DocumentPage* nearestPage(Role role) const;
    DocumentPage* pageOf(const Document* document) const;
    std::vector<DocumentPage*> pages() const;

    /// Brings the page to the front of its side, and gives it the focus.
    void activate(DocumentPage& page);
    /// 0 or 1.
    int sideNumberOf(DocumentPage& page) const { return sideOf(page) == sides_[0] ? 0 : 1; }
    QWidget* side(int number) const;
    void moveToOtherSide(DocumentPage& page);
    /// While this is set, a new page shares the text of that editor instead of loading its own.
    void setPreparedText(const Editor* editor) { preparedText_ = editor; }

signals:
    /// A page has made the widget of one of its views.
    void viewWidgetCreated(QWidget* widget);
    void pageAdded(studio::DocumentPage* page);
    void caretMoved(const studio::DocumentPage* page, bool byUser);
    void currentPageChanged();
    /// The text, caret or state of the current page changed, or the page itself.
    void currentStateChanged();
    void closeRequested(studio::Document* document);

private:
    void setUpSide(TabGroup* side);
    void addCommands();
    void addViewCommand(const DocumentView& view);
    DocumentPage* pageFor(const DocumentView& view) const;
    void showFindings();
    void followFocus(const QWidget* focused);
    bool isSplit() const;
    void addPage(Document* document);
    void removePage(const Document* document);
    TabGroup* sideOf(DocumentPage& page) const;
    TabGroup* otherSide(const TabGroup* side) const;
    TabGroup* sideFor(Role role) const;
    void setCurrent(DocumentPage* page);
    void chooseView(DocumentPage* page, const QString& id);
    void stepTab(int step);
    void refresh();

    DocumentManager& documents_;
    const DocumentViews& views_;
    Selection& selection_;
    Commands& commands_;
    QSplitter* split_;
    std::array<TabGroup*, 2> sides_;
    DocumentPage* current_ = nullptr;
    const Editor* preparedText_ = nullptr;
};

} // namespace studio
