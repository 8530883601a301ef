#include "dialects/draft_types.h"
#include "dialects/refinement.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

/// Whether an export or import lets a definition through. It passes all, unless it switches a kind off or lists its
/// components.
bool letsThrough(const xml::Element& gate, const xml::Element& definition) {
    for (const xml::Element* listed : gate.children) {
        if (valueIn(*listed, "name") == valueIn(definition, "name")) {
            return true;
        }
    }
    const std::string_view setting = valueIn(gate, std::string(definition.name->local) + 's');
    return setting.empty() ? gate.children.empty() : isYes(setting);
}

bool isExported(const xml::Element& definition) {
    if (definition.attribute("export") != nullptr) {
        return isYes(valueIn(definition, "export"));
    }
    const xml::Element* gate = childIn(*definition.parent, {"export"});
    return gate == nullptr || letsThrough(*gate, definition);
}

class May1999Checker {
public:
    May1999Checker(const xml::Element& root, const Refinement& refinement, const Job& job)
        : root_(root), refinement_(refinement), job_(job), targetNamespace_(namespaceDefinedBy(root)) {}

    void check(const xml::Element& element) const {
        const std::string_view tag = element.name->local;
        const Message name = quote(valueIn(element, "name"));
        if (!isDraftFacet(element) && !isInAnnotation(element) &&
            !contains(tokens("schema export import include component annotation datatype basetype literal default "
                             "fixed archetype refines elementType modelGroup "
                             "attrGroup attrDecl notation textEntity externalEntity unparsedEntity any empty mixed "
                             "sequence choice all archetypeRef "
                             "elementTypeRef datatypeRef modelGroupRef attrGroupRef entityRef notationRef"),
                      tag)) {
            refinement_.fail(
                "dialect-syntax", element,
                message("This file is read as %1, which has no element %2", describe(Dialect::May1999), quote(tag)));
        } else if (tag == "datatype" && isDraftBuiltin(valueIn(element, "name"))) {
            refinement_.fail("avoid-built-ins", element, message("%1 is the name of a built-in datatype", name));
        } else if (tag == "elementType" && element.parent != &root_) {
            checkLocal(element);
        } else if (tag == "include" && refinement_.index.targetOf(element) == nullptr) {
            job_.reporter.warning("schema-reference", placeOf(element, "schemaName"),
                                  message("The include is ignored: %1 was not found", quote(locationIn(element))));
        } else if (tag.ends_with("Ref") && !contains({"import", "include", "export"}, element.parent->name->local)) {
            checkReference(element, tag.substr(0, tag.size() - 3));
        }
    }

private:
    void checkLocal(const xml::Element& element) const {
        const std::string_view name = valueIn(element, "name");
        const xml::Element* global = refinement_.index.find(targetNamespace_, name, {"elementType"});
        const xml::Element* model = &element;
        while (contains({"sequence", "choice", "all", "mixed"}, model->parent->name->local)) {
            model = model->parent;
        }
        const auto isNamesake = [&](const xml::Element* other) {
            return other != &element && valueIn(*other, "name") == name &&
                   refinement_.namespaceOf(*other) == targetNamespace_;
        };
        if (isYes(valueIn(element, "global"))) {
            refinement_.fail("nested-may-not-be-global", element, message("A nested element type cannot be global"));
        } else if (global != nullptr && isYes(valueIn(*global, "global"))) {
            refinement_.fail("cannot-shadow-global", element,
                             message("%1 is declared as global, so it cannot be declared again here", quote(name)));
        } else if (std::ranges::any_of(refinement_.elementsIn(*model), isNamesake)) {
            refinement_.fail("element-consistency", element,
                             message("A content model that declares %1 cannot mention it again", quote(name)));
        }
    }

    void checkReference(const xml::Element& reference, std::string_view tag) const {
        const std::string_view name = valueIn(reference, "name");
        const auto namespaceUri = refinement_.namespaceOf(reference);
        const xml::Element* target = refinement_.identify(reference, tag);
        const auto isEarlierTwin = [&](const xml::Element* other) {
            return other->index < reference.index && other->name->local == reference.name->local &&
                   refinement_.identify(*other, tag) == target;
        };
        if (reference.attribute("schemaAbbrev") != nullptr && reference.attribute("schemaName") != nullptr) {
            refinement_.fail("one-reference-only", reference,
                             message("A reference takes 'schemaAbbrev' or 'schemaName', but not both"));
        } else if (!namespaceUri) {
            refinement_.fail("consistent-import", reference, message("The schema of %1 is not imported", quote(name)));
        } else if (target == nullptr && (tag == "attrGroup" || reference.parent->name->local == "refines")) {
            refinement_.fail("src-resolve", reference, message("There is no %1 named %2", tag, quote(name)));
        } else if (target != nullptr && namespaceUri != targetNamespace_ && !isShared(*target)) {
            refinement_.fail("consistent-import", reference,
                             message("%1 is not exported by its schema, or not imported by this one", quote(name)));
        } else if (target != nullptr && (tag == "attrGroup" || reference.parent->name->local == "mixed") &&
                   std::ranges::any_of(reference.parent->children, isEarlierTwin)) {
            refinement_.fail("unique-reference", reference, message("%1 is listed twice", quote(name)));
        }
    }

    /// Whether its own schema exports the definition, and this one imports it.
    bool isShared(const xml::Element& definition) const {
        const auto import = std::ranges::find_if(
            root_.children, [&](auto each) { return refinement_.index.targetOf(*each) == definition.parent; });
        return isExported(definition) && (import == root_.children.end() || letsThrough(**import, definition));
    }

    const xml::Element& root_;
    const Refinement& refinement_;
    const Job& job_;
    std::string_view targetNamespace_;
};

} // namespace

void checkMay1999(const xml::Element& root, const Refinement& refinement, const Job& job) {
    const May1999Checker checker(root, refinement, job);
    for (const xml::Element* element : root.document->elements()) {
        checker.check(*element);
    }
}

} // namespace xsd::dialects
