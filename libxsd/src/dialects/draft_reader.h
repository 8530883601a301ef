#pragma once

#include "dialects/definition_index.h"
#include "dialects/translation.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::dialects {

/// Reads the drafts from September 1999 to October 2000. Files of that time often mix their syntaxes, and hardly any
/// construct means two things, so one reader takes them all. It is given a tree that SyntaxChecker has been through.
class DraftReader {
public:
    static inline const std::vector<std::string_view> simpleTypeTags{"simpleType", "datatype"};
    static inline const std::vector<std::string_view> typeTags{"simpleType", "datatype", "complexType", "type",
                                                               "archetype"};
    static inline const std::vector<std::string_view> particleTags{"element", "group", "sequence",     "choice",
                                                                   "all",     "any",   "modelGroupRef"};
    static inline const std::vector<std::string_view> attributeTags{"attribute", "attributeGroup", "attrGroupRef",
                                                                    "anyAttribute"};

    DraftReader(const xml::Element& root, Dialect dialect, const Job& job);
    Outline finish() const { return schema_.finish(); }

    const std::shared_ptr<xml::Dtd> entities = std::make_shared<xml::Dtd>();

private:
    static bool isDraftNamespace(std::string_view uri);

    /// Reports a broken rule of the draft. Tools of the time let a file without a namespace get away with it, so
    /// there it is a warning.
    void breach(std::string_view code, const xml::Element& element, Place place, Message text) const;
    void warnOfNoEffect(Place place, std::string_view construct) const;

    /// Tells the loader what XSD has no syntax for. A conversion gets no marks.
    void mark(Outline& outline, std::string_view name);

    static void copyAttributes(const xml::Element& element, Outline& outline,
                               const std::vector<std::string_view>& names);
    /// Copies the annotation and those attributes.
    static void copy(const xml::Element& element, Outline& outline, const std::vector<std::string_view>& names);

    struct Resolved {
        std::string_view namespaceUri;
        std::string_view local;
        const xml::Element* definition = nullptr;
        bool isBuiltin = false;
    };

    /// Tools of the time let a name without a prefix mean the schema's own component, or else a built-in type.
    Resolved resolve(const xml::Element& element, std::string_view written,
                     const std::vector<std::string_view>& tags) const;
    void refer(Outline& outline, const std::string& attribute, const xml::Element& element, std::string_view from,
               const std::vector<std::string_view>& tags = typeTags, std::string_view encoding = {});
    void checkSpelling(const xml::Element& element, std::string_view written, const Resolved& name, Place place) const;
    void addDefinition(const xml::Element& element, Outline& parent);
    void addComposition(const xml::Element& element, Outline& parent);
    void setBounds(const xml::Element& element, Outline& outline) const;

    Outline elementOf(const xml::Element& element);
    void checkSingleType(const xml::Element& declaration, std::string_view code) const;
    void checkNotAbstract(const xml::Element& element) const;
    void setAbstract(const xml::Element& element, Outline& outline);
    void completeReference(const xml::Element& element, Outline& outline);

    /// Whether a selector or field needs more of XPath than XSD allows.
    bool hasFreePaths(const xml::Element& constraint) const;
    bool refersToFreePaths(const xml::Element& keyref) const;
    void addConstraint(const xml::Element& element, Outline& owner);

    Outline attributeOf(const xml::Element& element);
    void limitToNotations(const xml::Element& attribute, Outline& outline) const;
    void setValue(const xml::Element& attribute, Outline& outline) const;
    void checkNotInXsi(const xml::Element& attribute) const;
    void addAttributes(const xml::Element& holder, Outline& outline);
    Outline wildcardOf(const xml::Element& element) const;
    /// Its own, and those of the attribute groups that it reaches.
    std::vector<const xml::Element*> attributeWildcardsIn(const xml::Element& type) const;
    void inheritAttributeWildcard(const xml::Element& type, Outline& restriction) const;

    Outline particleOf(const xml::Element& element);
    void completeAllGroup(const xml::Element& element, Outline& all);
    static std::string compositorOf(const xml::Element& element);
    void addParticles(const xml::Element& holder, Outline& group);

    /// Section 4.3.3 of April 2000: a lone group stands for itself, and other particles get one around them.
    Outline implicitGroupOf(const xml::Element& holder, bool isMixed);
    Outline restrictionOf(const xml::Element& holder, const xml::Element& naming, std::string_view attribute);
    static std::string_view baseAttributeOf(const xml::Element& type);
    Outline typeOf(const xml::Element& element);
    void refuseMixture(const xml::Element& type, const xml::Element& derivation) const;
    void defineSimpleType(const xml::Element& element, Outline& outline);

    /// "simple" for a simple type, or else the value of `content` that holds for a complex one.
    std::string_view contentOf(const Resolved& name, std::size_t depth = 0) const;
    /// What the draft has against a type whose base has that content, if anything.
    std::optional<Message> findFault(const xml::Element& type, std::string_view inherited) const;
    void defineComplexType(const xml::Element& element, Outline& outline);
    void defineWrappedContent(const xml::Element& element, const xml::Element& content, Outline& outline);
    void defineRootType(const xml::Element& element, Outline& outline);
    void addDerivation(const xml::Element& body, const xml::Element& naming, std::string_view attribute,
                       std::string_view method, Outline& wrapper, bool isMixed);
    void addBody(const xml::Element& body, Outline& outline, bool isMixed);

    Dialect dialect_;
    bool isInDraftNamespace_;
    const Job& job_;
    DefinitionIndex index_;
    SchemaOutline schema_;
    std::vector<Outline> helpers_;
};

} // namespace xsd::dialects
