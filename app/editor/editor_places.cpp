// The caret, the selection, and the ways to name a place in the text.

#include "editor/editor.h"

#include <algorithm>

namespace studio {

std::size_t Editor::caret() const {
    return send(SCI_GETCURRENTPOS);
}

xsd::Span Editor::selection() const {
    return {static_cast<std::size_t>(send(SCI_GETSELECTIONSTART)), static_cast<std::size_t>(send(SCI_GETSELECTIONEND))};
}

QString Editor::selectedText() const {
    return QString::fromUtf8(peek(selection()));
}

void Editor::setCaret(std::size_t offset, Origin origin) {
    select({offset, offset}, origin);
}

void Editor::select(xsd::Span span, Origin origin) {
    span = clamped(span);
    reveal(span);
    send(SCI_SETSEL, span.end, static_cast<long>(span.begin));
    send(SCI_CHOOSECARETX);
    announce(origin);
}

void Editor::reveal(xsd::Span span) {
    span = clamped(span);
    emit aboutToReveal(span.begin);
    const long line = send(SCI_LINEFROMPOSITION, span.begin);
    // Unfolding first works out the folds of all the text above, which takes long in a large file.
    if (send(SCI_GETLINEVISIBLE, line) == 0) {
        send(SCI_ENSUREVISIBLE, line);
    }
    const long rows = send(SCI_LINESONSCREEN);
    const long row = pointOf(span.begin).y() / lineHeight();
    if (row < -1 || row > rows) {
        // After a jump, the place is easier to read with some text above it.
        send(SCI_SETFIRSTVISIBLELINE, std::max(0L, send(SCI_GETFIRSTVISIBLELINE) + row - rows / 3));
    }
    send(SCI_SCROLLRANGE, std::min(span.end, std::max(span.begin, lineAt(span.begin).end)),
         static_cast<long>(span.begin));
}

xsd::Position Editor::positionOf(std::size_t offset) const {
    offset = std::min(offset, length());
    const std::size_t line = send(SCI_LINEFROMPOSITION, offset);
    const std::size_t characters = send(SCI_COUNTCHARACTERS, lineAt(offset).begin, static_cast<long>(offset));
    return {line + 1, characters + 1};
}

std::size_t Editor::offsetOf(xsd::Position position) const {
    if (position.line > lineCount()) {
        return length();
    }
    const xsd::Span line = lineAt(send(SCI_POSITIONFROMLINE, std::max<std::size_t>(position.line, 1) - 1));
    const std::size_t steps = std::max<std::size_t>(position.column, 1) - 1;
    if (steps >= static_cast<std::size_t>(send(SCI_COUNTCHARACTERS, line.begin, static_cast<long>(line.end)))) {
        return line.end;
    }
    return send(SCI_POSITIONRELATIVE, line.begin, static_cast<long>(steps));
}

xsd::Span Editor::lineAt(std::size_t offset) const {
    const long line = send(SCI_LINEFROMPOSITION, std::min(offset, length()));
    return {static_cast<std::size_t>(send(SCI_POSITIONFROMLINE, line)),
            static_cast<std::size_t>(send(SCI_GETLINEENDPOSITION, line))};
}

std::size_t Editor::lineCount() const {
    return send(SCI_GETLINECOUNT);
}

QPoint Editor::pointOf(std::size_t offset) const {
    const auto position = static_cast<long>(std::min(offset, length()));
    return {static_cast<int>(send(SCI_POINTXFROMPOSITION, 0, position)),
            static_cast<int>(send(SCI_POINTYFROMPOSITION, 0, position))};
}

int Editor::lineHeight() const {
    return std::max(1, static_cast<int>(send(SCI_TEXTHEIGHT)));
}

} // namespace studio
