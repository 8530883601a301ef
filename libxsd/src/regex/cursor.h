#pragma once

#include "regex/pattern.h"
#include "support/text.h"

#include <string_view>
#include <vector>

namespace xsd::regex {

/// A position in the text of a pattern, shared by the parsers.
class Cursor {
public:
    Cursor(std::string_view text, Version version) : text_(text), version_(version) {}

    Version version() const { return version_; }
    std::size_t offset() const { return offset_; }
    bool atEnd() const { return offset_ == text_.size(); }
    std::string_view rest() const { return text_.substr(offset_); }
    std::string_view since(std::size_t begin) const { return text_.substr(begin, offset_ - begin); }
    bool sees(std::string_view expected) const { return rest().starts_with(expected); }
    /// NUL at the end.
    char peek() const { return atEnd() ? '\0' : text_[offset_]; }

    /// Not at the end.
    char32_t take() { return nextCharacter(text_, offset_); }
    bool accept(std::string_view expected) {
        const bool seen = sees(expected);
        offset_ += seen ? expected.size() : 0;
        return seen;
    }

    /// Throws a PatternProblem for the text from `begin` to here.
    [[noreturn]] void fail(std::size_t begin, Message message) const {
        throw PatternProblem{{begin, offset_}, std::move(message)};
    }
    void warn(Span span, Message message) { warnings_.push_back({span, std::move(message)}); }
    std::vector<PatternProblem> takeWarnings() { return std::move(warnings_); }

private:
    std::string_view text_;
    Version version_;
    std::size_t offset_ = 0;
    std::vector<PatternProblem> warnings_;
};

} // namespace xsd::regex
