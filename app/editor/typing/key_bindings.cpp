#include "editor/typing/key_bindings.h"

#include "editor/editor.h"

#include <QKeyEvent>

namespace studio {
namespace {

constexpr int control = Editor::SCMOD_CTRL;
constexpr int shift = Editor::SCMOD_SHIFT;

void bind(const Editor& editor, int key, int modifiers, int command) {
    editor.send(Editor::SCI_ASSIGNCMDKEY, key | modifiers << 16, command);
}

} // namespace

void bindEditingKeys(const Editor& editor) {
    // Scintilla would cut or swap lines for some of these, and type the punctuation of others.
    for (int key = '!'; key <= '~'; ++key) {
        bind(editor, key, control, Editor::SCI_NULL);
        bind(editor, key, control | shift, Editor::SCI_NULL);
    }
    for (const int key : {Editor::SCK_ADD, Editor::SCK_SUBTRACT, Editor::SCK_DIVIDE}) {
        bind(editor, key, control, Editor::SCI_NULL);
    }
    bind(editor, 'A', control, Editor::SCI_SELECTALL);
    bind(editor, 'C', control, Editor::SCI_COPY);
    bind(editor, 'V', control, Editor::SCI_PASTE);
    bind(editor, 'X', control, Editor::SCI_CUT);
    bind(editor, 'Y', control, Editor::SCI_REDO);
    bind(editor, 'Z', control, Editor::SCI_UNDO);
    bind(editor, 'Z', control | shift, Editor::SCI_REDO);
    bind(editor, 'D', control, Editor::SCI_SELECTIONDUPLICATE);
}

bool isEditingKey(const QKeyEvent& event) {
    for (const auto key : {QKeySequence::Copy, QKeySequence::Cut, QKeySequence::Paste, QKeySequence::SelectAll}) {
        if (event.matches(key)) {
            return true;
        }
    }
    const bool plain = (event.modifiers() & ~(Qt::ShiftModifier | Qt::KeypadModifier)) == Qt::NoModifier;
    const bool printable = event.key() < Qt::Key_Escape;
    const bool movesOrDeletes = (event.key() >= Qt::Key_Tab && event.key() <= Qt::Key_Delete) ||
                                (event.key() >= Qt::Key_Home && event.key() <= Qt::Key_PageDown);
    return plain && (printable || movesOrDeletes);
}

} // namespace studio
