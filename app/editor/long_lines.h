#pragma once

#include "xsd/source.h"

#include <QObject>

#include <span>

namespace studio {

class Editor;

/// Scintilla measures all of a line to show any of it, which takes seconds for a file on one line. So of a very long
/// line only a stretch around the caret is shown, many screens wide. The rest has a style that is not measured.
class LongLines : public QObject {
public:
    explicit LongLines(Editor& editor);

    /// Where the very long lines are, without their endings.
    static std::vector<xsd::Span> findIn(const Editor& editor);
    /// Changes the styles that the lexer has given to a line, if that is very long.
    void hideFarParts(xsd::Span line, std::span<char> styles) const;

private:
    xsd::Span shownPartOf(xsd::Span line) const;
    void hideUntilStyled(xsd::Span line);
    bool showAround(std::size_t offset);

    Editor& editor_;
    /// The middle of the stretch. A line that does not hold it shows its start.
    std::size_t middle_ = 0;
};

} // namespace studio
