#include "load/assertions.h"

namespace xsd::load {

model::Test buildTest(Context& /*context*/, Site site) {
    const Property& test = *site->find(Attribute::Test);
    return {std::string(test.value), test.place, nullptr};
}

std::vector<const model::Assertion*> buildAssertions(Context& context, Site site, std::string_view tag,
                                                     model::Component& owner) {
    std::vector<const model::Assertion*> assertions;
    for (const Node& child : site->children) {
        if (child.tag == tag && child.find(Attribute::Test) != nullptr) {
            auto& assertion = context.create<model::Assertion>(site.at(child), &owner);
            assertion.test = buildTest(context, site.at(child));
            assertions.push_back(&assertion);
        }
    }
    return assertions;
}

} // namespace xsd::load
