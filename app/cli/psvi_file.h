#pragma once

#include "xsd/psvi.h"

#include <fstream>
#include <string>

namespace xsdtool {

/// The file that --psvi names. It is written item by item, so its size costs no memory.
class PsviFile {
public:
    explicit PsviFile(const std::string& path);

    void add(const xsd::Source& instance, const xsd::Psvi& psvi);
    /// Both are false if the file could not be opened or written.
    bool isGood() const { return stream_.good(); }
    bool finish();

private:
    std::ofstream stream_;
    bool empty_ = true;
};

} // namespace xsdtool
