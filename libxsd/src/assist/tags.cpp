#include "assist/tags.h"

#include <algorithm>

namespace xsd::assist {
namespace {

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

} // namespace xsd::assist
