#include "editor/editor_pane.h"

#include "editor/diagnostic_marks.h"
#include "editor/find/find_bar.h"
#include "editor/line_numbers.h"
#include "editor/long_lines.h"
#include "editor/mouse_tracker.h"
#include "editor/spotlight.h"
#include "editor/syntax/folding.h"
#include "editor/syntax/highlighting.h"
#include "editor/syntax/matching_tags.h"
#include "editor/syntax/styling.h"
#include "editor/typing/auto_indent.h"
#include "editor/typing/completion_list.h"
#include "editor/typing/tag_typing.h"
#include "editor/word_wrap.h"
#include "editor/zoom.h"

#include <QVBoxLayout>

namespace studio {

EditorPane::EditorPane(QWidget* parent) : QWidget(parent), editor_(new Editor(this)) {
    // The editor owns its features. Those that draw over the text do so in this order.
    auto* styling = new Styling(*editor_, *new LongLines(*editor_));
    new Highlighting(*editor_);
    new LineNumbers(*editor_);
    new AutoIndent(*editor_);
    new MatchingTags(*editor_);
    findBar_ = new FindBar(*editor_, this);
    folding_ = new Folding(*editor_, *styling);
    // Of those that filter events, the later ones come first.
    new TagTyping(*editor_);
    completions_ = new CompletionList(*editor_);
    mouseTracker_ = new MouseTracker(*editor_);
    marks_ = new DiagnosticMarks(*editor_);
    spotlight_ = new Spotlight(*editor_);
    wordWrap_ = new WordWrap(*editor_);
    zoom_ = new Zoom(*editor_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(editor_, 1);
    layout->addWidget(findBar_);
    setFocusProxy(editor_);

    connect(editor_, &Editor::SCN_ZOOM, this, [this] { emit zoomChanged(zoom()); });
}

void EditorPane::setMarks(std::vector<Mark> marks) {
    marks_->setMarks(std::move(marks));
}

const std::vector<Mark>& EditorPane::marks() const {
    return marks_->marks();
}

void EditorPane::showMessageAtCaret() {
    marks_->showMessageAtCaret();
}

void EditorPane::showFind() {
    findBar_->open(false);
}

void EditorPane::showReplace() {
    findBar_->open(true);
}

void EditorPane::findNext() {
    findBar_->findNext();
}

void EditorPane::findPrevious() {
    findBar_->findPrevious();
}

int EditorPane::zoom() const {
    return zoom_->points();
}

void EditorPane::setZoom(int points) {
    zoom_->setPoints(points);
}

bool EditorPane::wordWrap() const {
    return wordWrap_->isEnabled();
}

void EditorPane::setWordWrap(bool wrap) {
    wordWrap_->setEnabled(wrap);
}

void EditorPane::toggleFold() {
    folding_->toggleAtCaret();
}

void EditorPane::foldAll() {
    folding_->foldChildrenOfRoot();
}

void EditorPane::unfoldAll() {
    folding_->unfoldAll();
}

} // namespace studio
