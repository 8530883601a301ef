#include "dialects/definition_index.h"
#include "dialects/grammar.h"
#include "dialects/syntax_checker.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <iterator>
#include <set>

namespace xsd::dialects {
namespace {

class XSchemaReader {
public:
    explicit XSchemaReader(const Job& job) : job_(job) {}

    Grammar grammar;

    void readSchema(const xml::Element& schema) {
        grammar.documentation += (grammar.documentation.empty() ? "" : "\n\n") + textOf(schema, "Doc");
        for (const xml::Element* child : partsOf(schema)) {
            const std::string_view tag = child->name->local;
            if (tag == "XSchema" || tag == "DocumentDef") {
                readSchema(*child);
            } else if (tag == "ElementDecl") {
                readElement(*child);
            } else if (tag.starts_with("Att")) {
                freeAttributes_.push_back(child);
            } else if (tag == "Notation" || tag == "UnparsedEntity") {
                readNotationOrEntity(*child);
            } else {
                job_.lose(child->place(child->nameSpan),
                          message("A %1 that belongs to no element is left out", quote(tag)));
            }
        }
    }

    /// Gives the attributes that are defined outside an element to their owners, once all elements are known. The
    /// outermost Element and ElementNS count, as section 2.4 has it.
    void attachFreeAttributes() {
        for (const xml::Element* free : freeAttributes_) {
            forEachDefinition(*free, [this](const xml::Element& definition) { attachToOwner(definition); });
        }
    }

private:
    void attachToOwner(const xml::Element& definition) {
        const xml::Element* named = outermostWith(definition, "Element");
        const xml::Element* placed = outermostWith(definition, "ElementNS");
        if (named == nullptr) {
            noteGlobalAttribute(definition, inherited(definition, "ns"));
            job_.lose(definition.place(definition.nameSpan),
                      message("An attribute that belongs to no element is left out"));
            return;
        }
        const std::pair key(
            std::string(placed != nullptr ? valueIn(*placed, "ElementNS") : inherited(definition, "ElementNS")),
            std::string(valueIn(*named, "Element")));
        const auto owner =
            std::ranges::find(grammar.elements, key, [](const GrammarElement& each) { return each.name.key(); });
        if (owner == grammar.elements.end()) {
            job_.reporter.error("xschema-element", placeOf(*named, "Element"),
                                message("No element %1 is declared", quote(clarkName(key.first, key.second))));
        } else {
            addAttribute(*owner, definition);
        }
    }

    static GrammarElement::Content contentKindNamed(std::string_view tag) {
        using enum GrammarElement::Content;
        if (tag == "Empty") {
            return Empty;
        }
        if (tag == "Any") {
            return Any;
        }
        return tag == "PCData" || tag == "Mixed" ? Mixed : Children;
    }

    static std::string_view inherited(const xml::Element& element, std::string_view attribute) {
        if (element.attribute(attribute) != nullptr) {
            return valueIn(element, attribute);
        }
        return element.parent != nullptr ? inherited(*element.parent, attribute) : "";
    }

    static const xml::Element* outermostWith(const xml::Element& definition, std::string_view attribute) {
        const xml::Element* found = nullptr;
        for (const xml::Element* step = &definition; step->name->local.starts_with("Att"); step = step->parent) {
            found = step->attribute(attribute) != nullptr ? step : found;
        }
        return found;
    }

    static std::string textOf(const xml::Element& element, std::string_view tag) {
        const xml::Element* child = childIn(element, {tag});
        return child != nullptr ? std::string(trimmed(child->textContent())) : "";
    }

    void fail(const xml::Element& element, Message text, std::string_view attribute = {}) const {
        if (!element.repaired) {
            job_.reporter.error("xschema-syntax", placeOf(element, attribute), std::move(text));
        }
    }

    /// The children other than Doc and More.
    static std::vector<const xml::Element*> partsOf(const xml::Element& parent) {
        std::vector<const xml::Element*> parts;
        std::ranges::copy_if(parent.children, std::back_inserter(parts),
                             [](const xml::Element* child) { return !contains({"Doc", "More"}, child->name->local); });
        return parts;
    }

    /// The index of the attribute's value among the words. The first is the default.
    static std::size_t choiceOf(const xml::Element& element, std::string_view attribute,
                                std::span<const char* const> words) {
        const auto found = std::ranges::find(words, valueIn(element, attribute));
        return found != words.end() ? static_cast<std::size_t>(found - words.begin()) : 0;
    }

    static GrammarName declaredName(const xml::Element& element) {
        return {std::string(inherited(element, "ns")), std::string(valueIn(element, "Name")),
                std::string(inherited(element, "prefix")), placeOf(element, "Name")};
    }

