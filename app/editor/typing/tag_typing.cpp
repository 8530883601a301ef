#include "editor/typing/tag_typing.h"

#include "assist/tags.h"
#include "assist/typing.h"
#include "editor/editor.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>

namespace studio {
namespace {

/// How far from the caret a partner is looked for.
constexpr std::size_t partnerReach = std::size_t{256} << 10;

/// Whether the text has more end tags of that name than start tags, so that one is there for a new start tag.
bool hasSpareEndTag(std::string_view text, std::string_view name) {
    int balance = 0;
    for (auto tag = xsd::assist::nextTag(text, 0); tag; tag = xsd::assist::nextTag(text, tag->span.end)) {
        if (text.substr(tag->name.begin, tag->name.size()) != name) {
            continue;
        }
        if (tag->kind == xsd::assist::Tag::Kind::Start) {
            ++balance;
        } else if (tag->kind == xsd::assist::Tag::Kind::End) {
            --balance;
        }
    }
    return balance < 0;
}

std::string insertedBy(const QKeyEvent& key) {
    const QString text = key.matches(QKeySequence::Paste) ? QGuiApplication::clipboard()->text() : key.text();
    return text.toStdString();
}

} // namespace

TagTyping::TagTyping(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.installEventFilter(this);
}

bool TagTyping::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || editor_.isReadOnly() || editor_.send(Editor::SCI_GETSELECTIONS) > 1) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    return key.text() == u'>' ? closeStartTag() : editBothNames(key);
}

bool TagTyping::closeStartTag() {
    const std::size_t caret = editor_.caret();
    const std::size_t base = caret - std::min(caret, partnerReach);
    const std::string around(editor_.peek({base, caret + partnerReach}));
    const std::string typed = around.substr(0, caret - base) + '>';
    const std::optional<xsd::assist::Tag> tag = xsd::assist::lastOpenTag(typed);
    if (editor_.selection().size() > 0 || !tag || tag->kind != xsd::assist::Tag::Kind::Start ||
        tag->span.end != typed.size()) {
        return false;
    }
    const std::string name = typed.substr(tag->name.begin, tag->name.size());
    if (!xsd::assist::isTagName(name) ||
        xsd::assist::nextTag(around, tag->span.begin)->kind != xsd::assist::Tag::Kind::Unfinished ||
        hasSpareEndTag(around, name)) {
        return false;
    }
    editor_.replace({{{caret, caret}, "></" + name + '>'}}, Editor::Origin::User);
    editor_.setCaret(caret + 1, Editor::Origin::User);
    return true;
}

std::optional<TagTyping::Names> TagTyping::namesAround(xsd::Span selection) const {
    const auto holds = [selection](xsd::Span name) {
        return name.begin <= selection.begin && selection.end <= name.end;
    };
    if (linked_ && linked_->revision == editor_.revision() && holds(linked_->start)) {
        return linked_;
    }
    const std::string_view before =
        editor_.peek({selection.begin - std::min<std::size_t>(selection.begin, 256), selection.begin});
    const std::size_t open = before.find_last_of("<> \t\r\n/");
    if (open == std::string_view::npos || before[open] != '<') {
        return std::nullopt;
    }
    const std::size_t base = selection.begin - before.size() + open;
    const std::vector<xsd::assist::Tag> pair = xsd::assist::tagPairAt(editor_.peek({base, base + partnerReach}), 0);
    if (pair.empty() || !holds({base + pair[0].name.begin, base + pair[0].name.end})) {
        return std::nullopt;
    }
    return Names{{base + pair[0].name.begin, base + pair[0].name.end},
                 {base + pair[1].name.begin, base + pair[1].name.end}};
}

bool TagTyping::editBothNames(const QKeyEvent& key) {
    const bool deletes =
        key.modifiers() == Qt::NoModifier && (key.key() == Qt::Key_Backspace || key.key() == Qt::Key_Delete);
    const std::string text = deletes ? std::string() : insertedBy(key);
    const bool isCommand = key.modifiers().testFlag(Qt::ControlModifier) && !key.matches(QKeySequence::Paste);
    xsd::Span span = editor_.selection();
    std::optional<Names> names =
        deletes || (!isCommand && xsd::assist::fitsInName(text)) ? namesAround(span) : std::nullopt;
    if (deletes && span.size() == 0 && key.key() == Qt::Key_Backspace) {
        span.begin = static_cast<std::size_t>(editor_.send(Editor::SCI_POSITIONBEFORE, span.begin));
    } else if (deletes && span.size() == 0) {
        span.end = static_cast<std::size_t>(editor_.send(Editor::SCI_POSITIONAFTER, span.end));
    }
    if (!names || span.begin < names->start.begin || span.end > names->start.end) {
        return false;
    }
    const std::size_t distance = names->end.begin - names->start.begin;
    editor_.replace({{span, text}, {{span.begin + distance, span.end + distance}, text}}, Editor::Origin::User);
    editor_.setCaret(span.begin + text.size(), Editor::Origin::User);
    const std::size_t size = names->start.size() + text.size() - span.size();
    const std::size_t end = names->end.begin + text.size() - span.size();
    linked_ = {{names->start.begin, names->start.begin + size}, {end, end + size}, editor_.revision()};
    return true;
}

} // namespace studio
