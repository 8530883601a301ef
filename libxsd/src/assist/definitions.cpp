#include "assist/definitions.h"

#include "assist/key_links.h"
#include "assist/usages.h"
#include "present/components.h"
#include "present/labels.h"

namespace xsd::assist {

Place linkedFileAt(const xsd::Schema& schema, const Source& document, std::size_t offset) {
    const model::SchemaDocument* file = locatedAt(present::componentsOf(schema), document, offset);
    return file != nullptr ? present::placeOf(*file) : Place();
}

bool isInValue(const validation::Psvi& psvi, std::size_t offset) {
    const validation::PsviItem* item = psvi.itemAt(offset);
    return item != nullptr && psvi.hasValue(*item) && offset > item->nameSpan.end;
}

std::optional<Span> keyAt(const DocumentContext& instance, std::size_t offset) {
    return targetAt(AssessedDocument(instance), offset);
}

const model::Component* usedAs(const model::Component& selected) {
    return present::namedOwner(present::subjectOf(selected));
}

std::vector<Location> usagesIn(const RefactoringScope& scope, const model::Component& component) {
    return usagesOf(present::componentsOf(scope.schema), component, scope.subjects());
}

} // namespace xsd::assist