    void readElement(const xml::Element& declaration) {
        GrammarElement element{declaredName(declaration), declaration.span};
        element.documentation = textOf(declaration, "Doc");
        element.extension = textOf(declaration, "More");
        element.mayBeRoot = choiceOf(declaration, "Root", std::array{"Possible", "Unlikely", "Recommended"}) == 2;
        for (const xml::Element* part : partsOf(declaration)) {
            if (part->name->local == "Model") {
                readContent(*part, element);
            } else {
                forEachDefinition(*part, [&](const xml::Element& each) { addAttribute(element, each); });
            }
        }
        if (declaration.attribute("Name") != nullptr) {
            grammar.elements.push_back(std::move(element));
        }
    }

    /// Null if the model is faulty.
    static const xml::Element* contentOf(const xml::Element& model) {
        const auto parts = partsOf(model);
        return parts.empty() ? nullptr : parts.front();
    }

    void readContent(const xml::Element& model, GrammarElement& element) const {
        using enum GrammarElement::Content;
        const xml::Element* content = contentOf(model);
        const std::string_view tag = content != nullptr ? content->name->local : "Any";
        element.content = contentKindNamed(tag);
        if (element.content == Children) {
            element.model = particleOf(*content);
        } else if (element.content == Mixed) {
            element.model = {
                GrammarParticle::Kind::Choice, GrammarParticle::Occurrence::ZeroOrMore, {.place = placeOf(*content)}};
            for (const xml::Element* reference : partsOf(*content)) {
                if (reference->attribute("Element") == nullptr) {
                    continue;
                }
                element.model.members.emplace_back(particleOf(*reference)).occurrence =
                    GrammarParticle::Occurrence::Once;
            }
        }
    }

    GrammarParticle particleOf(const xml::Element& element) const {
        const std::string_view tag = element.name->local;
        if (tag == "Model") {
            const xml::Element* content = contentOf(element);
            return content != nullptr ? particleOf(*content) : GrammarParticle{.name = {.place = placeOf(element)}};
        }
        const auto occurrence =
            static_cast<GrammarParticle::Occurrence>(choiceOf(element, "Frequency", xschemaFrequencies));
        if (tag == "Ref" && element.attribute("Element") == nullptr) {
            return {.name = {.place = placeOf(element)}};
        }
        if (tag == "Ref") {
            return {GrammarParticle::Kind::Name,
                    occurrence,
                    {std::string(inherited(element, "ElementNS")),
                     std::string(valueIn(element, "Element")),
                     {},
                     placeOf(element, "Element")}};
        }
        GrammarParticle group{tag == "Seq" ? GrammarParticle::Kind::Sequence : GrammarParticle::Kind::Choice,
                              occurrence,
                              {.place = placeOf(element)}};
        for (const xml::Element* member : partsOf(element)) {
            group.members.push_back(particleOf(*member));
        }
        if (group.members.size() < 2) {
            fail(element, message("In XSchema, %1 needs at least two members", quote(tag)));
        }
        return group;
    }

    static void forEachDefinition(const xml::Element& element, const std::function<void(const xml::Element&)>& visit) {
        if (element.name->local == "AttDef") {
            visit(element);
            return;
        }
        for (const xml::Element* part : partsOf(element)) {
            forEachDefinition(*part, visit);
        }
    }

    void addAttribute(GrammarElement& owner, const xml::Element& written) {
        using Definition = xml::AttributeDefinition;
        GrammarAttribute attribute{declaredName(written), {}, textOf(written, "Doc")};
        GrammarName& name = attribute.name;
        if (name.prefix == "xml" || name.prefix == "xmlns") {
            name.namespaceUri = name.prefix == "xml" ? uri::xml : uri::xmlns;
        } else if (name.namespaceUri.empty() ||
                   (name.namespaceUri == owner.name.namespaceUri && valueIn(written, "prefix").empty())) {
            name = {{}, name.local, {}, name.place};
        }
        Definition& definition = attribute.definition;
        definition.type = static_cast<Definition::Type>(choiceOf(written, "Type", xschemaTypes));
        const bool isRequired = choiceOf(written, "Required", std::array{"No", "Yes"}) == 1;
        const xml::Attribute* value = written.attribute("AttValue");
        definition.defaultValue = value != nullptr ? value->value : "";
        if (value != nullptr) {
            definition.defaultKind = isRequired ? Definition::Default::Fixed : Definition::Default::Value;
        } else {
            definition.defaultKind = isRequired ? Definition::Default::Required : Definition::Default::Implied;
        }
        for (const xml::Element* enumeration : partsOf(written)) {
            for (const xml::Element* choice : partsOf(*enumeration)) {
                definition.choices.emplace_back(valueIn(*choice, "Value"));
            }
        }
        if ((definition.type >= Definition::Type::Notation) == partsOf(written).empty()) {
            fail(
                written,
                message("In XSchema, the types Notation and Enumerated need an 'Enumeration', and no other takes one"));
        }
        if (written.attribute("Name") != nullptr) {
            reportWhatIsNotKept(attribute);
            checkGlobalPartition(
                written, attribute.name.namespaceUri != owner.name.namespaceUri ? attribute.name.namespaceUri : "");
            owner.attributes.push_back(std::move(attribute));
        }
    }

