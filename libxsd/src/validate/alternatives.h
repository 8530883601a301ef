#pragma once

#include "validate/instance.h"
#include "validate/plans.h"
#include "xpath/node.h"

namespace xsd::validation {

/// Conditional type assignment, and the inherited attributes that it sees. All of it is about the tag just read.
class TypeSelector {
public:
    explicit TypeSelector(Instance& instance) : instance_(instance) {}

    /// The first alternative whose test holds, or the default one. Null if the declared type stands.
    const model::TypeAlternative* select(const model::ElementDeclaration& declaration);

    /// At a start tag, once its type is known.
    void passOnAttributes(const TypePlan& type);
    /// At an end tag.
    void leave() {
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

    const xpath::Node& buildElement();
    bool isInheritable(const xml::Attribute& attribute, const TypePlan& type) const;

    Instance& instance_;
    xpath::Forest forest_;
    std::vector<Inherited> inherited_;
};

} // namespace xsd::validation
