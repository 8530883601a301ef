#pragma once

#include <QObject>

namespace studio {

class Editor;

/// Colours the XML, and the rest of the editor, as the theme says.
class Highlighting : public QObject {
public:
    explicit Highlighting(Editor& editor);

private:
    void applyTheme();

    Editor& editor_;
};

} // namespace studio
