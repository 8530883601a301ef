#include "sample/pattern_search.h"

#include "regex/pattern.h"
#include "sample/nearest_text.h"
#include "support/text.h"

#include <algorithm>
#include <map>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using datatypes::Datatype;
using datatypes::Facet;
using datatypes::FacetKind;

std::string zonePatternOf(const Datatype& type) {
    const std::string zone = "(Z|[+\\-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))";
    if (type.explicitTimezone() == datatypes::ExplicitTimezone::Prohibited) {
        return "";
    }
    return type.explicitTimezone() == datatypes::ExplicitTimezone::Required ? zone : zone + '?';
}

/// Without the time zone. Leap years are left to the type's own check.
std::string calendarPatternOf(Builtin primitive) {
    const std::string year = "-?([1-9][0-9]{3,}|0[0-9]{3})";
    const std::string month = "(0[1-9]|1[0-2])";
    const std::string monthDay = "(" + month + "-(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31)";
    const std::string time = "(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?|24:00:00)";
    const std::map<Builtin, std::string> patterns{{Builtin::DateTime, year + '-' + monthDay + 'T' + time},
                                                  {Builtin::Time, time},
                                                  {Builtin::Date, year + '-' + monthDay},
                                                  {Builtin::GYearMonth, year + '-' + month},
                                                  {Builtin::GYear, year},
                                                  {Builtin::GMonthDay, "--" + monthDay},
                                                  {Builtin::GDay, "---(0[1-9]|[12][0-9]|3[01])"},
                                                  {Builtin::GMonth, "--" + month}};
    return patterns.at(primitive);
}

std::string durationPatternOf(const Datatype& type) {
    const std::string months = "([0-9]+Y([0-9]+M)?|[0-9]+M)";
    const std::string seconds = "[0-9]+(\\.[0-9]+)?S";
    const std::string time = "T([0-9]+H([0-9]+M)?(" + seconds + ")?|[0-9]+M(" + seconds + ")?|" + seconds + ")";
    const std::string days = "([0-9]+D(" + time + ")?|" + time + ")";
    if (type.isAtomic(Builtin::YearMonthDuration)) {
        return "-?P" + months;
    }
    return type.isAtomic(Builtin::DayTimeDuration) ? "-?P" + days : "-?P(" + months + days + "?|" + days + ")";
}

std::string stringPatternOf(const Datatype& type) {
    if (type.isAtomic(Builtin::NcName)) {
        return "[\\i-[:]][\\c-[:]]*";
    }
    if (type.isAtomic(Builtin::Name)) {
        return "\\i\\c*";
    }
    if (type.isAtomic(Builtin::NmToken)) {
        return "\\c+";
    }
    if (type.isAtomic(Builtin::Language)) {
        return "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*";
    }
    if (type.whiteSpace() == datatypes::WhiteSpace::Collapse) {
        return "(\\S+( \\S+)*)?";
    }
    return type.whiteSpace() == datatypes::WhiteSpace::Replace ? "[\\S ]*" : "[\\s\\S]*";
}

/// The lexical space of an atomic type, or a little more.
std::string lexicalPatternOf(const Datatype& type) {
    const std::string decimal = "[+\\-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)";
    if (datatypes::isDateOrTime(type.primitive())) {
        return calendarPatternOf(type.primitive()) + zonePatternOf(type);
    }
    switch (type.primitive()) {
    case Builtin::Boolean:
        return "true|false|0|1";
    case Builtin::Decimal:
        return type.isAtomic(Builtin::Integer) ? "[+\\-]?[0-9]+" : decimal;
    case Builtin::Float:
    case Builtin::Double:
        return decimal + "([eE][+\\-]?[0-9]+)?|-?INF|NaN";
    case Builtin::Duration:
        return durationPatternOf(type);
    case Builtin::HexBinary:
        return "([0-9a-fA-F]{2})*";
    case Builtin::Base64Binary:
        return "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/][AQgw]==|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=)?";
    default:
        return stringPatternOf(type);
    }
}

/// The length facets as a pattern. Empty where there are none, or where no pattern says them simply.
std::string lengthPatternOf(const Datatype& type) {
    const Facet* exact = type.facet(FacetKind::Length);
    const Facet* least = exact != nullptr ? exact : type.facet(FacetKind::MinLength);
    const Facet* most = exact != nullptr ? exact : type.facet(FacetKind::MaxLength);
    if (least == nullptr && most == nullptr) {
        return "";
    }
    // The first item of a list has no space before it, and so stands outside the repeat.
    const std::uint64_t outside = type.itemType() != nullptr ? 1 : 0;
    const auto rounds = [outside](const Facet& facet) {
        return std::to_string(std::max(facet.count, outside) - outside);
    };
    const std::string quantifier =
        '{' + (least != nullptr ? rounds(*least) : "0") + ',' + (most != nullptr ? rounds(*most) : "") + '}';
    if (type.itemType() != nullptr) {
        return "\\S+( \\S+)" + quantifier;
    }
    if (type.primitive() == Builtin::HexBinary) {
        return "(..)" + quantifier;
    }
    const bool countsCharacters = type.primitive() == Builtin::String || type.primitive() == Builtin::AnyUri;
    return countsCharacters ? anyCharacterPattern + quantifier : "";
}

