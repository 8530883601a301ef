#pragma once

#include "xsd/source.h"

#include <QObject>

#include <vector>

class QPainter;

namespace studio {

class Editor;

/// Draws a frame around the places that the debugger is at, until the text is edited.
class Spotlight : public QObject {
public:
    explicit Spotlight(Editor& editor);

    const std::vector<xsd::Span>& spans() const { return spans_; }
    /// Scrolls to the last of them, and leaves the caret where it is.
    void setSpans(std::vector<xsd::Span> spans);

private:
    void paint(QPainter& painter) const;

    Editor& editor_;
    std::vector<xsd::Span> spans_;
};

} // namespace studio
