#pragma once

#include <QObject>

namespace studio {

class Editor;

/// The size of the editor's font, in points added to the theme's, and Ctrl with the wheel.
class Zoom : public QObject {
public:
    explicit Zoom(Editor& editor);

    int points() const;
    void setPoints(int points);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Editor& editor_;
    /// Touchpads turn the wheel by less than a notch at a time.
    int partialTurn_ = 0;
};

} // namespace studio
