#pragma once

#include <QStringList>
#include <QWidget>

class QLabel;

namespace studio {

/// A banner above the editors for what went wrong with a file. Unlike a dialog, it does not stop the user.
class MessageBar : public QWidget {
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    /// Adds a line of plain text to those that are shown.
    void report(const QString& message);
    /// The same for what is no failure.
    void advise(const QString& message);
    void dismiss();
    /// Whether one of the lines was reported, and not merely advised.
    bool hasFailure() const { return hasFailure_; }
    const QStringList& messages() const { return messages_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* label_;
    QStringList messages_;
    bool hasFailure_ = false;
};

} // namespace studio
