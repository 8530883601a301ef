#include "editor/find/search.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <bit>

namespace studio {
namespace {

struct Character {
    char32_t code = QChar::ReplacementCharacter;
    std::size_t bytes = 1;

    qsizetype units() const { return QChar::requiresSurrogates(code) ? 2 : 1; }
};

/// Each invalid byte reads as one replacement character, so offsets can be mapped back exactly.
Character characterAt(std::string_view text, std::size_t offset) {
    const auto lead = static_cast<unsigned char>(text[offset]);
    if (lead < 0x80) {
        return {lead, 1};
    }
    const auto bytes = static_cast<std::size_t>(std::countl_one(lead));
    if (bytes < 2 || bytes > 4 || offset + bytes > text.size()) {
        return {};
    }
    char32_t code = lead & (0x7FU >> bytes);
    for (const char next : text.substr(offset + 1, bytes - 1)) {
        if ((next & 0xC0) != 0x80) {
            return {};
        }
        code = code << 6 | (next & 0x3F);
    }
    constexpr char32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const bool valid = code >= smallest[bytes] && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code);
    return valid ? Character{code, bytes} : Character{};
}

QString decode(std::string_view text) {
    QString result(static_cast<qsizetype>(text.size()), Qt::Uninitialized);
    QChar* out = result.data();
    for (std::size_t offset = 0; offset < text.size();) {
        const Character character = characterAt(text, offset);
        for (const char16_t unit : QChar::fromUcs4(character.code)) {
            *out++ = unit;
        }
        offset += character.bytes;
    }
    result.truncate(out - result.constData());
    return result;
}

/// Turns indexes of the decoded text into byte offsets, in one pass if they come in order.
class OffsetMap {
public:
    explicit OffsetMap(std::string_view text) : text_(text) {}

    std::size_t offsetOf(qsizetype index) {
        while (index_ < index && offset_ < text_.size()) {
            const Character character = characterAt(text_, offset_);
            offset_ += character.bytes;
            index_ += character.units();
        }
        return offset_;
    }

private:
    std::string_view text_;
    std::size_t offset_ = 0;
    qsizetype index_ = 0;
};

QRegularExpression compile(const SearchQuery& query) {
    QRegularExpression::PatternOptions options =
        QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    options.setFlag(QRegularExpression::CaseInsensitiveOption, !query.matchCase);
    QString pattern = query.regularExpression ? query.pattern : QRegularExpression::escape(query.pattern);
    // Checked before it is wrapped, since the brackets around it could balance those of a faulty pattern.
    if (QRegularExpression bare(pattern, options); !bare.isValid()) {
        return bare;
    }
    if (query.wholeWords) {
        pattern = QStringLiteral("(?<!\\w)(?:%1)(?!\\w)").arg(pattern);
    }
    return QRegularExpression(QStringLiteral("(*ANYCRLF)") + pattern, options);
}

/// The bytes of a group as they are in the text. `map` has not gone past the start of the match.
std::string_view groupBytes(std::string_view text, const QRegularExpressionMatch& match, int group, OffsetMap map) {
    if (match.capturedStart(group) < 0) {
        return {};
    }
    if (match.capturedStart(group) < match.capturedStart()) {
        map = OffsetMap(text);
    }
    const std::size_t begin = map.offsetOf(match.capturedStart(group));
    return text.substr(begin, map.offsetOf(match.capturedEnd(group)) - begin);
}

template <class GroupBytes>
std::string expand(std::string_view form, std::string_view lineEnding, const GroupBytes& bytesOfGroup) {
    std::string result;
    for (std::size_t at = 0; at < form.size(); ++at) {
        const char byte = form[at];
        const char next = at + 1 < form.size() ? form[at + 1] : '\0';
        if ((byte == '\\' || byte == '$') && next >= '0' && next <= '9') {
            result += bytesOfGroup(next - '0');
        } else if (byte == '\\' && next == 'n') {
            result += lineEnding;
        } else if (byte == '\\' && next == 't') {
            result += '\t';
        } else if (byte == '\\' && (next == '\\' || next == '$')) {
            result += next;
        } else {
            result += byte;
            continue;
        }
        ++at;
    }
    return result;
}

} // namespace

SearchResult search(std::string_view text, const SearchQuery& query, const std::optional<Replacement>& replacement,
                    const std::stop_token& stop) {
    if (query.pattern.isEmpty()) {
        return {};
    }
    const QRegularExpression expression = compile(query);
    if (!expression.isValid()) {
        return {.error =
                    QCoreApplication::translate("studio::Search", "Bad pattern: %1").arg(expression.errorString())};
    }
    const std::string form = replacement ? replacement->text.toStdString() : std::string();
    const QString subject = decode(text);
    OffsetMap map(text);
    SearchResult result;
    QRegularExpressionMatchIterator matches = expression.globalMatch(subject);
    while (matches.hasNext() && !stop.stop_requested()) {
        const QRegularExpressionMatch match = matches.next();
        const std::size_t begin = map.offsetOf(match.capturedStart());
        if (replacement) {
            const auto bytesOfGroup = [&](int group) { return groupBytes(text, match, group, map); };
            result.replacements.push_back(query.regularExpression ? expand(form, replacement->lineEnding, bytesOfGroup)
                                                                  : form);
        }
        result.matches.push_back({begin, map.offsetOf(match.capturedEnd())});
    }
    if (!matches.isValid()) {
        return {.error = QCoreApplication::translate("studio::Search", "The pattern takes too long to match")};
    }
    return result;
}

} // namespace studio
