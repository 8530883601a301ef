#include "model/components.h"

namespace xsd::model {

// cvc-wildcard-name
bool Wildcard::allows(const Name* name, std::string_view namespaceUri) const {
    if (name == nullptr) {
        return constraint.allowsNamespace(namespaceUri);
    }
    const bool mayBeDefined =
        constraint.disallowsDefined && globalDeclarations != nullptr && name->id < globalDeclarations->size();
    const Component* declaration = mayBeDefined ? (*globalDeclarations)[name->id] : nullptr;
    // The xml: attributes are built in for convenience, and are not declarations of the schema.
    const bool isRefusedAsDefined =
        declaration != nullptr && (declaration->document != nullptr || namespaceUri != uri::xml);
    return !isRefusedAsDefined && constraint.allowsName(*name);
}

} // namespace xsd::model
