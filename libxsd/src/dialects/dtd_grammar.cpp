#include "dialects/dtd_namespaces.h"
#include "dialects/grammar.h"
#include "support/text.h"
#include "xml/doctype.h"
#include "xml/reader.h"

#include <algorithm>
#include <set>

namespace xsd::dialects {
namespace {

/// Reads the declarations, and no more of a document than its prolog.
std::shared_ptr<const xml::Dtd> parseDtd(const std::shared_ptr<const Source>& source, const Job& job) {
    Reporter faults(job.options);
    std::shared_ptr<const xml::Dtd> dtd;
    if (isDtdFile(*source)) {
        dtd = xml::readExternalDtd(source, faults, job.locator);
    } else {
        xml::Reader reader(*source, faults, &job.locator);
        while (reader.next() != xml::Event::End && reader.token().event != xml::Event::StartTag) {
        }
        dtd = reader.dtd();
    }
    for (Diagnostic diagnostic : faults.diagnostics()) {
        // A parser may pass over these, but a validator may not.
        diagnostic.severity = Severity::Error;
        job.reporter.add(std::move(diagnostic));
    }
    if (dtd == nullptr) {
        return std::make_shared<xml::Dtd>();
    }
    for (const auto& [place, what] : dtd->misnestings) {
        job.reporter.error("vc-proper-nesting", place,
                           message("%1 must begin and end in the same parameter entity", what));
    }
    return dtd;
}

class DtdReader {
public:
    DtdReader(const xml::Dtd& dtd, const Job& job) : dtd_(dtd), job_(job) {
        for (const auto& [element, list] : dtd.attributeLists) {
            for (const xml::AttributeDefinition& attribute : list.definitions) {
                const auto prefix = prefixDeclaredBy(attribute);
                const auto namespaceUri = namespaceGivenBy(attribute);
                // Under a DTD, xsi:type and the like are attributes like any other.
                if (prefix && namespaceUri && (*namespaceUri != uri::xsi || job.purpose == Purpose::Conversion)) {
                    prefixes.try_emplace(*prefix, *namespaceUri);
                }
            }
        }
        if (job.purpose == Purpose::Conversion) {
            prefixes.try_emplace("xsi", uri::xsi);
        }
        prefixes.try_emplace("");
    }

    GrammarElement elementOf(const xml::ElementTypeDeclaration& declaration) {
        GrammarElement element{nameOf(declaration.name, declaration.place, true), declaration.extent,
                               declaration.content};
        element.documentation = declaration.comment;
        element.mayBeRoot = dtd_.rootName.empty() || dtd_.rootName == declaration.name;
        if (!declaration.particles.empty()) {
            element.model = particleOf(declaration, 0, 0);
        }
        if (const auto list = dtd_.attributeLists.find(declaration.name); list != dtd_.attributeLists.end()) {
            for (const xml::AttributeDefinition& definition : list->second.definitions) {
                element.attributes.push_back(
                    {nameOf(definition.name, definition.place, false), definition, definition.comment});
            }
        }
        return element;
    }

    xml::Conventions::Strings prefixes;

private:
    GrammarName nameOf(const std::string& written, Place place, bool isElement) {
        const std::size_t colon = written.find(':');
        GrammarName name{{}, written.substr(colon + 1), colon == npos ? "" : written.substr(0, colon), place};
        if (name.prefix == "xml" || name.prefix == "xmlns") {
            name.namespaceUri = name.prefix == "xml" ? uri::xml : uri::xmlns;
        } else if (isElement || !name.prefix.empty()) {
            const auto [binding, isNew] = prefixes.try_emplace(name.prefix, xml::placeholderNamespace(name.prefix));
            if (isNew) {
                job_.lose(place, message("The DTD gives the prefix %1 no namespace, so %2 stands in for it",
                                         quote(name.prefix), quote(binding->second)));
            }
            name.namespaceUri = binding->second;
        }
        return name;
    }

