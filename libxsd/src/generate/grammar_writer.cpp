#include "generate/grammar_writer.h"

#include "support/names.h"
#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::generate {
namespace {

using dialects::Grammar;
using dialects::GrammarAttribute;
using dialects::GrammarElement;
using dialects::GrammarName;
using dialects::GrammarParticle;
using Definition = xml::AttributeDefinition;

std::string dtdComment(std::string_view text) {
    std::string safe;
    for (const char c : withLineEnding(trimmed(text), "\n")) {
        safe += c == '-' && safe.ends_with('-') ? " -" : std::string{c};
    }
    return safe.empty() ? safe : "<!-- " + safe + " -->\n";
}

std::string dtdLiteral(const std::string& text) {
    const char mark = text.find('"') == npos ? '"' : '\'';
    return mark + text + mark;
}

std::string dtdExternalId(const xml::ExternalId& id) {
    return (id.publicId.empty() && id.systemId ? "SYSTEM" : "PUBLIC " + dtdLiteral(id.publicId)) +
           (id.systemId ? ' ' + dtdLiteral(*id.systemId) : "");
}

std::string dtdEntity(const xml::Entity& entity) {
    std::string value;
    for (const char c : entity.replacement ? entity.replacement->text() : "") {
        value += c == '&' || c == '%' || c == '"' || c == '\r' ? "&#" + std::to_string(c) + ';' : std::string{c};
    }
    return "<!ENTITY " + entity.name + ' ' +
           (entity.externalId ? dtdExternalId(*entity.externalId) : '"' + value + '"') +
           (entity.notation.empty() ? "" : " NDATA " + entity.notation) + ">\n";
}

class DtdWriter {
public:
    DtdWriter(const Grammar& grammar, const dialects::Job& job, bool declaresNamespaces)
        : job_(job), declaresNamespaces_(declaresNamespaces) {
        for (const GrammarElement& element : grammar.elements) {
            written_.emplace(element.name.key(), element.name.written());
        }
    }

    std::string declarationsOf(const GrammarElement& element) {
        const std::string name = element.name.written();
        if (!declared_.insert(name).second) {
            job_.lose(element.name.place,
                      message("A DTD cannot tell two elements named %1 apart by their namespaces. This one is left out",
                              quote(name)));
            return {};
        }
        if (!element.extension.empty()) {
            job_.lose(element.name.place, message("A DTD has no place for the 'More' of %1", quote(name)));
        }
        std::string attributes = declaresNamespaces_ ? namespaceAttributesOf(element) : "";
        std::string comment = element.documentation;
        for (const GrammarAttribute& attribute : element.attributes) {
            attributes += "\n    " + attribute.name.written() + ' ' + definitionOf(attribute.definition);
            comment += attribute.documentation.empty()
                           ? ""
                           : "\n     " + attribute.name.written() + ": " + attribute.documentation;
        }
        return '\n' + dtdComment(comment) + "<!ELEMENT " + name + ' ' + contentOf(element) + ">\n" +
               (attributes.empty() ? "" : "<!ATTLIST " + name + attributes + ">\n");
    }

private:
    /// A DTD knows nothing of namespaces, so their declarations have to be declared.
    static std::string namespaceAttributesOf(const GrammarElement& element) {
        std::map<std::string, std::string> bindings;
        const auto bind = [&](const GrammarName& name) {
            if (!name.namespaceUri.empty() && !name.prefix.starts_with("xml")) {
                bindings.emplace(name.prefix.empty() ? "xmlns" : "xmlns:" + name.prefix, name.namespaceUri);
            }
        };
        bind(element.name);
        for (const GrammarAttribute& attribute : element.attributes) {
            if (!attribute.declaresNamespace()) {
                bind(attribute.name);
            }
        }
        for (const GrammarAttribute& attribute : element.attributes) {
            bindings.erase(attribute.name.written());
        }
        std::string text;
        for (const auto& [name, namespaceUri] : bindings) {
            text += "\n    " + name + " CDATA #FIXED \"" + xml::escapedFor('"', namespaceUri) + '"';
        }
        return text;
    }

    static std::string definitionOf(const Definition& definition) {
        constexpr std::array types{"CDATA",    "ID",      "IDREF",    "IDREFS",    "ENTITY",
                                   "ENTITIES", "NMTOKEN", "NMTOKENS", "NOTATION ", ""};
        constexpr std::array defaults{" #REQUIRED", " #IMPLIED", " #FIXED ", " "};
        std::string choices;
        for (const std::string& choice : definition.choices) {
            choices += (choices.empty() ? "(" : " | ") + choice;
        }
        return types.at(static_cast<std::size_t>(definition.type)) + choices + (choices.empty() ? "" : ")") +
               defaults.at(static_cast<std::size_t>(definition.defaultKind)) +
               (definition.hasDefault() ? '"' + xml::escapedFor('"', definition.defaultValue) + '"' : "");
    }

