// May1999Reader: the schema, its definitions, attributes and archetypes.
#include "dialects/may_1999_reader.h"

#include "dialects/draft_types.h"
#include "support/text.h"
#include "xml/uri.h"

#include <algorithm>
#include <iterator>

namespace xsd::dialects {
namespace {

/// The element of today's XSD that a top-level definition other than an element type becomes.
const char* modernDefinitionTag(std::string_view tag) {
    if (tag == "datatype") {
        return "simpleType";
    }
    if (tag == "archetype") {
        return "complexType";
    }
    if (tag == "modelGroup") {
        return "group";
    }
    return tag == "attrGroup" ? "attributeGroup" : "notation";
}

/// That of the last declaration that has one. It may be null.
const xml::Element* datatypeRefOf(const Archetype::Attribute& attribute) {
    const xml::Element* found = nullptr;
    for (const xml::Element* declaration : attribute.declarations) {
        if (const xml::Element* type = childIn(*declaration, {"datatypeRef"})) {
            found = type;
        }
    }
    return found;
}

/// Makes the outline do without a reference whose fault has been reported.
void standInFor(Outline& outline, const xml::Element& reference) {
    outline.isFaulty = true;
    if (reference.name->local == "elementTypeRef") {
        outline.set("name", std::string(valueIn(reference, "name")), placeOf(reference, "name"));
    } else if (outline.tag == "group") {
        outline.tag = "sequence";
    } else if (outline.tag == "restriction" || outline.tag == "extension") {
        outline.set("base", "xs:string");
    }
}

} // namespace

May1999Reader::May1999Reader(const xml::Element& root, const Job& job, SyntaxChecker& checker)
    : job_(job), refinement_(root, job, checker), schema_(std::string(namespaceDefinedBy(root)), placeOf(root)) {
    schema_.root.set("elementFormDefault", "qualified");
    schema_.root.isFaulty = root.repaired;
    checkMay1999(root, refinement_, job);
    for (const xml::Element* schema : index().schemas()) {
        for (const xml::Element* child : schema->children) {
            if (child->name->local == "import" && index().namespaceOf(*child) == schema_.targetNamespace) {
                addImport(*child);
            }
        }
    }
    // What is included is part of this schema, in its namespace.
    for (const xml::Element* definition : refinement_.index.definitions()) {
        if (refinement_.index.namespaceOf(*definition) == schema_.targetNamespace &&
            !readEntity(*definition, job, *entities)) {
            addDefinition(*definition);
        }
    }
    if (job.purpose == Purpose::Conversion) {
        includeImportedSchemas();
    }
}

/// Many tools read only one import for each namespace. So the document that we add to an imported namespace includes
/// the imported one, and is imported in its place.
void May1999Reader::includeImportedSchemas() {
    for (Outline& import : schema_.root.children) {
        const auto other = others_.find(std::string(import.value("namespace")));
        if (import.tag == "import" && import.has("schemaLocation") && other != others_.end()) {
            std::vector<Outline>& children = other->second.root.children;
            children.insert(children.begin(),
                            import.part("include").set("schemaLocation", std::string(import.value("schemaLocation"))));
            import.remove("schemaLocation");
        }
    }
}

std::vector<Outline> May1999Reader::finish() const {
    std::vector outlines{schema_.finish()};
    for (const auto& [namespaceUri, other] : others_) {
        outlines.push_back(other.finish());
    }
    return outlines;
}

void May1999Reader::addImport(const xml::Element& import) {
    const xml::Element* target = index().targetOf(import);
    const std::string namespaceUri(target != nullptr ? namespaceDefinedBy(*target) : valueIn(import, "schemaName"));
    Outline& outline = schema_.root.add(Outline::of("import", import));
    if (!namespaceUri.empty()) {
        outline.set("namespace", namespaceUri);
    }
    // The location in an included document is relative to that.
    const bool isIncluded = target != nullptr && import.document != index().schemas().front()->document;
    const std::string location =
        isIncluded ? xml::uriOfPath(target->document->source()->path()) : std::string(locationIn(import));
    outline.set("schemaLocation", location, placeOf(import, "schemaName"));
    schema_.spell(namespaceUri, {}, valueIn(import, "schemaAbbrev"));
}

/// Datatypes and archetypes each have a symbol space of their own, where XSD has one for all types.
std::string May1999Reader::modernNameOf(std::string_view namespaceUri, const xml::Element& naming) const {
    const std::string name(valueIn(naming, "name"));
    const bool isShared = contains({"datatype", "datatypeRef", "basetype"}, naming.name->local) &&
                          index().find(namespaceUri, name, {"archetype"}) != nullptr;
    return isShared ? name + ".datatype" : name;
}

Outline May1999Reader::named(std::string tag, const xml::Element& element) const {
    Outline outline = Outline::of(std::move(tag), element);
    outline.isFaulty = refinement_.isFaulty(element);
    copyAnnotation(element, outline);
    return outline.set("name", modernNameOf(index().namespaceOf(element), element), placeOf(element, "name"));
}

std::string May1999Reader::spell(std::string_view namespaceUri, const xml::Element& naming) {
    schema_.import(namespaceUri);
    return schema_.spell(namespaceUri, modernNameOf(namespaceUri, naming));
}

void May1999Reader::refer(Outline& outline, const std::string& attribute, const xml::Element& reference) {
    if (refinement_.isFaulty(reference)) {
        standInFor(outline, reference);
        return;
    }
    if (contains({"datatypeRef", "basetype"}, reference.name->local) &&
        refinement_.identify(reference, "datatype") == nullptr && isDraftBuiltin(valueIn(reference, "name"))) {
        useBuiltin(outline, attribute, valueIn(reference, "name"), placeOf(reference, "name"), job_,
                   encodingIn(reference));
        return;
    }
    outline.set(attribute, spell(refinement_.namespaceOf(reference).value_or(schema_.targetNamespace), reference),
                placeOf(reference, "name"));
}

void May1999Reader::addDefinition(const xml::Element& definition) {
    const std::string_view tag = definition.name->local;
    Outline outline = named(modernDefinitionTag(tag), definition);
    if (tag == "elementType") {
        outline = elementOf(definition);
    } else if (tag == "archetype") {
        defineType(outline, definition, false);
    } else if (tag == "datatype") {
        const xml::Element* base = childIn(definition, {"basetype"});
        outline.add(restrictionOf(definition, base));
    } else if (tag == "modelGroup") {
        outline.add(sequenceOf(definition.children, outline));
    } else if (tag == "attrGroup") {
        addAttributes(outline, refinement_.archetypeOf(definition).attributes, definition);
    } else if (tag == "notation") {
        if (definition.attribute("public") != nullptr || definition.attribute("system") != nullptr) {
            outline.set("public", std::string(valueIn(definition, "public")))
                .set("system", std::string(valueIn(definition, "system")));
        }
    } else {
        return;
    }
    schema_.root.add(std::move(outline));
}

Outline May1999Reader::restrictionOf(const xml::Element& holder, const xml::Element* base) {
    Outline restriction = Outline::of("restriction", holder);
    if (base != nullptr) {
        refer(restriction, "base", *base);
    } else {
        restriction.set("base", "xs:string");
    }
    if (!restriction.isFaulty) {
        std::ranges::move(facetsIn(holder, job_), std::back_inserter(restriction.children));
    }
    return restriction;
}

void May1999Reader::useDatatype(Outline& outline, const xml::Element& reference) {
    const bool isSpecialised = std::ranges::any_of(reference.children, [](auto child) { return isDraftFacet(*child); });
    if (isSpecialised) {
        outline.add(Outline::of("simpleType", reference)).add(restrictionOf(reference, &reference));
    } else {
        refer(outline, "type", reference);
    }
}

void May1999Reader::useValue(Outline& outline, const xml::Element& holder) {
    if (const xml::Element* value = childIn(holder, {"default", "fixed"})) {
        outline.remove("default");
        outline.set(std::string(value->name->local), value->textContent(), placeOf(*value));
    }
}

Outline May1999Reader::attributeOf(const Archetype::Attribute& attribute) {
    Outline outline = named("attribute", *attribute.declarations.front());
    if (const xml::Element* type = datatypeRefOf(attribute)) {
        useDatatype(outline, *type);
    }
    bool isRequired = false;
    for (const xml::Element* declaration : attribute.declarations) {
        if (const xml::Element* type = childIn(*declaration, {"datatypeRef"})) {
            useValue(outline, *type);
        }
        useValue(outline, *declaration);
        isRequired = isRequired || isYes(valueIn(*declaration, "required"));
    }
    if (isRequired && !attribute.isOptional) {
        outline.set("use", "required").remove("default");
    }
    adaptValueConstraint(outline, job_);
    return outline;
}

void May1999Reader::addAttributes(Outline& owner, std::span<const Archetype::Attribute> attributes,
                                  const xml::Element& spec) {
    for (const Archetype::Attribute& attribute : attributes) {
        const std::string_view home = index().namespaceOf(*attribute.declarations.front());
        const bool isImported = home != schema_.targetNamespace && home != index().namespaceOf(spec);
        if (declaresNamespace(attribute.name)) {
            continue;
        }
        Outline outline = attributeOf(attribute);
        owner.add(attribute.name.starts_with("xml:") || isImported ? qualified(std::move(outline), attribute)
                                                                   : std::move(outline));
    }
}

Outline May1999Reader::qualified(Outline attribute, const Archetype::Attribute& origin) {
    const xml::Element& declaration = *origin.declarations.front();
    const std::string name(attribute.value("name"));
    const std::string namespaceUri(name.starts_with("xml:") ? uri::xml : index().namespaceOf(declaration));
    SchemaOutline& other = others_.try_emplace(namespaceUri, namespaceUri, attribute.place).first->second;
    const std::string group = name.substr(name.find(':') + 1) + ".use" + std::to_string(other.root.children.size() + 1);
    const xml::Element* type = datatypeRefOf(origin);
    if (type != nullptr && !refinement_.isFaulty(*type) && refinement_.identify(*type, "datatype") != nullptr) {
        const std::string_view home = refinement_.namespaceOf(*type).value_or("");
        other.import(home);
        const std::string typeName = other.spell(home, modernNameOf(home, *type));
        if (attribute.value("type").empty()) {
            Outline& restriction = attribute.children.back().children.front();
            restriction.set("base", typeName);
        } else {
            attribute.set("type", typeName);
        }
    }
    other.root.add(attribute.part("attributeGroup").set("name", group))
        .add(attribute.set("name", name.substr(name.find(':') + 1)).set("form", "qualified"));
    schema_.import(namespaceUri);
    return attribute.part("attributeGroup").set("ref", schema_.spell(namespaceUri, group));
}

Outline May1999Reader::elementOf(const xml::Element& element) {
    Outline outline = named("element", element);
    const xml::Element* spec = refinement_.specOf(element);
    if (spec == nullptr) {
        if (const xml::Element* reference = childIn(element, {"archetypeRef"})) {
            refer(outline, "type", *reference);
        } else {
            outline.set("type", schema_.spell(schema_.targetNamespace, valueIn(element, "archetype")),
                        placeOf(element, "archetype"));
        }
        return outline;
    }
    const Archetype& archetype = refinement_.archetypeOf(*spec);
    const xml::Element* text = archetype.content == Archetype::Content::Text ? archetype.models.front() : nullptr;
    if (text != nullptr) {
        useValue(outline, *text);
    }
    if (spec != &element && (refinersOf(*spec).empty() || std::ranges::count(open_, spec) > 0)) {
        return outline.set("type", spell(index().namespaceOf(*spec), *spec));
    }
    if (text != nullptr && archetype.attributes.empty() && !archetype.isOpen && spec == &element) {
        useDatatype(outline, *text);
        adaptValueConstraint(outline, job_);
    } else if (mayWriteOut(element)) {
        open_.push_back(spec);
        defineType(outline.add({"complexType", outline.place}), *spec, spec != &element);
        open_.pop_back();
    }
    return outline;
}

bool May1999Reader::mayWriteOut(const xml::Element& element) {
    // Each takes at least this many levels, and about ten times as many elements, in the translation.
    constexpr std::size_t levelsPerType = 3;
    const Limits& limits = job_.options.limits;
    ++typesWrittenOut_;
    if (open_.size() * levelsPerType > limits.schemaDepth) {
        job_.reporter.exceeded(&Limits::schemaDepth, placeOf(element),
                               message("Definitions are built on each other too deeply"));
    } else if (typesWrittenOut_ * levelsPerType * 10 > limits.automatonSize) {
        job_.reporter.exceeded(&Limits::automatonSize, placeOf(element),
                               message("This definition is too large once its references are expanded"));
    }
    return !job_.reporter.stopped();
}

std::vector<const Archetype*> May1999Reader::refinersOf(const xml::Element& spec) {
    std::vector<const Archetype*> refiners;
    for (const char* tag : {"archetype", "elementType"}) {
        for (const xml::Element* refiner : refinement_.refinersOf(spec, tag)) {
            refiners.push_back(&refinement_.archetypeOf(*refinement_.specOf(*refiner)));
        }
    }
    return refiners;
}

const Archetype* May1999Reader::extendedBy(const Archetype& archetype) {
    if (archetype.ancestors.empty()) {
        return nullptr;
    }
    const Archetype& base = refinement_.archetypeOf(*archetype.ancestors.front());
    if (base.content != Archetype::Content::Elements || base.isOpen || archetype.isOpen) {
        return nullptr;
    }
    // What is acquired from another schema is qualified here, though it is not in that schema's own type.
    if (!base.attributes.empty() && index().namespaceOf(*archetype.ancestors.front()) != schema_.targetNamespace) {
        return nullptr;
    }
    const auto isSpecialised = [](const Archetype::Attribute& each) { return each.declarations.size() > 1; };
    const auto isAll = [](const xml::Element* model) { return model->name->local == "all"; };
    const bool onlyAdds =
        archetype.models.size() >= base.models.size() && archetype.attributes.size() >= base.attributes.size() &&
        std::ranges::none_of(archetype.attributes, isSpecialised) && std::ranges::none_of(archetype.models, isAll);
    return onlyAdds ? &base : nullptr;
}

void May1999Reader::defineType(Outline& type, const xml::Element& spec, bool admitsRefinements) {
    using enum Archetype::Content;
    Archetype archetype = refinement_.archetypeOf(spec);
    const Archetype* base = admitsRefinements ? nullptr : extendedBy(archetype);
    if (base != nullptr) {
        const xml::Element& ancestor = *archetype.ancestors.front();
        Outline& extension =
            type.add(type.part("complexContent"))
                .add(type.part("extension").set("base", spell(index().namespaceOf(ancestor), ancestor)));
        extension.add(sequenceOf(Models(archetype.models).subspan(base->models.size()), type));
        addAttributes(extension, std::span(archetype.attributes).subspan(base->attributes.size()), spec);
        return;
    }
    const std::vector<Models> continuations = admitsRefinements ? widen(archetype, spec) : std::vector<Models>();
    Outline& body = archetype.content == Text ? addTextContent(type, *archetype.models.front()) : type;
    if (archetype.isOpen && archetype.content != Text && archetype.content != Any) {
        // mixed-satisfies asks that other elements be valid on their own. Any other open model ignores them.
        const char* process = archetype.content == Mixed ? "strict" : "skip";
        type.add(type.part("openContent"))
            .add(type.part("any").set("notQName", "##definedSibling").set("processContents", process));
    }
    if (archetype.content == Elements) {
        type.add(elementContentOf(archetype.models, continuations, type));
    } else if (archetype.content == Any) {
        type.set("mixed", "true").add(type.part("sequence")).add(anyContentOf(*archetype.models.front(), type));
    } else if (archetype.content == Mixed || (archetype.content == Vacuous &&
                                              (childIn(spec, {"mixed"}) != nullptr || !archetype.ancestors.empty()))) {
        type.set("mixed", "true").add(mixtureOf(archetype.models, type));
    }
    addAttributes(body, archetype.attributes, spec);
    if (archetype.isOpen) {
        body.add(type.part("anyAttribute").set("processContents", "skip"));
    }
}

std::vector<May1999Reader::Models> May1999Reader::widen(Archetype& archetype, const xml::Element& spec) {
    std::vector<Models> continuations;
    const std::size_t own = archetype.models.size();
    for (const Archetype* refiner : refinersOf(spec)) {
        for (Archetype::Attribute attribute : refiner->attributes) {
            if (std::ranges::count(archetype.attributes, attribute.name, &Archetype::Attribute::name) == 0) {
                attribute.isOptional = true;
                archetype.attributes.push_back(attribute);
            }
        }
        if (archetype.content == Archetype::Content::Elements && refiner->models.size() > own &&
            std::ranges::equal(archetype.models, Models(refiner->models).first(own))) {
            continuations.push_back(Models(refiner->models).subspan(own));
        } else if (archetype.content == Archetype::Content::Mixed || archetype.content == Archetype::Content::Vacuous) {
            std::ranges::copy(refiner->models, std::back_inserter(archetype.models));
        }
    }
    return continuations;
}

Outline& May1999Reader::addTextContent(Outline& type, const xml::Element& reference) {
    Outline& extension = type.add(type.part("simpleContent")).add(type.part("extension"));
    if (std::ranges::none_of(reference.children, [](auto child) { return isDraftFacet(*child); })) {
        refer(extension, "base", reference);
        return extension;
    }
    const std::string name = "text." + std::to_string(schema_.root.children.size());
    const Outline restriction = restrictionOf(reference, &reference);
    schema_.root.add(type.part("simpleType").set("name", name)).add(restriction);
    return extension.set("base", schema_.spell(schema_.targetNamespace, name));
}

void translateMay1999(const xml::Element& root, const Job& job, Translation& translation) {
    SyntaxChecker checker(Dialect::May1999, job.reporter);
    const May1999Reader reader(checker.check(root), job, checker);
    translation.schemas = reader.finish();
    for (const auto& document : reader.index().documents()) {
        translation.sources.push_back(document->source());
    }
    translation.rules.conventions = {.aliases = {{"", std::string(namespaceDefinedBy(root))}},
                                     .entities = reader.entities};
}

} // namespace xsd::dialects