/// One pattern for each step that has any, since those of one step are alternatives.
std::vector<std::string> stepPatternsOf(const Datatype& type) {
    std::vector<std::string> patterns;
    const Datatype* step = nullptr;
    for (const Facet* facet : type.effectiveFacets()) {
        if (facet->pattern && facet->step == step) {
            patterns.back() += '|' + facet->pattern->text();
        } else if (facet->pattern) {
            patterns.push_back(facet->pattern->text());
            step = facet->step;
        }
    }
    return patterns;
}

std::string enumerationPatternOf(const Datatype& type) {
    std::string pattern;
    for (const Facet& choice : type.enumerations()) {
        pattern += (pattern.empty() ? "" : "|") + literalPattern(choice.text);
    }
    return pattern;
}

/// All that a text of the type must match. It leaves out what the members of a union demand.
std::vector<std::string> allPatternsOf(const Datatype& type) {
    std::vector<std::string> patterns = stepPatternsOf(type);
    if (type.itemType() != nullptr) {
        for (const std::string& item : allPatternsOf(*type.itemType())) {
            patterns.push_back("((" + item + ")( (" + item + "))*)?");
        }
    } else if (type.members().empty()) {
        patterns.push_back(lexicalPatternOf(type));
    }
    // Other types have several spellings of each value.
    if (!type.enumerations().empty() && type.primitive() == Builtin::String) {
        patterns.push_back(enumerationPatternOf(type));
    }
    if (std::string length = lengthPatternOf(type); !length.empty()) {
        patterns.push_back(std::move(length));
    }
    return patterns;
}

/// The length of the escape, character class or single byte at the start.
std::size_t regexTokenLength(std::string_view rest) {
    std::size_t length = 0;
    std::size_t openClasses = 0;
    do {
        const char c = rest[length];
        openClasses += c == '[' ? 1 : 0;
        openClasses -= c == ']' && openClasses > 0 ? 1 : 0;
        length += c == '\\' ? 2 : 1;
    } while (openClasses > 0 && length < rest.size());
    if (rest.starts_with("\\p{") || rest.starts_with("\\P{")) {
        length = std::min(rest.find('}'), rest.size()) + 1;
    }
    return std::min(length, rest.size());
}

/// Takes the first of the outermost branches off `rest`, and gives its pattern.
std::string takeMatchesBranch(std::string_view& rest) {
    const std::string anything = std::string(anyCharacterPattern) + '*';
    std::string pattern;
    bool isOpenAtStart = true;
    bool isOpenAtEnd = true;
    bool followsQuantifier = false;
    for (int depth = 0; !rest.empty() && (depth > 0 || rest.front() != '|');) {
        const std::string_view token = rest.substr(0, regexTokenLength(rest));
        rest.remove_prefix(token.size());
        depth += static_cast<int>(token == "(") - static_cast<int>(token == ")");
        isOpenAtStart = isOpenAtStart && token != "^";
        isOpenAtEnd = isOpenAtEnd && token != "$";
        const bool isReluctance = token == "?" && followsQuantifier;
        if (token != "^" && token != "$" && !isReluctance) {
            pattern += token == "\\$" ? "$" : token;
        }
        followsQuantifier = token == "?" || token == "*" || token == "+" || token == "}";
    }
    return (isOpenAtStart ? anything : "") + pattern + (isOpenAtEnd ? anything : "");
}

} // namespace

std::string literalPattern(std::string_view text) {
    std::string pattern;
    for (const char c : text) {
        if (std::string_view("\\|.?*+(){}[]-^").find(c) != npos) {
            pattern += '\\';
        }
        pattern += c;
    }
    return pattern;
}

std::string patternOfMatches(std::string_view regex) {
    std::string pattern = takeMatchesBranch(regex);
    while (!regex.empty()) {
        regex.remove_prefix(1);
        pattern += '|' + takeMatchesBranch(regex);
    }
    return pattern;
}

bool searchPatterns(const Datatype& type, std::vector<std::string> further, std::span<const std::string> guides,
                    const std::function<bool(const std::string&)>& take) {
    std::ranges::move(allPatternsOf(type), std::back_inserter(further));
    if (!type.members().empty()) {
        return std::ranges::any_of(type.members(),
                                   [&](const auto& member) { return searchPatterns(*member, further, guides, take); });
    }
    std::vector<std::shared_ptr<const regex::Pattern>> patterns;
    for (const std::string& text : further) {
        if (auto pattern = regex::Pattern::compile(text, type.version()).pattern) {
            patterns.push_back(std::move(pattern));
        }
    }
    return proposeNearestTexts(patterns, guides, take);
}

} // namespace xsd::generate
