#include "theme/theme.h"

#include "theme/flat_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QFontInfo>
#include <QFontMetrics>
#include <QPalette>
#include <QToolTip>

#include <algorithm>

namespace studio {
namespace {

QPalette currentPalette() {
    using theme::color;
    QPalette palette(color(Color::Window), color(Color::Window));
    const auto set = [&palette](std::initializer_list<QPalette::ColorRole> roles, Color value) {
        for (const QPalette::ColorRole role : roles) {
            palette.setColor(role, color(value));
        }
    };
    set({QPalette::Window, QPalette::Button}, Color::Window);
    set({QPalette::Base, QPalette::ToolTipBase, QPalette::Light}, Color::Base);
    set({QPalette::AlternateBase}, Color::CaretLine);
    set({QPalette::Midlight}, Color::Hover);
    set({QPalette::Mid, QPalette::Dark, QPalette::Shadow}, Color::Border);
    set({QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}, Color::Text);
    set({QPalette::PlaceholderText}, Color::MutedText);
    set({QPalette::Link, QPalette::LinkVisited}, Color::Accent);
    set({QPalette::BrightText}, Color::Error);
    // A pale selection under ordinary text keeps coloured icons legible.
    set({QPalette::Highlight}, Color::Selection);
    set({QPalette::HighlightedText}, Color::Text);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, color(Color::LineNumber));
    }
    return palette;
}

} // namespace

Theme& Theme::instance() {
    static Theme theme;
    return theme;
}

void Theme::apply(Mode mode) {
    if (!installed_) {
        installed_ = true;
        const QPalette system = QApplication::palette();
        systemIsDark_ = system.window().color().lightness() < system.windowText().color().lightness();
        QApplication::setStyle(new FlatStyle);
        QApplication::setWindowIcon(theme::applicationIcon());
    }
    mode_ = mode;
    dark_ = mode == Mode::System ? systemIsDark_ : mode == Mode::Dark;

    const QPalette palette = currentPalette();
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    emit changed();
}

QFont theme::codeFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    if (!QFontInfo(font).fixedPitch()) {
        font = QFont(QStringLiteral("DejaVu Sans Mono"));
        font.setStyleHint(QFont::Monospace);
    }
    font.setPointSize(qMax(10, QApplication::font().pointSize()));
    return font;
}

QString theme::plainToolTip(const QString& text) {
    constexpr qsizetype longestText = 2000;
    constexpr int longestUnwrapped = 80;
    if (text.isEmpty()) {
        return {};
    }
    const QString shown = text.size() > longestText ? text.left(longestText) + QChar(u'…') : text;
    const QStringList lines = shown.split(u'\n');
    if (std::all_of(lines.begin(), lines.end(), [](const QString& line) { return line.size() <= longestUnwrapped; })) {
        return QStringLiteral("<p style=\"white-space:pre\">%1</p>").arg(shown.toHtmlEscaped());
    }
    // Left to itself, Qt would wrap the text into a narrow column.
    const int width = QFontMetrics(QToolTip::font()).averageCharWidth() * longestUnwrapped;
    return QStringLiteral("<table width=\"%1\"><tr><td style=\"white-space:pre-wrap\">%2</td></tr></table>")
        .arg(QString::number(width), shown.toHtmlEscaped());
}

} // namespace studio
