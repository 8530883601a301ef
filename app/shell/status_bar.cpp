#include "shell/status_bar.h"

#include "core/workspace.h"
#include "editor/editor.h"
#include "model/describe.h"
#include "shell/checking_progress.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "shell/navigator.h"
#include "validate/psvi.h"

#include <QLabel>
#include <QLocale>
#include <QToolButton>

namespace studio {

namespace {

constexpr int patienceTime = 400;

QString withCounts(const QString& verdict, const Analysis& analysis) {
    QStringList parts;
    if (!verdict.isEmpty()) {
        parts.append(verdict);
    }
    if (const int errors = analysis.errorCount; errors > 0) {
        parts.append(errors == 1 ? StatusBar::tr("1 error") : StatusBar::tr("%L1 errors").arg(errors));
    }
    if (const int warnings = analysis.warningCount; warnings > 0) {
        parts.append(warnings == 1 ? StatusBar::tr("1 warning") : StatusBar::tr("%L1 warnings").arg(warnings));
    }
    return parts.join(QLatin1String(", "));
}

/// "/order/item[2]/qty : xs:positiveInteger". An anonymous type goes by the nearest base that has a name.
QString describe(const InstanceItem& at) {
    QString path = QString::fromStdString(at.psvi->path(*at.item));
    const xsd::model::TypeDefinition* named = at.item->type;
    while (named != nullptr && named->name == nullptr) {
        named = named->base;
    }
    if (named == nullptr) {
        return path;
    }
    const QString name = QString::fromStdString(xsd::model::displayName(*named));
    return named == at.item->type ? StatusBar::tr("%1 : %2").arg(path, name)
                                  : StatusBar::tr("%1 : derived from %2").arg(path, name);
}

QString nameOf(Editor::LineEnding ending) {
    if (ending == Editor::LineEnding::CrLf) {
        return QStringLiteral("CRLF");
    }
    return ending == Editor::LineEnding::Cr ? QStringLiteral("CR") : QStringLiteral("LF");
}

} // namespace

StatusBar::StatusBar(Workspace& workspace, EditorArea& area, const Commands& commands, QWidget* parent)
    : QStatusBar(parent), workspace_(workspace), area_(area), verdict_(new QToolButton(this)) {
    setSizeGripEnabled(false);
    verdict_->setObjectName(QStringLiteral("verdict"));
    verdict_->setAutoRaise(true);
    verdict_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    verdict_->setFocusPolicy(Qt::NoFocus);
    verdict_->setToolTip(commands.action(Command::ShowProblems)->toolTip());
    connect(verdict_, &QToolButton::clicked, commands.action(Command::ShowProblems), &QAction::trigger);
    addPermanentWidget(verdict_);
    addPermanentWidget(new CheckingProgress(workspace, commands, this));

    item_ = addLabel("item", 1);
    item_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    position_ = addLabel("position");
    position_->setToolTip(tr("Line and column"));
    encoding_ = addLabel("encoding");
    encoding_->setToolTip(tr("To save in another encoding, change it in the XML declaration"));
    lineEnding_ = addLabel("lineEnding");
    lineEnding_->setToolTip(tr("Line ending"));

    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, this, &StatusBar::refresh);
    connect(&workspace, &Workspace::idleChanged, this, [this] {
        patience_.start(patienceTime);
        refresh();
    });
    connect(&area, &EditorArea::currentStateChanged, this, &StatusBar::refresh);
    refresh();
}

QLabel* StatusBar::addLabel(const char* name, int stretch) {
    auto* label = new QLabel(this);
    label->setObjectName(QLatin1String(name));
    label->setTextFormat(Qt::PlainText);
    label->setContentsMargins(8, 0, 8, 0);
    addPermanentWidget(label, stretch);
    return label;
}

void StatusBar::refresh() {
    const DocumentPage* page = area_.currentPage();
    verdict_->setVisible(page != nullptr);
    if (page == nullptr) {
        for (QLabel* label : {item_, position_, encoding_, lineEnding_}) {
            label->clear();
        }
        return;
    }
    showVerdict(*page);
    showCaret(*page);
    const FileFormat& format = page->document().format();
    const QString encoding = QString::fromStdString(format.encoding);
    encoding_->setText(format.byteOrderMark ? tr("%1 with BOM").arg(encoding) : encoding);
    lineEnding_->setText(nameOf(page->editor().lineEnding()));
}

void StatusBar::showVerdict(const DocumentPage& page) {
    const Analysis* analysis = workspace_.analysis(page.document());
    if (!workspace_.isIdle() && (analysis == nullptr || !patience_.isActive())) {
        setVerdict(Icon::Busy, tr("Checking…"));
        return;
    }
    if (analysis == nullptr) {
        setVerdict(Icon::Warning, tr("Not checked"));
        return;
    }
    switch (analysis->verdict) {
    case Verdict::Valid:
        setVerdict(Icon::Valid,
                   withCounts(analysis->role == Role::Schema ? tr("Valid schema") : tr("Valid"), *analysis));
        break;
    case Verdict::Invalid:
        setVerdict(Icon::Error, withCounts({}, *analysis));
        break;
    case Verdict::Unbound:
        setVerdict(Icon::Unbound, withCounts(tr("Not validated: no schema"), *analysis));
        break;
    case Verdict::SchemaBroken:
        setVerdict(Icon::Warning, withCounts(tr("No verdict: the schema has errors"), *analysis));
        break;
    case Verdict::Incomplete:
        setVerdict(Icon::Error, withCounts(tr("Stopped at a limit"), *analysis));
        break;
    case Verdict::Stopped:
        setVerdict(Icon::Warning, tr("Not checked"));
        break;
    }
}

void StatusBar::setVerdict(Icon icon, const QString& text) {
    verdict_->setIcon(theme::icon(icon));
    verdict_->setText(text);
}

void StatusBar::showCaret(const DocumentPage& page) {
    const std::size_t caret = page.editor().caret();
    const xsd::Position position = page.editor().positionOf(caret);
    position_->setText(QStringLiteral("%1:%2").arg(position.line).arg(position.column));

    // While the user types, the item at the caret is still the one that was shown.
    const Analysis* analysis = workspace_.analysis(page.document());
    if (analysis == nullptr || analysis->revision == page.document().revision()) {
        const InstanceItem at = analysis != nullptr ? instanceItemAt(*analysis, caret) : InstanceItem();
        item_->setText(at ? item_->fontMetrics().elidedText(describe(at), Qt::ElideLeft, width() * 3 / 5) : QString());
    }
}

} // namespace studio
