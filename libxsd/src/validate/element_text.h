#pragma once

#include "xml/token.h"

#include <string>

namespace xsd::validation {

/// The text of the innermost element. It stays where the reader has it unless a comment or instruction splits it.
class ElementText {
public:
    void clear() {
        text_ = {};
        span_ = {};
    }
    void add(const xml::Token& token) {
        if (text_.empty()) [[likely]] {
            text_ = token.text;
            span_ = token.span;
            return;
        }
        keep();
        buffer_ += token.text;
        text_ = buffer_;
        span_.end = token.span.end;
    }
    /// Call it before the reader may read more text.
    void keep() {
        if (!text_.empty() && text_.data() != buffer_.data()) {
            buffer_ = text_;
            text_ = buffer_;
        }
    }

    std::string_view text() const { return text_; }
    Span span() const { return span_; }

private:
    std::string_view text_;
    Span span_;
    std::string buffer_;
};

} // namespace xsd::validation
