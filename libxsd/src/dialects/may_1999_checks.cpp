#include "dialects/draft_types.h"
#include "dialects/refinement.h"
#include "support/spelling.h"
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
    const std::string kind(definition.name->local);
    const std::string_view setting = valueIn(gate, kind.ends_with("Entity") ? "entities" : kind + 's');
    return setting.empty() ? gate.children.empty() : isYes(setting);
}

bool isExported(const xml::Element& definition) {
    if (definition.attribute("export") != nullptr) {
        return isYes(valueIn(definition, "export"));
    }
    const xml::Element* gate = childIn(*definition.parent, {"export"});
    return gate == nullptr || letsThrough(*gate, definition);
}

bool hasSwitchedOff(const xml::Element& gate) {
    return std::ranges::any_of(gate.attributes, [](const xml::Attribute& each) {
        return each.name->local.ends_with('s') && contains({"false", "no", "0"}, each.value);
    });
}

class May1999Checker {
public:
    May1999Checker(const xml::Element& root, const Refinement& refinement, const Job& job)
        : root_(root), refinement_(refinement), job_(job), targetNamespace_(namespaceDefinedBy(root)) {}

    void check(const xml::Element& element) const {
        const std::string_view tag = element.name->local;
        const std::string_view name = valueIn(element, "name");
        if (tag == "annotation") {
            return;
        }
        if (tag == "elementType") {
            checkArchetypeReference(element);
        }
        if (tag == "datatype" && isDraftBuiltin(name)) {
            refinement_.fail("avoid-built-ins", element, message("%1 is the name of a built-in datatype", quote(name)));
        } else if (contains({"sequence", "choice", "all"}, tag) && element.children.size() < 2 && !element.repaired) {
            job_.reporter.warning(
                "dialect-departure", placeOf(element),
                message("In %1, %2 needs at least two members", describe(Dialect::May1999), quote(tag)));
        } else if (tag == "elementType" && element.parent->parent != nullptr) {
            checkLocal(element);
        } else if (tag == "include") {
            checkInclude(element);
        } else if (tag == "attrDecl" && declaresNamespace(name)) {
            job_.reporter.warning(
                "dialect-approximation", placeOf(element, "name"),
                message("%1 declares a namespace, so this declaration of it is not checked", quote(name)));
        } else if (tag == "basetype") {
            checkReference(element, "datatype");
        } else if (tag.ends_with("Ref") && !contains({"import", "include", "export"}, element.parent->name->local)) {
            checkReference(element, tag.substr(0, tag.size() - 3));
        }
        for (const xml::Element* child : element.children) {
            check(*child);
        }
    }

private:
    void checkInclude(const xml::Element& include) const {
        const Message location = quote(locationIn(include));
        if (refinement_.index.targetOf(include) == nullptr) {
            job_.reporter.warning("schema-reference", placeOf(include, "schemaName"),
                                  message("The include is ignored: %1 was not found", location));
        } else if (!include.children.empty() || hasSwitchedOff(include)) {
            job_.reporter.warning("dialect-approximation", placeOf(include),
                                  message("All of %1 is included, whatever is chosen here", location));
        }
    }

    // elementTypeSpec: either a reference to an archetype, or the archetype itself.
    void checkArchetypeReference(const xml::Element& element) const {
        const std::size_t parts = static_cast<std::size_t>(
            std::ranges::count_if(element.children, [](auto child) { return child->name->local != "annotation"; }));
        const bool hasModel = element.attribute("model") != nullptr || element.attribute("interp") != nullptr;
        const bool hasChild = childIn(element, {"archetypeRef"}) != nullptr;
        const bool hasAttribute = element.attribute("archetype") != nullptr;
        if ((hasChild || hasAttribute) && (hasModel || parts > (hasAttribute ? 0U : 1U))) {
            refinement_.fail("dialect-syntax", element,
                             message("An element type that refers to an archetype cannot add to it: use 'refines'"));
        }
    }

    /// Another schema may be in another language, so its names are left to the loader.
    bool isMissing(const xml::Element& reference, std::string_view tag) const {
        if (tag == "attrGroup" || reference.parent->name->local == "refines") {
            return true;
        }
        return refinement_.namespaceOf(reference) == targetNamespace_ && !root_.repaired &&
               !(tag == "datatype" && isDraftBuiltin(valueIn(reference, "name")));
    }

    Message describeMissing(std::string_view tag, std::string_view name) const {
        std::vector<std::string_view> names;
        for (const xml::Element* definition : refinement_.index.definitions()) {
            if (definition->name->local == tag && valueIn(*definition, "name") != name) {
                names.push_back(valueIn(*definition, "name"));
            }
        }
        const Message text = message("There is no %1 named %2", tag, quote(name));
        const auto meant = closestSpelling(name, names);
        return meant ? message("%1. Did you mean %2?", text, quote(names[*meant])) : text;
    }

    void checkLocal(const xml::Element& element) const {
        const std::string_view name = valueIn(element, "name");
        const xml::Element* global = refinement_.index.find(targetNamespace_, name, {"elementType"});
        const xml::Element* model = &element;
        while (contains({"sequence", "choice", "all", "mixed"}, model->parent->name->local)) {
            model = model->parent;
        }
        const auto isNamesake = [&](const xml::Element* other) {
            // Of two declarations, the later one is at fault.
            const bool isBlamed = other->name->local == "elementType" && other->index >= element.index;
            return !isBlamed && valueIn(*other, "name") == name && refinement_.namespaceOf(*other) == targetNamespace_;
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
        } else if (target == nullptr && isMissing(reference, tag)) {
            refinement_.fail("src-resolve", reference, describeMissing(tag, name));
        } else if (target != nullptr && namespaceUri != targetNamespace_ && !isShared(*target, schemaOf(reference))) {
            refinement_.fail("consistent-import", reference,
                             message("%1 is not exported by its schema, or not imported by this one", quote(name)));
        } else if (target != nullptr && (tag == "attrGroup" || reference.parent->name->local == "mixed") &&
                   std::ranges::any_of(reference.parent->children, isEarlierTwin)) {
            refinement_.fail("unique-reference", reference, message("%1 is listed twice", quote(name)));
        }
    }

    /// Whether its own schema exports the definition, and that one imports it.
    bool isShared(const xml::Element& definition, const xml::Element& schema) const {
        const auto import = std::ranges::find_if(
            schema.children, [&](auto each) { return refinement_.index.targetOf(*each) == definition.parent; });
        return isExported(definition) && (import == schema.children.end() || letsThrough(**import, definition));
    }

    const xml::Element& root_;
    const Refinement& refinement_;
    const Job& job_;
    std::string_view targetNamespace_;
};

} // namespace

void checkMay1999(const xml::Element& root, const Refinement& refinement, const Job& job) {
    const May1999Checker checker(root, refinement, job);
    for (const xml::Element* schema : refinement.index.schemas()) {
        if (refinement.index.namespaceOf(*schema) == namespaceDefinedBy(root)) {
            checker.check(*schema);
        }
    }
}

} // namespace xsd::dialects
