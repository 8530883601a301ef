#pragma once

#include "datatypes/facet.h"
#include "model/schema.h"
#include "model/usage.h"
#include "xml/tree.h"

#include <map>
#include <string>
#include <tuple>
#include <unordered_map>
#include <vector>

namespace xsd::generate::site {

/// How much a page repeats of a list that another page has in full. Without a bound, a site would grow with the
/// square of its schema.
inline constexpr std::size_t mostRepeatedRows = 40;

/// Where each component is documented, and all that pages need to know of the whole schema, worked out once.
class SiteMap {
public:
    struct TypeCandidates {
        /// The first `mostRepeatedRows` of them.
        std::vector<model::TypeCandidate> first;
        std::size_t total = 0;
    };

    explicit SiteMap(const model::Schema& schema);

    const model::Schema& schema() const { return schema_; }
    /// The components that have a page, in document order.
    const std::vector<const model::Component*>& documented() const { return documented_; }
    const std::string& pageOf(const model::Component& global) const { return pages_.at(&global); }
    /// A reference leads to what it refers to, and a local element to its type if that has a page. Empty if built in.
    std::string linkOf(const model::Component& component) const;

    const std::vector<model::Reference>& referencesTo(const model::Component& component) const {
        return references_[component.index];
    }
    /// The types that xsi:type could name on the element.
    const TypeCandidates& candidatesFor(const model::ElementDeclaration& element);
    /// Null if the facet has none.
    const xml::Element* annotationOfFacet(const datatypes::Facet& facet) const;

private:
    void noteFacetsIn(const xml::Document& tree);
    void noteDerivation(const model::TypeDefinition& type);
    void addCandidates(const model::TypeDefinition& base, const model::ElementDeclaration& element,
                       TypeCandidates& candidates) const;

    const model::Schema& schema_;
    std::vector<const model::Component*> documented_;
    std::unordered_map<const model::Component*, std::string> pages_;
    /// These three go by the index of a component. A derived type is listed under its nearest named base.
    std::vector<std::vector<model::Reference>> references_;
    std::vector<std::vector<const model::TypeDefinition*>> derived_;
    std::vector<std::size_t> descendantCounts_;
    std::map<const model::Component*, TypeCandidates> candidates_;
    /// By the place of the facet's value, and by the value, since a translation may put several in one place.
    std::map<std::tuple<const Source*, std::size_t, std::string>, const xml::Element*> facetAnnotations_;
};

/// "element", "type", "attribute-group".
const char* wordFor(const model::Component& global);

/// Whether a local component has a section of its own on the page of its global owner.
bool hasSection(const model::Component& component);

/// The id of that section.
std::string anchorOf(const model::Component& component);

} // namespace xsd::generate::site
