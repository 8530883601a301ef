#pragma once

#include "dialects/translation.h"
#include "xml/dtd.h"

/// What a DTD and an XSchema can both say. Each is read into this, and written from it.
namespace xsd::dialects {

struct GrammarName {
    std::string namespaceUri;
    std::string local;
    /// The one that a DTD writes.
    std::string prefix;
    Place place;

    std::string written() const { return prefix.empty() ? local : prefix + ':' + local; }
    auto key() const { return std::pair(namespaceUri, local); }
};

struct GrammarParticle {
    using Kind = xml::ContentParticle::Kind;
    using Occurrence = xml::ContentParticle::Occurrence;

    Kind kind = Kind::Sequence;
    Occurrence occurrence = Occurrence::Once;
    /// A group has only the place.
    GrammarName name;
    std::vector<GrammarParticle> members;
};

struct GrammarAttribute {
    /// In no namespace unless it is written with a prefix.
    GrammarName name;
    /// Its own name and place are not used.
    xml::AttributeDefinition definition;
    std::string documentation;

    bool declaresNamespace() const { return name.prefix == "xmlns" || name.written() == "xmlns"; }
};

struct GrammarElement {
    using Content = xml::ElementTypeDeclaration::Content;

    GrammarName name;
    Span extent;
    Content content = Content::Any;
    /// For mixed content, a repeated choice of names.
    GrammarParticle model;
    std::vector<GrammarAttribute> attributes;
    std::string documentation;
    /// The text of XSchema's More.
    std::string extension;
    bool mayBeRoot = true;
};

struct Grammar {
    Place place;
    std::string documentation;
    std::vector<GrammarElement> elements;
    std::vector<xml::Notation> notations;
    /// The general ones.
    std::vector<xml::Entity> entities;
    /// A DTD may mention an element that it does not declare, though no valid document can have it.
    bool allowsUndeclaredNames = false;
};

/// The source is a DTD, or a document that has one.
Grammar readDtd(const std::shared_ptr<const Source>& source, const Job& job, Translation& translation);
Grammar readXSchema(const std::vector<std::shared_ptr<const Source>>& sources, const Job& job,
                    Translation& translation);

/// Checks XML's validity constraints on declarations, but for those that XSD has too.
void checkGrammar(const Grammar& grammar, Reporter& reporter);

std::vector<Outline> outlinesOf(const Grammar& grammar, const Job& job);

/// XSchema's words, in the order of the enumerations.
inline constexpr std::array xschemaFrequencies{"Required", "Optional", "ZeroOrMore", "OneOrMore"};
inline constexpr std::array xschemaTypes{"CData",    "ID",      "IDRef",    "IDRefs",   "Entity",
                                         "Entities", "Nmtoken", "Nmtokens", "Notation", "Enumerated"};
inline constexpr std::string_view xschemaNamespace = "http://www.purl.org/NET/XSchema/v1";

} // namespace xsd::dialects
