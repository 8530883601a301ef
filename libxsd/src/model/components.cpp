#include "model/components.h"

namespace xsd::model {

// cvc-wildcard-name
bool Wildcard::allows(const Name* name, std::string_view namespaceUri) const {
    if (name == nullptr) {
        return constraint.allowsNamespace(namespaceUri);
    }
    const bool isRefusedAsDefined = constraint.disallowsDefined && globalDeclarations != nullptr &&
                                    name->id < globalDeclarations->size() && (*globalDeclarations)[name->id] != nullptr;
    return !isRefusedAsDefined && constraint.allowsName(*name);
}

} // namespace xsd::model
