#include "sample/value_maker.h"

#include "regex/pattern.h"
#include "regex/syntax.h"
#include "sample/pattern_search.h"
#include "sample/range_values.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::generate {
namespace {

using datatypes::Builtin;
using datatypes::Datatype;
using datatypes::Decimal;
using datatypes::Facet;
using datatypes::FacetKind;
using ValueTaker = std::function<bool(const std::string&)>;

constexpr std::uint64_t longestSampleValue = 1'000'000;
constexpr std::array boundKinds{FacetKind::MinInclusive, FacetKind::MaxInclusive, FacetKind::MinExclusive,
                                FacetKind::MaxExclusive};

/// Writes random texts that a pattern matches.
class PatternWriter {
public:
    PatternWriter(const regex::SyntaxTree& tree, std::uint64_t seed)
        : tree_(tree), random_(seed), characters_(tree.classes.size()) {}

    /// While the text is shorter than `length`, each repeat may go up to `stretch` rounds past its minimum.
    std::string write(std::uint64_t stretch, std::size_t length) {
        std::u32string text;
        std::vector<std::pair<regex::NodeIndex, std::uint64_t>> pending{{tree_.root(), 0}};
        for (std::size_t steps = 0; !pending.empty() && steps < 4 * longestSampleValue; ++steps) {
            const auto [index, round] = pending.back();
            pending.pop_back();
            const regex::SyntaxNode& node = tree_.nodes[index];
            if (node.kind == regex::SyntaxNode::Kind::Character) {
                text += pick(node.characterClass);
            } else if (node.kind == regex::SyntaxNode::Kind::Choice) {
                pending.emplace_back(node.children[random_.below(node.children.size())], 0);
            } else if (node.kind == regex::SyntaxNode::Kind::Sequence) {
                for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
                    pending.emplace_back(*child, 0);
                }
            } else if (round < node.bounds.min || (round < node.bounds.max && round - node.bounds.min < stretch &&
                                                   text.size() < length && random_.below(stretch * 2 + 1) > 0)) {
                pending.insert(pending.end(), {{index, round + 1}, {node.children.front(), 0}});
            }
        }
        std::string encoded;
        for (const char32_t character : text) {
            appendUtf8(encoded, character);
        }
        return encoded;
    }

    /// Whether to take digits where letters would do too.
    bool prefersDigits = false;

private:
    char32_t pick(std::uint32_t index) {
        if (!characters_[index]) {
            characters_[index] = tree_.classes[index].characters();
        }
        const std::u32string_view digits = U"1234567890";
        for (const std::u32string_view familiar :
             std::initializer_list<std::u32string_view>{prefersDigits ? digits : U"", U"abcdefghiklmnoprstuvw",
                                                        U"ABCDEFGHIKLMNOPRSTUVW", digits, U"+-_.:/ "}) {
            std::u32string allowed;
            std::ranges::copy_if(familiar, std::back_inserter(allowed),
                                 [&](char32_t each) { return characters_[index]->contains(each); });
            if (!allowed.empty()) {
                return allowed[random_.below(allowed.size())];
            }
        }
        const auto& ranges = characters_[index]->ranges();
        const regex::CharacterRange range =
            ranges.empty() ? regex::CharacterRange{'?', '?'} : ranges[random_.below(ranges.size())];
        const auto chosen =
            static_cast<char32_t>(range.first + random_.below(std::min<std::size_t>(range.last - range.first + 1, 64)));
        if (xml::isChar(chosen)) {
            return chosen;
        }
        return xml::isChar(range.last) ? range.last : U' ';
    }

    const regex::SyntaxTree& tree_;
    SeededRandom random_;
    std::vector<std::optional<regex::CharacterSet>> characters_;
};

/// The value of a counting facet. `length` stands in for a missing `minLength` or `maxLength`.
std::uint64_t countOf(const Datatype& type, FacetKind kind, std::uint64_t otherwise) {
    const Facet* facet = type.facet(kind);
    if (facet == nullptr && kind <= FacetKind::MaxLength) {
        facet = type.facet(FacetKind::Length);
    }
    return std::min(facet != nullptr ? facet->count : otherwise, longestSampleValue);
}

std::string twoDigits(std::size_t number) {
    return std::to_string(100 + number).substr(1);
}

