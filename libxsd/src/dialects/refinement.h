#pragma once

#include "dialects/definition_index.h"

#include <set>

/// Archetypes and their refinement, as in section 3.5 of the draft of May 1999.
namespace xsd::dialects {

/// Whether a boolean attribute is true, which the draft writes in three ways.
inline bool isYes(std::string_view value) {
    return value == "true" || value == "yes" || value == "1";
}

inline bool declaresNamespace(std::string_view attribute) {
    return attribute == "xmlns" || attribute.starts_with("xmlns:");
}

/// What holds for an archetype or an element type, with all that it acquires from its ancestors.
struct Archetype {
    enum class Content : std::uint8_t { Vacuous, Empty, Any, Mixed, Elements, Text };

    struct Attribute {
        std::string_view name;
        /// The first attrDecl, and then those that specialise it.
        std::vector<const xml::Element*> declarations;
        /// It belongs only to some refinement.
        bool isOptional = false;
    };

    Content content = Content::Vacuous;
    /// The content models that make up the effective one, in order.
    std::vector<const xml::Element*> models;
    std::vector<Attribute> attributes;
    /// Direct and indirect ones, each once. The first is the one that the archetype names first.
    std::vector<const xml::Element*> ancestors;
    bool isOpen = false;
    bool isRefinable = false;
};

/// Resolves the references of a schema of May 1999, and merges its archetypes. It reports on its own document and
/// the included ones.
class Refinement {
public:
    Refinement(const xml::Element& root, const Job& job, SyntaxChecker& checker)
        : index(root, job, &checker), root_(root), job_(job) {}

    const DefinitionIndex index;

    /// The namespace that a ...Ref element means by its schemaAbbrev or schemaName. Nothing if that is not imported.
    std::optional<std::string_view> namespaceOf(const xml::Element& reference) const;

    /// The definition with that tag that a ...Ref element identifies, or null.
    const xml::Element* identify(const xml::Element& reference, std::string_view tag) const;

    /// The element that holds the archetype of an element type: itself, or the archetype that it names. It may be null.
    const xml::Element* specOf(const xml::Element& elementType) const;

    const Archetype& archetypeOf(const xml::Element& spec);

    /// The top-level definitions with that tag whose archetype has this ancestor.
    std::vector<const xml::Element*> refinersOf(const xml::Element& ancestor, std::string_view tag);

    /// The element types that a content model mentions, as references or declarations.
    std::vector<const xml::Element*> elementsIn(const xml::Element& model) const;

    void fail(std::string_view code, const xml::Element& element, Message text) const;
    /// Whether a fault in the element has been reported.
    bool isFaulty(const xml::Element& element) const { return element.repaired || faulty_.contains(&element); }

private:
    void addChild(Archetype& archetype, const xml::Element& child, const xml::Element& spec);
    void addPart(Archetype& archetype, const xml::Element& part, const xml::Element& spec) const;

    void qualify(Archetype& archetype, const xml::Element& declaration, const xml::Element& group) const;
    void acquire(Archetype& archetype, const xml::Element& reference);
    void addModel(Archetype& archetype, const xml::Element& model, const xml::Element& blamed) const;
    void addAttribute(Archetype& archetype, const xml::Element& declaration, const xml::Element& spec) const;

    const xml::Element& root_;
    const Job& job_;
    /// Empty while it is being merged.
    std::map<const xml::Element*, std::optional<Archetype>> archetypes_;
    std::size_t depth_ = 0;
    mutable std::set<const xml::Element*> faulty_;
};

/// Reports what the draft forbids in a document and the included ones, as far as its translation would not show that.
void checkMay1999(const xml::Element& root, const Refinement& refinement, const Job& job);

} // namespace xsd::dialects
