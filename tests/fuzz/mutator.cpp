// A mutator for libFuzzer that copies and removes whole elements, attributes and values. Most changes of single bytes
// only misspell a name, while these keep the markup well-formed and so reach the later stages.

#include <random>
#include <string>
#include <vector>

// NOLINTNEXTLINE(readability-identifier-naming): it is libFuzzer's own.
extern "C" std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t largestSize);

namespace {

struct Piece {
    std::size_t begin = 0;
    std::size_t size = 0;
};

/// The stretches that run from one of the `openers` to the next of the `closers`, without either.
std::vector<Piece> piecesBetween(std::string_view text, std::string_view openers, std::string_view closers) {
    std::vector<Piece> pieces;
    for (std::size_t at = text.find_first_of(openers); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(closers, at + 1);
        if (end == std::string_view::npos) {
            break;
        }
        pieces.push_back({at + 1, end - at - 1});
        at = text.find_first_of(openers, end + 1);
    }
    return pieces;
}

/// Each element whole, going by the nesting of tags alone.
std::vector<Piece> elementsOf(std::string_view text) {
    std::vector<Piece> elements;
    std::vector<std::size_t> open;
    for (const auto& [begin, size] : piecesBetween(text, "<", ">")) {
        const std::string_view tag = text.substr(begin, size);
        if (tag.ends_with('/') || tag.starts_with('!')) {
            elements.push_back({begin - 1, size + 2});
        } else if (!tag.starts_with('/')) {
            open.push_back(begin - 1);
        } else if (!open.empty()) {
            elements.push_back({open.back(), begin + size + 1 - open.back()});
            open.pop_back();
        }
    }
    return elements;
}

/// Each attribute with the space before it.
std::vector<Piece> attributesOf(std::string_view text) {
    std::vector<Piece> attributes;
    for (const auto& [begin, size] : piecesBetween(text, "\"", "\"")) {
        if (const std::size_t space = text.rfind(' ', begin - 1); space != std::string_view::npos) {
            attributes.push_back({space, begin + size + 1 - space});
        }
    }
    return attributes;
}

/// Puts a copy of one piece before another or in its place, or removes one.
void shuffle(std::string& text, const std::vector<Piece>& pieces, std::minstd_rand& random) {
    const Piece from = pieces[random() % pieces.size()];
    const Piece to = pieces[random() % pieces.size()];
    const auto way = random() % 4;
    if (way == 0) {
        text.insert(to.begin, text.substr(from.begin, from.size));
    } else if (way == 1) {
        text.erase(to.begin, to.size);
    } else {
        text.replace(to.begin, to.size, text.substr(from.begin, from.size));
    }
}

/// The pieces of one kind, chosen at random. None, one time in four, which leaves the change to libFuzzer.
std::vector<Piece> choosePieces(std::string_view text, std::minstd_rand& random) {
    switch (random() % 4) {
    case 0:
        return elementsOf(text);
    case 1:
        return attributesOf(text);
    case 2:
        return piecesBetween(text, "\"", "\"");
    default:
        return {};
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t largestSize,
                                               unsigned int seed) {
    std::minstd_rand random(seed);
    std::string text(data, size);
    const std::vector<Piece> pieces = choosePieces(text, random);
    if (pieces.empty()) {
        return LLVMFuzzerMutate(data, size, largestSize);
    }
    shuffle(text, pieces, random);
    return text.copy(data, largestSize);
}
