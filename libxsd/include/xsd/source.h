#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace xsd {

/// A half-open range of bytes in Source::text().
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - begin; }
    bool contains(std::size_t offset) const { return begin <= offset && offset < end; }
    friend bool operator==(const Span&, const Span&) = default;
};

/// A place as people name it. Both numbers count from 1, the column in characters.
struct Position {
    std::size_t line = 1;
    std::size_t column = 1;

    friend bool operator==(const Position&, const Position&) = default;
};

class SourceStorage;

/// The text of one document, as UTF-8 without a byte-order mark and with its own line endings.
/// Immutable, and safe to share between threads.
class Source : public std::enable_shared_from_this<Source> {
public:
    /// Text that is UTF-8 already, such as an editor's buffer. An encoding declaration in it is not acted on.
    static std::shared_ptr<const Source> fromText(std::string path, std::string text);

    /// The bytes of a file, decoded as its byte-order mark or XML declaration says.
    /// Bytes that cannot be decoded are reported when the document is parsed.
    static std::shared_ptr<const Source> fromBytes(std::string path, std::string bytes);

    Source(std::string path, std::unique_ptr<const SourceStorage> storage);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    ~Source();

    /// The name shown in diagnostics, and the base of relative locations in the document.
    const std::string& path() const { return path_; }
    std::string_view text() const { return text_; }
    std::string_view text(Span span) const { return text_.substr(span.begin, span.size()); }

    Position position(std::size_t offset) const;
    /// The line that holds `offset`, without its line ending.
    Span lineAt(std::size_t offset) const;

    /// For libxsd's own use.
    const SourceStorage& storage() const { return *storage_; }

private:
    class LineIndex;

    std::string path_;
    std::unique_ptr<const SourceStorage> storage_;
    std::string_view text_;
    std::unique_ptr<LineIndex> lines_;
};

} // namespace xsd