    GrammarParticle particleOf(const xml::ElementTypeDeclaration& element, std::size_t index, std::size_t depth) {
        const xml::ContentParticle& written = element.particles[index];
        GrammarParticle particle{written.kind, written.occurrence, {.place = written.place}};
        if (written.kind == GrammarParticle::Kind::Name) {
            particle.name = nameOf(written.name, written.place, true);
        } else if (depth >= job_.options.limits.schemaDepth) {
            job_.reporter.exceeded(&Limits::schemaDepth, written.place,
                                   message("The content model is nested too deeply"));
            return particle;
        }
        for (const std::size_t child : written.children) {
            particle.members.push_back(particleOf(element, child, depth + 1));
        }
        return particle;
    }

    const xml::Dtd& dtd_;
    const Job& job_;
};

void checkAttributes(const GrammarElement& element, const std::set<std::string_view>& notations, Reporter& reporter) {
    bool hasNotation = false;
    for (const auto& [name, definition, documentation] : element.attributes) {
        const bool isNotation = definition.type == xml::AttributeDefinition::Type::Notation;
        std::set<std::string_view> seen;
        for (const std::string& choice : definition.choices) {
            if (!seen.insert(choice).second) {
                reporter.error("vc-no-duplicate-tokens", name.place, message("%1 is listed twice", quote(choice)));
            } else if (isNotation && !notations.contains(choice)) {
                reporter.error("vc-notation-attributes", name.place,
                               message("The notation %1 is not declared", quote(choice)));
            }
        }
        if (isNotation && hasNotation) {
            reporter.error("vc-one-notation-per-element-type", name.place,
                           message("An element can have only one NOTATION attribute"));
        } else if (isNotation && element.content == GrammarElement::Content::Empty) {
            reporter.error("vc-no-notation-on-empty-element", name.place,
                           message("An EMPTY element cannot have a NOTATION attribute"));
        }
        hasNotation = hasNotation || isNotation;
    }
}

} // namespace

void checkGrammar(const Grammar& grammar, Reporter& reporter) {
    std::set<std::string_view> notations;
    for (const xml::Notation& notation : grammar.notations) {
        notations.insert(notation.name);
    }
    for (const xml::Entity& entity : grammar.entities) {
        if (!entity.notation.empty() && !notations.contains(entity.notation)) {
            reporter.error("vc-notation-declared", entity.place,
                           message("The notation %1 is not declared", quote(entity.notation)));
        }
    }
    for (const GrammarElement& element : grammar.elements) {
        checkAttributes(element, notations, reporter);
        std::set<std::pair<std::string, std::string>> seen;
        for (const GrammarParticle& member : element.model.members) {
            if (element.content == GrammarElement::Content::Mixed && !seen.insert(member.name.key()).second) {
                reporter.error("vc-no-duplicate-types", member.name.place,
                               message("%1 is listed twice", quote(member.name.written())));
            }
        }
    }
}

Grammar readDtd(const std::shared_ptr<const Source>& source, const Job& job, Translation& translation) {
    const std::shared_ptr<const xml::Dtd> dtd = parseDtd(source, job);
    Grammar grammar{{source.get(), {}}, dtd->comment, {}, dtd->notations, {}, true};
    DtdReader reader(*dtd, job);
    for (const xml::ElementTypeDeclaration& declaration : dtd->elementTypes) {
        grammar.elements.push_back(reader.elementOf(declaration));
    }
    for (const auto& [name, entity] : dtd->generalEntities) {
        grammar.entities.push_back(entity);
    }
    checkGrammar(grammar, job.reporter);
    translation.sources = dtd->sources;
    translation.sources.insert(translation.sources.begin(), source);
    translation.rules = {{reader.prefixes, true, {}, dtd}, dtd};
    scopeNamespaces(grammar, translation.rules.conventions, job);
    return grammar;
}

} // namespace xsd::dialects
