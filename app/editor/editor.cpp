#include "editor/editor.h"

#include "assist/typing.h"
#include "editor/typing/key_bindings.h"
#include "support/assertion.h"

#include <QAccessible>
#include <QAccessibleWidget>
#include <QTimer>

#include <algorithm>
#include <utility>

namespace studio {
namespace {

// QScintilla describes each edit and caret move to screen readers by counting characters from the start of the text,
// whether or not one is listening. Past these lengths that would make typing lag.
constexpr std::size_t largeText = std::size_t{256} << 10;
constexpr std::size_t largeTextForScreenReader = std::size_t{4} << 20;

/// The notifications before a change cost nothing. Those after it start the counting.
constexpr int beforeChange = Editor::SC_MOD_BEFOREINSERT | Editor::SC_MOD_BEFOREDELETE;
constexpr int afterChange = Editor::SC_MOD_INSERTTEXT | Editor::SC_MOD_DELETETEXT;

/// Qt asks about the most derived class first, and falls back on QScintilla's own interface if there is no answer.
QAccessibleInterface* describeLargeEditor(const QString& /*className*/, QObject* object) {
    auto* editor = qobject_cast<Editor*>(object);
    return editor != nullptr && editor->isLarge() ? new QAccessibleWidget(editor, QAccessible::EditableText) : nullptr;
}

int commonestLineEnding(std::string_view text) {
    text = text.substr(0, largeText);
    std::ptrdiff_t pairs = 0;
    for (std::size_t at = text.find("\r\n"); at != std::string_view::npos; at = text.find("\r\n", at + 2)) {
        ++pairs;
    }
    const std::ptrdiff_t feeds = std::count(text.begin(), text.end(), '\n') - pairs;
    const std::ptrdiff_t returns = std::count(text.begin(), text.end(), '\r') - pairs;
    if (feeds >= pairs && feeds >= returns) {
        return Editor::SC_EOL_LF;
    }
    return pairs >= returns ? Editor::SC_EOL_CRLF : Editor::SC_EOL_CR;
}

std::size_t offsetAfter(const std::vector<TextEdit>& edits, std::size_t offset) {
    std::size_t moved = offset;
    for (const TextEdit& edit : edits) {
        if (edit.span.begin >= offset) {
            break;
        }
        moved += edit.text.size();
        moved -= std::min(edit.span.end, offset) - edit.span.begin;
    }
    return moved;
}

} // namespace

Editor::Editor(QWidget* parent) : QsciScintillaBase(parent) {
    QAccessible::installFactory(describeLargeEditor);
    setAccessibleName(tr("Text editor"));
    setFrameShape(QFrame::NoFrame);

    send(SCI_SETCODEPAGE, SC_CP_UTF8);
    send(SCI_SETEOLMODE, SC_EOL_LF);
    send(SCI_SETMODEVENTMASK, beforeChange | afterChange);
    send(SCI_SETLAYOUTCACHE, SC_CACHE_PAGE);
    send(SCI_SETSCROLLWIDTH, 1);
    send(SCI_SETSCROLLWIDTHTRACKING, 1);
    bindEditingKeys(*this);

    connect(this, &Editor::SCN_MODIFIED, this,
            [this](int position, int type, const char* /*text*/, int size) { noteModification(position, type, size); });
    connect(this, &Editor::SCN_SAVEPOINTLEFT, this, [this] { emit modifiedChanged(true); });
    connect(this, &Editor::SCN_SAVEPOINTREACHED, this, [this] { emit modifiedChanged(false); });
    connect(this, &Editor::SCN_FOCUSIN, this, &Editor::focused);
}

void Editor::load(std::string_view bytes) {
    const bool readOnly = isReadOnly();
    const bool wasModified = isModified();
    setReadOnly(false);
    beginLoading(bytes.size());
    loadPart(bytes);
    endLoading(bytes);
    setReadOnly(readOnly);
    announcedRevision_ = ++revision_;
    emit loaded();
    if (wasModified) {
        emit modifiedChanged(false);
    }
    announce(Origin::Program);
}

void Editor::beginLoading(std::size_t size) {
    const QSignalBlocker quiet(this);
    adaptToLength(std::max(size, length()));
    send(SCI_SETUNDOCOLLECTION, 0);
    send(SCI_CLEARALL);
    // With room to spare, the first key does not have to move the whole text.
    send(SCI_ALLOCATE, size + size / 8);
}

void Editor::loadPart(std::string_view part) {
    const QSignalBlocker quiet(this);
    if (!part.empty()) {
        sendText(SCI_APPENDTEXT, part.size(), part.data());
    }
}

void Editor::endLoading(std::string_view whole) {
    const QSignalBlocker quiet(this);
    send(SCI_EMPTYUNDOBUFFER);
    send(SCI_SETUNDOCOLLECTION, 1);
    send(SCI_SETSAVEPOINT);
    send(SCI_SETEOLMODE, commonestLineEnding(whole));
    send(SCI_SETSCROLLWIDTH, 1);
    send(SCI_SETXOFFSET, 0);
    adaptToLength(whole.size());
}

void Editor::showDocumentOf(const Editor& other) {
    SendScintilla(SCI_SETDOCPOINTER, 0UL, other.SendScintillaPtrResult(SCI_GETDOCPOINTER));
    adaptToLength(length());
    announcedRevision_ = ++revision_;
    emit loaded();
    announce(Origin::Program);
}

std::string Editor::snapshot() const {
    // Reading each side of Scintilla's gap by itself leaves the gap where the user is typing.
    const std::size_t gap = send(SCI_GETGAPPOSITION);
    // What is left of that task takes less time than starting anew.
    roomMaker_.finishNow();
    const bool hasRoom = roomForSnapshot_.capacity() > length();
    std::string text = hasRoom ? std::exchange(roomForSnapshot_, {}) : xsd::assist::snapshotBuffer(length());
    text += peek({0, gap});
    text += peek({gap, length()});
    return text;
}

/// Getting fresh memory from the system can take ten times as long as the copy, and another thread can wait for that.
void Editor::prepareSnapshot() {
    constexpr std::size_t hugeText = std::size_t{32} << 20;
    if (length() <= hugeText || roomForSnapshot_.capacity() > length() || roomMaker_.isBusy()) {
        return;
    }
    const auto makeRoom = [size = length() + largeText](TaskProgress&) {
        std::string room = xsd::assist::snapshotBuffer(size);
        room.resize(size);
        room.clear();
        return room;
    };
    roomMaker_.start({}, makeRoom, [this](std::string room) { roomForSnapshot_ = std::move(room); });
}

std::string_view Editor::peek(xsd::Span span) const {
    span = clamped(span);
    if (span.size() == 0) {
        return {};
    }
    // SendScintilla returns a long, which cannot hold a pointer on every platform.
    using Direct = const char* (*)(void*, unsigned int, std::uintptr_t, std::intptr_t);
    const auto direct = reinterpret_cast<Direct>(SendScintillaPtrResult(SCI_GETDIRECTFUNCTION));
    void* scintilla = SendScintillaPtrResult(SCI_GETDIRECTPOINTER);
    return {direct(scintilla, SCI_GETRANGEPOINTER, span.begin, static_cast<std::intptr_t>(span.size())), span.size()};
}

std::size_t Editor::length() const {
    return send(SCI_GETLENGTH);
}

void Editor::replace(std::vector<TextEdit> edits, Origin origin) {
    // Every change is reported to each feature and view, so a great many are made as one.
    constexpr std::size_t mostSeparateEdits = 32;
    for (TextEdit& edit : edits) {
        edit.span = clamped(edit.span);
    }
    std::stable_sort(edits.begin(), edits.end(), [](const TextEdit& left, const TextEdit& right) {
        return std::pair(left.span.begin, left.span.end) < std::pair(right.span.begin, right.span.end);
    });

    send(SCI_BEGINUNDOACTION);
    if (edits.size() > mostSeparateEdits) {
        replaceMerged(edits);
    } else {
        std::for_each(edits.rbegin(), edits.rend(), [this](const TextEdit& edit) { replaceOne(edit); });
    }
    send(SCI_ENDUNDOACTION);
    announce(origin);
}

void Editor::replaceOne(const TextEdit& edit) {
    send(SCI_SETTARGETRANGE, edit.span.begin, static_cast<long>(edit.span.end));
    sendText(SCI_REPLACETARGET, edit.text.size(), edit.text.data());
}

void Editor::replaceMerged(const std::vector<TextEdit>& edits) {
    XSD_ASSERT(!edits.empty(), return);
    TextEdit merged{{edits.front().span.begin, edits.front().span.begin}, {}};
    const std::string_view text = peek({0, length()});
    for (const TextEdit& edit : edits) {
        if (edit.span.begin > merged.span.end) {
            merged.text += text.substr(merged.span.end, edit.span.begin - merged.span.end);
        }
        merged.text += edit.text;
        merged.span.end = std::max(merged.span.end, edit.span.end);
    }
    const std::size_t newCaret = offsetAfter(edits, caret());
    const long topLine = send(SCI_GETFIRSTVISIBLELINE);
    replaceOne(merged);
    send(SCI_SETEMPTYSELECTION, newCaret);
    send(SCI_SETFIRSTVISIBLELINE, topLine);
}

bool Editor::isModified() const {
    return send(SCI_GETMODIFY) != 0;
}

void Editor::markSaved() {
    send(SCI_SETSAVEPOINT);
}

bool Editor::isReadOnly() const {
    return send(SCI_GETREADONLY) != 0;
}

void Editor::setReadOnly(bool readOnly) {
    send(SCI_SETREADONLY, readOnly ? 1 : 0);
}

Editor::LineEnding Editor::lineEnding() const {
    switch (send(SCI_GETEOLMODE)) {
    case SC_EOL_CRLF:
        return LineEnding::CrLf;
    case SC_EOL_CR:
        return LineEnding::Cr;
    default:
        return LineEnding::Lf;
    }
}

std::string_view Editor::lineEndingText() const {
    if (lineEnding() == LineEnding::CrLf) {
        return "\r\n";
    }
    return lineEnding() == LineEnding::Cr ? "\r" : "\n";
}

bool Editor::canUndo() const {
    return send(SCI_CANUNDO) != 0;
}

bool Editor::canRedo() const {
    return send(SCI_CANREDO) != 0;
}

void Editor::undo() {
    runCommand(SCI_UNDO);
}

void Editor::redo() {
    runCommand(SCI_REDO);
}

void Editor::cut() {
    runCommand(SCI_CUT);
}

void Editor::copy() {
    runCommand(SCI_COPY);
}

void Editor::paste() {
    runCommand(SCI_PASTE);
}

void Editor::selectAll() {
    runCommand(SCI_SELECTALL);
}

long Editor::send(unsigned int message, std::size_t first, long second) const {
    return SendScintilla(message, static_cast<unsigned long>(first), second);
}

long Editor::sendText(unsigned int message, std::size_t first, const char* text) const {
    return SendScintilla(message, static_cast<std::uintptr_t>(first), text);
}

long Editor::encode(const QColor& color) {
    return color.red() | color.green() << 8 | color.blue() << 16;
}

xsd::Span Editor::clamped(xsd::Span span) const {
    const std::size_t begin = std::min(span.begin, length());
    return {begin, std::clamp(span.end, begin, length())};
}

void Editor::noteModification(int position, int type, int size) {
    if ((type & beforeChange) == 0) {
        return;
    }
    const auto offset = static_cast<std::size_t>(position);
    const std::size_t inserted = (type & SC_MOD_BEFOREINSERT) != 0 ? size : 0;
    const std::size_t removed = size - inserted;
    ++revision_;
    adaptToLength(length() + inserted);
    emit aboutToChange({offset, offset + removed}, inserted);

    // Input and commands announce their own changes when they end. This catches those made through another view.
    if (!announcementDue_) {
        announcementDue_ = true;
        QTimer::singleShot(0, this, [this] {
            announcementDue_ = false;
            announce(Origin::Program);
        });
    }
}

void Editor::adaptToLength(std::size_t size) {
    const bool large = size > (QAccessible::isActive() ? largeTextForScreenReader : largeText);
    if (large == large_) {
        return;
    }
    // Qt keeps the interface that it has made, so drop that one.
    if (QAccessibleInterface* stale = QAccessible::queryAccessibleInterface(this)) {
        QAccessible::deleteAccessibleInterface(QAccessible::uniqueId(stale));
    }
    large_ = large;
    send(SCI_SETMODEVENTMASK, large ? beforeChange : beforeChange | afterChange);
}

void Editor::runCommand(unsigned int message) {
    send(message);
    announce(Origin::User);
}

void Editor::announce(Origin origin) {
    const bool changed = announcedRevision_ != revision_;
    const bool moved = announcedCaret_ != caret();
    announcedRevision_ = revision_;
    announcedCaret_ = caret();
    if (changed) {
        prepareSnapshot();
        emit edited();
    }
    if (moved) {
        emit caretMoved(caret(), origin);
    }
}

} // namespace studio
