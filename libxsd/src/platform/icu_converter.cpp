#include "platform/encoding_converter.h"
#include "platform/encoding_tables.h"

#include <unicode/ucnv.h>
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace xsd::platform {
namespace {

constexpr std::size_t unitsAtOnce = 4096;

/// Leaves the error standing. ICU's own callback for that drops invisible characters in silence.
void stopEncoding(const void* /*context*/, UConverterFromUnicodeArgs* /*arguments*/, const UChar* /*units*/,
                  std::int32_t /*length*/, UChar32 /*character*/, UConverterCallbackReason /*reason*/,
                  UErrorCode* /*status*/) {}

bool isByteEscape(char32_t character) {
    return character >= firstByteEscape && character <= firstByteEscape + 0xFF;
}

/// Reads a character of UTF-8 or a byte escape. Negative for anything else.
UChar32 takeCharacterOrEscape(std::string_view text, std::size_t& offset) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data() + offset);
    const auto available = static_cast<std::int32_t>(std::min<std::size_t>(text.size() - offset, U8_MAX_LENGTH));
    if (available >= 3 && bytes[0] == 0xED && (bytes[1] & 0xFC) == 0xB0 && U8_IS_TRAIL(bytes[2])) {
        offset += 3;
        return static_cast<UChar32>(firstByteEscape) + ((bytes[1] & 0x03) << 6) + (bytes[2] & 0x3F);
    }
    std::int32_t length = 0;
    UChar32 character = 0;
    U8_NEXT(bytes, length, available, character);
    offset += static_cast<std::size_t>(length);
    return character;
}

/// Returns the end of what it has written.
char* writeUtf8(char* out, char32_t character) {
    std::size_t length = 0;
    U8_APPEND_UNSAFE(out, length, character);
    return out + length;
}

