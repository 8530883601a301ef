#pragma once

#include "present/outline_kind.h"

#include <QSet>
#include <QString>
#include <QWidget>

class QLineEdit;
class QModelIndex;

namespace studio {

class OutlineModel;
class PanelTree;
class Selection;

/// A tree of the schema under a filter: its components, its type hierarchy, its substitution groups or its files.
/// It follows and drives the selection. setFocus() goes to the tree.
class OutlinePanel : public QWidget {
    Q_OBJECT

public:
    using Kind = xsd::present::OutlineKind;

    OutlinePanel(Selection& selection, Kind kind, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeUnusedSwitch();
    void reload();
    void applyFilter();
    void rebuild();
    void expandRemembered(const QModelIndex& parent);
    void rememberExpansion(const QModelIndex& index, bool expanded);
    void showSelection(bool scroll);
    void selectCurrent(const QModelIndex& index);
    void revealSource(const QModelIndex& index);
    QString placeholder() const;

    Selection& selection_;
    Kind kind_;
    QLineEdit* filter_;
    PanelTree* tree_;
    OutlineModel* model_;
    /// The rows that the user opened or closed, by key, so that the choice outlives the rows.
    QSet<QString> opened_;
    QSet<QString> closed_;
    /// Set while the panel changes the tree itself, which is not the user's choice.
    bool updating_ = false;
    /// A hidden panel catches up when it is shown.
    bool stale_ = true;
};

} // namespace studio
