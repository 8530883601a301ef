#pragma once

#include "validate/instance.h"
#include "validate/plans.h"
#include "xpath/node.h"

#include <deque>

namespace xsd::validation {

/// Conditional type assignment, and the inherited attributes that it sees. All of it is about the tag just read.
class TypeSelector {
public:
    explicit TypeSelector(Instance& instance) : instance_(instance) {}

    /// The first alternative whose test holds, or the default one. Null if the declared type stands.
    const model::TypeAlternative* select(const model::ElementDeclaration& declaration);
    /// Whether select() was called for the current element.
    bool hasChoice() const {
        return choiceCount_ > 0 && choices_[choiceCount_ - 1].depth == instance_.reader().depth();
    }
    /// Its declaration, and what select() gave.
    const model::ElementDeclaration& declaration() const { return *choices_[choiceCount_ - 1].declaration; }
    const model::TypeAlternative* chosen() const { return choices_[choiceCount_ - 1].chosen; }
    /// What was chosen for it, and why.
    Message explainChoice() const;

    /// At a start tag, once its type is known.
    void passOnAttributes(const TypePlan& type);
    /// At an end tag.
    void leave() {
        if (hasChoice()) [[unlikely]] {
            closeChoice();
        }
        while (!inherited_.empty() && inherited_.back().depth == instance_.reader().depth()) [[unlikely]] {
            inherited_.pop_back();
        }
    }

private:
    struct Inherited {
        std::size_t depth = 0;
        xpath::NodeName name;
        std::string value;
    };

    /// Kept while the element is open, so that the reason is put into words only if someone needs it.
    struct Choice {
        std::size_t depth = 0;
        std::size_t diagnosticsBefore = 0;
        const model::ElementDeclaration* declaration = nullptr;
        const model::TypeAlternative* chosen = nullptr;
        xpath::Forest forest;
        const xpath::Node* element = nullptr;
    };

    const xpath::Node& buildElement(xpath::Forest& forest);
    void closeChoice();
    bool isInheritable(const xml::Attribute& attribute, const TypePlan& type) const;

    Instance& instance_;
    /// Those past the count keep their memory for reuse.
    std::deque<Choice> choices_;
    std::size_t choiceCount_ = 0;
    std::vector<Inherited> inherited_;
};

} // namespace xsd::validation
