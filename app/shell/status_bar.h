#pragma once

#include "theme/theme.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QToolButton;

namespace studio {

class Commands;
class DocumentPage;
class EditorArea;
class Workspace;

/// The verdict on the current document, what lies at its caret, and how it is stored.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Workspace& workspace, EditorArea& area, const Commands& commands, QWidget* parent = nullptr);

private:
    QLabel* addLabel(const char* name, int stretch = 0);
    void refresh();
    void showVerdict(const DocumentPage& page);
    void setVerdict(Icon icon, const QString& text);
    void showCaret(const DocumentPage& page);

    Workspace& workspace_;
    EditorArea& area_;
    QToolButton* verdict_;
    QLabel* item_ = nullptr;
    QLabel* position_ = nullptr;
    QLabel* encoding_ = nullptr;
    QLabel* lineEnding_ = nullptr;
    /// Runs while an analysis is too young to mention, so that the verdict does not flicker with each key.
    QTimer patience_;
};

} // namespace studio
