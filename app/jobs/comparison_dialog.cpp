#include "jobs/comparison_dialog.h"

#include "core/paths.h"
#include "core/wording.h"
#include "theme/theme.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace studio {

using Effect = xsd::SchemaChange::Effect;

namespace {

QString verdictOn(Effect gravest) {
    switch (gravest) {
    case Effect::Breaking:
        return ComparisonDialog::tr("Breaking: some documents that were valid are no longer.");
    case Effect::Undecided:
        return ComparisonDialog::tr("Undecided: no broken document was found, but there may be one.");
    default:
        return ComparisonDialog::tr("Compatible: documents that were valid still are.");
    }
}

/// One to a line, and then how many were left out.
QString pathsOf(const xsd::SchemaChange& change) {
    QStringList lines;
    for (const std::string& path : change.paths) {
        lines.append(QString::fromStdString(path));
    }
    if (!change.allPathsCounted) {
        lines.append(ComparisonDialog::tr("Paths not shown: %1 or more").arg(change.morePaths));
    } else if (change.morePaths > 0) {
        lines.append(ComparisonDialog::tr("Paths not shown: %1").arg(change.morePaths));
    }
    return lines.join(QLatin1Char('\n'));
}

} // namespace

ComparisonDialog::ComparisonDialog(xsd::Comparison comparison, QWidget* parent)
    : QDialog(parent), comparison_(std::move(comparison)) {
    setWindowTitle(tr("Changes Between the Schemas"));
    resize(1200, 760);
    auto* verdict = new QLabel(verdictOn(comparison_.effect()), this);
    verdict->setObjectName("verdict");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);
    openWitness_ = buttons->addButton(tr("Open the &Witness"), QDialogButtonBox::ActionRole);
    openWitness_->setObjectName("openWitness");
    openWitness_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(openWitness_, &QPushButton::clicked, this, [this] { emit witnessRequested(witness_.text->toPlainText()); });

    auto* panes = new QSplitter(this);
    for (Pane* pane : {&old_, &new_, &witness_}) {
        panes->addWidget(makePane(*pane));
    }
    QWidget* paths = makePane(paths_);
    paths_.text->setObjectName("paths");
    QWidget* list = makeList();
    auto* split = new QSplitter(Qt::Vertical, this);
    split->addWidget(list);
    split->addWidget(paths);
    split->addWidget(panes);
    split->setSizes({280, 110, 300});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(verdict);
    layout->addWidget(split, 1);
    layout->addWidget(buttons);
    list->setFocus();
}

QWidget* ComparisonDialog::makePane(Pane& pane) {
    auto* widget = new QWidget(this);
    pane = {new QLabel(widget), new QPlainTextEdit(widget)};
    pane.title->setTextFormat(Qt::PlainText);
    pane.text->setReadOnly(true);
    pane.text->setFont(theme::codeFont());
    pane.text->setTabStopDistance(pane.text->fontMetrics().horizontalAdvance(QLatin1String("  ")));
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->addWidget(pane.title);
    layout->addWidget(pane.text);
    return widget;
}

QWidget* ComparisonDialog::makeList() {
    const std::array titles{tr("Breaking (%1)"), tr("Undecided (%1)"), tr("Breaking only with xsi:type (%1)"),
                            tr("Harmless (%1)")};
    constexpr std::array icons{Icon::Error, Icon::Warning, Icon::Info, Icon::Valid};
    auto* list = new QTreeWidget(this);
    list->setHeaderHidden(true);
    QTreeWidgetItem* group = nullptr;
    for (std::size_t i = 0; i < comparison_.changes.size(); ++i) {
        const xsd::SchemaChange& change = comparison_.changes[i];
        const auto effect = static_cast<std::size_t>(change.effect);
        if (group == nullptr || comparison_.changes[i - 1].effect != change.effect) {
            group = new QTreeWidgetItem(list);
            group->setIcon(0, theme::icon(icons.at(effect)));
            group->setExpanded(true);
        }
        auto* row = new QTreeWidgetItem(group, {wording(change.message)});
        row->setData(0, Qt::UserRole, static_cast<qulonglong>(i));
        group->setText(0, titles.at(effect).arg(group->childCount()));
    }
    connect(list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->parent() != nullptr) {
            showChange(comparison_.changes.at(item->data(0, Qt::UserRole).toULongLong()));
        }
    });
    if (group != nullptr) {
        list->setCurrentItem(list->topLevelItem(0)->child(0));
    }
    return list;
}

void ComparisonDialog::showChange(const xsd::SchemaChange& change) {
    showSource(old_, tr("Old: %1, line %2"), change.oldLocation);
    showSource(new_, tr("New: %1, line %2"), change.newLocation);
    paths_.title->setText(change.paths.empty() ? tr("It shows in no document") : tr("Where it shows"));
    paths_.text->setPlainText(pathsOf(change));
    witness_.title->setText(change.witness.empty() ? tr("No witness") : tr("Valid before, and not now"));
    witness_.text->setPlainText(QString::fromStdString(change.witness));
    openWitness_->setEnabled(!change.witness.empty());
}

void ComparisonDialog::showSource(const Pane& pane, const QString& title, const xsd::Location& location) {
    constexpr int linesBefore = 5;
    constexpr int linesAfter = 40;
    const xsd::Source& source = *location.source;
    const xsd::Span line = source.lineAt(location.span.begin);
    xsd::Span shown = line;
    int row = 0;
    for (; row < linesBefore && shown.begin > 0; ++row) {
        shown.begin = source.lineAt(shown.begin - 1).begin;
    }
    for (int i = 0; i < linesAfter && shown.end < source.text().size(); ++i) {
        shown.end = std::min(source.text().find('\n', shown.end + 1), source.text().size());
    }
    pane.title->setText(
        title.arg(fileName(QString::fromStdString(source.path())), QString::number(source.position(line.begin).line)));
    pane.text->setPlainText(QString::fromStdString(std::string(source.text(shown))));
    QTextEdit::ExtraSelection mark{pane.text->textCursor(), {}};
    mark.cursor.movePosition(QTextCursor::NextBlock, QTextCursor::MoveAnchor, row);
    QColor tint = pane.text->palette().highlight().color();
    tint.setAlphaF(0.3F);
    mark.format.setBackground(tint);
    mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    pane.text->setExtraSelections({mark});
}

} // namespace studio
