#include "platform/encoding_converter.h"

#include <array>
#include <cerrno>
#include <iconv.h>

namespace xsd::platform {

EncodingConverter::EncodingConverter(const std::string& from, const std::string& to) {
    const iconv_t handle = iconv_open(to.c_str(), from.c_str());
    if (handle != reinterpret_cast<iconv_t>(-1)) {
        handle_ = handle;
    }
}

EncodingConverter::~EncodingConverter() {
    if (isOpen()) {
        iconv_close(static_cast<iconv_t>(handle_));
    }
}

void EncodingConverter::convert(std::string_view& input, std::string& output) {
    auto* next = const_cast<char*>(input.data());
    std::size_t left = input.size();
    run(&next, &left, output);
    input.remove_prefix(input.size() - left);
}

void EncodingConverter::finish(std::string& output) {
    run(nullptr, nullptr, output);
}

void EncodingConverter::run(char** input, std::size_t* inputLeft, std::string& output) {
    std::array<char, 16384> buffer;
    for (bool full = true; full;) {
        char* next = buffer.data();
        std::size_t room = buffer.size();
        const std::size_t result = iconv(static_cast<iconv_t>(handle_), input, inputLeft, &next, &room);
        full = result == static_cast<std::size_t>(-1) && errno == E2BIG;
        output.append(buffer.data(), next);
    }
}

} // namespace xsd::platform
