#pragma once

#include "xsd/diagnostic.h"

#include <optional>
#include <string>
#include <string_view>

namespace xsd {

/// How a document's bytes became text: what a faithful save needs, and what the parser must report.
struct Decoding {
    struct Fault {
        Span span;
        Message message;
    };

    std::string encoding = "UTF-8";
    bool byteOrderMark = false;
    std::optional<Fault> fault;
};

/// Where the text of a Source lives: in memory, or in a mapped file.
class SourceStorage {
public:
    /// This many zero bytes follow the text, so that scanners need no bounds checks.
    static constexpr std::size_t padding = 64;

    virtual ~SourceStorage() = default;
    virtual std::string_view text() const = 0;
    /// Says that a range will not be needed soon. It stays readable; a mapped file gives the memory back.
    virtual void release(Span /*span*/) const {}
    /// Whether the text is that of a file on the disk, which another program can change.
    virtual bool isMapped() const { return false; }
    /// Whether that has happened. Nothing that was learnt from the text can be trusted then.
    virtual bool hasChanged() const { return false; }
    /// Whether a read has found a part of the file gone. Much quicker than hasChanged().
    virtual bool isCutShort() const { return false; }

    Decoding decoding;
};

/// An empty string that can take `size` bytes and then become a Source without being copied.
std::string roomForText(std::size_t size);

class MemoryStorage final : public SourceStorage {
public:
    explicit MemoryStorage(std::string text) : padded_(std::move(text)) { padded_.append(padding, '\0'); }
    std::string_view text() const override { return {padded_.data(), padded_.size() - padding}; }

private:
    std::string padded_;
};

} // namespace xsd
