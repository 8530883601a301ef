#include "authoring/refactor_dialog.h"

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

using EditIterator = std::vector<xsd::TextEdit>::const_iterator;

/// Whole lines of one file, before and after the edits in them.
struct Hunk {
    const xsd::Source* source = nullptr;
    xsd::Span old;
    std::string fresh;
};

/// Takes the edit, and those after it that touch the same lines.
Hunk takeHunk(EditIterator& edit, EditIterator end) {
    const xsd::Source& source = *edit->location.source;
    Hunk hunk{&source, {source.lineAt(edit->location.span.begin).begin, edit->location.span.begin}};
    std::size_t copied = hunk.old.begin;
    while (edit != end && edit->location.source.get() == &source && edit->location.span.begin <= hunk.old.end) {
        hunk.fresh.append(source.text({copied, edit->location.span.begin})).append(edit->text);
        copied = edit->location.span.end;
        hunk.old.end = std::max(copied, source.lineAt(copied).end);
        ++edit;
    }
    hunk.fresh.append(source.text({copied, hunk.old.end}));
    return hunk;
}

QStringList linesOf(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text)).remove(u'\r').split(u'\n');
}

void appendSigned(QStringList& difference, QChar sign, const QStringList& lines) {
    constexpr qsizetype longestLine = 300;
    for (const QString& line : lines) {
        difference.append(sign + (u' ' + line.left(longestLine)));
    }
}

/// As in a diff: a heading for each place, then its lines before the change and after it.
QStringList differenceOf(const xsd::Fix& fix) {
    constexpr qsizetype mostLines = 5000;
    QStringList difference;
    auto edit = fix.edits.begin();
    while (edit != fix.edits.end() && difference.size() < mostLines) {
        const Hunk hunk = takeHunk(edit, fix.edits.end());
        const QStringList before = linesOf(hunk.source->text(hunk.old));
        const QStringList after = linesOf(hunk.fresh);
        const qsizetype unchanged = before.first() == after.first() ? 1 : 0;
        const QString name = fileName(QString::fromStdString(hunk.source->path()));
        difference.append(
            QStringLiteral(" %1:%2").arg(name, QString::number(hunk.source->position(hunk.old.begin).line)));
        appendSigned(difference, u'-', before.mid(unchanged));
        appendSigned(difference, u'+', after.mid(unchanged));
    }
    if (edit != fix.edits.end()) {
        difference.append(RefactorDialog::tr("…and %1 more.").arg(fix.edits.end() - edit));
    }
    return difference;
}

Color colorOfLine(const QString& line) {
    if (line.startsWith(u'-')) {
        return Color::Error;
    }
    return line.startsWith(u'+') ? Color::Success : Color::MutedText;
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
    value_->setVisible(!setup_.prompt.isEmpty());
    if (!setup_.prompt.isEmpty()) {
        form->addRow(setup_.prompt, value_);
    }
    instances_->setVisible(setup_.instanceCount > 0);
    if (setup_.instanceCount > 0) {
        form->addRow(instances_);
    }
    form->addRow(status_);
    form->addRow(preview_);
    form->addRow(buttons);
    resize(780, 480);
    connect(buttons, &QDialogButtonBox::accepted, this, &RefactorDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(value_, &QComboBox::currentTextChanged, this, &RefactorDialog::forget);
    connect(instances_, &QCheckBox::toggled, this, &RefactorDialog::forget);
    connect(&task_, &TaskSlot::stoppedByUser, this, &RefactorDialog::forget);
    forget();
    if (setup_.prompt.isEmpty()) {
        preview();
    }
}

void RefactorDialog::accept() {
    if (change_) {
        QDialog::accept();
    } else {
        preview();
    }
}

void RefactorDialog::forget() {
    task_.cancel();
    change_.reset();
    preview_->clear();
    proceed_->setText(tr("&Preview"));
    status_->setText(tr("Press Enter to see what would change."));
}

void RefactorDialog::preview() {
    forget();
    status_->setText(tr("Trying the change…"));
    const QString value = setup_.files.isEmpty() ? value_->currentText().trimmed() : value_->currentData().toString();
    const Answer answer{value.toStdString(), instances_->isChecked()};
    const auto tryIt = [compute = setup_.compute, answer](TaskProgress& progress) {
        const xsd::assist::Change change = compute(answer, progress);
        return std::pair(change, differenceOf(change.fix));
    };
    task_.start(setup_.title, tryIt, [this](const auto& tried) { showChange(tried.first, tried.second); });
}

void RefactorDialog::showChange(const xsd::assist::Change& change, const QStringList& lines) {
    if (change.fix.edits.empty()) {
        status_->setText(change ? tr("Nothing would change.")
                                : tr("This cannot be done. %1.").arg(wording(change.refusal)));
        return;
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
        format.setForeground(theme::color(colorOfLine(line)));
        cursor.insertText(line + u'\n', format);
    }
    preview_->moveCursor(QTextCursor::Start);
}

} // namespace studio
