#pragma once

class QKeyEvent;

namespace studio {

class Editor;

/// Leaves Scintilla the keys that every text field has, and frees the others for the window's commands.
void bindEditingKeys(const Editor& editor);

/// Whether the editor keeps a key for itself even if it is also a shortcut of the window.
bool isEditingKey(const QKeyEvent& event);

} // namespace studio
