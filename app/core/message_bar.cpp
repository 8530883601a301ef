#include "core/message_bar.h"

#include "theme/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace studio {

namespace {

constexpr int iconSize = 16;
constexpr int margin = 10;
constexpr qsizetype mostLines = 4;

} // namespace

MessageBar::MessageBar(QWidget* parent) : QWidget(parent), label_(new QLabel(this)) {
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long path must not widen the window.
    label_->setMinimumWidth(1);

    auto* close = new QToolButton(this);
    close->setIcon(theme::icon(Icon::Close));
    close->setAutoRaise(true);
    close->setToolTip(tr("Dismiss (Esc)"));
    close->setAccessibleName(tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(iconSize + 2 * margin, 4, 4, 4);
    layout->addWidget(label_, 1);
    layout->addWidget(close);
    hide();
}

void MessageBar::report(const QString& message) {
    hasFailure_ = true;
    advise(message);
}

void MessageBar::advise(const QString& message) {
    if (!messages_.contains(message)) {
        messages_.append(message);
    }
    QStringList lines = messages_.mid(0, mostLines);
    if (messages_.size() > mostLines) {
        lines.append(tr("…and %1 more.").arg(messages_.size() - mostLines));
    }
    label_->setText(lines.join(QLatin1Char('\n')));
    show();
    update();
}

void MessageBar::dismiss() {
    messages_.clear();
    hasFailure_ = false;
    hide();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::color(hasFailure_ ? Color::ErrorGround : Color::Selection));
    theme::icon(hasFailure_ ? Icon::Error : Icon::Info)
        .paint(&painter, margin, (height() - iconSize) / 2, iconSize, iconSize);
}

} // namespace studio