std::string plausibleString(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, const char*>, 11> byName{{{"mail", "info@example.com"},
                                                                                      {"phone", "+1 555 0100"},
                                                                                      {"street", "1 Main Street"},
                                                                                      {"city", "Springfield"},
                                                                                      {"country", "NL"},
                                                                                      {"currency", "EUR"},
                                                                                      {"zip", "12345"},
                                                                                      {"postal", "12345"},
                                                                                      {"version", "1.0"},
                                                                                      {"url", "https://example.com/"},
                                                                                      {"lang", "en"}}};
    const std::string lowered = asciiLowercase(name);
    const auto* known =
        std::ranges::find_if(byName, [&](const auto& entry) { return lowered.find(entry.first) != npos; });
    return known != byName.end() ? known->second : std::string(name);
}

std::string binaryOf(Builtin primitive, std::uint64_t octets, std::size_t variant) {
    if (primitive == Builtin::HexBinary) {
        return octets == 0 ? "" : twoDigits(variant % 100) + std::string(2 * (octets - 1), 'A');
    }
    std::string text = std::string(octets / 3 * 4, 'A') + std::array{"", "AA==", "AAA="}.at(octets % 3);
    return text.replace(0, 1, text.empty() ? 0 : 1, static_cast<char>('A' + variant % 26));
}

/// The text cut at its start, or padded there, to a length that the type allows.
std::string fittedTo(const Datatype& type, std::string text) {
    const std::uint64_t least = countOf(type, FacetKind::MinLength, 0);
    const std::uint64_t most = countOf(type, FacetKind::MaxLength, longestSampleValue);
    if (text.size() > most) {
        text.erase(0, text.size() - most);
    }
    const std::size_t length = characterCount(text);
    if (length < least) {
        text.insert(0, least - length, 'x');
    }
    return text;
}

std::vector<std::string> typicalStrings(const Datatype& type, const ValueRequest& request) {
    const std::string suffix = request.variant > 0 ? std::to_string(request.variant + 1) : "";
    std::string plausible;
    if (type.primitive() == Builtin::AnyUri) {
        plausible = "https://example.com/" + suffix;
    } else if (type.isAtomic(Builtin::Language)) {
        plausible = request.variant > 0 ? "en-x" + suffix : "en";
    } else {
        plausible = plausibleString(request.name) + suffix;
    }
    const std::string fitted = fittedTo(type, std::string(request.name) + suffix);
    const bool isAscii = std::ranges::none_of(fitted, isContinuationByte);
    const std::uint64_t shortest = std::max<std::uint64_t>(countOf(type, FacetKind::MinLength, 1), 1);
    const auto letter = static_cast<char>('a' + request.variant % 26);
    return {plausible, isAscii ? fitted : "x" + suffix, std::string(shortest, letter), ""};
}

std::vector<std::string> typicalValues(const Datatype& type, const ValueRequest& request) {
    const std::size_t variant = request.variant;
    const std::string number = std::to_string(variant + 1);
    const std::string year = std::to_string(2024 + variant / 28);
    const std::string day = twoDigits(1 + variant % 28);
    const std::string time = twoDigits((9 + variant / 30) % 24) + ':' + twoDigits(30 + variant % 30) + ":00";
    const auto zoned = [](const std::string& text) { return std::vector{text, text + 'Z'}; };
    switch (type.primitive()) {
    case Builtin::Boolean:
        return {variant % 2 == 0 ? "true" : "false", "true", "false", "1", "0"};
    case Builtin::Decimal:
    case Builtin::Float:
    case Builtin::Double:
        return {number + ".5", number, '-' + number, "0." + number, "0"};
    case Builtin::Duration:
        return {'P' + number + 'D', 'P' + number + 'M', "PT" + number + 'S', "-P" + number + 'D'};
    case Builtin::DateTime:
        return zoned(year + "-03-" + day + "T09:30:00");
    case Builtin::Time:
        return zoned(time);
    case Builtin::Date:
        return zoned(year + "-03-" + day);
    case Builtin::GYearMonth:
        return zoned(std::to_string(2024 + variant) + "-03");
    case Builtin::GYear:
        return zoned(std::to_string(2024 + variant));
    case Builtin::GMonthDay:
        return zoned("--03-" + day);
    case Builtin::GDay:
        return zoned("---" + day);
    case Builtin::GMonth:
        return zoned("--" + twoDigits(1 + variant % 12));
    case Builtin::HexBinary:
    case Builtin::Base64Binary:
        return {binaryOf(type.primitive(),
                         std::min(countOf(type, FacetKind::MaxLength, longestSampleValue),
                                  countOf(type, FacetKind::MinLength, 0) + 3),
                         variant)};
    default:
        return typicalStrings(type, request);
    }
}

