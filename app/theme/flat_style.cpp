#include "theme/flat_style.h"

#include "theme/theme.h"

#include <QPainter>
#include <QStyleOption>

#include <algorithm>

namespace studio {
namespace {

using theme::color;

bool has(const QStyleOption& option, QStyle::State flags) {
    return (option.state & flags) == flags;
}

void drawRounded(QPainter& painter, const QRectF& rect, const QBrush& fill, const QPen& outline = Qt::NoPen) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 3.5, 3.5);
    painter.restore();
}

void drawBottomLine(QPainter& painter, const QRect& rect, Color role, int thickness = 1) {
    painter.fillRect(rect.left(), rect.bottom() - thickness + 1, rect.width(), thickness, color(role));
}

void drawToolButtonPanel(QPainter& painter, const QStyleOption& option) {
    if (has(option, QStyle::State_On) || has(option, QStyle::State_Sunken)) {
        drawRounded(painter, option.rect, color(Color::Selection));
    } else if (has(option, QStyle::State_MouseOver | QStyle::State_Enabled)) {
        drawRounded(painter, option.rect, color(Color::Hover));
    }
}

void drawButtonPanel(QPainter& painter, const QStyleOption& option) {
    Color fill = Color::Base;
    if (has(option, QStyle::State_On) || has(option, QStyle::State_Sunken)) {
        fill = Color::Selection;
    } else if (has(option, QStyle::State_MouseOver | QStyle::State_Enabled)) {
        fill = Color::Hover;
    }
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault = button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    const bool stressed = isDefault || has(option, QStyle::State_HasFocus);
    drawRounded(painter, option.rect, color(fill), color(stressed ? Color::Accent : Color::Border));
}

void drawTab(QPainter& painter, const QStyleOption& option) {
    const bool selected = has(option, QStyle::State_Selected);
    const Color idle = has(option, QStyle::State_MouseOver) ? Color::Hover : Color::Window;
    painter.fillRect(option.rect, color(selected ? Color::Base : idle));
    drawBottomLine(painter, option.rect, selected ? Color::Accent : Color::Border, selected ? 2 : 1);
}

void drawTabCloseButton(QPainter& painter, const QStyleOption& option) {
    if (has(option, QStyle::State_Raised)) {
        drawRounded(painter, option.rect, color(Color::Border));
    }
    const bool prominent = has(option, QStyle::State_Selected) || has(option, QStyle::State_Raised);
    const QRect square = QStyle::alignedRect(option.direction, Qt::AlignCenter, {16, 16}, option.rect);
    theme::icon(Icon::Close).paint(&painter, square, Qt::AlignCenter, prominent ? QIcon::Normal : QIcon::Disabled);
}

void drawHeaderSection(QPainter& painter, const QRect& rect) {
    painter.fillRect(rect, color(Color::Base));
    painter.fillRect(rect.right(), rect.top() + 4, 1, rect.height() - 8, color(Color::Border));
    drawBottomLine(painter, rect, Color::Border);
}

void drawSplitter(QPainter& painter, const QStyleOption& option) {
    const QRect& rect = option.rect;
    const bool upright = rect.height() > rect.width();
    const QRect line = upright ? QRect(rect.center().x(), rect.top(), 1, rect.height())
                               : QRect(rect.left(), rect.center().y(), rect.width(), 1);
    painter.fillRect(rect, color(Color::Window));
    painter.fillRect(line, color(has(option, QStyle::State_MouseOver) ? Color::Accent : Color::Border));
}

void drawToolBarSeparator(QPainter& painter, const QStyleOption& option) {
    const QSize size = has(option, QStyle::State_Horizontal) ? QSize(1, 16) : QSize(16, 1);
    painter.fillRect(QStyle::alignedRect(option.direction, Qt::AlignCenter, size, option.rect), color(Color::Border));
}

