#pragma once

#include "compare/path_graph.h"
#include "content/content_model.h"
#include "sample/sampler.h"
#include "support/message.h"

#include <deque>
#include <map>
#include <optional>
#include <tuple>

/// The comparison walks both schemas from their global elements, and lists each difference that it meets. Wherever it
/// cannot prove that the new one accepts all that the old one does, it proposes a document, and validation decides
/// whether that is a witness.
namespace xsd::comparison {

using generate::SampleItem;
using generate::Sampler;

/// The most children that a witness gives to one element.
inline constexpr std::uint64_t longestWitness = 200'000;

/// Which documents have a site.
enum class Reach : std::uint8_t {
    Ordinary,
    /// Only those with an xsi:type that they could do without.
    XsiType,
    /// None: no element has the type.
    Unused,
};

/// An element that both schemas have in the same place of a document.
struct ComparisonSite {
    /// Null for a root.
    const ComparisonSite* parent = nullptr;
    /// Where it stands in the parent's old content model.
    content::NodeId leaf = content::noNode;
    const model::ElementDeclaration* oldElement = nullptr;
    /// Null if only a wildcard admits it.
    const model::ElementDeclaration* newElement = nullptr;
    const model::TypeDefinition* oldType = nullptr;
    const model::TypeDefinition* newType = nullptr;
    Reach reach = Reach::Ordinary;
    /// Where a change that is found here shows.
    PathGraph::End end;
    PathGraph::Node typeNode = PathGraph::root;

    /// Whether the types are those that the elements declare.
    bool isDeclared() const { return end.node != typeNode; }
    /// The same site, for a change that shows wherever its types do, or one step below.
    ComparisonSite inType(std::string step = {}) const {
        ComparisonSite site = *this;
        site.end = {typeNode, std::move(step)};
        return site;
    }
};

/// Where a change stands in one of the schemas. If it is empty, the site's type or element is pointed at.
struct ChangedPart {
    ChangedPart(const model::Component* component = nullptr)
        : place(component != nullptr ? component->place : Place()) {}
    ChangedPart(Place own) : place(own) {}

    Place place;
};

using Provocation = std::function<void(SampleItem&, Sampler&)>;

/// A difference that may break documents.
struct SuspectedChange {
    Message message;
    ChangedPart oldPart;
    ChangedPart newPart;
    /// Turns a valid sample of the site's element into one that shows the difference.
    Provocation provoke;
    /// For a rule that only chance can break: how the code of the new schema's error must start.
    std::string_view expectedError;
    /// For a value that must now be unique: a witness should have it twice.
    std::optional<std::string> clashingValue;
};

/// An element or attribute whose texts now have other typed values, or that has another default.
struct Reinterpretation {
    PathGraph::End end;
    Message subject;
    /// Only its built-in type differs, as xs:int does from xs:long.
    bool isTypeNameOnly = false;
    /// It is an attribute that has gained or lost a default.
    bool changesPresence = false;
};

/// The two schemas, and what has been found so far.
class Findings {
public:
    Findings(const Schema& oldLoaded, const Schema& newLoaded, const NamespaceMap& namespaces, const Options& options);

    const model::Schema& oldSchema;
    const model::Schema& newSchema;
    const generate::Sizes sizes;
    /// Names as old documents spell them, whichever schema mentions them.
    NameTable names;
    /// A made-up name in each namespace that matters, and some global elements: what to try on a wildcard.
    std::vector<const Name*> wildcardProbes;
    /// The names of those of both schemas.
    std::vector<const Name*> globalAttributes;
    PathGraph graph;
    std::vector<Reinterpretation> reinterpretations;

    std::string_view newNamespace(std::string_view oldNamespace) const;
    /// These two are null if the schema never mentions the name.
    const Name* inOld(const Name& name) const { return oldSchema.names.find(name.namespaceUri, name.local); }
    const Name* inNew(const Name& name) const {
        return newSchema.names.find(newNamespace(name.namespaceUri), name.local);
    }
    const Name* fromOld(const Name& name) { return names.intern(name.namespaceUri, name.local); }
    const Name* fromNew(const Name& name);
    /// False if either is anonymous.
    bool haveSameName(const model::Component& before, const model::Component& after) const {
        return before.name != nullptr && after.name != nullptr && inNew(*before.name) == after.name;
    }
    bool canOccur(const model::Component& oldComponent) const {
        return sizes.of(oldComponent) != generate::Sizes::endless;
    }

