#pragma once

#include "core/problem.h"

#include <QIcon>
#include <QWidget>

class QLabel;
class QStandardItemModel;

namespace studio {

class PanelTree;

/// The places that a search has found, by file. setFocus() goes to the list.
class ResultList : public QWidget {
    Q_OBJECT

public:
    struct Result {
        QString text;
        /// Without a path for a result that has no place.
        SourcePlace place;
        std::optional<xsd::Severity> severity;
    };

    /// The place with the text of its line. Call it off the UI thread.
    static Result resultAt(const xsd::Source& source, xsd::Span span);

    explicit ResultList(QWidget* parent = nullptr);

    /// Those of one file must be adjacent.
    void setResults(const QString& title, std::vector<Result> results);
    QString title() const;
    const std::vector<Result>& results() const { return results_; }

signals:
    void jumpRequested(const studio::SourcePlace& place);

private:
    void jump(const QModelIndex& index);

    QLabel* title_;
    PanelTree* tree_;
    QStandardItemModel* model_;
    std::vector<Result> results_;
};

} // namespace studio