    std::string contentOf(const GrammarElement& element) const {
        if (element.content == GrammarElement::Content::Children) {
            return element.model.kind == GrammarParticle::Kind::Name ? '(' + textOf(element.model) + ')'
                                                                     : textOf(element.model);
        }
        if (element.content != GrammarElement::Content::Mixed) {
            return element.content == GrammarElement::Content::Empty ? "EMPTY" : "ANY";
        }
        std::string text = "(#PCDATA";
        for (const GrammarParticle& member : element.model.members) {
            text += " | " + textOf(member);
        }
        return text + (element.model.members.empty() ? ")" : ")*");
    }

    /// The particle without its "?", "*" or "+".
    std::string termOf(const GrammarParticle& particle) const {
        if (particle.members.empty()) {
            const auto declared = written_.find(particle.name.key());
            return declared != written_.end() ? declared->second : particle.name.written();
        }
        const char* separator = particle.kind == GrammarParticle::Kind::Choice ? " | " : ", ";
        std::string text;
        for (const GrammarParticle& member : particle.members) {
            text += text.empty() ? "(" : separator;
            text += textOf(member);
        }
        return text + ')';
    }

    std::string textOf(const GrammarParticle& particle) const {
        constexpr std::array suffixes{"", "?", "*", "+"};
        return termOf(particle) + suffixes.at(static_cast<std::size_t>(particle.occurrence));
    }

    const dialects::Job& job_;
    bool declaresNamespaces_;
    std::map<std::pair<std::string, std::string>, std::string> written_;
    std::set<std::string> declared_;
};

xml::Markup documented(std::string tag, const std::string& documentation) {
    xml::Markup markup{std::move(tag)};
    if (!trimmed(documentation).empty()) {
        markup.add({.name = "Doc", .text = withLineEnding(trimmed(documentation), "\n")});
    }
    return markup;
}

xml::Markup& setUnlessEmpty(xml::Markup& markup, const char* attribute, const std::string& value) {
    return value.empty() ? markup : markup.set(attribute, value);
}

xml::Markup& setName(xml::Markup& markup, const GrammarName& name) {
    markup.set("Name", name.local);
    setUnlessEmpty(markup, "ns", name.namespaceUri);
    return setUnlessEmpty(markup, "prefix", name.prefix);
}

GrammarParticle::Occurrence combined(GrammarParticle::Occurrence outer, GrammarParticle::Occurrence inner) {
    using enum GrammarParticle::Occurrence;
    if (outer == Once || outer == inner) {
        return inner;
    }
    return inner == Once ? outer : ZeroOrMore;
}

xml::Markup xschemaParticle(const GrammarParticle& particle,
                            GrammarParticle::Occurrence around = GrammarParticle::Occurrence::Once) {
    const auto occurrence = combined(around, particle.occurrence);
    // XSchema's groups have at least two members.
    if (particle.members.size() == 1) {
        return xschemaParticle(particle.members.front(), occurrence);
    }
    xml::Markup markup{std::array{"Ref", "Seq", "Choice"}.at(static_cast<std::size_t>(particle.kind))};
    if (particle.kind == GrammarParticle::Kind::Name) {
        setUnlessEmpty(markup.set("Element", particle.name.local), "ElementNS", particle.name.namespaceUri);
    }
    for (const GrammarParticle& member : particle.members) {
        xml::Markup part = xschemaParticle(member);
        markup.add(part.name == markup.name ? xml::Markup{.name = "Model", .children = {part}} : std::move(part));
    }
    return occurrence == GrammarParticle::Occurrence::Once
               ? markup
               : markup.set("Frequency", dialects::xschemaFrequencies.at(static_cast<std::size_t>(occurrence)));
}

xml::Markup xschemaContent(const GrammarElement& element) {
    using enum GrammarElement::Content;
    if (element.content == Children) {
        return xschemaParticle(element.model);
    }
    xml::Markup markup{"Mixed"};
    if (element.content == Empty) {
        markup.name = "Empty";
    } else if (element.content == Any) {
        markup.name = "Any";
    } else if (element.model.members.empty()) {
        markup.name = "PCData";
    }
    for (const GrammarParticle& member : element.model.members) {
        markup.add(xschemaParticle(member));
    }
    return markup;
}

xml::Markup xschemaAttribute(const GrammarAttribute& attribute, const GrammarName& owner) {
    const Definition& definition = attribute.definition;
    xml::Markup markup = documented("AttDef", attribute.documentation);
    setName(markup, attribute.name);
    if (attribute.name.prefix.empty() && !owner.prefix.empty()) {
        markup.set("prefix", "");
    }
    if (definition.type != Definition::Type::CData) {
        markup.set("Type", dialects::xschemaTypes.at(static_cast<std::size_t>(definition.type)));
    }
    if (definition.defaultKind == Definition::Default::Required ||
        definition.defaultKind == Definition::Default::Fixed) {
        markup.set("Required", "Yes");
    }
    if (!definition.choices.empty()) {
        xml::Markup& enumeration = markup.add({"Enumeration"});
        for (const std::string& choice : definition.choices) {
            enumeration.add({"EnumerationValue", {{"Value", choice}}});
        }
    }
    return definition.hasDefault() ? markup.set("AttValue", definition.defaultValue) : markup;
}

xml::Markup xschemaExternal(std::string tag, const xml::Declaration& declaration, const xml::ExternalId& id) {
    xml::Markup markup = documented(std::move(tag), declaration.comment).set("Name", declaration.name);
    setUnlessEmpty(markup, "PubidLiteral", id.publicId);
    return id.systemId ? markup.set("SystemLiteral", *id.systemId) : markup;
}

void addUndeclared(const GrammarParticle& particle, std::set<std::pair<std::string, std::string>>& declared,
                   xml::Markup& root, const dialects::Job& job) {
    if (particle.kind == GrammarParticle::Kind::Name && declared.insert(particle.name.key()).second) {
        job.lose(particle.name.place,
                 message("XSchema must declare %1, so it is declared as empty", quote(particle.name.written())));
        setName(root.add({"ElementDecl"}), particle.name).add({"Model"}).add({"Empty"});
    }
    for (const GrammarParticle& member : particle.members) {
        addUndeclared(member, declared, root, job);
    }
}

} // namespace

