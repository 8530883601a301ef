#pragma once

#include "core/latest_job.h"
#include "panels/result_list.h"

namespace studio {

class Commands;
class Docks;
class EditorArea;
class MessageBar;
class Navigator;
class Workspace;

/// The commands that fill the Results panel, and the search for a command.
class SearchActions : public QObject {
    Q_OBJECT

public:
    SearchActions(Workspace& workspace, EditorArea& area, Navigator& navigator, Docks& docks, MessageBar& messages,
                  const Commands& commands);

    void waitUntilIdle() { job_.waitUntilIdle(); }

private:
    void findUsages();
    void searchFiles(const QString& text);
    void evaluate(const QString& expression);
    void findCommand();
    LatestJob::Delivery showing(const QString& title, std::vector<ResultList::Result> results);

    Workspace& workspace_;
    EditorArea& area_;
    Navigator& navigator_;
    Docks& docks_;
    MessageBar& messages_;
    const Commands& commands_;
    QString lastExpression_;
    LatestJob job_;
};

} // namespace studio
