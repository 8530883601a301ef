#include "editor/word_wrap.h"

#include "editor/editor.h"

namespace studio {

WordWrap::WordWrap(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.send(Editor::SCI_SETWRAPINDENTMODE, Editor::SC_WRAPINDENT_INDENT);
}

bool WordWrap::isEnabled() const {
    return editor_.send(Editor::SCI_GETWRAPMODE) != Editor::SC_WRAP_NONE;
}

void WordWrap::setEnabled(bool enabled) {
    editor_.send(Editor::SCI_SETWRAPMODE, enabled ? Editor::SC_WRAP_WORD : Editor::SC_WRAP_NONE);
}

} // namespace studio
