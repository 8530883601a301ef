#pragma once

#include "content/content_model.h"
#include "generate/sampler.h"
#include "support/message.h"

#include <deque>
#include <optional>

/// The comparison walks both schemas from their global elements. Wherever it cannot prove that the new one accepts
/// all that the old one does, it proposes a document, and only validation decides whether that is a witness.
namespace xsd::comparison {

using generate::SampleItem;
using generate::Sampler;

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
    /// It can be reached only by an xsi:type that a document could do without.
    bool needsXsiType = false;
};

/// A difference that may break documents.
struct SuspectedChange {
    Message message;
    /// Either may be null or built in.
    const model::Component* oldPart = nullptr;
    const model::Component* newPart = nullptr;
    /// Turns a valid sample of the site's element into one that shows the difference.
    std::function<void(SampleItem&, Sampler&)> provoke;
    /// For a rule that only chance can break: how the code of the new schema's error must start.
    std::string_view code;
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
    std::vector<SchemaChange> changes;

    std::string_view newNamespace(std::string_view oldNamespace) const;
    /// These two are null if the schema never mentions the name.
    const Name* inOld(const Name& name) const { return oldSchema.names.find(name.namespaceUri, name.local); }
    const Name* inNew(const Name& name) const {
        return newSchema.names.find(newNamespace(name.namespaceUri), name.local);
    }
    const Name* fromOld(const Name& name) { return names.intern(name.namespaceUri, name.local); }
    const Name* fromNew(const Name& name);

    const content::ContentModel& oldModel(const model::TypeDefinition& type) const { return modelIn(old_, type); }
    const content::ContentModel& newModel(const model::TypeDefinition& type) const { return modelIn(new_, type); }

    /// Queues a site, unless its declarations and types have met before.
    void reach(const ComparisonSite& site);
    /// Those that need xsi:type come last. Null at the end.
    const ComparisonSite* next();

    void suspect(const ComparisonSite& site, const SuspectedChange& suspicion);
    void noteHarmless(Message message, const model::Component* oldPart, const model::Component* newPart);

    /// Adds the children that lead from `state` to `target`, or to the end if that is noNode.
    static void addRoute(const content::ContentModel& model, content::State& state, content::NodeId target,
                         SampleItem& parent, Sampler& sampler);

private:
    const content::ContentModel& modelIn(const Schema& schema, const model::TypeDefinition& type) const;
    void findWildcardProbes();
    /// Which schemas declare a global element. One element of each kind in each namespace is tried on wildcards.
    enum class ProbeKind { Old, NewAndOld, NewOnly };
    std::optional<ProbeKind> probeKindOf(const model::Component& component, bool isOld);
    const Name* oldSpelling(const Name& name, bool isOld) { return isOld ? fromOld(name) : fromNew(name); }
    std::string findWitness(const ComparisonSite& site, const SuspectedChange& suspicion);
    SampleItem documentAround(const ComparisonSite& site, SampleItem item, Sampler& sampler) const;

    const Schema& old_;
    const Schema& new_;
    const NamespaceMap& namespaces_;
    const Options& options_;
    model::ComplexType noContent_;
    content::ContentModel noChildren_{noContent_};
    std::array<std::deque<ComparisonSite>, 2> sites_;
    std::array<std::size_t, 2> visited_{};
    std::set<std::tuple<const void*, const void*, const void*, const void*, bool>> met_;
    std::set<std::pair<const model::Component*, std::string>> reported_;
};

/// How a message names the place: by its type if that has a name and children, and otherwise by its element.
Message describeSite(const ComparisonSite& site);

void compareAttributes(Findings& findings, const ComparisonSite& site);
void compareChildren(Findings& findings, const ComparisonSite& site);
void compareElements(Findings& findings, const ComparisonSite& site);
/// All but the attributes and the children.
void compareTypes(Findings& findings, const ComparisonSite& site);

} // namespace xsd::comparison
