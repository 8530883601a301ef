#include "sample/nearest_text.h"

#include "regex/alphabet.h"
#include "regex/automaton.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <queue>
#include <set>

namespace xsd::generate {
namespace {

/// Runs several patterns side by side. Its states are numbered as they are reached, from 0 for the start.
class PatternProduct {
public:
    static constexpr std::size_t dead = SIZE_MAX;

    explicit PatternProduct(std::span<const std::shared_ptr<const regex::Pattern>> patterns) {
        std::vector<regex::CharacterSet> sets;
        std::vector<regex::State> start;
        for (const auto& pattern : patterns) {
            const regex::Automaton& automaton = automata_.emplace_back(pattern->syntax());
            sets.insert(sets.end(), automaton.characterSets().begin(), automaton.characterSets().end());
            start.push_back(steppers_.emplace_back(automaton).start());
        }
        alphabet_.emplace(sets);
        chooseCharacters(sets);
        numberOf(std::move(start));
    }

    /// One for each kind that the patterns tell apart, and all digits, which bounds tell apart.
    const std::u32string& characters() const { return characters_; }

    bool accepts(std::size_t state) const { return std::ranges::all_of(*states_[state], &regex::State::accepting); }

    std::size_t after(std::size_t state, char32_t character) {
        const auto [known, isNew] = transitions_.try_emplace({state, alphabet_->symbolOf(character)}, dead);
        if (!isNew) {
            return known->second;
        }
        std::vector<regex::State> next = *states_[state];
        for (std::size_t i = 0; i < next.size(); ++i) {
            steppers_[i].advance(next[i], character);
            if (next[i].isDead()) {
                return dead;
            }
        }
        known->second = numberOf(std::move(next));
        return known->second;
    }

private:
    void chooseCharacters(const std::vector<regex::CharacterSet>& sets) {
        std::u32string candidates = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-_.:/@ ";
        for (const regex::CharacterSet& set : sets) {
            for (const regex::CharacterRange range : set.ranges()) {
                candidates += {range.first, std::min<char32_t>(range.last + 1, regex::lastCodePoint)};
            }
        }
        std::set<std::uint32_t> symbols;
        for (const char32_t candidate : candidates) {
            const bool isNewKind = xml::isChar(candidate) && symbols.insert(alphabet_->symbolOf(candidate)).second;
            const bool isNewDigit = candidate >= '0' && candidate <= '9' && characters_.find(candidate) == npos;
            if (isNewKind || isNewDigit) {
                characters_ += candidate;
            }
        }
    }

    std::size_t numberOf(std::vector<regex::State> state) {
        const auto [entry, isNew] = numbers_.try_emplace(std::move(state), states_.size());
        if (isNew) {
            states_.push_back(&entry->first);
        }
        return entry->second;
    }

    std::deque<regex::Automaton> automata_;
    std::deque<regex::Stepper> steppers_;
    std::optional<regex::Alphabet> alphabet_;
    std::u32string characters_;
    std::map<std::vector<regex::State>, std::size_t> numbers_;
    std::vector<const std::vector<regex::State>*> states_;
    std::map<std::pair<std::size_t, std::uint32_t>, std::size_t> transitions_;
};

/// Dijkstra's search over pairs of a state and a place in the guide, where each edit of the guide has a cost.
class GuidedSearch {
public:
    /// Each pair is reached by up to `routes` different texts.
    GuidedSearch(PatternProduct& product, std::string_view guide, std::size_t routes)
        : product_(product), routes_(routes) {
        for (std::size_t offset = 0; offset < guide.size();) {
            guide_ += nextCharacter(guide, offset);
        }
        add({});
    }

