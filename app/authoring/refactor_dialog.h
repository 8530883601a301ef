#pragma once

#include "assist/change.h"
#include "core/task_slot.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace studio {

/// Asks for what a refactoring needs. The first Enter shows its edits, and the second accepts them.
class RefactorDialog : public QDialog {
    Q_OBJECT

public:
    struct Answer {
        std::string value;
        bool withInstances = false;
    };

    struct Setup {
        QString title;
        /// Empty if there is nothing to ask.
        QString prompt;
        QString value;
        /// If there are any, the value is one of these paths.
        QStringList files;
        /// How many instances could be updated too.
        std::size_t instanceCount = 0;
        /// Called off the UI thread.
        std::function<xsd::assist::Change(const Answer&, const TaskProgress&)> compute;
    };

    RefactorDialog(Setup setup, QWidget* parent);

    const xsd::assist::Change& change() const { return *change_; }
    void accept() override;

private:
    void forget();
    void preview();
    void showChange(const xsd::assist::Change& change, const QStringList& lines);

    Setup setup_;
    QComboBox* value_;
    QCheckBox* instances_;
    QLabel* status_;
    QPlainTextEdit* preview_;
    QPushButton* proceed_ = nullptr;
    std::optional<xsd::assist::Change> change_;
    TaskSlot task_;
};

} // namespace studio
