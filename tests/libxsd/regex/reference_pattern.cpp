#include "reference_pattern.h"

#include <array>

ReferencePattern ReferencePattern::random(std::mt19937& generator, int depth) {
    ReferencePattern pattern;
    if (depth == 0 || generator() % 5 == 0) {
        constexpr std::array classes{"a", "a", "a", "b", "ab", "bc", "c"};
        pattern.letters_ = classes[generator() % classes.size()];
    } else {
        const std::size_t parts = generator() % 16 == 0 ? 0 : 1 + generator() % 3;
        pattern.isChoice_ = parts > 0 && generator() % 3 == 0;
        for (std::size_t i = 0; i < parts; ++i) {
            pattern.parts_.push_back(random(generator, depth - 1));
        }
    }
    if (generator() % 3 != 0) {
        pattern.min_ = generator() % 4;
        pattern.max_ = pattern.min_ + generator() % 3;
        pattern.isUnbounded_ = generator() % 6 == 0;
    }
    return pattern;
}

std::string ReferencePattern::text() const {
    std::string body;
    for (const ReferencePattern& part : parts_) {
        body += (isChoice_ && !body.empty() ? "|" : "") + part.text();
    }
    const std::string atom = letters_.empty() ? "(" + body + ")" : "[" + letters_ + "]";
    if (min_ == 1 && max_ == 1 && !isUnbounded_) {
        return atom;
    }
    return atom + "{" + std::to_string(min_) + "," + (isUnbounded_ ? "" : std::to_string(max_)) + "}";
}

bool ReferencePattern::matches(std::string_view value) const {
    return ends(value, {0}).contains(value.size());
}

std::string ReferencePattern::sample(std::mt19937& generator, std::size_t longest) const {
    std::string value;
    const std::size_t rounds = min_ + generator() % (max_ - min_ + 1);
    for (std::size_t round = 0; round < rounds && value.size() < longest; ++round) {
        if (!letters_.empty()) {
            value += letters_[generator() % letters_.size()];
        } else if (isChoice_) {
            value += parts_[generator() % parts_.size()].sample(generator, longest);
        } else {
            for (const ReferencePattern& part : parts_) {
                value += part.sample(generator, longest);
            }
        }
    }
    return value.substr(0, longest);
}

ReferencePattern::Offsets ReferencePattern::endsOfOneRound(std::string_view value, const Offsets& starts) const {
    Offsets result;
    if (!letters_.empty()) {
        for (const std::size_t start : starts) {
            if (start < value.size() && letters_.find(value[start]) != std::string::npos) {
                result.insert(start + 1);
            }
        }
    } else if (isChoice_) {
        for (const ReferencePattern& part : parts_) {
            result.merge(part.ends(value, starts));
        }
    } else {
        result = starts;
        for (const ReferencePattern& part : parts_) {
            result = part.ends(value, result);
        }
    }
    return result;
}

ReferencePattern::Offsets ReferencePattern::ends(std::string_view value, Offsets starts) const {
    for (unsigned round = 0; round < min_ && !starts.empty(); ++round) {
        starts = endsOfOneRound(value, starts);
    }
    for (unsigned round = min_; !starts.empty() && (isUnbounded_ || round < max_); ++round) {
        const std::size_t known = starts.size();
        starts.merge(endsOfOneRound(value, starts));
        if (starts.size() == known) {
            break;
        }
    }
    return starts;
}