    /// The next text, until there is none or `budget` is spent.
    std::optional<std::string> next(std::size_t& budget) {
        while (!pending_.empty() && budget > 0) {
            const std::size_t index = pending_.top().second;
            pending_.pop();
            const Prefix prefix = prefixes_[index];
            std::vector<std::size_t>& earlier = visits_[{prefix.state, prefix.used}];
            if (earlier.size() == routes_ || std::ranges::count(earlier, prefix.hash) > 0) {
                continue;
            }
            earlier.push_back(prefix.hash);
            budget -= std::min(budget, product_.characters().size());
            extend(index);
            if (prefix.used == guide_.size() && product_.accepts(prefix.state)) {
                return textOf(index);
            }
        }
        return std::nullopt;
    }

private:
    /// The edits that tend to keep a value, such as adding a time zone or a leading zero, cost least.
    static constexpr std::size_t costOfLeadingZero = 1;
    static constexpr std::size_t costAtEnd = 2;
    static constexpr std::size_t costOfChange = 3;
    static constexpr std::size_t costOfShift = 4;

    struct Prefix {
        std::size_t state = 0;
        /// How many characters of the guide it stands for.
        std::size_t used = 0;
        std::size_t cost = 0;
        /// Tells texts apart, since different edits can give the same.
        std::size_t hash = 0;
        std::size_t before = 0;
        /// Zero where a character of the guide was dropped.
        char32_t last = 0;
    };

    void add(const Prefix& prefix) {
        const auto earlier = visits_.find({prefix.state, prefix.used});
        if (earlier == visits_.end() || earlier->second.size() < routes_) {
            pending_.emplace(prefix.cost, prefixes_.size());
            prefixes_.push_back(prefix);
        }
    }

    void append(std::size_t index, char32_t character, std::size_t used, std::size_t cost) {
        const Prefix from = prefixes_[index];
        const std::size_t state = character != 0 ? product_.after(from.state, character) : from.state;
        const std::size_t hash = character != 0 ? from.hash * 1'000'003 + character : from.hash;
        if (state != PatternProduct::dead) {
            add({state, from.used + used, from.cost + cost, hash, index, character});
        }
    }

    std::size_t costOfInserting(char32_t character, std::size_t place) const {
        if (place == guide_.size()) {
            return costAtEnd;
        }
        const bool startsNumber =
            guide_.find_first_not_of(U"+-") == place && guide_[place] >= '0' && guide_[place] <= '9';
        return startsNumber && character == '0' ? costOfLeadingZero : costOfShift;
    }

    void extend(std::size_t index) {
        const std::size_t used = prefixes_[index].used;
        const bool isAtEnd = used == guide_.size();
        if (!isAtEnd) {
            append(index, guide_[used], 1, 0);
            append(index, 0, 1, used + 1 == guide_.size() ? costAtEnd : costOfShift);
        }
        for (const char32_t character : product_.characters()) {
            append(index, character, 0, costOfInserting(character, used));
            if (!isAtEnd) {
                append(index, character, 1, costOfChange);
            }
        }
    }

    std::string textOf(std::size_t index) const {
        std::u32string backwards;
        for (; index != 0; index = prefixes_[index].before) {
            backwards += prefixes_[index].last;
        }
        std::erase(backwards, U'\0');
        std::string text;
        for (auto each = backwards.rbegin(); each != backwards.rend(); ++each) {
            appendUtf8(text, *each);
        }
        return text;
    }

    using CostAndIndex = std::pair<std::size_t, std::size_t>;

    PatternProduct& product_;
    std::size_t routes_;
    std::u32string guide_;
    std::vector<Prefix> prefixes_;
    std::priority_queue<CostAndIndex, std::vector<CostAndIndex>, std::greater<>> pending_;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> visits_;
};

} // namespace

bool proposeNearestTexts(std::span<const std::shared_ptr<const regex::Pattern>> patterns,
                         std::span<const std::string> guides, const std::function<bool(const std::string&)>& take) {
    constexpr std::size_t stepsOfPass = 400'000;
    PatternProduct product(patterns);
    // The nearest text of some guide mostly does, and costs far less to find than the next ones.
    for (const std::size_t routes : {1, 12}) {
        for (const std::string& guide : guides) {
            std::size_t budget = stepsOfPass / guides.size();
            GuidedSearch search(product, guide, routes);
            for (std::size_t count = 0; count < 4 * routes; ++count) {
                const std::optional<std::string> text = search.next(budget);
                if (text && take(*text)) {
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace xsd::generate
