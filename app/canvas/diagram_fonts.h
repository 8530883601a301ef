#pragma once

#include "diagram/node_geometry.h"

#include <QFont>
#include <QFontMetricsF>

#include <vector>

namespace studio {

/// The fonts of diagrams. Their text has the same proportions at any zoom and on paper.
class DiagramFonts : public xsd::diagram::TextMeasurer {
public:
    DiagramFonts();

    const QFont& font(xsd::diagram::TextStyle style) const { return fonts_[static_cast<std::size_t>(style)]; }
    double width(const std::string& text, xsd::diagram::TextStyle style) const override;
    std::string wording(const xsd::Message& message) const override;

private:
    std::vector<QFont> fonts_;
    std::vector<QFontMetricsF> metrics_;
};

} // namespace studio
