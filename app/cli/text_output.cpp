#include "output.h"
#include "terminal.h"

#include <cstdio>
#include <sstream>

namespace xsdtool {
namespace {

namespace colour {
constexpr std::string_view bold = "\033[1m";
constexpr std::string_view red = "\033[1;31m";
constexpr std::string_view yellow = "\033[1;33m";
constexpr std::string_view cyan = "\033[1;36m";
constexpr std::string_view reset = "\033[0m";
} // namespace colour

/// The part of a line that is shown: a document may be one line of many megabytes.
struct Excerpt {
    std::string before;
    std::string marked;
    std::string after;
};

std::size_t characterStart(std::string_view text, std::size_t offset) {
    while (offset > 0 && offset < text.size() && (static_cast<unsigned char>(text[offset]) & 0xC0) == 0x80) {
        --offset;
    }
    return offset;
}

Excerpt excerptOf(const xsd::Location& location) {
    constexpr std::size_t reach = 100;
    const std::string_view text = location.source->text();
    const std::size_t begin = std::min(location.span.begin, text.size());
    const std::size_t from = characterStart(text, begin - std::min(begin, reach));
    const std::size_t to = characterStart(text, std::min(begin + reach, text.size()));

    const std::string_view before = text.substr(from, begin - from);
    const std::size_t lineBreak = before.find_last_of("\r\n");
    std::string_view rest = text.substr(begin, std::max(to, begin) - begin);
    const std::size_t lineEnd = rest.find_first_of("\r\n");
    rest = rest.substr(0, lineEnd);
    const std::size_t marked = std::min(location.span.size(), rest.size());

    const bool cutBefore = lineBreak == std::string_view::npos && from > 0;
    const bool cutAfter = lineEnd == std::string_view::npos && to < text.size();
    return {(cutBefore ? "…" : "") + std::string(before.substr(lineBreak + 1)), std::string(rest.substr(0, marked)),
            std::string(rest.substr(marked)) + (cutAfter ? "…" : "")};
}

std::string_view verdictText(ExitStatus status) {
    switch (status) {
    case ExitStatus::Valid:
        return "valid";
    case ExitStatus::Invalid:
        return "invalid";
    case ExitStatus::SchemaError:
        return "the schema has errors";
    case ExitStatus::Undecided:
    case ExitStatus::BadUsage:
        return "not checked, because a file cannot be read";
    case ExitStatus::LimitExceeded:
        break;
    }
    return "not checked to the end, because a limit was exceeded";
}

std::string pathLines(const xsd::SchemaChange& change) {
    constexpr std::size_t mostShown = 10;
    const std::size_t shown = std::min(change.paths.size(), mostShown);
    std::string lines;
    for (std::size_t i = 0; i < shown; ++i) {
        lines += "    At " + printable(change.paths[i]) + '\n';
    }
    const std::uint64_t more = change.paths.size() - shown + change.morePaths;
    if (!change.allPathsCounted) {
        lines += "    Paths not shown: " + std::to_string(more) + " or more\n";
    } else if (more > 0) {
        lines += "    Paths not shown: " + std::to_string(more) + '\n';
    }
    return lines;
}

class TextOutput final : public Output {
public:
    void diagnostic(const xsd::Diagnostic& diagnostic) override {
        const bool isError = diagnostic.severity == xsd::Severity::Error;
        std::string text =
            entry(diagnostic.location, isError ? "error" : "warning", isError ? colour::red : colour::yellow,
                  diagnostic.message.text() + " [" + diagnostic.code + "]");
        for (const xsd::Related& related : diagnostic.related) {
            text += entry(related.location, "note", colour::cyan, related.message.text());
        }
        // Verdicts and diagnostics keep their order when both streams go to one file.
        std::fflush(stdout);
        std::fputs(text.c_str(), stderr);
    }

    void verdict(const std::string& subject, ExitStatus status) override {
        std::puts((printable(subject) + ": " + std::string(verdictText(status))).c_str());
    }

    void change(const xsd::Diagnostic& change, const xsd::SchemaChange& details) override {
        const auto placeOf = [](const xsd::Location& location) {
            return printable(location.source->path()) +
                   (location.source->text().empty()
                        ? ""
                        : ':' + std::to_string(location.source->position(location.span.begin).line));
        };
        text(change.code + ": " + printable(change.message.text()) + '\n' + pathLines(details) +
             "    In the new schema: " + placeOf(change.location) + '\n');
        for (const xsd::Related& related : change.related) {
            text("    " + related.message.text() + ": " + placeOf(related.location) + '\n');
        }
    }

    void text(const std::string& text) override {
        if (!isTerminal(stdout)) {
            std::fputs(text.c_str(), stdout);
            return;
        }
        std::istringstream lines(text);
        for (std::string line; std::getline(lines, line);) {
            std::puts(printable(line).c_str());
        }
    }

    void finish(ExitStatus /*status*/) override {}

private:
    std::string painted(std::string_view colourCode, const std::string& text) const {
        return coloured_ ? std::string(colourCode) + text + std::string(colour::reset) : text;
    }

    std::string entry(const xsd::Location& location, const std::string& label, std::string_view colourCode,
                      const std::string& message) const {
        const xsd::Position position = location.source->position(location.span.begin);
        const std::string place = printable(location.source->path()) + ':' + std::to_string(position.line) + ':' +
                                  std::to_string(position.column) + ':';
        std::string text =
            painted(colour::bold, place) + ' ' + painted(colourCode, label + ':') + ' ' + printable(message) + '\n';
        if (!location.source->text().empty()) {
            text += sourceLine(excerptOf(location), position.line, colourCode);
        }
        return text;
    }

    std::string sourceLine(const Excerpt& excerpt, std::size_t line, std::string_view colourCode) const {
        constexpr std::size_t gutterWidth = 5;
        std::string number = std::to_string(line);
        number.insert(0, gutterWidth - std::min(gutterWidth, number.size()), ' ');
        const std::string caret = '^' + std::string(std::max<std::size_t>(displayWidth(excerpt.marked), 1) - 1, '~');
        return number + " | " + printable(excerpt.before + excerpt.marked + excerpt.after) + '\n' +
               std::string(number.size(), ' ') + " | " + std::string(displayWidth(excerpt.before), ' ') +
               painted(colourCode, caret) + '\n';
    }

    bool coloured_ = wantsColour(stderr);
};

} // namespace

std::unique_ptr<Output> makeTextOutput() {
    return std::make_unique<TextOutput>();
}

} // namespace xsdtool
