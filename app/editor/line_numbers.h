#pragma once

#include <QObject>

namespace studio {

class Editor;

/// Keeps the margin of line numbers just wide enough.
class LineNumbers : public QObject {
public:
    explicit LineNumbers(Editor& editor);

private:
    void fit();

    Editor& editor_;
};

} // namespace studio
