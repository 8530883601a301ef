#pragma once

#include <QObject>

namespace studio {

class Editor;

/// Gives the lexer's styles, and the rest of the editor, the colours of the theme.
class Highlighting : public QObject {
public:
    explicit Highlighting(Editor& editor);

private:
    void applyTheme();

    Editor& editor_;
};

} // namespace studio
