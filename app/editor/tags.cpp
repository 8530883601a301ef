#include "editor/tags.h"

#include <algorithm>

namespace studio {
namespace {

constexpr std::size_t none = std::string_view::npos;

std::size_t after(std::string_view text, std::size_t from, std::string_view closer) {
    const std::size_t found = text.find(closer, from);
    return found == none ? text.size() : found + closer.size();
}

/// Where the markup at `open` ends if it is not a tag, else `open`.
std::size_t skipOtherMarkup(std::string_view text, std::size_t open) {
    const std::string_view rest = text.substr(open);
    if (rest.starts_with("<!--")) {
        return after(text, open + 4, "-->");
    }
    if (rest.starts_with("<![CDATA[")) {
        return after(text, open, "]]>");
    }
    if (rest.starts_with("<?")) {
        return after(text, open, "?>");
    }
    return rest.starts_with("<!") ? open + 2 : open;
}

bool endsName(char byte) {
    return static_cast<unsigned char>(byte) <= ' ' || byte == '/' || byte == '>' || byte == '<';
}

Tag readTag(std::string_view text, std::size_t open) {
    const bool isEnd = text.substr(open).starts_with("</");
    const std::size_t nameBegin = open + (isEnd ? 2 : 1);
    std::size_t at = nameBegin;
    while (at < text.size() && !endsName(text[at])) {
        ++at;
    }
    const xsd::Span name{nameBegin, at};

    // No value may hold a '<', so one ends a half-typed tag even inside quotes.
    char quote = 0;
    for (; at < text.size() && text[at] != '<'; ++at) {
        const char byte = text[at];
        if (quote != 0) {
            quote = byte == quote ? '\0' : quote;
        } else if (byte == '"' || byte == '\'') {
            quote = byte;
        } else if (byte == '>') {
            const Tag::Kind opening = text[at - 1] == '/' ? Tag::Kind::Empty : Tag::Kind::Start;
            return {isEnd ? Tag::Kind::End : opening, {open, at + 1}, name};
        }
    }
    return {Tag::Kind::Unfinished, {open, at}, name};
}

class OpenTags {
public:
    explicit OpenTags(std::string_view text) : text_(text) {}

    /// Takes the next tag of the text. For an end tag, gives the start tag that it closes.
    std::optional<Tag> add(const Tag& tag) {
        // Elements left unclosed are passed over, but only so many, or stray end tags would take quadratic time.
        constexpr std::size_t mostUnclosed = 32;
        if (tag.kind == Tag::Kind::Start) {
            open_.push_back(tag);
        } else if (tag.kind == Tag::Kind::End) {
            for (std::size_t depth = 1; depth <= std::min(open_.size(), mostUnclosed); ++depth) {
                const Tag start = open_[open_.size() - depth];
                if (nameOf(start) == nameOf(tag)) {
                    open_.resize(open_.size() - depth);
                    return start;
                }
            }
        }
        return std::nullopt;
    }

    std::optional<Tag> innermost() const { return open_.empty() ? std::nullopt : std::optional(open_.back()); }

private:
    std::string_view nameOf(const Tag& tag) const { return text_.substr(tag.name.begin, tag.name.size()); }

    std::string_view text_;
    std::vector<Tag> open_;
};

} // namespace

std::optional<Tag> nextTag(std::string_view text, std::size_t from) {
    for (std::size_t open = text.find('<', from); open != none; open = text.find('<', from)) {
        from = skipOtherMarkup(text, open);
        if (from == open) {
            return readTag(text, open);
        }
    }
    return std::nullopt;
}

std::vector<Tag> tagPairAt(std::string_view text, std::size_t offset) {
    OpenTags open(text);
    bool inStartTag = false;
    for (auto tag = nextTag(text, 0); tag && (inStartTag || tag->span.begin <= offset);
         tag = nextTag(text, tag->span.end)) {
        inStartTag = inStartTag || (tag->kind == Tag::Kind::Start && tag->span.contains(offset));
        const std::optional<Tag> start = open.add(*tag);
        if (start && (start->span.contains(offset) || tag->span.contains(offset))) {
            return {*start, *tag};
        }
    }
    return {};
}

std::optional<Tag> lastOpenTag(std::string_view text) {
    OpenTags open(text);
    for (auto tag = nextTag(text, 0); tag; tag = nextTag(text, tag->span.end)) {
        if (tag->kind == Tag::Kind::Unfinished && tag->span.end == text.size()) {
            return tag;
        }
        open.add(*tag);
    }
    return open.innermost();
}

} // namespace studio
