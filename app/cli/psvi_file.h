#pragma once

#include "xsd/psvi.h"

#include <fstream>
#include <memory>
#include <optional>
#include <string>

namespace xsdtool {

/// The file that --psvi names. It is written item by item, so its size costs no memory.
class PsviFile {
public:
    /// `mostRepetition` is Limits::psviRepetition.
    PsviFile(const std::string& path, std::size_t mostRepetition);

    /// Gives the error if the limit has cut the items short. The file is well-formed even then.
    std::optional<xsd::Diagnostic> add(const std::shared_ptr<const xsd::Source>& instance, const xsd::Psvi& psvi);
    /// Both are false if the file could not be opened or written.
    bool isGood() const { return stream_.good(); }
    bool finish();

private:
    /// Gives the number of items that it has written.
    std::size_t writeItems(const xsd::Source& instance, const xsd::Psvi& psvi);

    std::ofstream stream_;
    std::size_t mostRepetition_;
    bool empty_ = true;
};

} // namespace xsdtool
