#include "teaching/walk_view.h"

#include "canvas/canvas.h"
#include "canvas/diagram_layout.h"
#include "core/wording.h"
#include "support/assertion.h"
#include "teaching/particle_list.h"
#include "teaching/tape.h"
#include "theme/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QSplitter>
#include <QToolBar>

#include <algorithm>

namespace studio {

using xsd::teach::Walk;

namespace {

constexpr int millisecondsPerStep = 700;

Color verdictColor(const Walk& walk) {
    const bool isAmbiguous = walk.rivals().size() > 1;
    if (walk.verdict() == Walk::Verdict::Refused || isAmbiguous) {
        return Color::Error;
    }
    return walk.verdict() == Walk::Verdict::Accepted ? Color::Success : Color::Text;
}

QWidget* underHeading(const QString& heading, QWidget* content) {
    auto* box = new QWidget;
    auto* label = new QLabel(heading);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setContentsMargins(6, 2, 6, 2);
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(label);
    layout->addWidget(content, 1);
    return box;
}

} // namespace

WalkView::WalkView(QWidget* parent)
    : QWidget(parent),
      controls_(new QToolBar),
      tape_(new Tape),
      expression_(new QPlainTextEdit),
      particles_(new ParticleList),
      canvas_(new Canvas),
      next_(new QListWidget),
      explanation_(new QLabel) {
    addControls();
    layOut();
    setFocusProxy(next_);
    player_.setInterval(millisecondsPerStep);
    connect(&player_, &QTimer::timeout, this, &WalkView::playStep);
    connect(tape_, &QListView::clicked, this,
            [this](const QModelIndex& index) { moveByUser(static_cast<std::size_t>(index.row()) + 1); });
    connect(next_, &QListWidget::clicked, this, [this](const QModelIndex& index) { choose(index.row()); });
    next_->setIconSize({16, 16});
    auto* enter = new QShortcut(next_);
    connect(enter, &QShortcut::activated, this, [this] { choose(next_->currentRow()); });
    enter->setKeys({Qt::Key_Return, Qt::Key_Enter});
    enter->setContext(Qt::WidgetShortcut);
    connect(particles_, &QTreeView::doubleClicked, this, [this](const QModelIndex& index) {
        emit particleChosen(model_->placeOf(ParticleList::particleAt(index)));
    });
    connect(&Theme::instance(), &Theme::changed, this, &WalkView::refresh);
    showHint({});
}

WalkView::~WalkView() {
    tape_->setWalk(nullptr);
}

void WalkView::addControls() {
    controls_->setIconSize({16, 16});
    toStart_ = addControl(Icon::ToStart, tr("To the Start"), Qt::Key_Home, [this] { moveByUser(0); });
    back_ = addControl(Icon::Back, tr("Step Back"), Qt::Key_Left, [this] { moveByUser(walk_->position() - 1); });
    play_ = addControl(Icon::Play, tr("Play or Pause"), Qt::Key_Space, [this] { playOrPause(); });
    forward_ =
        addControl(Icon::Forward, tr("Step Forward"), Qt::Key_Right, [this] { moveByUser(walk_->position() + 1); });
    toEnd_ = addControl(Icon::ToEnd, tr("To the End or the Failure"), Qt::Key_End,
                        [this] { moveByUser(walk_->lastPosition()); });
    clear_ = addControl(Icon::Close, tr("Start a Sequence of Your Own"), Qt::Key_Delete, [this] { clearChildren(); });
}

QAction* WalkView::addControl(Icon icon, const QString& text, Qt::Key key, const std::function<void()>& handler) {
    QAction* action = controls_->addAction(theme::icon(icon), text, this, handler);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)));
    addAction(action);
    return action;
}

