#pragma once

#include "xsd/source.h"

#include <QObject>

#include <vector>

class QPainter;

namespace studio {

class Editor;

/// While the caret is in a tag, shades its name and that of its partner.
class MatchingTags : public QObject {
public:
    explicit MatchingTags(Editor& editor);

    /// Two names, or none.
    const std::vector<xsd::Span>& names() const { return names_; }

private:
    void refresh();
    void paint(QPainter& painter) const;

    Editor& editor_;
    std::vector<xsd::Span> names_;
};

} // namespace studio
