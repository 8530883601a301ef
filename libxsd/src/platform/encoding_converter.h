#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace xsd::platform {

/// Converts text from one character encoding to another, with the system's iconv.
class EncodingConverter {
public:
    /// The names are iconv's.
    EncodingConverter(const std::string& from, const std::string& to);
    EncodingConverter(const EncodingConverter&) = delete;
    EncodingConverter& operator=(const EncodingConverter&) = delete;
    ~EncodingConverter();

    /// False if either encoding is unknown. Nothing else may be called then.
    bool isOpen() const { return handle_ != nullptr; }

    /// Converts as much of `input` as it can, and leaves the rest there.
    void convert(std::string_view& input, std::string& output);

    /// Writes out what the converter holds back, and returns it to its first shift state.
    void finish(std::string& output);

private:
    void run(char** input, std::size_t* inputLeft, std::string& output);

    void* handle_ = nullptr;
};

} // namespace xsd::platform