/// The bound and its neighbours. A date or duration has its numbers changed by one.
std::vector<std::string> valuesAround(const Facet& bound, std::size_t variant) {
    std::vector<std::string> values;
    const bool isNumber = bound.value.primitive() >= Builtin::Decimal && bound.value.primitive() <= Builtin::Double;
    const auto number = isNumber ? Decimal::parse(bound.text) : std::nullopt;
    if (number) {
        for (const std::string& step :
             std::vector<std::string>{std::to_string(variant), "1", "0.5", "0.1", "0.01", "0.001", "0.000001"}) {
            const Decimal distance = Decimal::parse(step).value_or(Decimal());
            values.insert(values.end(), {(*number + distance).format(), (*number - distance).format()});
        }
    }
    values.push_back(bound.text);
    for (std::size_t end = bound.text.size(); end > 0; --end) {
        for (const int step : {1, -1}) {
            const auto digit = static_cast<char>(bound.text[end - 1] + step);
            if (isDigit(bound.text[end - 1]) && isDigit(digit)) {
                values.push_back(std::string(bound.text).replace(end - 1, 1, 1, digit));
            }
        }
    }
    return values;
}

bool proposeFromPatterns(const Datatype& type, const ValueRequest& request, const ValueTaker& take) {
    constexpr std::uint64_t tries = 120;
    const std::uint64_t least = countOf(type, FacetKind::MinLength, 0);
    const std::uint64_t most = countOf(type, FacetKind::MaxLength, least + 16);
    std::vector<const Facet*> facets = type.effectiveFacets();
    std::erase_if(facets, [](const Facet* facet) { return !facet->pattern; });
    return std::any_of(facets.rbegin(), facets.rend(), [&](const Facet* facet) {
        PatternWriter writer(facet->pattern->syntax(), request.variant);
        for (std::uint64_t attempt = 0; attempt < tries; ++attempt) {
            writer.prefersDigits = attempt % 7 == 6;
            const std::array<std::uint64_t, 5> stretches{3, 1, 0, least + 1, 8 * least + 8};
            const std::uint64_t length = attempt % 2 == 0 ? most : least;
            if (take(writer.write(stretches.at(attempt % stretches.size()), length))) {
                return true;
            }
        }
        return false;
    });
}

bool proposeLists(const Datatype& type, const ValueRequest& request, const ValueTaker& take) {
    const std::uint64_t length = std::min(std::max<std::uint64_t>(countOf(type, FacetKind::MinLength, 0), 1),
                                          countOf(type, FacetKind::MaxLength, longestSampleValue));
    return proposeValues(*type.itemType(), request, [&](const std::string& item) {
        std::string text;
        for (std::uint64_t i = 0; i < length && tokens(item).size() == 1; ++i) {
            text += (i > 0 ? " " : "") + item;
        }
        return tokens(text).size() == length && take(text);
    });
}

/// Proposes lists of a list type's items, values of a union's members, or the typical values of an atomic type.
bool proposeByVariety(const Datatype& type, const ValueRequest& request, const ValueTaker& take) {
    if (type.itemType() != nullptr) {
        return proposeLists(type, request, take);
    }
    if (!type.members().empty()) {
        return std::ranges::any_of(type.members(),
                                   [&](const auto& member) { return proposeValues(*member, request, take); });
    }
    return std::ranges::any_of(typicalValues(type, request),
                               [&](const std::string& text) { return !text.empty() && take(text); });
}

/// Texts for the search among patterns to stay close to: those that would do if the type had no patterns.
std::vector<std::string> guidesFor(const Datatype& type, const ValueRequest& request) {
    constexpr std::size_t mostGuides = 8;
    std::vector<std::string> guides;
    if (type.variety() == datatypes::Variety::Atomic && type.primitive() != Builtin::String) {
        guides = typicalValues(type, request);
        std::ranges::move(valuesWithinBounds(type, request.variant), std::back_inserter(guides));
        std::erase_if(guides, [&type](const std::string& text) { return !isWithinBounds(type, text); });
    } else if (type.variety() != datatypes::Variety::Atomic) {
        proposeByVariety(type, request, [&guides](const std::string& text) {
            guides.push_back(text);
            return guides.size() == mostGuides;
        });
    }
    guides.resize(std::min(guides.size(), mostGuides));
    guides.push_back(request.variant > 0 ? std::to_string(request.variant) : "");
    return guides;
}

