#pragma once

#include "editor/editor.h"

namespace studio {

/// The editor's margins, from the left.
enum Margin { MarkMargin, NumberMargin, FoldMargin, MarginCount };

/// Where a margin begins in the viewport. For MarginCount, where the last one ends.
inline int marginLeft(const Editor& editor, Margin margin) {
    long left = 0;
    for (int before = 0; before < margin; ++before) {
        left += editor.send(Editor::SCI_GETMARGINWIDTHN, before);
    }
    return static_cast<int>(left);
}

} // namespace studio
