#include "jobs/preview_dialog.h"

#include "core/paths.h"
#include "core/problem.h"
#include "theme/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace studio {

PreviewDialog::PreviewDialog(const QString& title, const xsd::Generated& generated, QWidget* parent) : QDialog(parent) {
    setWindowTitle(title);
    resize(900, 680);
    auto* names = new QComboBox(this);
    auto* text = new QPlainTextEdit(this);
    text->setReadOnly(true);
    text->setFont(theme::codeFont());
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    connect(names, &QComboBox::currentIndexChanged, text,
            [names, text] { text->setPlainText(names->currentData().toString()); });
    for (const xsd::GeneratedFile& file : generated.files) {
        names->addItem(QString::fromStdString(file.name), QString::fromStdString(file.text));
    }
    auto* losses = new QListWidget(this);
    losses->setWordWrap(true);
    for (const xsd::Diagnostic& diagnostic : generated.diagnostics) {
        const Problem problem = toProblem(diagnostic);
        losses->addItem(QStringLiteral("%1:%2  %3")
                            .arg(fileName(problem.place.path), QString::number(problem.place.line), problem.text));
    }
    losses->setHidden(losses->count() == 0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(names);
    layout->addWidget(text, 3);
    layout->addWidget(new QLabel(
        losses->count() == 0 ? tr("There are no warnings.") : tr("Warnings: %1").arg(losses->count()), this));
    layout->addWidget(losses, 1);
    layout->addWidget(buttons);
}

} // namespace studio
