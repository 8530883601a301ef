#include "shell/refactor_dialog.h"

#include "core/paths.h"
#include "core/wording.h"
#include "theme/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include <set>

namespace studio {
namespace {

/// As in a diff: a heading for each place, then its lines before the change and after it.
QStringList differenceOf(const xsd::Fix& fix) {
    constexpr qsizetype mostLines = 5000;
    QStringList lines;
    for (auto edit = fix.edits.begin(); edit != fix.edits.end() && lines.size() < mostLines;) {
        const xsd::Source& source = *edit->location.source;
        xsd::Span old{source.lineAt(edit->location.span.begin).begin, edit->location.span.begin};
        std::string fresh;
        std::size_t copied = old.begin;
        for (;
             edit != fix.edits.end() && edit->location.source.get() == &source && edit->location.span.begin <= old.end;
             ++edit) {
            fresh.append(source.text({copied, edit->location.span.begin})).append(edit->text);
            copied = edit->location.span.end;
            old.end = std::max(copied, source.lineAt(copied).end);
        }
        fresh.append(source.text({copied, old.end}));
        QStringList before = QString::fromStdString(std::string(source.text(old))).remove(u'\r').split(u'\n');
        QStringList after = QString::fromStdString(fresh).remove(u'\r').split(u'\n');
        const bool keepsFirst = before.first() == after.first();
        lines.append(
            QStringLiteral("%1:%2")
                .arg(fileName(QString::fromStdString(source.path())), QString::number(source.position(old.begin).line))
                .prepend(u' '));
        for (const auto& [sign, part] : {std::pair(u'-', &before), {u'+', &after}}) {
            for (const QString& line : part->mid(keepsFirst ? 1 : 0)) {
                lines.append(QChar(sign) + (u' ' + line.left(300)));
            }
        }
    }
    return lines;
}

} // namespace

RefactorDialog::RefactorDialog(Setup setup, QWidget* parent)
    : QDialog(parent),
      setup_(std::move(setup)),
      value_(new QComboBox(this)),
      instances_(new QCheckBox(this)),
      status_(new QLabel(this)),
      preview_(new QPlainTextEdit(this)) {
    setWindowTitle(setup_.title);
    value_->setEditable(setup_.files.isEmpty());
    value_->setInsertPolicy(QComboBox::NoInsert);
    for (const QString& path : std::as_const(setup_.files)) {
        value_->addItem(fileName(path), path);
    }
    if (QLineEdit* line = value_->lineEdit()) {
        line->setText(setup_.value);
        line->selectAll();
    }
    instances_->setText(tr("Also update the bound &instances (%L1)").arg(setup_.instanceCount));
    instances_->setChecked(true);
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    preview_->setAccessibleName(tr("Preview"));
    preview_->setReadOnly(true);
    preview_->setFont(theme::codeFont());
    preview_->setLineWrapMode(QPlainTextEdit::NoWrap);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    proceed_ = buttons->button(QDialogButtonBox::Ok);
    auto* form = new QFormLayout(this);
    setup_.prompt.isEmpty() ? value_->hide() : form->addRow(setup_.prompt, value_);
    setup_.instanceCount == 0 ? instances_->hide() : form->addRow(instances_);
    form->addRow(status_);
    form->addRow(preview_);
    form->addRow(buttons);
    resize(780, 480);
    connect(buttons, &QDialogButtonBox::accepted, this, &RefactorDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(value_, &QComboBox::currentTextChanged, this, &RefactorDialog::forget);
    connect(instances_, &QCheckBox::toggled, this, &RefactorDialog::forget);
    setup_.prompt.isEmpty() ? preview() : forget();
}

void RefactorDialog::accept() {
    change_ ? QDialog::accept() : preview();
}

void RefactorDialog::forget() {
    job_.cancel();
    change_.reset();
    preview_->clear();
    proceed_->setText(tr("&Preview"));
    status_->setText(tr("Press Enter to see what would change."));
}

void RefactorDialog::preview() {
    forget();
    status_->setText(tr("Trying the change…"));
    const QString value = setup_.files.isEmpty() ? value_->currentText().trimmed() : value_->currentData().toString();
    job_.start(
        [this, compute = setup_.compute, value, withInstances = instances_->isChecked()]() -> LatestJob::Delivery {
            const xsd::assist::Change change = compute(value.toStdString(), withInstances);
            return [this, change, lines = differenceOf(change.fix)] { showChange(change, lines); };
        });
}

void RefactorDialog::showChange(const xsd::assist::Change& change, const QStringList& lines) {
    if (change.fix.edits.empty()) {
        return status_->setText(change ? tr("Nothing would change.")
                                       : tr("This cannot be done. %1.").arg(wording(change.refusal)));
    }
    change_ = change;
    std::set<const xsd::Source*> files;
    for (const xsd::TextEdit& edit : change.fix.edits) {
        files.insert(edit.location.source.get());
    }
    status_->setText(tr("Files to change: %L1. Press Enter to apply; one undo takes it all back.").arg(files.size()));
    proceed_->setText(tr("&Apply"));
    QTextCursor cursor(preview_->document());
    for (const QString& line : lines) {
        QTextCharFormat format;
        format.setForeground(theme::color(line.startsWith(u'-')   ? Color::Error
                                          : line.startsWith(u'+') ? Color::Success
                                                                  : Color::MutedText));
        cursor.insertText(line + u'\n', format);
    }
    preview_->moveCursor(QTextCursor::Start);
}

} // namespace studio
