#include "dialects/grammar.h"

#include <algorithm>
#include <deque>
#include <set>

namespace xsd::dialects {
namespace {

using Content = GrammarElement::Content;
using Definition = xml::AttributeDefinition;

class GrammarOutliner {
public:
    GrammarOutliner(const Grammar& grammar, const Job& job) : grammar_(grammar), job_(job) {
        const auto root = std::ranges::find(grammar.elements, true, &GrammarElement::mayBeRoot);
        schemaFor(root != grammar.elements.end() ? root->name.namespaceUri : "").root.document(grammar.documentation);
        for (const GrammarElement& element : grammar.elements) {
            declared_.insert(element.name.key());
        }
    }

    std::vector<Outline> run() {
        for (const GrammarElement& element : grammar_.elements) {
            addElement(element);
        }
        for (const xml::Notation& notation : grammar_.notations) {
            addNotation(notation);
        }
        reportLosses();
        std::vector<Outline> outlines;
        for (const SchemaOutline& schema : schemas_) {
            schemas_.front().import(schema.targetNamespace);
        }
        std::ranges::transform(schemas_, std::back_inserter(outlines), &SchemaOutline::finish);
        return outlines;
    }

private:
    SchemaOutline& schemaFor(const std::string& namespaceUri) {
        const auto found = std::ranges::find(schemas_, namespaceUri, &SchemaOutline::targetNamespace);
        return found != schemas_.end() ? *found : schemas_.emplace_back(namespaceUri, grammar_.place);
    }

    static std::string referenceFrom(SchemaOutline& schema, const GrammarName& name, std::string_view local) {
        schema.import(name.namespaceUri);
        return schema.spell(name.namespaceUri, local, name.prefix);
    }

    void addElement(const GrammarElement& element) {
        SchemaOutline& schema = schemaFor(element.name.namespaceUri);
        Outline outline{"element", element.name.place, element.extent};
        outline.set("name", element.name.local).document(element.documentation).document(element.extension, "appinfo");
        std::vector<Outline> attributes;
        for (const GrammarAttribute& attribute : element.attributes) {
            if (attribute.name.namespaceUri == uri::xsi) {
                leaveToValidator(attribute, outline);
            } else if (!attribute.declaresNamespace()) {
                attributes.push_back(attribute.name.namespaceUri.empty() ? outlineOf(attribute)
                                                                         : qualifiedOutlineOf(attribute, schema));
            }
        }
        const bool isText = element.content == Content::Mixed && element.model.members.empty();
        if (isText && attributes.empty()) {
            schema.root.add(outline.set("type", "xs:string"));
            return;
        }
        Outline& type = outline.add({"complexType", outline.place});
        Outline& body =
            isText ? type.add(type.part("simpleContent")).add(type.part("extension").set("base", "xs:string")) : type;
        if (element.content == Content::Any) {
            type.set("mixed", "true").add(type.part("sequence")).add(type.part("any").setBounds("0", "unbounded"));
        } else if (element.content != Content::Empty && !isText) {
            const Outline particle = outlineOf(element.model, schema);
            Outline& holder = particle.tag == "element" ? type.add(type.part("sequence")) : type;
            holder.add(particle);
            if (element.content == Content::Mixed) {
                type.set("mixed", "true");
            }
        }
        body.children.insert(body.children.end(), attributes.begin(), attributes.end());
        schema.root.add(std::move(outline));
    }

    /// XSD forbids a declaration of an xsi: attribute, and gives each a meaning of its own.
    void leaveToValidator(const GrammarAttribute& attribute, Outline& element) {
        if (attribute.name.local == "nil") {
            element.set("nillable", "true");
        }
        if (lostXsiAttributes_.insert(attribute.name.local).second) {
            job_.lose(attribute.name.place,
                      message("XSD cannot declare %1. The validator now reads it by its own rules, on any element",
                              quote(attribute.name.written())));
        }
    }

