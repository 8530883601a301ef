#pragma once

#include <QFrame>
#include <QIcon>

#include <functional>
#include <vector>

class QLineEdit;
class QStandardItemModel;

namespace studio {

class PanelTree;

/// A pop-up near the top of a window in which typing narrows a list, and Enter picks from it.
class QuickPicker : public QFrame {
    Q_OBJECT

public:
    struct Entry {
        QIcon icon;
        QString label;
        QString detail;
        /// Called once the pop-up has closed.
        std::function<void()> pick;
    };
    using Source = std::function<std::vector<Entry>(const QString& text)>;

    /// It deletes itself when it closes.
    static QuickPicker* open(QWidget& window, const QString& prompt, Source source);

    /// The same for any text, with no list.
    static void ask(QWidget& window, const QString& prompt, const std::function<void(const QString&)>& answer,
                    const QString& text = {});

    /// What an empty list says.
    void setPlaceholder(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QuickPicker(QWidget& window, const QString& prompt, Source source);

    void refill();
    void pick(const QModelIndex& index);

    Source source_;
    std::vector<Entry> entries_;
    QLineEdit* field_;
    PanelTree* list_;
    QStandardItemModel* model_;
};

} // namespace studio
