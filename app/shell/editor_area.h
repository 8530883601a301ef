#pragma once

#include "shell/document_page.h"

#include <QStackedWidget>

#include <array>
#include <vector>

namespace studio {

class Commands;
class TabGroup;
class Workspace;

/// The middle of the window: a page for each document of the workspace, in tabs on the two sides of a split.
class EditorArea : public QStackedWidget {
    Q_OBJECT

public:
    EditorArea(Workspace& workspace, Selection& selection, const Commands& commands, QWidget* parent = nullptr);
    ~EditorArea() override;

    /// The page that commands act on. Null if no document is open.
    DocumentPage* currentPage() const { return current_; }
    /// The current page if that is a schema's, or else the nearest one that is. Null if there is none.
    DocumentPage* schemaPage() const;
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
    void pageAdded(studio::DocumentPage* page);
    void currentPageChanged();
    /// The text, caret or state of the current page changed, or the page itself.
    void currentStateChanged();
    void closeRequested(studio::Document* document);

private:
    void setUpSide(TabGroup* side);
    void handleCommands();
    void addPage(Document* document);
    void removePage(const Document* document);
    TabGroup* sideOf(DocumentPage& page) const;
    TabGroup* otherSide(const TabGroup* side) const;
    TabGroup* sideFor(Role role) const;
    void setCurrent(DocumentPage* page);
    void chooseView(DocumentPage* page, DocumentPage::View view);
    void stepTab(int step);
    void refresh();

    Workspace& workspace_;
    Selection& selection_;
    const Commands& commands_;
    QSplitter* split_;
    std::array<TabGroup*, 2> sides_;
    DocumentPage* current_ = nullptr;
    const Editor* preparedText_ = nullptr;
};

} // namespace studio
