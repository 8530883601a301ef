#pragma once

#include <QMessageBox>

#include <vector>

namespace studio {

/// A question that the user must answer before going on. Its text is plain, never markup.
struct Prompt {
    struct Answer {
        QMessageBox::StandardButton button;
        /// Empty keeps the button's usual words.
        QString text = {};
    };

    QMessageBox::Icon icon = QMessageBox::Question;
    QString title;
    QString text;
    /// The first is the default.
    std::vector<Answer> answers;

    QMessageBox::StandardButton ask(QWidget* window) const;
};

} // namespace studio