    Outline outlineOf(const GrammarParticle& particle, SchemaOutline& schema) {
        using enum GrammarParticle::Occurrence;
        const bool isName = particle.kind == GrammarParticle::Kind::Name;
        const char* compositor = particle.kind == GrammarParticle::Kind::Choice ? "choice" : "sequence";
        Outline outline{isName ? "element" : compositor, particle.name.place};
        if (isName) {
            outline.set("ref", referenceFrom(schema, particle.name, particle.name.local));
            declareIfMissing(particle.name);
        }
        for (const GrammarParticle& member : particle.members) {
            outline.add(outlineOf(member, schema));
        }
        return outline.setBounds(particle.occurrence == Optional || particle.occurrence == ZeroOrMore ? "0" : "1",
                                 particle.occurrence == ZeroOrMore || particle.occurrence == OneOrMore ? "unbounded"
                                                                                                       : "1");
    }

    void declareIfMissing(const GrammarName& name) {
        if (grammar_.allowsUndeclaredNames && declared_.insert(name.key()).second) {
            job_.reporter.warning(
                "vc-element-valid", name.place,
                message("The element %1 is not declared, so no document can use it", quote(name.written())));
            schemaFor(name.namespaceUri)
                .root.add(Outline{"element", name.place}.set("name", name.local).set("abstract", "true"));
        }
    }

    static Outline outlineOf(const GrammarAttribute& attribute) {
        constexpr std::array types{"xs:string", "xs:ID",       "xs:IDREF",   "xs:IDREFS",
                                   "xs:ENTITY", "xs:ENTITIES", "xs:NMTOKEN", "xs:NMTOKENS"};
        const Definition& definition = attribute.definition;
        Outline outline{"attribute", attribute.name.place};
        outline.set("name", attribute.name.local).document(attribute.documentation);
        if (const auto index = static_cast<std::size_t>(definition.type); index < types.size()) {
            outline.set("type", types[index]);
        } else {
            Outline& restriction =
                outline.add(outline.part("simpleType")).add(outline.part("restriction").set("base", "xs:token"));
            for (const std::string& choice : definition.choices) {
                restriction.add(outline.part("enumeration").set("value", choice));
            }
        }
        if (definition.hasDefault()) {
            outline.set(definition.defaultKind == Definition::Default::Fixed ? "fixed" : "default",
                        definition.defaultValue);
        }
        return definition.defaultKind == Definition::Default::Required ? outline.set("use", "required") : outline;
    }

    /// A global attribute would have one type for all elements, so each different definition gets a group of its own.
    Outline qualifiedOutlineOf(const GrammarAttribute& attribute, SchemaOutline& user) {
        Outline local = outlineOf(attribute).set("form", "qualified");
        if (attribute.name.namespaceUri == user.targetNamespace) {
            return local;
        }
        auto& groups = groups_[attribute.name.key()];
        const auto [group, isNew] =
            groups.try_emplace(write(local.markup()),
                               attribute.name.local + (groups.empty() ? "" : '.' + std::to_string(groups.size() + 1)));
        if (isNew) {
            schemaFor(attribute.name.namespaceUri)
                .root.add(local.part("attributeGroup").set("name", group->second))
                .add(local);
        }
        return local.part("attributeGroup").set("ref", referenceFrom(user, attribute.name, group->second));
    }

    void addNotation(const xml::Notation& notation) {
        Outline& outline = schemas_.front().root.add({"notation", notation.place});
        outline.set("name", notation.name).set("public", notation.externalId.publicId).document(notation.comment);
        if (notation.externalId.systemId) {
            outline.set("system", *notation.externalId.systemId);
        }
    }

    void reportLosses() const {
        if (!grammar_.entities.empty()) {
            job_.lose(grammar_.entities.front().place, message("XSD cannot declare entities. Those here (%1 in all) "
                                                               "must be declared in each instance that uses them",
                                                               grammar_.entities.size()));
        }
        if (const auto other = std::ranges::find(grammar_.elements, false, &GrammarElement::mayBeRoot);
            other != grammar_.elements.end()) {
            job_.lose(other->name.place,
                      message("XSD lets any global element be the root, also %1", quote(other->name.written())));
        }
    }

    const Grammar& grammar_;
    const Job& job_;
    std::deque<SchemaOutline> schemas_;
    std::set<std::pair<std::string, std::string>> declared_;
    std::set<std::string> lostXsiAttributes_;
    /// For each qualified name, the group of each definition by its text.
    std::map<std::pair<std::string, std::string>, std::map<std::string, std::string>> groups_;
};

} // namespace

std::vector<Outline> outlinesOf(const Grammar& grammar, const Job& job) {
    return GrammarOutliner(grammar, job).run();
}

} // namespace xsd::dialects
