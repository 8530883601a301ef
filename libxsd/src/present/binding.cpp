#include "present/binding.h"

#include "model/describe.h"
#include "present/labels.h"
#include "validate/assess.h"

namespace xsd::present {

const model::Component* startFor(const model::Component& selected) {
    const model::Component& subject = subjectOf(selected);
    return validation::Request().startFrom(subject) ? &subject : nullptr;
}

Message descriptionOf(const model::Component& component) {
    return model::describe(component);
}

std::optional<Message> olderLanguageOf(const xsd::Schema& schema) {
    const auto& documents = componentsOf(schema).documents;
    if (documents.empty() || documents.front()->dialect == model::Dialect::Xsd) {
        return std::nullopt;
    }
    return model::describe(documents.front()->dialect);
}

} // namespace xsd::present
