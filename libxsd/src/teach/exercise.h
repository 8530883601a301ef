#pragma once

#include "xsd/diagnostic.h"

#include <string>
#include <vector>

namespace xsd::teach {

/// The task of a lesson: to change a schema or an instance until some documents get the right verdicts.
struct Exercise {
    struct Check {
        /// What it stands for, such as "an order without items is refused".
        std::string label;
        std::string document;
        bool valid = false;
    };

    std::string schema;
    std::string instance;
    /// Otherwise it is the instance that the learner changes. The other one is judged as the lesson gave it.
    bool editsSchema = true;
    /// Further documents for the learner's schema, so that one which allows anything does not pass.
    std::vector<Check> checks;
    /// XPath tests of the learner's instance, each with its label, so that one with nothing in it does not pass.
    std::vector<std::pair<std::string, std::string>> requirements;
};

struct Goal {
    Message text;
    bool isMet = false;
};

/// `attempt` is the learner's text of what the exercise has them change. It is solved once all the goals are met.
std::vector<Goal> goalsOf(const Exercise& exercise, const std::string& attempt);

} // namespace xsd::teach
