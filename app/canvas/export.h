#pragma once

#include "canvas/diagram_fonts.h"
#include "diagram/drawing.h"

#include <QString>

namespace studio {

/// Whether the name ends in .svg, .png or .pdf.
bool isExportPath(const QString& path);

/// Writes a drawing that has been laid out, in light colours and in the format that the suffix names.
/// Returns why that failed, or nothing.
QString exportDrawing(const xsd::diagram::Drawing& drawing, const DiagramFonts& fonts, const QString& path);

/// Lays a drawing out, waiting for Graphviz if need be, and then writes it. Returns a sentence that says why that
/// failed, or nothing.
QString layOutAndExport(xsd::diagram::Drawing& drawing, const QString& path);

/// What the user should know of the export of a drawing that has been laid out. Mostly nothing.
QString noticeOnExport(const xsd::diagram::Drawing& drawing, const QString& path);

/// As a picture and as SVG.
void copyDrawing(const xsd::diagram::Drawing& drawing, const DiagramFonts& fonts);

} // namespace studio
