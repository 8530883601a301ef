#pragma once

#include "dialects/refinement.h"

#include <map>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::dialects {

/// Reads the draft of May 1999.
class May1999Reader {
public:
    using Models = std::span<const xml::Element* const>;

    May1999Reader(const xml::Element& root, const Job& job, SyntaxChecker& checker);
    std::vector<Outline> finish() const;
    const DefinitionIndex& index() const { return refinement_.index; }

    const std::shared_ptr<xml::Dtd> entities = std::make_shared<xml::Dtd>();

private:
    void addImport(const xml::Element& import);
    void includeImportedSchemas();
    /// The name in XSD of what a definition or reference names, in that namespace.
    std::string modernNameOf(std::string_view namespaceUri, const xml::Element& naming) const;
    Outline named(std::string tag, const xml::Element& element) const;
    std::string spell(std::string_view namespaceUri, const xml::Element& naming);
    void refer(Outline& outline, const std::string& attribute, const xml::Element& reference);
    void addDefinition(const xml::Element& definition);
    Outline restrictionOf(const xml::Element& holder, const xml::Element* base);

    /// Gives an attribute or an element the type that a datatypeRef names, restricted by any facets in the reference.
    void useDatatype(Outline& outline, const xml::Element& reference);
    static void useValue(Outline& outline, const xml::Element& holder);
    /// `spec` is the archetype or group that has them.
    void addAttributes(Outline& owner, std::span<const Archetype::Attribute> attributes, const xml::Element& spec);
    Outline attributeOf(const Archetype::Attribute& attribute);

    /// An attribute that comes from another schema is in that schema's namespace, which takes a document of its own.
    Outline qualified(Outline attribute, const Archetype::Attribute& origin);
    Outline elementOf(const xml::Element& element);

    /// An archetype with refinements is written out at each use, within others too, so the result can be huge.
    bool mayWriteOut(const xml::Element& element);
    std::vector<const Archetype*> refinersOf(const xml::Element& spec);

    /// Where a refinement only adds to its first ancestor, XSD's extension says the same.
    const Archetype* extendedBy(const Archetype& archetype);

    /// With `admitsRefinements`, it also takes what the refinements of the archetype declare.
    void defineType(Outline& type, const xml::Element& spec, bool admitsRefinements);

    /// Adds the attributes and mixed content of the refinements. Gives the element content that they add.
    std::vector<Models> widen(Archetype& archetype, const xml::Element& spec);
    Outline anyContentOf(const xml::Element& any, const Outline& near);
    Outline& addTextContent(Outline& type, const xml::Element& reference);
    Outline elementContentOf(Models models, const std::vector<Models>& continuations, const Outline& near);

    /// Those that start alike share their start, which keeps the model unambiguous.
    void addContinuations(Outline& sequence, const std::vector<Models>& continuations);
    Outline sequenceOf(Models models, const Outline& near);
    Outline mixtureOf(Models models, const Outline& near);

    /// The element type, and those whose archetypes refine its own.
    std::vector<Outline> alternativesOf(const xml::Element& element);
    void addAlternatives(Outline& choice, const xml::Element& element);
    Outline particleOf(const xml::Element& element);

    const Job& job_;
    Refinement refinement_;
    SchemaOutline schema_;
    /// The archetypes whose refinements are being written out, which a local element may use again.
    std::vector<const xml::Element*> open_;
    std::size_t typesWrittenOut_ = 0;
    /// For the attributes of other namespaces.
    std::map<std::string, SchemaOutline> others_;
};

} // namespace xsd::dialects
