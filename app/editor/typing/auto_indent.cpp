#include "editor/typing/auto_indent.h"

#include "assist/tags.h"
#include "editor/editor.h"

#include <QKeyEvent>

#include <algorithm>
#include <array>

namespace studio {
namespace {

/// How much text is read to find the indentation of a file, or the element around the caret.
constexpr std::size_t reach = std::size_t{64} << 10;

std::string_view leadingBlanks(std::string_view text) {
    return text.substr(0, text.find_first_not_of(" \t"));
}

std::optional<xsd::assist::Tag> openTagBefore(const Editor& editor, std::size_t offset) {
    const std::size_t base = offset - std::min(offset, reach);
    std::optional<xsd::assist::Tag> tag = xsd::assist::lastOpenTag(editor.peek({base, offset}));
    if (tag) {
        tag->span = {base + tag->span.begin, base + tag->span.end};
        tag->name = {base + tag->name.begin, base + tag->name.end};
    }
    return tag;
}

} // namespace

std::string indentationStep(std::string_view text) {
    constexpr std::size_t widestStep = 8;
    std::array<int, widestStep + 1> votesForSpaces{};
    int votesForTab = 0;
    std::size_t previous = 0;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        const std::string_view blanks = leadingBlanks(line);
        // Attributes and prose on lines of their own are aligned rather than indented.
        if (!line.substr(blanks.size()).starts_with('<')) {
            continue;
        }
        if (blanks.size() > previous && blanks.back() == '\t') {
            ++votesForTab;
        } else if (blanks.size() > previous && blanks.size() - previous <= widestStep) {
            ++votesForSpaces[blanks.size() - previous];
        }
        previous = blanks.size();
    }
    const auto winner = std::max_element(votesForSpaces.begin(), votesForSpaces.end());
    if (votesForTab > *winner) {
        return "\t";
    }
    return std::string(*winner == 0 ? 2 : winner - votesForSpaces.begin(), ' ');
}

AutoIndent::AutoIndent(Editor& editor) : QObject(&editor), editor_(editor) {
    followFile();
    connect(&editor, &Editor::loaded, this, &AutoIndent::followFile);
    editor.installEventFilter(this);
}

bool AutoIndent::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || editor_.isReadOnly() || editor_.send(Editor::SCI_GETSELECTIONS) > 1) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if ((key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) != Qt::NoModifier) {
        return false;
    }
    if ((key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) && editor_.send(Editor::SCI_AUTOCACTIVE) == 0) {
        breakLine();
        return true;
    }
    return key.text() == u'/' && beginEndTag();
}

void AutoIndent::followFile() {
    constexpr std::size_t tabWidth = 4;
    step_ = indentationStep(editor_.peek({0, reach}));
    const bool tabs = step_ == "\t";
    editor_.send(Editor::SCI_SETTABWIDTH, tabWidth);
    editor_.send(Editor::SCI_SETUSETABS, tabs ? 1 : 0);
    editor_.send(Editor::SCI_SETINDENT, tabs ? tabWidth : step_.size());
    editor_.send(Editor::SCI_SETBACKSPACEUNINDENTS, 1);
}

void AutoIndent::breakLine() {
    const xsd::Span selection = editor_.selection();
    const std::size_t lineBegin = editor_.lineAt(selection.begin).begin;
    const std::string newLine(editor_.lineEndingText());
    const std::string current(leadingBlanks(editor_.peek({lineBegin, selection.begin})));
    const bool afterText = lineBegin + current.size() < selection.begin;
    const std::optional<xsd::assist::Tag> open = openTagBefore(editor_, selection.begin);

    std::string indentation = current;
    std::string afterCaret;
    if (afterText && open && open->kind == xsd::assist::Tag::Kind::Unfinished) {
        indentation += open->span.begin >= lineBegin ? step_ : "";
    } else if (afterText && open) {
        const std::string outer = indentationAt(open->span.begin);
        const bool beforeEndTag = editor_.peek({selection.end, selection.end + 2}) == "</";
        const bool afterTag = editor_.peek({selection.begin - 1, selection.begin}) == ">";
        if (beforeEndTag && open->span.end == selection.begin) {
            indentation = outer + step_;
            afterCaret = newLine + outer;
        } else if (beforeEndTag) {
            indentation = outer;
        } else if (afterTag || open->span.end > lineBegin) {
            indentation = outer + step_;
        }
    }
    editor_.replace({{selection, newLine + indentation + afterCaret}}, Editor::Origin::User);
    editor_.setCaret(selection.begin + newLine.size() + indentation.size(), Editor::Origin::User);
}

bool AutoIndent::beginEndTag() {
    const std::size_t caret = editor_.caret();
    const std::size_t lineBegin = editor_.lineAt(caret).begin;
    const std::size_t bracket = lineBegin + indentationAt(caret).size();
    if (editor_.selection().size() > 0 || caret != bracket + 1 || editor_.peek({bracket, caret}) != "<") {
        return false;
    }
    const std::optional<xsd::assist::Tag> open = openTagBefore(editor_, bracket);
    if (!open || open->kind != xsd::assist::Tag::Kind::Start) {
        return false;
    }
    const std::string text = indentationAt(open->span.begin) + "</";
    editor_.replace({{{lineBegin, caret}, text}}, Editor::Origin::User);
    editor_.setCaret(lineBegin + text.size(), Editor::Origin::User);
    return true;
}

std::string AutoIndent::indentationAt(std::size_t offset) const {
    const xsd::Span line = editor_.lineAt(offset);
    return std::string(leadingBlanks(editor_.peek({line.begin, std::min(line.end, line.begin + reach)})));
}

} // namespace studio
