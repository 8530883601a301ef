#pragma once

#include "xpath/error.h"
#include "xpath/item.h"
#include "xsd/options.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

namespace xsd::xpath {

class Regex;

struct StaticContext {
    /// Without that of "xml", which is always bound.
    std::map<std::string, std::string, std::less<>> namespaces;
    /// For the names of elements and types.
    std::string defaultNamespace;
    /// Expanded names as clarkName() writes them. Their values are given in this order.
    std::vector<std::string> variables;
    /// Empty if there is none.
    std::string baseUri;
    /// How deeply operators may be nested.
    std::size_t depthLimit = Limits().schemaDepth;
};

/// What lasts for many evaluations, such as all those of one assessment. Not thread-safe.
struct DynamicContext {
    /// For each evaluation. A step is about one node visited or one operator applied.
    std::size_t mostSteps = SIZE_MAX;
    std::stop_token stop;
    /// Read from the clock when it is first needed.
    std::optional<DateTime> now;
    /// Set when a step starts from or selects a faulty node. A false result may then only follow from that fault.
    bool metFaultyNode = false;
    /// By absolute URI. XSD leaves both empty. The default collection has the empty URI.
    std::map<std::string, const Node*> documents;
    std::map<std::string, Sequence> collections;
    /// Those that were computed lately, by pattern and flags.
    std::map<std::pair<std::string, std::string>, std::shared_ptr<const Regex>> regexes;
};

struct Focus {
    /// Null if there is no context item.
    const Item* item = nullptr;
    std::size_t position = 1;
    std::size_t size = 1;

    const Item& contextItem() const {
        if (item == nullptr) {
            fail("XPDY0002", message("there is no context item here: in an assertion facet, write $value"));
        }
        return *item;
    }
};

/// Counts the steps of one evaluation.
class Budget {
public:
    explicit Budget(const DynamicContext& context) : left_(context.mostSteps), stop_(context.stop) {}

    void spend(std::size_t steps) {
        if (steps > left_ || stop_.stop_requested()) {
            throw Exhausted();
        }
        left_ -= steps;
    }
    /// Items and text are charged by the memory that they take, so that the limit bounds that too.
    void spendOnItems(std::size_t count) { spend(std::min(count, SIZE_MAX / stepsPerItem) * stepsPerItem); }
    void spendOnText(std::size_t bytes) { spend(bytes / bytesPerStep); }
    void spendOn(const Sequence& sequence);
    /// Arithmetic on very long numbers takes more time than their memory accounts for.
    void spendOnOperand(const Atom& operand);

private:
    static constexpr std::size_t bytesPerStep = 4;
    static constexpr std::size_t stepsPerItem = 16;

    std::size_t left_;
    const std::stop_token& stop_;
};

inline void Budget::spendOnOperand(const Atom& operand) {
    constexpr std::size_t freeDigits = 64;
    constexpr std::size_t stepsPerDigit = 32;
    std::size_t digits = 0;
    if (const auto* number = std::get_if<Decimal>(&operand.data())) {
        digits = number->view().totalDigits();
    } else if (const auto* duration = std::get_if<Duration>(&operand.data())) {
        digits = duration->months.view().totalDigits() + duration->seconds.view().totalDigits();
    }
    spend(digits > freeDigits ? digits * stepsPerDigit : 0);
}

inline void Budget::spendOn(const Sequence& sequence) {
    spendOnItems(sequence.size());
    for (const Item& item : sequence) {
        if (item.isNode()) {
            continue;
        }
        if (const auto* text = std::get_if<std::string>(&item.atom().data())) {
            spendOnText(text->size());
        } else if (const auto* number = std::get_if<Decimal>(&item.atom().data())) {
            spend(number->view().totalDigits());
        } else if (const auto* duration = std::get_if<Duration>(&item.atom().data())) {
            spend(duration->months.view().totalDigits() + duration->seconds.view().totalDigits());
        }
    }
}

} // namespace xsd::xpath
