#include "platform/encoding_converter.h"

#include <array>
#include <cerrno>
#include <optional>

#include <iconv.h>

namespace xsd::platform {
namespace {

/// One direction of conversion.
class Iconv {
public:
    Iconv(const std::string& from, const std::string& to) : handle_(iconv_open(to.c_str(), from.c_str())) {}
    Iconv(const Iconv&) = delete;
    Iconv& operator=(const Iconv&) = delete;
    ~Iconv() {
        if (isOpen()) {
            iconv_close(handle_);
        }
    }

    bool isOpen() const { return handle_ != reinterpret_cast<iconv_t>(-1); }

    /// Converts as much of `input` as it can, and leaves the rest there.
    void convert(std::string_view& input, std::string& output) {
        auto* next = const_cast<char*>(input.data());
        std::size_t left = input.size();
        run(&next, &left, output);
        input.remove_prefix(input.size() - left);
    }

    /// Writes out what the converter holds back, and returns it to its first shift state.
    void finish(std::string& output) { run(nullptr, nullptr, output); }

private:
    void run(char** input, std::size_t* inputLeft, std::string& output) {
        std::array<char, 16384> buffer;
        for (bool full = true; full;) {
            char* next = buffer.data();
            std::size_t room = buffer.size();
            const std::size_t result = iconv(handle_, input, inputLeft, &next, &room);
            full = result == static_cast<std::size_t>(-1) && errno == E2BIG;
            output.append(buffer.data(), next);
        }
    }

    iconv_t handle_;
};

constexpr std::size_t byteEscapeSize = 3;

/// The byte that the start of `text` stands for, if appendByteEscape() wrote it.
std::optional<char> escapedByteAt(std::string_view text) {
    if (text.size() < byteEscapeSize) {
        return std::nullopt;
    }
    const auto byte = static_cast<char>(((text[1] & 0x03) << 6) | (text[2] & 0x3F));
    std::string escape;
    appendByteEscape(escape, byte);
    return text.starts_with(escape) ? std::optional(byte) : std::nullopt;
}

class SystemConverter final : public EncodingConverter {
public:
    explicit SystemConverter(const std::string& encoding) : decoder_(encoding, "UTF-8"), encoder_("UTF-8", encoding) {}

    bool isOpen() const { return decoder_.isOpen() && encoder_.isOpen(); }

    void decode(std::string_view bytes, std::string& text) override {
        for (decoder_.convert(bytes, text); !bytes.empty(); decoder_.convert(bytes, text)) {
            appendByteEscape(text, bytes.front());
            bytes.remove_prefix(1);
        }
        decoder_.finish(text);
    }

    std::size_t encode(std::string_view text, std::string& bytes) override {
        std::string_view rest = text;
        encoder_.convert(rest, bytes);
        while (const std::optional<char> byte = escapedByteAt(rest)) {
            bytes += *byte;
            rest.remove_prefix(byteEscapeSize);
            encoder_.convert(rest, bytes);
        }
        encoder_.finish(bytes);
        return text.size() - rest.size();
    }

private:
    Iconv decoder_;
    Iconv encoder_;
};

} // namespace

std::unique_ptr<EncodingConverter> openSystemConverter(const std::string& encoding) {
    auto converter = std::make_unique<SystemConverter>(encoding);
    return converter->isOpen() ? std::move(converter) : nullptr;
}

} // namespace xsd::platform
