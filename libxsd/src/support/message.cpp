#include "support/message.h"

#include "support/text.h"

namespace xsd {
namespace {

Message listOf(std::vector<Message> items, std::size_t most, MessagePattern lastJoint) {
    if (items.size() > most + 1) {
        const std::size_t rest = items.size() - most;
        items.resize(most);
        items.push_back(message("%1 more", rest));
    }
    if (items.empty()) {
        return {};
    }
    Message list = std::move(items.front());
    for (std::size_t i = 1; i < items.size(); ++i) {
        list = i + 1 == items.size() ? message(lastJoint, list, items[i]) : message("%1, %2", list, items[i]);
    }
    return list;
}

} // namespace

Message::Message(const char* pattern, std::vector<Message> arguments)
    : pattern_(pattern), arguments_(std::move(arguments)) {}

Message Message::verbatim(std::string text) {
    Message result;
    result.verbatim_ = std::move(text);
    return result;
}

std::string Message::text() const {
    return text([](const char* pattern) { return std::string(pattern); });
}

std::string Message::text(const Translator& translate) const {
    if (pattern_ == nullptr) {
        return verbatim_;
    }
    const std::string pattern = translate(pattern_);
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argument < arguments_.size()) {
            result += arguments_[argument].text(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

Message quote(std::string_view text) {
    constexpr std::size_t mostCharacters = 100;
    std::string result = "'";
    std::size_t offset = 0;
    for (std::size_t count = 0; offset < text.size() && count < mostCharacters; ++count) {
        const char32_t character = nextCharacter(text, offset);
        if (character < 0x20 || (character >= 0x7F && character < 0xA0)) {
            result += "&#" + std::to_string(static_cast<unsigned>(character)) + ';';
        } else {
            appendUtf8(result, character);
        }
    }
    return Message::verbatim(result + (offset < text.size() ? "…'" : "'"));
}

Message anyOf(std::vector<Message> items, std::size_t most) {
    return listOf(std::move(items), most, MessagePattern("%1 or %2"));
}

Message allOf(std::vector<Message> items, std::size_t most) {
    return listOf(std::move(items), most, MessagePattern("%1 and %2"));
}

} // namespace xsd
