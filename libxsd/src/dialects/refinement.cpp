#include "dialects/refinement.h"

#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::dialects {
namespace {

using ArchetypeContent = Archetype::Content;

std::string_view modelKeywordOf(const xml::Element& spec) {
    const xml::Element& holder =
        spec.attribute("model") != nullptr || spec.attribute("interp") != nullptr ? spec : schemaOf(spec);
    return valueIn(holder, holder.attribute("interp") != nullptr ? "interp" : "model");
}

/// Nothing for a child that is no content model.
std::optional<ArchetypeContent> contentKindOf(const xml::Element& child) {
    const std::string_view tag = child.name->local;
    if (contains({"sequence", "choice", "all", "elementTypeRef", "elementType", "modelGroupRef"}, tag)) {
        return ArchetypeContent::Elements;
    }
    static const std::map<std::string_view, ArchetypeContent> kinds{{"empty", ArchetypeContent::Empty},
                                                                    {"any", ArchetypeContent::Any},
                                                                    {"mixed", ArchetypeContent::Mixed},
                                                                    {"datatypeRef", ArchetypeContent::Text}};
    return kinds.contains(tag) ? std::optional(kinds.at(tag)) : std::nullopt;
}

bool fixesValue(const xml::Element& attribute) {
    const xml::Element* type = childIn(attribute, {"datatypeRef"});
    return childIn(attribute, {"fixed"}) != nullptr || (type != nullptr && childIn(*type, {"fixed"}) != nullptr);
}

} // namespace

void Refinement::fail(std::string_view code, const xml::Element& element, Message text) const {
    if (index.namespaceOf(element) == index.namespaceOf(root_) && !element.repaired) {
        faulty_.insert(&element);
        job_.reporter.error(code, placeOf(element, "name"), std::move(text));
    }
}

std::optional<std::string_view> Refinement::namespaceOf(const xml::Element& reference) const {
    const std::string_view key = reference.attribute("schemaName") != nullptr ? "schemaName" : "schemaAbbrev";
    const std::string_view wanted = valueIn(reference, reference.attribute(key) != nullptr ? key : "prefix");
    if (wanted.empty() || wanted == index.namespaceOf(reference) || wanted.find("xmlschema-2") != npos) {
        return index.namespaceOf(reference);
    }
    for (const xml::Element* import : schemaOf(reference).children) {
        if (import->name->local == "import" && valueIn(*import, key) == wanted) {
            const xml::Element* target = index.targetOf(*import);
            return target != nullptr ? namespaceDefinedBy(*target) : valueIn(*import, "schemaName");
        }
    }
    return std::nullopt;
}

const xml::Element* Refinement::identify(const xml::Element& reference, std::string_view tag) const {
    const auto namespaceUri = namespaceOf(reference);
    return namespaceUri ? index.find(*namespaceUri, valueIn(reference, "name"), {tag}) : nullptr;
}

const xml::Element* Refinement::specOf(const xml::Element& elementType) const {
    if (const xml::Element* reference = childIn(elementType, {"archetypeRef"})) {
        return identify(*reference, "archetype");
    }
    return elementType.attribute("archetype") != nullptr
               ? index.find(index.namespaceOf(elementType), valueIn(elementType, "archetype"), {"archetype"})
               : &elementType;
}

const Archetype& Refinement::archetypeOf(const xml::Element& spec) {
    static const Archetype circular{.isRefinable = true};
    const auto [known, isNew] = archetypes_.try_emplace(&spec);
    if (known->second) {
        return *known->second;
    }
    if (depth_ >= job_.options.limits.schemaDepth) {
        job_.reporter.exceeded(&Limits::schemaDepth, placeOf(spec),
                               message("Definitions are built on each other too deeply"));
        return circular;
    }
    if (!isNew) {
        fail("allowed-refinements", spec,
             message("The archetype %1 would refine itself", quote(valueIn(spec, "name"))));
        return circular;
    }
    Archetype archetype{.isOpen = modelKeywordOf(spec) == "open"};
    archetype.isRefinable = archetype.isOpen || modelKeywordOf(spec) == "refinable";
    ++depth_;
    for (const xml::Element* child : spec.children) {
        addChild(archetype, *child, spec);
    }
    --depth_;
    return known->second.emplace(std::move(archetype));
}

void Refinement::addChild(Archetype& archetype, const xml::Element& child, const xml::Element& spec) {
    const std::string_view tag = child.name->local;
    if (tag == "refines") {
        for (const xml::Element* reference : child.children) {
            acquire(archetype, *reference);
        }
        return;
    }
    // In a refinable archetype, an empty <mixed/> is the vacuous model.
    if (tag == "mixed" && child.children.empty() && archetype.isRefinable) {
        return;
    }
    const xml::Element* group = tag == "attrGroupRef" ? identify(child, "attrGroup") : nullptr;
    if (group == nullptr) {
        addPart(archetype, child, spec);
        return;
    }
    for (const xml::Element* member : group->children) {
        addPart(archetype, *member, spec);
    }
    for (const xml::Element* declaration : child.children) {
        if (declaration->name->local == "attrDecl") {
            qualify(archetype, *declaration, *group);
        }
    }
}

// attrGroupQual: a declaration within a reference to a group specialises one of the group's attributes.
void Refinement::qualify(Archetype& archetype, const xml::Element& declaration, const xml::Element& group) const {
    const std::string_view name = valueIn(declaration, "name");
    for (Archetype::Attribute& attribute : archetype.attributes) {
        if (attribute.name == name && attribute.declarations.front()->parent == &group) {
            attribute.declarations.push_back(&declaration);
            return;
        }
    }
    fail("src-resolve", declaration,
         message("The group %1 has no attribute %2", quote(valueIn(group, "name")), quote(name)));
}

