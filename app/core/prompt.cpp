#include "core/prompt.h"

#include <QPushButton>

namespace studio {

QMessageBox::StandardButton Prompt::ask(QWidget* window) const {
    QMessageBox box(icon, title, text, QMessageBox::NoButton, window);
    box.setTextFormat(Qt::PlainText);
    for (const Answer& answer : answers) {
        QPushButton* button = box.addButton(answer.button);
        if (!answer.text.isEmpty()) {
            button->setText(answer.text);
        }
    }
    box.setDefaultButton(answers.front().button);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace studio
