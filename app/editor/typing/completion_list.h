#pragma once

#include <QFrame>
#include <QIcon>

#include <functional>
#include <vector>

class QLabel;
class QTreeWidget;

namespace studio {

class Editor;

/// The list of completions under the caret, with the documentation of the current one beside it. The editor keeps
/// the focus. It knows when to ask for entries, but not where they come from.
class CompletionList : public QFrame {
    Q_OBJECT

public:
    struct Entry {
        QIcon icon;
        QString label;
        QString detail;
        std::function<QString()> documentation;
        std::function<void()> accept;
    };

    explicit CompletionList(Editor& editor);

    /// Asks for entries, and goes on asking after each key until the list is dismissed.
    void request();
    /// `word` is where the text that they replace begins.
    void showEntries(std::vector<Entry> entries, std::size_t word);
    void dismiss();
    QStringList labels() const;

signals:
    void entriesWanted();
    /// The receiver must deliver the entries that are still to come before it returns.
    void aboutToAccept();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handleKey(const QKeyEvent& key);
    void followTyping();
    void showDocumentation();
    void accept();

    Editor& editor_;
    QTreeWidget* list_;
    QLabel* documentation_;
    std::vector<Entry> entries_;
    bool isWanted_ = false;
    /// The text of the key that is being handled.
    QString typed_;
    std::uint64_t revision_ = 0;
};

} // namespace studio
