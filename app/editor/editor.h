#pragma once

#include "core/task_slot.h"
#include "editor/text_edit.h"
#include "xsd/source.h"

#include <Qsci/qsciscintillabase.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

class QMenu;

namespace studio {

/// The one class that talks to Scintilla. Offsets count bytes of UTF-8, and those past the end mean the end.
/// It is a bare text view: EditorPane adds the features.
class Editor : public QsciScintillaBase {
    Q_OBJECT

public:
    enum class LineEnding { Lf, CrLf, Cr };
    /// Who asked for the caret to move. Views that follow the caret heed only the user, so they cannot chase each
    /// other.
    enum class Origin { Program, User };

    explicit Editor(QWidget* parent = nullptr);

    /// Starts afresh with any bytes: unmodified, with no undo history. Emits loaded(), not edited().
    void load(std::string_view bytes);
    /// The same in steps and without signals, for a huge text that showDocumentOf() is to pass on.
    void beginLoading(std::size_t size);
    void loadPart(std::string_view part);
    void endLoading(std::string_view whole);
    /// Shows the text of `other`, sharing its undo history and modified state. Either may be destroyed first.
    void showDocumentOf(const Editor& other);

    /// A copy of the whole text.
    std::string snapshot() const;
    /// Part of the text without a copy. It is valid until the next call of a method that reads or changes the text.
    std::string_view peek(xsd::Span span) const;
    std::size_t length() const;
    /// Grows with every change of the text.
    std::uint64_t revision() const { return revision_; }

    /// Applies edits as one undo step. Their spans refer to the text as it is now, and must not overlap.
    void replace(std::vector<TextEdit> edits, Origin origin = Origin::Program);

    /// True while the text is so long that screen readers are not told of its content, to keep typing quick.
    bool isLarge() const { return large_; }

    bool isModified() const;
    void markSaved();
    bool isReadOnly() const;
    void setReadOnly(bool readOnly);
    /// What Enter inserts: the ending that most lines had when the text was loaded.
    LineEnding lineEnding() const;
    std::string_view lineEndingText() const;

    std::size_t caret() const;
    xsd::Span selection() const;
    QString selectedText() const;
    /// These three unfold the place and scroll to it, but do not take the focus.
    void setCaret(std::size_t offset, Origin origin = Origin::Program);
    /// Leaves the caret at the start of the span.
    void select(xsd::Span span, Origin origin = Origin::Program);
    void reveal(xsd::Span span);

    xsd::Position positionOf(std::size_t offset) const;
    /// A column past the end of its line means the end of that line.
    std::size_t offsetOf(xsd::Position position) const;
    /// The line that holds `offset`, without its line ending.
    xsd::Span lineAt(std::size_t offset) const;
    std::size_t lineCount() const;
    /// The top left corner of a character, in the viewport.
    QPoint pointOf(std::size_t offset) const;
    int lineHeight() const;

    bool canUndo() const;
    bool canRedo() const;
    void undo();
    void redo();
    void cut();
    void copy();
    void paste();
    void selectAll();

    /// For the feature classes of this folder, which configure Scintilla through it.
    long send(unsigned int message, std::size_t first = 0, long second = 0) const;
    long sendText(unsigned int message, std::size_t first, const char* text) const;
    /// A colour as Scintilla's messages take it.
    static long encode(const QColor& color);

signals:
    /// The text has changed, here or in another view of it. Emitted once for a key press or a call of replace().
    void edited();
    void loaded();
    /// The bytes in `removed` are about to give way to `inserted` others. Receivers must not touch the text.
    void aboutToChange(xsd::Span removed, std::size_t inserted);
    /// The view is about to scroll there.
    void aboutToReveal(std::size_t offset);
    void modifiedChanged(bool modified);
    void caretMoved(std::size_t offset, studio::Editor::Origin origin);
    void focused();
    /// Receivers may add their own commands.
    void aboutToShowContextMenu(QMenu* menu);
    /// The text has been drawn, and features may draw over it.
    void painted(QPainter& painter);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    xsd::Span clamped(xsd::Span span) const;
    void noteModification(int position, int type, int size);
    void adaptToLength(std::size_t size);
    void replaceOne(const TextEdit& edit);
    void replaceMerged(const std::vector<TextEdit>& edits);
    void prepareSnapshot();
    void runCommand(unsigned int message);
    void announce(Origin origin);

    std::uint64_t revision_ = 0;
    std::uint64_t announcedRevision_ = 0;
    std::size_t announcedCaret_ = 0;
    bool announcementDue_ = false;
    bool large_ = false;
    mutable std::string roomForSnapshot_;
    mutable TaskSlot roomMaker_;
};

} // namespace studio
