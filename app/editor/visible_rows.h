#pragma once

#include "xsd/source.h"

#include <QRect>

#include <vector>

namespace studio {

class Editor;

/// Where text is on the screen at this moment, given scrolling, folding and wrapping.
///
/// Features draw over the text with it rather than use Scintilla's indicators. Those belong to the document, so two
/// views would share them; they cannot show an empty range; and they cost time for text that is out of sight.
class VisibleRows {
public:
    struct Row {
        /// The bytes between the left and right edges.
        xsd::Span span;
        /// Counts from 0.
        long line = 0;
        /// False for the rows after the first of a wrapped line.
        bool startsLine = true;
        int top = 0;
    };

    explicit VisibleRows(const Editor& editor);

    const std::vector<Row>& rows() const { return rows_; }
    /// The viewport without the margins.
    QRect textArea() const { return textArea_; }
    /// Whether any of `span` lies between the first and the last byte in view.
    bool reaches(xsd::Span span) const;
    /// One rectangle for each row that shows part of `span`. An empty span is as wide as a character.
    std::vector<QRect> rectangles(xsd::Span span) const;

private:
    const Editor& editor_;
    QRect textArea_;
    int characterWidth_;
    std::vector<Row> rows_;
};

} // namespace studio