/// For enumerated values that a pattern wants written in another way, such as 01 for 1.
bool proposeRespelt(const Datatype& type, const ValueTaker& take) {
    const bool isOfNames = type.mayContain(Builtin::QName) || type.mayContain(Builtin::Notation);
    return !isOfNames && searchPatterns(type, {}, std::array{type.enumerations().front().text}, take);
}

/// The proposals that take no account of patterns.
bool proposePlainly(const Datatype& type, const ValueRequest& request, const ValueTaker& take) {
    const auto isNearBound = [&](FacetKind kind) {
        return type.facet(kind) != nullptr &&
               std::ranges::any_of(valuesAround(*type.facet(kind), request.variant), take);
    };
    return proposeByVariety(type, request, take) || std::ranges::any_of(boundKinds, isNearBound) ||
           std::ranges::any_of(valuesWithinBounds(type, request.variant), take);
}

} // namespace

bool proposeValues(const Datatype& type, const ValueRequest& request, const ValueTaker& take) {
    const std::span<const Facet> choices = type.enumerations();
    for (std::size_t i = 0; i < choices.size(); ++i) {
        const Facet& choice = choices[(i + request.variant) % choices.size()];
        const auto* name = std::get_if<datatypes::QName>(&choice.value.data());
        if (take(name != nullptr && request.spell ? request.spell(*name) : choice.text)) {
            return true;
        }
    }
    const datatypes::Context noNames;
    const LenientContext lenient(noNames);
    const auto isValid = [&](const std::string& text) { return type.accepts(text, lenient); };
    if (!choices.empty()) {
        return !std::ranges::any_of(choices, isValid, &Facet::text) && proposeRespelt(type, take);
    }
    bool hasOfferedValid = false;
    const auto noteAndTake = [&](const std::string& text) {
        hasOfferedValid = hasOfferedValid || isValid(text);
        return take(text);
    };
    // The search costs most, so it is kept for types that nothing else has served.
    const auto search = [&] {
        return !hasOfferedValid && searchPatterns(type, {}, guidesFor(type, request), noteAndTake);
    };
    if (proposePlainly(type, request, noteAndTake)) {
        return true;
    }
    // Chance makes varied strings, but absurd dates.
    if (datatypes::isDateOrTime(type.primitive()) || type.primitive() == Builtin::Duration) {
        return search() || proposeFromPatterns(type, request, take) || take("");
    }
    return proposeFromPatterns(type, request, noteAndTake) || search() || take("");
}

std::vector<std::string> edgeValues(const Datatype& type) {
    std::vector<std::string> values;
    for (const Facet* facet : type.effectiveFacets()) {
        const std::uint64_t count = std::min(facet->count, longestSampleValue);
        if (std::ranges::count(boundKinds, facet->kind) > 0) {
            std::ranges::move(valuesAround(*facet, 1), std::back_inserter(values));
        } else if (facet->kind == FacetKind::TotalDigits || facet->kind == FacetKind::FractionDigits) {
            values.insert(values.end(), {std::string(count + 1, '1'), "0." + std::string(count + 1, '1'),
                                         std::string(count, '1') + ".1"});
        } else if (facet->kind == FacetKind::Enumeration) {
            values.insert(values.end(), {facet->text, ' ' + facet->text + ' ', '+' + facet->text, '0' + facet->text});
        }
        for (std::uint64_t length = count - std::min<std::uint64_t>(count, 1);
             facet->kind <= FacetKind::MaxLength && length <= count + 1; ++length) {
            values.insert(values.end(),
                          {std::string(length, 'a'), std::string(length, 'A'), std::string(length, '1'),
                           binaryOf(Builtin::HexBinary, length, 0), binaryOf(Builtin::Base64Binary, length, 0)});
            for (const char* item : {"1 ", "a "}) {
                std::string& list = values.emplace_back();
                while (type.itemType() != nullptr && list.size() < 2 * length) {
                    list += item;
                }
            }
        }
    }
    for (const auto& member : type.members()) {
        std::ranges::move(edgeValues(*member), std::back_inserter(values));
    }
    if (type.itemType() != nullptr) {
        std::ranges::move(edgeValues(*type.itemType()), std::back_inserter(values));
    }
    return values;
}

} // namespace xsd::generate