std::string writeDtd(const Grammar& grammar, const dialects::Job& job, bool declaresNamespaces) {
    std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + dtdComment(grammar.documentation);
    for (const xml::Notation& notation : grammar.notations) {
        text += dtdComment(notation.comment) + "<!NOTATION " + notation.name + ' ' +
                dtdExternalId(notation.externalId) + ">\n";
    }
    for (const xml::Entity& entity : grammar.entities) {
        text += dtdComment(entity.comment) + dtdEntity(entity);
    }
    DtdWriter writer(grammar, job, declaresNamespaces);
    for (const GrammarElement& element : grammar.elements) {
        text += writer.declarationsOf(element);
    }
    return text;
}

std::string writeXSchema(const Grammar& grammar, const dialects::Job& job) {
    xml::Markup root =
        documented("XSchema", grammar.documentation).set("xmlns", std::string(dialects::xschemaNamespace));
    std::set<std::pair<std::string, std::string>> declared;
    for (const GrammarElement& element : grammar.elements) {
        declared.insert(element.name.key());
        xml::Markup& markup = setName(root.add(documented("ElementDecl", element.documentation)), element.name);
        setUnlessEmpty(markup, "Root", element.mayBeRoot ? "Recommended" : "");
        if (!element.extension.empty()) {
            markup.add({.name = "More", .text = element.extension});
        }
        markup.add({"Model"}).add(xschemaContent(element));
        if (!element.attributes.empty()) {
            xml::Markup& group = markup.add({"AttGroup"});
            for (const GrammarAttribute& attribute : element.attributes) {
                group.add(xschemaAttribute(attribute, element.name));
            }
        }
    }
    for (const GrammarElement& element : grammar.elements) {
        addUndeclared(element.model, declared, root, job);
    }
    for (const xml::Notation& notation : grammar.notations) {
        root.add(xschemaExternal("Notation", notation, notation.externalId));
    }
    for (const xml::Entity& entity : grammar.entities) {
        if (entity.notation.empty()) {
            job.lose(entity.place, message("XSchema cannot declare the parsed entity %1", quote(entity.name)));
        } else {
            root.add(xschemaExternal("UnparsedEntity", entity, entity.externalId.value_or(xml::ExternalId()))
                         .set("Notation", entity.notation));
        }
    }
    return writeDocument(root);
}

} // namespace xsd::generate
