#include "panels/inspector_browser.h"

#include "core/paths.h"
#include "core/problem.h"
#include "core/wording.h"
#include "theme/theme.h"

#include <QMimeData>
#include <QRegularExpression>
#include <QTextDocumentFragment>
#include <QTextTable>

namespace studio {

using xsd::present::InspectorPage;
using xsd::present::InspectorRow;
using xsd::present::InspectorSection;
using xsd::present::TextRun;

namespace {

constexpr int titleIconSize = 16;

constexpr QChar mayBreak(0x200B);

/// A long name is to break between its words, and a long address after a colon, rather than anywhere.
QString breakable(QString text) {
    constexpr qsizetype shortest = 18;
    static const QRegularExpression joints(QStringLiteral(R"((?<=\p{Ll})(?=\p{Lu})|(?<=\w:)(?=\w))"));
    return text.size() < shortest || text.contains(u' ') ? text : text.replace(joints, mayBreak);
}

QTextCharFormat inColor(Color color) {
    QTextCharFormat format;
    format.setForeground(theme::color(color));
    return format;
}

QTextCharFormat asLink(const QString& target) {
    QTextCharFormat format = inColor(Color::Accent);
    format.setAnchor(true);
    format.setAnchorHref(target);
    return format;
}

Color colorOfStyle(TextRun::Style style) {
    switch (style) {
    case TextRun::Style::Muted:
        return Color::MutedText;
    case TextRun::Style::Good:
        return Color::Success;
    case TextRun::Style::Bad:
        return Color::Error;
    case TextRun::Style::Plain:
    case TextRun::Style::Code:
        break;
    }
    return Color::Text;
}

QTextCharFormat formatOfStyle(TextRun::Style style) {
    QTextCharFormat format = inColor(colorOfStyle(style));
    if (style == TextRun::Style::Code) {
        format.setFontFamilies({theme::codeFont().family()});
    }
    return format;
}

QTextBlockFormat withSpaceAbove(qreal space) {
    QTextBlockFormat format;
    format.setTopMargin(space);
    return format;
}

QTextTableFormat sectionTableFormat(qreal labelShare) {
    const auto percent = [](qreal share) { return QTextLength(QTextLength::PercentageLength, share); };
    QTextTableFormat format;
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(1.5);
    format.setWidth(percent(100));
    format.setColumnWidthConstraints({percent(labelShare), percent(100 - labelShare)});
    return format;
}

} // namespace

InspectorBrowser::InspectorBrowser(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(10);
    document()->setUndoRedoEnabled(false);
    connect(this, &QTextBrowser::anchorClicked, this, &InspectorBrowser::followLink);
}

void InspectorBrowser::showPage(const InspectorPage& page) {
    clear();
    links_.clear();
    place_ = page.place;
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    if (!page.title.empty()) {
        writeHeading(cursor, page);
    }
    for (const InspectorSection& section : page.sections) {
        writeSection(cursor, section);
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

void InspectorBrowser::showHint(const QString& text) {
    clear();
    QTextCursor(document()).insertText(text, inColor(Color::MutedText));
}

QMimeData* InspectorBrowser::createMimeDataFromSelection() const {
    auto* copied = new QMimeData;
    copied->setText(textCursor().selection().toPlainText().remove(mayBreak));
    return copied;
}

/// Nothing is ever read from a file.
QVariant InspectorBrowser::loadResource(int /*type*/, const QUrl& /*name*/) {
    return {};
}

void InspectorBrowser::writeHeading(QTextCursor& cursor, const InspectorPage& page) {
    if (page.subject != nullptr) {
        const QIcon icon = theme::icon(theme::symbolOf(*page.subject));
        QTextImageFormat image;
        image.setName(QStringLiteral("symbol"));
        image.setVerticalAlignment(QTextCharFormat::AlignMiddle);
        document()->addResource(QTextDocument::ImageResource, QUrl(image.name()),
                                icon.pixmap({titleIconSize, titleIconSize}, devicePixelRatio()));
        cursor.insertImage(image);
        cursor.insertText(QStringLiteral(" "), {});
    }
    QTextCharFormat title = inColor(Color::Text);
    title.setFontWeight(QFont::Bold);
    title.setFontPointSize(font().pointSizeF() * 1.2);
    cursor.insertText(breakable(wording(page.title)), title);
    cursor.insertBlock(withSpaceAbove(3));
    cursor.insertText(wording(page.subtitle), inColor(Color::MutedText));
    if (page.place) {
        const SourcePlace place = toSourcePlace(*page.place.source, page.place.span);
        cursor.insertBlock(withSpaceAbove(1));
        cursor.insertText(QStringLiteral("%1:%2").arg(fileName(place.path), QString::number(place.line)),
                          asLink(QStringLiteral("source")));
    }
}

void InspectorBrowser::writeSection(QTextCursor& cursor, const InspectorSection& section) {
    const auto count = static_cast<int>(section.rows.size());
    QTextTableFormat format = sectionTableFormat(section.sideBySide ? 50 : 38);
    format.setTopMargin(10);
    QTextTable* table = cursor.insertTable(count + (section.omitted > 0 ? 2 : 1), 2, format);
    const auto wholeRow = [table](int row) {
        table->mergeCells(row, 0, 1, 2);
        return table->cellAt(row, 0).firstCursorPosition();
    };
    QTextCharFormat title = inColor(Color::Text);
    title.setFontWeight(QFont::Bold);
    wholeRow(0).insertText(wording(section.title), title);
    int row = 1;
    for (const InspectorRow& each : section.rows) {
        if (each.label.empty()) {
            writeRuns(wholeRow(row), each.value);
        } else {
            writeRuns(table->cellAt(row, 0).firstCursorPosition(), each.label);
            writeRuns(table->cellAt(row, 1).firstCursorPosition(), each.value);
        }
        ++row;
    }
    if (section.omitted > 0) {
        wholeRow(row).insertText(tr("and %L1 more…").arg(section.omitted), asLink(QStringLiteral("more")));
    }
    cursor.movePosition(QTextCursor::End);
}

void InspectorBrowser::writeRuns(QTextCursor cursor, const xsd::present::TextRuns& runs) {
    for (const TextRun& run : runs) {
        if (&run != &runs.front()) {
            cursor.insertText(run.newLine ? QChar(QChar::LineSeparator) : QChar(u' '), {});
        }
        if (run.link == nullptr) {
            cursor.insertText(breakable(wording(run.text)), formatOfStyle(run.style));
        } else {
            cursor.insertText(breakable(wording(run.text)), asLink(QString::number(links_.size())));
            links_.push_back(run);
        }
    }
}

void InspectorBrowser::followLink(const QUrl& link) {
    const QString target = link.toString();
    if (target == QLatin1String("source")) {
        emit sourceChosen(xsd::Place(place_));
    } else if (target == QLatin1String("more")) {
        emit moreRequested();
    } else {
        const TextRun run = links_.at(target.toUInt());
        emit componentChosen(run.link, run.linksToStep);
    }
}

} // namespace studio