    const content::ContentModel& oldModel(const model::TypeDefinition& type) const { return modelIn(old_, type); }
    const content::ContentModel& newModel(const model::TypeDefinition& type) const { return modelIn(new_, type); }

    /// Queues an element with its declared types, unless its declarations have met before. Returns its node, which is
    /// for the caller to link.
    PathGraph::Node reachElement(ComparisonSite site);
    /// The same for types that xsi:type or an alternative gives to the element.
    PathGraph::Node reachType(ComparisonSite site);
    bool hasReached(const model::TypeDefinition& before, const model::TypeDefinition& after) const {
        return typeNodes_.contains({&before, &after});
    }
    /// In the order of their reach. Null at the end.
    const ComparisonSite* next();

    /// These three record a change. One that was met before only gains paths, and a graver effect.
    /// Returns whether there is a witness.
    bool suspect(const ComparisonSite& site, const SuspectedChange& suspicion);
    /// For children that the old content model accepts and the new one refuses, and that are too many to write.
    void noteTooLongToShow(const ComparisonSite& site, const SuspectedChange& suspicion);
    void noteHarmless(const ComparisonSite& site, Message text, ChangedPart oldPart, ChangedPart newPart);

    /// All changes with their paths, the gravest first.
    std::vector<SchemaChange> takeChanges();

    /// Adds the children that lead from `state` to `target`, or to the end if that is noNode. False if none do.
    static bool addRoute(const content::ContentModel& model, content::State& state, content::NodeId target,
                         SampleItem& parent, Sampler& sampler);

private:
    struct Record {
        SchemaChange change;
        /// The widest of its sites. Sites that fewer documents have add no paths.
        Reach reach = Reach::Ordinary;
        std::set<PathGraph::End> ends;
        int searches = 0;
    };
    using Pair = std::pair<const model::Component*, const model::Component*>;
    using RecordKey = std::tuple<const Source*, std::size_t, const Source*, std::size_t, std::string>;

    const content::ContentModel& modelIn(const Schema& schema, const model::TypeDefinition& type) const;
    void findWildcardProbes();
    /// Which schemas declare a global element. One element of each kind in each namespace is tried on wildcards.
    enum class ProbeKind { Old, NewAndOld, NewOnly };
    std::optional<ProbeKind> probeKindOf(const model::Component& component, bool isOld);
    const Name* oldSpelling(const Name& name, bool isOld) { return isOld ? fromOld(name) : fromNew(name); }

    PathGraph::Node typeNodeOf(const ComparisonSite& site);
    void queue(const ComparisonSite& site, Pair elements);
    Record& recordOf(const ComparisonSite& site, const SuspectedChange& change);

    std::string findWitness(const ComparisonSite& site, const SuspectedChange& suspicion);
    SampleItem proposeWitness(const ComparisonSite& site, const SuspectedChange& suspicion, std::size_t attempt,
                              Sampler& sampler) const;
    SampleItem documentAround(const ComparisonSite& site, SampleItem item, bool wantsTwo, Sampler& sampler) const;
    bool isRefusedNow(const SampleItem& root, const Sampler& sampler, std::string_view code) const;

    const Schema& old_;
    const Schema& new_;
    const NamespaceMap& namespaces_;
    const Options& options_;
    model::ComplexType noContent_;
    content::ContentModel noChildren_{noContent_};
    /// By Reach.
    std::array<std::deque<ComparisonSite>, 3> sites_;
    std::array<std::size_t, 3> visited_{};
    /// The widest reach with which elements and types have met.
    std::map<std::pair<Pair, Pair>, Reach> met_;
    std::map<Pair, PathGraph::Node> elementNodes_;
    std::map<Pair, PathGraph::Node> typeNodes_;
    std::deque<Record> records_;
    std::map<RecordKey, Record*> recordsByKey_;
};

} // namespace xsd::comparison