class IcuConverter final : public EncodingConverter {
public:
    explicit IcuConverter(EncodingTable table) : corrections_(std::move(table.corrections)) {
        UErrorCode status = U_ZERO_ERROR;
        converter_.adoptInstead(ucnv_open(table.name.c_str(), &status));
        ucnv_setToUCallBack(converter(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
        ucnv_setFromUCallBack(converter(), stopEncoding, nullptr, nullptr, nullptr, &status);
        for (const CodeCorrection& correction : corrections_) {
            mayNeedCorrection_.set(correction.inIcu % mayNeedCorrection_.size());
            mayNeedCorrection_.set(correction.character % mayNeedCorrection_.size());
        }
    }

    bool isOpen() const { return converter_.isValid(); }

    void decode(std::string_view bytes, std::string& text) override {
        // ICU counts in 32 bits.
        constexpr std::size_t mostBytes = 1 << 30;
        std::array<UChar, unitsAtOnce> units;
        std::array<std::int32_t, unitsAtOnce> offsets;
        for (bool isDone = bytes.empty(); !isDone;) {
            const std::string_view part = bytes.substr(0, mostBytes);
            const char* next = part.data();
            UChar* end = units.data();
            UErrorCode status = U_ZERO_ERROR;
            ucnv_toUnicode(converter(), &end, units.data() + units.size(), &next, part.data() + part.size(),
                           offsets.data(), part.size() == bytes.size(), &status);
            appendUnits({units.data(), end}, offsets, part, text);
            auto taken = static_cast<std::size_t>(next - part.data());
            if (U_FAILURE(status) && status != U_BUFFER_OVERFLOW_ERROR) {
                taken -= std::min(taken, invalidByteCount());
                taken += decodeInvalid(bytes.substr(taken), text);
            }
            bytes.remove_prefix(taken);
            isDone = bytes.empty() && status != U_BUFFER_OVERFLOW_ERROR;
        }
    }

    std::size_t encode(std::string_view text, std::string& bytes) override {
        Pending pending;
        for (std::size_t offset = 0; offset < text.size();) {
            const std::size_t begin = offset;
            const Spelling spelling = spellingOf(takeCharacterOrEscape(text, offset));
            if (spelling.forIcu >= 0) {
                pending.add(spelling.forIcu, begin);
            }
            const bool mustWrite = spelling.forIcu < 0 || pending.units.size() >= unitsAtOnce;
            if (mustWrite && !write(pending, false, bytes)) {
                return pending.offsets.front();
            }
            if (spelling.forIcu < 0 && spelling.bytes.empty()) {
                return begin;
            }
            bytes += spelling.bytes;
        }
        return write(pending, true, bytes) ? text.size() : pending.offsets.front();
    }

private:
    /// How a character is written: by ICU, as given bytes, or not at all.
    struct Spelling {
        UChar32 forIcu = -1;
        std::string bytes;
    };

    /// UTF-16 that waits to be encoded, and where each unit stands in the text.
    struct Pending {
        std::vector<UChar> units;
        std::vector<std::size_t> offsets;

        void add(UChar32 character, std::size_t offset) {
            if (U_IS_BMP(character)) {
                units.push_back(static_cast<UChar>(character));
            } else {
                units.insert(units.end(), {U16_LEAD(character), U16_TRAIL(character)});
            }
            offsets.resize(units.size(), offset);
        }
    };

    UConverter* converter() const { return converter_.getAlias(); }

    void appendUnits(std::span<const UChar> units, std::span<const std::int32_t> offsets, std::string_view bytes,
                     std::string& text) {
        // Half a pair may be left from the last call.
        std::array<char, 3 * unitsAtOnce + U8_MAX_LENGTH> buffer;
        char* out = buffer.data();
        for (std::size_t i = 0; i < units.size(); ++i) {
            char32_t character = units[i];
            // UTF-7 and a few others can spell half a pair. It stays in the text, for the parser to report.
            if (lead_ != 0 && !U16_IS_TRAIL(character)) {
                out = writeUtf8(out, std::exchange(lead_, 0));
            }
            if (U16_IS_LEAD(character)) {
                lead_ = character;
                continue;
            }
            if (U16_IS_TRAIL(character) && lead_ != 0) {
                character = U16_GET_SUPPLEMENTARY(std::exchange(lead_, 0), character);
            } else if (mayNeedCorrection_[character % mayNeedCorrection_.size()]) {
                character = corrected(character, bytes.substr(static_cast<std::size_t>(std::max(offsets[i], 0))));
            }
            out = writeUtf8(out, character);
        }
        text.append(buffer.data(), out);
    }

    /// `bytes` start with those that ICU has read as the character.
    char32_t corrected(char32_t character, std::string_view bytes) const {
        for (const CodeCorrection& correction : corrections_) {
            if (correction.inIcu == character && bytes.starts_with(correction.bytes)) {
                return correction.character;
            }
        }
        return character;
    }

    std::size_t invalidByteCount() const {
        std::array<char, 32> invalid{};
        auto length = static_cast<std::int8_t>(invalid.size());
        UErrorCode status = U_ZERO_ERROR;
        ucnv_getInvalidChars(converter(), invalid.data(), &length, &status);
        return static_cast<std::uint8_t>(length);
    }

    /// Deals with the start of `bytes`, which ICU has refused. Returns how many it has taken.
    std::size_t decodeInvalid(std::string_view bytes, std::string& text) const {
        for (const CodeCorrection& correction : corrections_) {
            if (correction.inIcu == 0 && bytes.starts_with(correction.bytes)) {
                std::array<char, U8_MAX_LENGTH> buffer{};
                text.append(buffer.data(), writeUtf8(buffer.data(), correction.character));
                return correction.bytes.size();
            }
        }
        // Only one code unit is given up, since the next may be markup.
        const std::string_view unit = bytes.substr(0, static_cast<std::uint8_t>(ucnv_getMinCharSize(converter())));
        for (const char byte : unit) {
            appendByteEscape(text, byte);
        }
        return unit.size();
    }

    Spelling spellingOf(UChar32 read) const {
        const auto character = static_cast<char32_t>(read);
        if (isByteEscape(character)) {
            return {.bytes = {static_cast<char>(character - firstByteEscape)}};
        }
        if (read <= 0 || !mayNeedCorrection_[character % mayNeedCorrection_.size()]) {
            return {read};
        }
        const auto own = std::ranges::find(corrections_, character, &CodeCorrection::character);
        if (own != corrections_.end()) {
            return own->bytes.empty() ? Spelling{static_cast<UChar32>(own->inIcu)} : Spelling{.bytes = own->bytes};
        }
        // ICU would write a code that means another character.
        const bool isDisplaced =
            std::ranges::find(corrections_, character, &CodeCorrection::inIcu) != corrections_.end();
        return isDisplaced ? Spelling() : Spelling{read};
    }

    /// Empties `pending`. After a failure, its first offset is that of the character that cannot be written.
    bool write(Pending& pending, bool isLast, std::string& bytes) {
        // ICU takes no null pointer.
        pending.units.reserve(1);
        const UChar* next = pending.units.data();
        UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
        while (status == U_BUFFER_OVERFLOW_ERROR) {
            std::array<char, unitsAtOnce> buffer;
            char* end = buffer.data();
            status = U_ZERO_ERROR;
            ucnv_fromUnicode(converter(), &end, buffer.data() + buffer.size(), &next,
                             pending.units.data() + pending.units.size(), nullptr, isLast, &status);
            bytes.append(buffer.data(), end);
        }
        if (U_FAILURE(status)) {
            const auto taken = static_cast<std::size_t>(next - pending.units.data());
            pending.offsets = {taken > 0 ? pending.offsets[taken - 1] : 0};
            return false;
        }
        pending.units.clear();
        pending.offsets.clear();
        return true;
    }

    icu::LocalUConverterPointer converter_;
    std::vector<CodeCorrection> corrections_;
    /// By the low bits of a character. It keeps the search of the corrections off the usual path.
    std::bitset<4096> mayNeedCorrection_;
    /// The first half of a surrogate pair, or 0.
    char32_t lead_ = 0;
};

} // namespace

std::unique_ptr<EncodingConverter> openIcuConverter(const std::string& encoding) {
    EncodingTable table = encodingTableFor(encoding);
    if (table.name.empty()) {
        return nullptr;
    }
    auto converter = std::make_unique<IcuConverter>(std::move(table));
    return converter->isOpen() ? std::move(converter) : nullptr;
}

} // namespace xsd::platform
