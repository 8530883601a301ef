#pragma once

#include "generate/result_check.h"
#include "xml/tree.h"
#include "xml/writer.h"

#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

namespace xsd::generate {

/// The comments and processing instructions in a stretch of a document that holds no element.
std::vector<xml::Markup> commentsIn(const xml::Document& document, Span gap);
/// Those before the child at that index or, for the number of children, before the end tag.
std::vector<xml::Markup> commentsBefore(const xml::Element& parent, std::size_t index);

/// Copies the top-level elements of the documents of one namespace so that they mean the same under one root.
///
/// Each copy declares the prefixes that differ from the root's. That keeps the meaning of every name in it, also of
/// those in values, tests and annotations, without the need to know which text is a name.
class DefinitionCopier {
public:
    /// The new root takes its attributes from `firstRoot`.
    DefinitionCopier(const model::Schema& schema, const std::string& target, const xml::Element& firstRoot,
                     const Renamings& renamings, Reporter& reporter);

    /// `host` is the document whose defaults apply. They are written out where they differ from the new root's.
    xml::Markup copy(const xml::Element& element, const model::SchemaDocument& host);

    /// A name whose prefix means the same everywhere in the copies.
    std::string spell(std::string_view namespaceUri, std::string_view local);

    /// The new root without children. Ask for it last, since copying may add prefixes.
    xml::Markup root() const;

private:
    using Bindings = std::map<std::string, std::string, std::less<>>;

    static Bindings bindingsAt(const xml::Element& element);
    void notePrefixesOf(const xml::Document& document);

    xml::Markup copyInto(const Bindings& around, const xml::Element& element, bool isGlobal);
    xml::Markup copyWithoutPrefixes(const xml::Element& element, bool isGlobal);
    std::string valueFor(const xml::Element& element, const xml::Attribute& attribute);
    std::string freeId(const xml::Element& element, const xml::Attribute& attribute);
    std::string_view namespaceOfReference(const xml::Element& scope, std::string_view name) const;

    void writeOutForm(const xml::Element& element, xml::Markup& markup) const;
    void writeOutBlockAndFinal(const xml::Element& element, bool isGlobal, xml::Markup& markup) const;
    void writeOutDefaultAttributes(const xml::Element& type, xml::Markup& body);
    void writeOutOpenContent(const xml::Element& type, const xml::Element& holder, xml::Markup& body);
    bool differsFromRoot(std::string_view setting, std::string_view otherwise = {}) const;

    const model::Schema& schema_;
    const std::string& target_;
    const xml::Element& firstRoot_;
    Reporter& reporter_;
    /// The root of the document whose defaults apply to what is being copied.
    const xml::Element* hostRoot_ = nullptr;
    Bindings rootBindings_;
    /// The namespaces that each prefix has anywhere in the documents.
    std::map<std::string, std::set<std::string_view>, std::less<>> meanings_;
    /// Where a redefinition refers to its original, and the new name of that.
    std::set<std::tuple<const xml::Document*, std::size_t, std::string>> originals_;
    std::set<const xml::Element*> openTypes_;
    std::set<std::string, std::less<>> originalIds_;
    std::set<std::string, std::less<>> takenIds_;
    /// An element that is copied more than once keeps its id only the first time.
    std::set<const xml::Element*> identified_;
};

} // namespace xsd::generate
