#pragma once

#include "core/task_slot.h"
#include "panels/result_list.h"

#include <QObject>

namespace studio {

class Workbench;

/// The commands that fill the Results panel, and the search for a command.
class SearchCommands : public QObject {
    Q_OBJECT

public:
    explicit SearchCommands(Workbench& bench);

private:
    struct Found {
        QString title;
        std::vector<ResultList::Result> results;
    };

    void start(const QString& title, std::function<Found(TaskProgress&)> search);
    void findUsages();
    void askForText();
    void searchFiles(const QString& text);
    void askForExpression();
    void evaluate(const QString& expression);
    void findCommand();

    Workbench& bench_;
    QString lastExpression_;
    TaskSlot task_;
};

} // namespace studio