void WalkView::layOut() {
    expression_->setAccessibleName(tr("Expression"));
    expression_->setReadOnly(true);
    expression_->setFont(theme::codeFont());
    expression_->setFrameShape(QFrame::NoFrame);
    expression_->setFocusPolicy(Qt::ClickFocus);
    expression_->setLineWrapMode(QPlainTextEdit::NoWrap);
    expression_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    expression_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    expression_->setFixedHeight(expression_->fontMetrics().height() + 10);
    canvas_->setAccessibleName(tr("Automaton"));
    next_->setObjectName(QStringLiteral("next"));
    next_->setAccessibleName(tr("What may come next"));
    next_->setFrameShape(QFrame::NoFrame);
    explanation_->setObjectName(QStringLiteral("explanation"));
    explanation_->setTextFormat(Qt::PlainText);
    explanation_->setWordWrap(true);
    explanation_->setContentsMargins(8, 3, 8, 3);

    auto* middle = new QWidget;
    auto* middleLayout = new QVBoxLayout(middle);
    middleLayout->setContentsMargins({});
    middleLayout->setSpacing(1);
    middleLayout->addWidget(expression_);
    middleLayout->addWidget(canvas_, 1);
    auto* views = new QSplitter;
    views->addWidget(underHeading(tr("Particles"), particles_));
    views->addWidget(middle);
    views->addWidget(underHeading(tr("May come next (click to add)"), next_));
    views->setSizes({2200, 6000, 1800});

    auto* top = new QHBoxLayout;
    top->addWidget(controls_);
    top->addWidget(tape_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(explanation_);
    layout->addWidget(views, 1);
}

void WalkView::showModel(std::shared_ptr<const xsd::teach::PreparedModel> model,
                         std::vector<xsd::teach::Child> children) {
    player_.stop();
    tape_->setWalk(nullptr);
    walk_.emplace(model->startWalk());
    walk_->setChildren(std::move(children));
    tape_->setWalk(&*walk_);
    if (model != model_) {
        model_ = std::move(model);
        particles_->showParticlesOf(model_.get());
        expression_->setPlainText(QString::fromStdString(model_->expression()));
        canvas_->showDrawing({});
    }
    goTo(0);
}

void WalkView::showHint(const QString& text) {
    player_.stop();
    tape_->setWalk(nullptr);
    particles_->showParticlesOf(nullptr);
    walk_.reset();
    model_.reset();
    expression_->clear();
    canvas_->setPlaceholder(text);
    canvas_->showDrawing({});
    goTo(0);
}

void WalkView::goTo(std::size_t position) {
    if (walk_) {
        walk_->goTo(position);
    }
    refresh();
    emit moved(false);
}

void WalkView::play() {
    moveByUser(walk_->position() == walk_->lastPosition() ? 0 : walk_->position());
    if (walk_->lastPosition() > 0) {
        // A long witness takes no longer than a short one.
        constexpr std::size_t mostSlowSteps = 20;
        player_.setInterval(
            static_cast<int>(millisecondsPerStep * mostSlowSteps / std::max(mostSlowSteps, walk_->lastPosition())));
        player_.start();
        refreshControls();
    }
}

void WalkView::playOrPause() {
    if (player_.isActive()) {
        moveByUser(walk_->position());
    } else {
        play();
    }
}

void WalkView::playStep() {
    XSD_ASSERT(walk_.has_value(), return);
    walk_->goTo(walk_->position() + 1);
    if (walk_->position() == walk_->lastPosition()) {
        player_.stop();
    }
    refresh();
    emit moved(true);
}

void WalkView::moveByUser(std::size_t position) {
    player_.stop();
    walk_->goTo(position);
    refresh();
    emit moved(true);
}

void WalkView::choose(int row) {
    if (row >= 0 && static_cast<std::size_t>(row) < options_.size()) {
        replaceChildren([this, row] { walk_->append(options_[static_cast<std::size_t>(row)].child); });
    }
}

void WalkView::clearChildren() {
    replaceChildren([this] { walk_->setChildren({}); });
}

void WalkView::replaceChildren(const std::function<void()>& change) {
    tape_->setWalk(nullptr);
    change();
    tape_->setWalk(&*walk_);
    moveByUser(walk_->position());
}

void WalkView::refresh() {
    refreshControls();
    refreshOptions();
    if (!walk_) {
        explanation_->clear();
        return;
    }
    QPalette colors = palette();
    colors.setColor(QPalette::WindowText, theme::color(verdictColor(*walk_)));
    explanation_->setPalette(colors);
    explanation_->setText(wording(walk_->explanation()));
    tape_->showPosition(walk_->position());
    particles_->showProgress(*walk_);
    refreshExpression();
    refreshAutomaton();
}

void WalkView::refreshControls() {
    const bool canGoBack = walk_ && walk_->position() > 0;
    const bool canGoOn = walk_ && walk_->position() < walk_->lastPosition();
    toStart_->setEnabled(canGoBack);
    back_->setEnabled(canGoBack);
    forward_->setEnabled(canGoOn);
    toEnd_->setEnabled(canGoOn);
    play_->setEnabled(canGoBack || canGoOn);
    clear_->setEnabled(canGoBack || canGoOn);
    play_->setIcon(theme::icon(player_.isActive() ? Icon::Pause : Icon::Play));
}

void WalkView::refreshExpression() {
    const std::string& text = model_->expression();
    const auto positionOf = [&text](std::size_t offset) {
        return static_cast<int>(QString::fromUtf8(text.data(), static_cast<qsizetype>(offset)).size());
    };
    QList<QTextEdit::ExtraSelection> marks;
    for (const xsd::teach::ParticleId id : walk_->rivals()) {
        const std::optional<xsd::Span> leaf = model_->spanInExpression(id);
        if (!leaf) {
            continue;
        }
        QTextCursor cursor(expression_->document());
        cursor.setPosition(positionOf(leaf->begin));
        expression_->setTextCursor(cursor);
        expression_->ensureCursorVisible();
        cursor.setPosition(positionOf(leaf->end));
        expression_->setTextCursor(cursor);
        cursor.setPosition(positionOf(leaf->begin), QTextCursor::KeepAnchor);
        marks.append({cursor, {}});
        marks.back().format.setBackground(theme::color(Color::Selection));
        marks.back().format.setFontUnderline(true);
    }
    expression_->setExtraSelections(marks);
}

void WalkView::refreshAutomaton() {
    xsd::diagram::Drawing drawing = model_->draw(*walk_);
    layOutNow(drawing, canvas_->fonts());
    if (canvas_->drawing().nodes.empty()) {
        canvas_->showDrawing(std::move(drawing));
    } else {
        canvas_->replaceDrawing(std::move(drawing));
    }
    const std::vector<xsd::diagram::DiagramNode>& nodes = canvas_->drawing().nodes;
    const auto lit = std::ranges::find(nodes, true, &xsd::diagram::DiagramNode::lit);
    if (lit != nodes.end() && walk_->position() > 0) {
        // Room on both sides keeps the labels of the last and the next transition in view.
        const double reach = canvas_->visibleArea().width() / 3;
        canvas_->scrollTo(
            {lit->box.x - std::min(reach, lit->box.x), lit->box.y, lit->box.width + 2 * reach, lit->box.height});
    } else {
        canvas_->scrollTo(nodes.front().box);
    }
}

void WalkView::refreshOptions() {
    const QString current = next_->currentItem() != nullptr ? next_->currentItem()->text() : QString();
    options_ = walk_ ? walk_->options() : std::vector<Walk::Option>();
    next_->clear();
    for (const Walk::Option& option : options_) {

        auto* item = new QListWidgetItem(theme::icon(option.isWildcard() ? Symbol::Wildcard : Symbol::Element),
                                         QString::fromStdString(option.child.local), next_);
        item->setToolTip(option.child.namespaceUri.empty()
                             ? QString()
                             : theme::plainToolTip(QString::fromStdString(option.child.namespaceUri)));
        if (next_->count() == 1 || item->text() == current) {
            next_->setCurrentItem(item, QItemSelectionModel::Current);
        }
    }
}

} // namespace studio
