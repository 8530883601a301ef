#pragma once

#include "dialects/definition_index.h"
#include "dialects/translation.h"

#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::dialects {

/// Reads the drafts from September 1999 to October 2000. Files of that time often mix their syntaxes, and hardly any
/// construct means two things, so one reader takes them all.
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
    void refuse(const xml::Element& element, Place place, std::string_view construct) const;

    /// Copies the annotation and those attributes. Any other that is not `handled` is refused.
    void copy(const xml::Element& element, Outline& outline, const std::vector<std::string_view>& names,
              const std::vector<std::string_view>& handled = {}) const;
    void refuseOtherChildren(const xml::Element& element, std::initializer_list<std::vector<std::string_view>> allowed,
                             bool takesFacets = false) const;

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
    void addDefinition(const xml::Element& element, Outline& parent);
    void setBounds(const xml::Element& element, Outline& outline) const;
    Outline elementOf(const xml::Element& element);
    Outline constraintOf(const xml::Element& element);
    Outline attributeOf(const xml::Element& element);
    void addAttributes(const xml::Element& holder, Outline& outline);
    Outline particleOf(const xml::Element& element);
    std::string compositorOf(const xml::Element& element) const;
    void addParticles(const xml::Element& holder, Outline& group);

    /// Section 4.3.3 of April 2000: a lone group stands for itself, and other particles get one around them.
    Outline implicitGroupOf(const xml::Element& holder, bool isMixed);
    Outline restrictionOf(const xml::Element& holder, const xml::Element& naming, std::string_view attribute);
    static std::string_view baseAttributeOf(const xml::Element& type);
    Outline typeOf(const xml::Element& element);
    void defineSimpleType(const xml::Element& element, Outline& outline);

    /// "simple" for a simple type, or else the value of `content` that holds for a complex one.
    std::string_view contentOf(const Resolved& name, std::size_t depth = 0) const;
    void defineComplexType(const xml::Element& element, Outline& outline);
    void addDerivation(const xml::Element& body, const xml::Element& naming, std::string_view attribute,
                       std::string_view method, Outline& wrapper, bool isMixed);
    void addBody(const xml::Element& body, Outline& outline, bool isMixed);

    Dialect dialect_;
    const Job& job_;
    DefinitionIndex index_;
    SchemaOutline schema_;
    std::vector<Outline> helpers_;
};

} // namespace xsd::dialects
