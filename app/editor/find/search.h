#pragma once

#include "xsd/source.h"

#include <QString>

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace studio {

struct SearchQuery {
    QString pattern;
    bool matchCase = false;
    bool wholeWords = false;
    bool regularExpression = false;

    friend bool operator==(const SearchQuery&, const SearchQuery&) = default;
};

struct SearchResult {
    std::vector<xsd::Span> matches;
    /// One for each match, if a replacement was given.
    std::vector<std::string> replacements;
    /// Why the search failed. Then there are no matches.
    QString error;
};

struct Replacement {
    /// After a regular expression, $1 or \1 stands for a group, $0 for the match, \n and \t for a line break and a tab.
    QString text;
    std::string lineEnding = "\n";
};

/// Finds every match in UTF-8 text, which may hold invalid bytes. Safe to call on any thread.
SearchResult search(std::string_view text, const SearchQuery& query, const std::optional<Replacement>& replacement = {},
                    const std::stop_token& stop = {});

} // namespace studio
