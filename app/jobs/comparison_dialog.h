#pragma once

#include "xsd/compare.h"

#include <QDialog>

#include <array>

class QLabel;
class QPlainTextEdit;

namespace studio {

/// Lists the changes between two schemas. For the chosen one it shows the paths, both sources and the witness.
class ComparisonDialog : public QDialog {
    Q_OBJECT

public:
    ComparisonDialog(xsd::Comparison comparison, QWidget* parent);

signals:
    void witnessRequested(const QString& text);

private:
    struct Pane {
        QLabel* title = nullptr;
        QPlainTextEdit* text = nullptr;
    };

    QWidget* makeList();
    QWidget* makePane(Pane& pane);
    void showChange(const xsd::SchemaChange& change);
    static void showSource(const Pane& pane, const QString& title, const xsd::Location& location);

    xsd::Comparison comparison_;
    Pane paths_;
    Pane old_;
    Pane new_;
    Pane witness_;
    QPushButton* openWitness_ = nullptr;
};

} // namespace studio
