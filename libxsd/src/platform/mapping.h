#pragma once

#include "platform/files.h"

#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>

namespace xsd::platform {

struct GuardedRange;

/// The bytes of a file in memory, followed by zeros.
///
/// The system answers a read beyond the end of a file that has shrunk with SIGBUS. So while any mapping exists there is
/// a handler, which turns the rest of that mapping into zeros. Every other SIGBUS goes to the handler before it.
class Mapping {
public:
    /// Null if the system refuses, or if too many files are mapped already. At least `padding` zeros follow the bytes.
    static std::unique_ptr<Mapping> of(const InputFile& file, std::size_t padding);

    /// For the use of of().
    explicit Mapping(const InputFile& file) : file_(file.duplicate()), stamp_(file_.stamp()) {}
    Mapping(const Mapping&) = delete;
    Mapping& operator=(const Mapping&) = delete;
    ~Mapping();

    std::string_view bytes() const { return {start_, size_}; }
    /// Gives back the memory of a range, which stays readable.
    void release(std::size_t begin, std::size_t end) const;

    /// Whether zeros have taken the place of bytes that were gone.
    bool isCutShort() const;
    /// Whether the file has been written to in any way since it was mapped. This asks the system.
    bool hasChanged() const;

private:
    bool map(std::size_t padding);

    InputFile file_;
    std::optional<FileStamp> stamp_;
    char* start_ = nullptr;
    std::size_t size_ = 0;
    std::size_t padding_ = 0;
    GuardedRange* guard_ = nullptr;
};

} // namespace xsd::platform