void Refinement::addPart(Archetype& archetype, const xml::Element& part, const xml::Element& spec) const {
    if (part.name->local == "attrDecl") {
        addAttribute(archetype, part, spec);
    } else if (contentKindOf(part)) {
        addModel(archetype, part, part);
    }
}

// Allowed Refinements
void Refinement::acquire(Archetype& archetype, const xml::Element& reference) {
    const xml::Element* spec = identify(reference, "archetype");
    if (spec == nullptr) {
        return;
    }
    const auto isSame = [&](const xml::Element* other) {
        return other->index < reference.index && identify(*other, "archetype") == spec;
    };
    const Archetype& ancestor = archetypeOf(*spec);
    if (!ancestor.isRefinable) {
        fail("allowed-refinements", reference,
             message("The archetype %1 is closed, so it cannot be refined", quote(valueIn(reference, "name"))));
        return;
    }
    if (std::ranges::any_of(reference.parent->children, isSame)) {
        fail("allowed-refinements", reference, message("%1 is listed twice", quote(valueIn(reference, "name"))));
    }
    for (const xml::Element* each : ancestor.models) {
        if (std::ranges::count(archetype.models, each) == 0) {
            addModel(archetype, *each, reference);
        }
    }
    for (const Archetype::Attribute& attribute : ancestor.attributes) {
        const auto other = std::ranges::find(archetype.attributes, attribute.name, &Archetype::Attribute::name);
        if (other == archetype.attributes.end()) {
            archetype.attributes.push_back(attribute);
        } else if (other->declarations.front() != attribute.declarations.front()) {
            fail("allowed-refinements", reference,
                 message("The attribute %1 is acquired from two unrelated archetypes", quote(attribute.name)));
        }
    }
    archetype.ancestors.push_back(spec);
    std::ranges::copy_if(ancestor.ancestors, std::back_inserter(archetype.ancestors),
                         [&](auto each) { return std::ranges::count(archetype.ancestors, each) == 0; });
}

void Refinement::addModel(Archetype& archetype, const xml::Element& model, const xml::Element& blamed) const {
    const ArchetypeContent kind = *contentKindOf(model);
    if (archetype.content != ArchetypeContent::Vacuous &&
        (kind != archetype.content || (kind != ArchetypeContent::Mixed && kind != ArchetypeContent::Elements))) {
        fail("allowed-refinements", blamed,
             message("Content models can be merged only if all are element-only, or all are mixed"));
        return;
    }
    for (const xml::Element* earlier : archetype.models) {
        if (earlier->parent == model.parent) {
            continue;
        }
        const std::vector<const xml::Element*> mentioned = elementsIn(*earlier);
        for (const xml::Element* element : elementsIn(model)) {
            const auto isNamesake = [&](const xml::Element* other) {
                return valueIn(*other, "name") == valueIn(*element, "name") &&
                       namespaceOf(*other) == namespaceOf(*element);
            };
            if (std::ranges::any_of(mentioned, isNamesake)) {
                fail("allowed-refinements", blamed,
                     message("The element %1 is in two of the content models that are merged",
                             quote(valueIn(*element, "name"))));
                return;
            }
        }
    }
    archetype.content = kind;
    archetype.models.push_back(&model);
}

// Attribute Locally Unique. The draft's own example fixes the value of an acquired attribute, so that is allowed.
void Refinement::addAttribute(Archetype& archetype, const xml::Element& declaration, const xml::Element& spec) const {
    const std::string_view name = valueIn(declaration, "name");
    // The full name of an attribute from an imported group holds the name of its schema.
    const auto hasSameFullName = [&](const Archetype::Attribute& each) {
        const xml::Element& first = *each.declarations.front();
        const bool isFromGroup = first.parent->name->local == "attrGroup" || declaration.parent != &spec;
        return each.name == name && (!isFromGroup || index.namespaceOf(first) == index.namespaceOf(declaration));
    };
    const auto other = std::ranges::find_if(archetype.attributes, hasSameFullName);
    if (other == archetype.attributes.end()) {
        archetype.attributes.push_back({name, {&declaration}});
    } else if (other->declarations.back()->parent != &spec && declaration.parent == &spec && fixesValue(declaration)) {
        other->declarations.push_back(&declaration);
    } else {
        fail("attribute-locally-unique", declaration.parent == &spec ? declaration : spec,
             message("The attribute %1 is declared twice", quote(name)));
    }
}

std::vector<const xml::Element*> Refinement::refinersOf(const xml::Element& ancestor, std::string_view tag) {
    std::vector<const xml::Element*> found;
    if (!archetypeOf(ancestor).isRefinable) {
        return found;
    }
    for (const xml::Element* definition : index.definitions()) {
        const xml::Element* spec = definition->name->local == tag ? specOf(*definition) : nullptr;
        if (spec != nullptr && std::ranges::count(archetypeOf(*spec).ancestors, &ancestor) > 0) {
            found.push_back(definition);
        }
    }
    return found;
}

std::vector<const xml::Element*> Refinement::elementsIn(const xml::Element& model) const {
    std::vector<const xml::Element*> found;
    std::set<const xml::Element*> entered;
    for (std::vector pending{&model}; !pending.empty();) {
        const xml::Element* next = pending.back();
        pending.pop_back();
        if (next->name->local.starts_with("elementType")) {
            found.push_back(next);
            continue;
        }
        const xml::Element* group = next->name->local == "modelGroupRef" ? identify(*next, "modelGroup") : next;
        if (group != nullptr && entered.insert(group).second) {
            pending.insert(pending.end(), group->children.rbegin(), group->children.rend());
        }
    }
    return found;
}

} // namespace xsd::dialects
