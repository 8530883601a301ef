#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace studio {

class Editor;
class Finder;

/// The bar under the editor for finding and replacing. It is hidden until it is opened, and Esc closes it.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(Editor& editor, QWidget* parent);

    /// Takes the focus, and a short selection as the pattern.
    void open(bool withReplace);
    void dismiss();
    /// These work while the bar is hidden too, with the last pattern.
    void findNext();
    void findPrevious();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QLineEdit* makeField(const QString& name, const QString& objectName);
    QToolButton* makeButton(const QString& description, const QString& objectName);
    QToolButton* makeOption(const QString& text, const QString& description, const QString& objectName);
    void layOut();
    bool resume();
    void updateQuery();
    void searchIncrementally();
    void showCount();
    void showStatus(const QString& text, bool failed);

    Editor& editor_;
    Finder* finder_;
    QLineEdit* pattern_;
    QLineEdit* replacement_;
    QToolButton* matchCase_;
    QToolButton* wholeWords_;
    QToolButton* regularExpression_;
    QLabel* status_;
    QWidget* replaceButtons_;
};

} // namespace studio
