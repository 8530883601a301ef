#pragma once

#include <QObject>

namespace studio {

class Editor;

/// Breaks long lines at the edge of the view, and indents what follows. It is off at first.
class WordWrap : public QObject {
public:
    explicit WordWrap(Editor& editor);

    bool isEnabled() const;
    void setEnabled(bool enabled);

private:
    Editor& editor_;
};

} // namespace studio
