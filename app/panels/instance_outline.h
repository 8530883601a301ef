#pragma once

#include "core/analysis.h"

#include <QSet>
#include <QWidget>

namespace studio {

class InstanceModel;
class PanelTree;
class Selection;

/// The elements of the current instance as a tree, each with its type. setFocus() goes to the tree.
class InstanceOutline : public QWidget {
    Q_OBJECT

public:
    explicit InstanceOutline(Selection& selection, QWidget* parent = nullptr);

    /// Null, or that of a schema document, leaves the last instance on show.
    void showAnalysis(const Analysis* analysis);
    void clear();

signals:
    /// The user moved to an element of the file.
    void placeChosen(const QString& path, xsd::Span span);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void expandRemembered(const QModelIndex& parent);
    void followSelection();
    void goToDeclaration();

    Selection& selection_;
    PanelTree* tree_;
    InstanceModel* model_;
    Analysis analysis_;
    /// By path.
    QSet<QString> opened_;
    bool updating_ = false;
};

} // namespace studio