    void reportWhatIsNotKept(GrammarAttribute& attribute) {
        using Definition = xml::AttributeDefinition;
        Definition& definition = attribute.definition;
        const bool constrainsPrefix = attribute.declaresNamespace() &&
                                      definition.defaultKind != Definition::Default::Implied &&
                                      definition.defaultValue != uri::xsi;
        if (constrainsPrefix && uncheckedPrefixes_.insert(attribute.name.written()).second) {
            job_.reporter.warning("dialect-approximation", attribute.name.place,
                                  message("%1 declares a namespace, so this declaration of it is not checked",
                                          quote(attribute.name.written())));
        }
        // Section 2.4.3: the type matters more than the default.
        if (job_.purpose == Purpose::Conversion && definition.type == Definition::Type::Id && definition.hasDefault()) {
            job_.lose(attribute.name.place,
                      message("An ID can have no default or fixed value here, so that is left out"));
            definition.defaultKind = Definition::Default::Implied;
        }
    }

    // Section 2.4: the name of an attribute outside its element's namespace is unique in its own. Each element that
    // takes xml:lang or xsi:schemaLocation must define it, so those namespaces are spared.
    void checkGlobalPartition(const xml::Element& written, std::string_view namespaceUri) {
        if (!namespaceUri.empty() && namespaceUri != uri::xml && namespaceUri != uri::xmlns &&
            namespaceUri != uri::xsi) {
            noteGlobalAttribute(written, namespaceUri);
        }
    }

    void noteGlobalAttribute(const xml::Element& written, std::string_view namespaceUri) {
        const std::string name = clarkName(namespaceUri, valueIn(written, "Name"));
        if (!globalAttributes_.insert(name).second) {
            job_.reporter.warning("dialect-departure", placeOf(written, "Name"),
                                  message("In XSchema, the global attribute %1 can be defined only once", quote(name)));
        }
    }

    void readNotationOrEntity(const xml::Element& written) {
        if (written.attribute("Name") == nullptr) {
            return;
        }
        const xml::Declaration declaration{std::string(valueIn(written, "Name")), placeOf(written, "Name"), false,
                                           textOf(written, "Doc")};
        xml::ExternalId id{std::string(valueIn(written, "PubidLiteral"))};
        if (written.name->local == "UnparsedEntity" || written.attribute("SystemLiteral") != nullptr) {
            id.systemId = std::string(valueIn(written, "SystemLiteral"));
        }
        if (written.name->local == "Notation" && (id.systemId || !id.publicId.empty())) {
            grammar.notations.push_back({declaration, id});
        } else if (written.name->local != "Notation") {
            if (std::ranges::count(grammar.entities, declaration.name, &xml::Entity::name) > 0) {
                fail(written, message("The entity %1 is declared twice", quote(declaration.name)), "Name");
            }
            grammar.entities.push_back({declaration, false, nullptr, id, std::string(valueIn(written, "Notation"))});
        }
    }

    const Job& job_;
    std::vector<const xml::Element*> freeAttributes_;
    std::set<std::string> globalAttributes_;
    /// Each gets one warning, however many elements declare it.
    std::set<std::string> uncheckedPrefixes_;
};

// Section 2.
void checkXmlDeclaration(const xml::Element& root, const Job& job) {
    if (root.document->source()->text().substr(0, root.span.begin).find("<?xml ") == npos) {
        job.reporter.warning("dialect-departure", placeOf(root),
                             message("An XSchema must begin with an XML declaration"));
    }
}

} // namespace

Grammar readXSchema(const std::vector<std::shared_ptr<const Source>>& sources, const Job& job,
                    Translation& translation) {
    XSchemaReader reader(job);
    SyntaxChecker checker(Dialect::XSchema, job.reporter);
    std::vector<std::shared_ptr<const xml::Document>> documents;
    for (const auto& source : sources) {
        documents.push_back(job.parse(source, translation));
        const xml::Element* root = documents.back()->root();
        if (root != nullptr && !job.reporter.stopped()) {
            checkXmlDeclaration(*root, job);
            reader.readSchema(checker.check(*root));
        }
    }
    reader.attachFreeAttributes();
    Grammar& grammar = reader.grammar;
    grammar.place = {sources.front().get(), {}};
    checkGrammar(grammar, job.reporter);
    const auto entities = std::make_shared<xml::Dtd>();
    for (const xml::Entity& entity : grammar.entities) {
        entities->generalEntities.emplace(entity.name, entity);
    }
    translation.rules = {{.entities = entities}, nullptr, std::vector<std::pair<std::string, std::string>>()};
    for (const GrammarElement& element : grammar.elements) {
        if (element.mayBeRoot) {
            translation.rules.roots->push_back(element.name.key());
        }
    }
    return std::move(grammar);
}

} // namespace xsd::dialects
