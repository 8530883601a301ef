#pragma once

#include "diagram/node_geometry.h"

#include <functional>

namespace xsd::generate {

/// Estimates widths, where no font is at hand. The SVG fits each label to its estimate.
class RoughMeasurer final : public diagram::TextMeasurer {
public:
    double width(const std::string& text, diagram::TextStyle style) const override;
};

/// A tree that has been laid out, as an element for an HTML page, whose style sheet gives the colours.
/// `linkOf` gives the address that a node leads to, or nothing.
std::string svgOf(const diagram::Drawing& drawing, const std::function<std::string(const model::Component&)>& linkOf);

/// The content diagram of a component in the same form, as deep as suits a page. Empty if it has no content.
std::string contentSvgOf(const model::Component& root,
                         const std::function<std::string(const model::Component&)>& linkOf);

} // namespace xsd::generate