/// The handle of a scroll bar that has no arrow buttons.
QRect scrollHandle(const QStyleOptionSlider& bar) {
    constexpr int shortest = 28;
    const bool horizontal = bar.orientation == Qt::Horizontal;
    const int track = horizontal ? bar.rect.width() : bar.rect.height();
    const qint64 total = std::max<qint64>(qint64{bar.maximum} - bar.minimum + bar.pageStep, 1);
    const int size = std::min(track, std::max(shortest, static_cast<int>(qint64{track} * bar.pageStep / total)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, track - size, bar.upsideDown);
    return horizontal ? QRect(start, 0, size, bar.rect.height()) : QRect(0, start, bar.rect.width(), size);
}

QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part) {
    const QRect handle = scrollHandle(bar);
    switch (part) {
    case QStyle::SC_ScrollBarSlider:
        return handle;
    case QStyle::SC_ScrollBarGroove:
        return bar.rect;
    // The pages overlap the handle, which hit tests try first.
    case QStyle::SC_ScrollBarSubPage:
        return {bar.rect.topLeft(), handle.bottomRight()};
    case QStyle::SC_ScrollBarAddPage:
        return {handle.topLeft(), bar.rect.bottomRight()};
    default:
        return {};
    }
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    switch (element) {
    case PE_PanelButtonTool:
        drawToolButtonPanel(*painter, *option);
        break;
    case PE_PanelButtonCommand:
        drawButtonPanel(*painter, *option);
        break;
    case PE_FrameLineEdit:
        drawRounded(*painter, option->rect, Qt::NoBrush,
                    color(has(*option, State_HasFocus) ? Color::Accent : Color::Border));
        break;
    case PE_IndicatorTabClose:
        drawTabCloseButton(*painter, *option);
        break;
    case PE_FrameTabBarBase:
        drawBottomLine(*painter, option->rect, Color::Border);
        break;
    case PE_IndicatorDockWidgetResizeHandle:
        drawSplitter(*painter, *option);
        break;
    case PE_IndicatorToolBarSeparator:
        drawToolBarSeparator(*painter, *option);
        break;
    case PE_PanelTipLabel:
        painter->fillRect(option->rect, color(Color::LineNumber));
        painter->fillRect(option->rect.adjusted(1, 1, -1, -1), color(Color::DiagramBox));
        break;
    case PE_PanelStatusBar:
        painter->fillRect(QRect(option->rect.topLeft(), QSize(option->rect.width(), 1)), color(Color::Border));
        break;
    case PE_PanelScrollAreaCorner:
        painter->fillRect(option->rect, color(Color::Base));
        break;
    case PE_FrameTabWidget:
    case PE_FrameStatusBarItem:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    switch (element) {
    case CE_TabBarTabShape:
        drawTab(*painter, *option);
        break;
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        drawHeaderSection(*painter, option->rect);
        break;
    case CE_Splitter:
        drawSplitter(*painter, *option);
        break;
    case CE_ToolBar:
        painter->fillRect(option->rect, color(Color::Window));
        drawBottomLine(*painter, option->rect, Color::Border);
        break;
    default:
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control != CC_ScrollBar || bar == nullptr) {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        return;
    }
    painter->fillRect(bar->rect, color(Color::Base));
    if (bar->maximum > bar->minimum) {
        QColor ink = color(Color::MutedText);
        ink.setAlpha(has(*bar, State_MouseOver) || has(*bar, State_Sunken) ? 170 : 90);
        drawRounded(*painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(2, 2, -2, -2), ink);
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control == CC_ScrollBar && bar != nullptr) {
        return visualRect(bar->direction, bar->rect, scrollBarPart(*bar, part));
    }
    return QProxyStyle::subControlRect(control, option, part, widget);
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    switch (type) {
    case CT_ToolButton:
        return size + QSize(4, 4);
    case CT_ItemViewItem:
        return size.expandedTo({0, 22});
    case CT_HeaderSection:
    case CT_LineEdit:
    case CT_ComboBox:
        return size.expandedTo({0, 26});
    case CT_TabBarTab:
        return size.expandedTo({0, 30});
    default:
        return size;
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ToolBarIconSize:
    case PM_TreeViewIndentation:
        return 16;
    case PM_ScrollBarExtent:
        return 12;
    case PM_SplitterWidth:
    case PM_DockWidgetSeparatorExtent:
        return 3;
    case PM_DockWidgetTitleMargin:
    case PM_ToolTipLabelFrameWidth:
        return 4;
    case PM_ToolBarItemSpacing:
        return 2;
    case PM_TabBarTabOverlap:
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* result) const {
    if (hint == SH_EtchDisabledText || hint == SH_DialogButtonBox_ButtonsHaveIcons) {
        return 0;
    }
    return QProxyStyle::styleHint(hint, option, widget, result);
}

QIcon FlatStyle::standardIcon(StandardPixmap name, const QStyleOption* option, const QWidget* widget) const {
    switch (name) {
    case SP_TitleBarCloseButton:
    case SP_DockWidgetCloseButton:
    case SP_LineEditClearButton:
        return theme::icon(Icon::Close);
    case SP_TitleBarNormalButton:
        return theme::icon(Icon::Export);
    case SP_MessageBoxCritical:
        return theme::icon(Icon::Error);
    case SP_MessageBoxWarning:
        return theme::icon(Icon::Warning);
    case SP_MessageBoxInformation:
        return theme::icon(Icon::Info);
    default:
        return QProxyStyle::standardIcon(name, option, widget);
    }
}

} // namespace studio
