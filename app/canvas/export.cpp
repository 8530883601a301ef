#include "canvas/export.h"

#include "canvas/diagram_layout.h"
#include "canvas/drawing_painter.h"
#include "canvas/shapes.h"
#include "core/text_file.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <algorithm>
#include <cmath>

namespace studio {

using xsd::diagram::Drawing;

namespace {

constexpr qreal pageMargin = 16;

QRect pageOf(const Drawing& drawing) {
    return toQt(drawing.bounds).adjusted(-pageMargin, -pageMargin, pageMargin, pageMargin).toAlignedRect();
}

void paintPage(QPaintDevice& device, const Drawing& drawing, const DiagramFonts& fonts, qreal scale) {
    const QRect page = pageOf(drawing);
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.translate(-page.topLeft());
    painter.fillRect(page, Qt::white);
    DrawingPainter(painter, fonts, {.visible = page}).paint(drawing);
}

/// At twice the size of the screen, or as near to that as an image can be.
qreal imageScaleFor(const Drawing& drawing) {
    constexpr qreal longestSide = 32'000;
    constexpr qreal mostPixels = 100e6;
    const QSizeF size = pageOf(drawing).size();
    return std::min({2.0, longestSide / std::max(size.width(), size.height()),
                     std::sqrt(mostPixels / (size.width() * size.height()))});
}

QImage toImage(const Drawing& drawing, const DiagramFonts& fonts) {
    const qreal scale = imageScaleFor(drawing);
    QImage image((QSizeF(pageOf(drawing).size()) * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    paintPage(image, drawing, fonts, scale);
    return image;
}

void writeSvg(QIODevice& output, const Drawing& drawing, const DiagramFonts& fonts) {
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setResolution(96);
    svg.setTitle(QStringLiteral("XSD Studio"));
    svg.setDescription({});
    svg.setSize(pageOf(drawing).size());
    svg.setViewBox(QRect({}, pageOf(drawing).size()));
    paintPage(svg, drawing, fonts, 1);
}

void writePdf(QIODevice& output, const Drawing& drawing, const DiagramFonts& fonts) {
    // Readers refuse pages of more than 200 inches.
    constexpr qreal longestSide = 14'400;
    const QSizeF size = pageOf(drawing).size();
    const qreal scale = std::min(0.75, longestSide / std::max(size.width(), size.height()));
    QPdfWriter pdf(&output);
    pdf.setCreator(QStringLiteral("XSD Studio"));
    pdf.setResolution(72);
    pdf.setPageSize(QPageSize(size * scale, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintPage(pdf, drawing, fonts, scale);
}

QByteArray render(const Drawing& drawing, const DiagramFonts& fonts, const QString& format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == QLatin1String("svg")) {
        writeSvg(buffer, drawing, fonts);
    } else if (format == QLatin1String("pdf")) {
        writePdf(buffer, drawing, fonts);
    } else {
        toImage(drawing, fonts).save(&buffer, "png");
    }
    return buffer.data();
}

} // namespace

bool isExportPath(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == QLatin1String("svg") || suffix == QLatin1String("png") || suffix == QLatin1String("pdf");
}

QString exportDrawing(const Drawing& drawing, const DiagramFonts& fonts, const QString& path) {
    return writeFile(path, render(drawing, fonts, QFileInfo(path).suffix().toLower()).toStdString());
}

QString noticeOnExport(const Drawing& drawing, const QString& path) {
    const qreal scale = imageScaleFor(drawing);
    if (scale >= 1 || !path.endsWith(QLatin1String(".png"), Qt::CaseInsensitive)) {
        return {};
    }
    return QObject::tr(
               "The diagram is too large for a PNG picture, so it was shrunk to %1 percent of its size, and its "
               "text may be unreadable. SVG and PDF keep every detail.")
        .arg(std::max(1, static_cast<int>(scale * 100)));
}

QString layOutAndExport(Drawing& drawing, const QString& path) {
    if (drawing.nodes.empty()) {
        return QObject::tr("The schema declares nothing to draw.");
    }
    const DiagramFonts fonts;
    if (QString error = layOutNow(drawing, fonts); !error.isEmpty()) {
        return error;
    }
    const QString error = exportDrawing(drawing, fonts, path);
    return error.isEmpty() ? error : QObject::tr("Cannot write '%1'. %2.").arg(path, error);
}

void copyDrawing(const Drawing& drawing, const DiagramFonts& fonts) {
    auto* data = new QMimeData;
    data->setImageData(toImage(drawing, fonts));
    data->setData(QStringLiteral("image/svg+xml"), render(drawing, fonts, QStringLiteral("svg")));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace studio
