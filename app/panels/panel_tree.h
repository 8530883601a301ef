#pragma once

#include <QTreeView>

namespace studio {

/// The tree of a panel. While it is empty, it says why.
class PanelTree : public QTreeView {
    Q_OBJECT

public:
    explicit PanelTree(QWidget* parent = nullptr);

    const QString& placeholder() const { return placeholder_; }
    void setPlaceholder(const QString& text);

    int scrollPosition() const;
    /// Lays the rows out first, which a view otherwise puts off.
    void restoreScrollPosition(int position);

signals:
    /// Enter was pressed on a row. Unlike activated(), this does not depend on the platform's idea of a click.
    void entered(const QModelIndex& index);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString placeholder_;
};

} // namespace studio
