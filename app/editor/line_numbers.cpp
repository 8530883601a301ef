#include "editor/line_numbers.h"

#include "editor/editor.h"
#include "editor/margins.h"

namespace studio {

LineNumbers::LineNumbers(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.send(Editor::SCI_SETMARGINTYPEN, NumberMargin, Editor::SC_MARGIN_NUMBER);
    editor.send(Editor::SCI_SETMARGINMASKN, NumberMargin, 0);
    fit();
    connect(&editor, &Editor::loaded, this, &LineNumbers::fit);
    connect(&editor, &Editor::edited, this, &LineNumbers::fit);
    connect(&editor, &Editor::SCN_ZOOM, this, &LineNumbers::fit);
}

void LineNumbers::fit() {
    constexpr std::size_t fewestDigits = 3;
    constexpr long padding = 4;
    const std::string widest(std::max(fewestDigits, std::to_string(editor_.lineCount()).size()), '9');
    const long width = editor_.sendText(Editor::SCI_TEXTWIDTH, Editor::STYLE_LINENUMBER, widest.c_str());
    editor_.send(Editor::SCI_SETMARGINWIDTHN, NumberMargin, width + padding);
}

} // namespace studio
