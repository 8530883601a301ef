#include "model/values.h"

#include "datatypes/datatype.h"
#include "model/derivation.h"
#include "xml/tree.h"

namespace xsd::model {
namespace {

std::optional<datatypes::TypedValue> evaluate(const Schema& schema, const ValueConstraint& constraint,
                                              const TypeDefinition& type) {
    const SimpleType* simple = simpleTypeOf(type);
    if (simple == nullptr || simple->variety == SimpleType::Variety::Absent) {
        return std::nullopt;
    }
    return simple->datatype->evaluate(constraint.lexicalForm, ValueContext(schema, constraint.context));
}

} // namespace

std::optional<std::string_view> ValueContext::namespaceOf(std::string_view prefix) const {
    return element_ != nullptr ? element_->namespaceOf(prefix) : std::nullopt;
}

bool ValueContext::hasNotation(std::string_view namespaceUri, std::string_view local) const {
    return schema_.find(SymbolSpace::Notation, schema_.names.find(namespaceUri, local)) != nullptr;
}

bool haveSameValue(const Schema& schema, const ValueConstraint& a, const TypeDefinition& typeOfA,
                   const ValueConstraint& b, const TypeDefinition& typeOfB) {
    const auto first = evaluate(schema, a, typeOfA);
    const auto second = evaluate(schema, b, typeOfB);
    return first && second ? equalOrIdentical(first->value, second->value) : a.lexicalForm == b.lexicalForm;
}

} // namespace xsd::model
