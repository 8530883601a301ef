#include "xsd/source.h"

#include "platform/memory.h"
#include "support/source_storage.h"
#include "support/text.h"

#include <algorithm>
#include <mutex>
#include <vector>

namespace xsd {

/// Positions at regular offsets, computed on demand. Unlike a table of lines, it stays small for a huge
/// document and quick for one that is a single line.
class Source::LineIndex {
public:
    Position position(const SourceStorage& storage, std::size_t offset) {
        const std::size_t block = offset / blockSize;
        const std::lock_guard lock(mutex_);
        while (checkpoints_.size() <= block) {
            const std::size_t end = checkpoints_.size() * blockSize;
            checkpoints_.push_back(advance(checkpoints_.back(), storage.text(), {end - blockSize, end}));
            if (end % releaseStep == 0) {
                storage.release({end - releaseStep, end});
            }
        }
        return advance(checkpoints_[block], storage.text(), {block * blockSize, offset});
    }

private:
    static constexpr std::size_t blockSize = 4096;
    static constexpr std::size_t releaseStep = blockSize * 1024;

    /// In several plain passes, which the compiler can vectorise.
    static Position advance(Position position, std::string_view text, Span span) {
        const auto endsLine = [&](std::size_t i) {
            return text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n");
        };
        const std::string_view part = text.substr(span.begin, span.size());
        auto lineEnds = static_cast<std::size_t>(std::ranges::count(part, '\n'));
        for (std::size_t i = part.find('\r'); i != std::string_view::npos; i = part.find('\r', i + 1)) {
            lineEnds += endsLine(span.begin + i) ? 1 : 0;
        }
        std::size_t lineStart = 0;
        if (lineEnds > 0) {
            position = {position.line + lineEnds, 1};
            lineStart = part.size();
            while (!endsLine(span.begin + lineStart - 1)) {
                --lineStart;
            }
        }
        const std::string_view line = part.substr(lineStart);
        position.column += line.size() - static_cast<std::size_t>(
                                             std::ranges::count_if(line, [](char c) { return isContinuationByte(c); }));
        return position;
    }

    std::mutex mutex_;
    std::vector<Position> checkpoints_{Position{}};
};

std::string roomForText(std::size_t size) {
    std::string text;
    text.reserve(size + SourceStorage::padding);
    platform::preferLargePages(text.data(), size);
    return text;
}

Source::Source(std::string path, std::unique_ptr<const SourceStorage> storage)
    : path_(std::move(path)),
      storage_(std::move(storage)),
      text_(storage_->text()),
      lines_(std::make_unique<LineIndex>()) {}

Source::~Source() = default;

std::shared_ptr<const Source> Source::fromText(std::string path, std::string text) {
    return std::make_shared<Source>(std::move(path), std::make_unique<MemoryStorage>(std::move(text)));
}

Position Source::position(std::size_t offset) const {
    return lines_->position(*storage_, std::min(offset, text_.size()));
}

Span Source::lineAt(std::size_t offset) const {
    offset = std::min(offset, text_.size());
    const std::size_t previousEnd = text_.substr(0, offset).find_last_of("\r\n");
    return {previousEnd == std::string_view::npos ? 0 : previousEnd + 1,
            std::min(text_.find_first_of("\r\n", offset), text_.size())};
}

} // namespace xsd
