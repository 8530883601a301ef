#include "canvas/diagram_fonts.h"

#include "core/wording.h"

#include <QFontInfo>

namespace studio {

using xsd::diagram::TextStyle;

DiagramFonts::DiagramFonts() {
    // The real family rather than an alias such as "Sans Serif", which means nothing in an exported file.
    const QString family = QFontInfo(QFont()).family();
    for (std::size_t style = 0; style < xsd::diagram::textStyleCount; ++style) {
        const xsd::diagram::Font wanted = xsd::diagram::fontOf(static_cast<TextStyle>(style));
        QFont font(family);
        font.setPixelSize(wanted.pixelSize);
        font.setBold(wanted.bold);
        font.setItalic(wanted.italic);
        font.setHintingPreference(QFont::PreferVerticalHinting);
        fonts_.push_back(font);
        metrics_.emplace_back(font);
    }
}

double DiagramFonts::width(const std::string& text, TextStyle style) const {
    return metrics_[static_cast<std::size_t>(style)].horizontalAdvance(QString::fromStdString(text));
}

std::string DiagramFonts::wording(const xsd::Message& message) const {
    return studio::wording(message).toStdString();
}

} // namespace studio
