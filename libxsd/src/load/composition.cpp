#include "load/composition.h"

#include "load/document_finder.h"
#include "load/hint_policy.h"

#include <algorithm>
#include <map>

namespace xsd::load {
namespace {

using model::Composition;
using Method = Composition::Method;

/// The children of xs:override that are in force, by the kind and name of what they replace.
using Overrides = std::map<std::pair<Construct, std::string_view>, std::pair<const SchemaNode*, const Document*>>;

std::optional<Method> methodOf(Construct construct) {
    switch (construct) {
    case Construct::Include:
        return Method::Include;
    case Construct::Import:
        return Method::Import;
    case Construct::Redefine:
        return Method::Redefine;
    case Construct::Override:
        return Method::Override;
    default:
        return std::nullopt;
    }
}

class Composer {
public:
    Composer(DocumentStore& store, model::Schema& schema, Reporter& reporter)
        : store_(store),
          locator_(store.locator()),
          schema_(schema),
          reporter_(reporter),
          finder_(store, schema, reporter, result_) {}

    void joinXSchemas(const std::vector<std::string>& paths, const std::vector<Hint>& hints) {
        std::vector<xml::Located> files;
        std::ranges::transform(paths, std::back_inserter(files),
                               [this](const auto& path) { return locator_.open(path); });
        for (const Hint& hint : hints) {
            if (hint.kind == Hint::Kind::XSchema) {
                files.push_back(locator_.findSchema(hint.schemaLocation, hint.location.source->path()));
            }
        }
        store_.joinXSchemas(files);
    }

    void addFiles(const std::vector<std::string>& paths) {
        std::vector<Document*> named;
        for (const std::string& path : paths) {
            if (isCancelled()) {
                return;
            }
            if (const xml::Located found = locator_.open(path)) {
                named.push_back(finder_.startAt(found));
            } else {
                const auto source = Source::fromText(path, {});
                reporter_.error("unreadable-file", {source.get(), {}}, found.problem);
                result_.unreadable = true;
            }
        }
        for (Document* document : named) {
            walk(document);
        }
    }

    void addHints(const std::vector<Hint>& hints) {
        for (const Document& document : result_.documents) {
            schema_.namespacesOfNamedFiles.emplace(document.targetNamespace());
        }
        for (const LocatedHint& hint : locateHints(hints, schema_.namespacesOfNamedFiles, locator_)) {
            if (hint.found) {
                walk(finder_.startAt(hint.found));
            }
        }
    }

    Composed finish() {
        for (std::size_t i = 0; i < finder_.companions().size() && !isCancelled(); ++i) {
            walk(finder_.companions()[i]);
        }
        // A catalog may know a namespace that is imported without a location and that nothing else has supplied.
        for (std::size_t i = 0; i < finder_.openImports().size() && !isCancelled(); ++i) {
            const MissingDocument import = finder_.openImports()[i];
            if (finder_.isLoaded(import.targetNamespace)) {
                continue;
            }
            if (const xml::Located found = locator_.findNamespace(import.targetNamespace)) {
                walk(finder_.startAt(found));
            } else {
                result_.missingDocuments.push_back(import);
            }
        }
        finder_.linkOpenImports();
        return std::move(result_);
    }

private:
    /// A document under one set of overrides, and how far the walk through its children has come.
    struct Visit {
        Document* document;
        Overrides overrides;
        bool isFirst;
        std::size_t nextChild = 0;
        std::vector<RedefiningSite> redefinitions;
        /// The child that the walk is following is a redefine with something in it.
        bool isRedefining = false;
    };

    /// Depth first, on a stack of its own, because a chain of includes may be long.
    void walk(Document* start) {
        enter(start, {});
        while (!stack_.empty() && !reporter_.stopped()) {
            Visit& visit = stack_.back();
            const std::span<const SchemaNode> children = visit.document->root->children;
            if (visit.nextChild == children.size()) {
                std::ranges::copy(visit.redefinitions, std::back_inserter(result_.redefinitions));
                stack_.pop_back();
                continue;
            }
            const SchemaNode& child = children[visit.nextChild];
            ++visit.nextChild;
            if (methodOf(child.construct)) {
                followComposition(visit, child);
            }
        }
    }

    void enter(Document* document, Overrides overrides) {
        if (document == nullptr || !visited_.emplace(document, overrides).second) {
            return;
        }
        if (visited_.size() > reporter_.limits().documents) {
            reporter_.exceeded(&Limits::documents, document->root->place, message("The schema has too many documents"));
            return;
        }
        const bool isFirst = entered_.insert(document).second;
        const Visit& visit = stack_.emplace_back(Visit{document, std::move(overrides), isFirst});
        for (const SchemaNode& child : document->root->children) {
            if (isCancelled()) {
                return;
            }
            if (const std::optional<NodeSite> site = claim(visit, child)) {
                result_.definitions.push_back(*site);
            }
        }
    }

    bool isCancelled() const { return reporter_.stopToken().stop_requested(); }

    /// The definition that stands in the node's place, unless the schema has it already.
    std::optional<NodeSite> claim(const Visit& visit, const SchemaNode& node) {
        if (!symbolSpaceOf(node.construct) || node.find(Attribute::Name) == nullptr) {
            return std::nullopt;
        }
        NodeSite site{&node, visit.document, visit.document};
        const auto found = visit.overrides.find({node.construct, node.value(Attribute::Name)});
        if (found != visit.overrides.end()) {
            schema_.overriddenDocuments[found->second.first->element] = visit.document->component;
            std::tie(site.node, site.origin) = found->second;
        }
        const bool isNew = claimed_.emplace(site.host->original, site.origin->original, site->number).second;
        return isNew ? std::optional(site) : std::nullopt;
    }

    void followComposition(Visit& visit, const SchemaNode& node) {
        const Method method = methodOf(node.construct).value();
        Document& document = *visit.document;
        Document* target =
            method == Method::Import ? finder_.findImported(document, node) : finder_.findIncluded(document, node);
        if (visit.isFirst) {
            const Property* location = node.find(Attribute::SchemaLocation);
            document.component->compositions.push_back({method, std::string(node.value(Attribute::SchemaLocation)),
                                                        std::string(node.value(Attribute::Namespace)),
                                                        location != nullptr ? location->place : node.place,
                                                        target != nullptr ? target->component : nullptr});
        }
        visit.isRedefining = method == Method::Redefine && !node.children.empty();
        if (redefinesItself(target)) {
            reporter_.error("src-redefine", node.find(Attribute::SchemaLocation)->place,
                            message("%1 redefines this document in turn, so neither can come first",
                                    quote(node.value(Attribute::SchemaLocation))));
        } else if (method == Method::Redefine && target != nullptr) {
            for (const SchemaNode& child : node.children) {
                if (const std::optional<NodeSite> site = claim(visit, child)) {
                    visit.redefinitions.push_back({*site, target->component});
                }
            }
        }
        const bool passesOverrides = method == Method::Include || method == Method::Override;
        enter(target, passesOverrides ? withOverrides(visit, node) : Overrides());
    }

    /// Whether the walk has come from `target` to here by redefines alone.
    bool redefinesItself(const Document* target) const {
        for (auto visit = stack_.rbegin(); visit != stack_.rend() && visit->isRedefining; ++visit) {
            if (visit->document == target) {
                return true;
            }
        }
        return false;
    }

    /// An outer override wins over an inner one.
    Overrides withOverrides(const Visit& visit, const SchemaNode& node) {
        Overrides own;
        for (const SchemaNode& child : node.children) {
            const Property* name = child.find(Attribute::Name);
            if (name != nullptr && !own.try_emplace({child.construct, name->value}, &child, visit.document).second) {
                reporter_.error("sch-props-correct.2", name->place,
                                message("%1 is overridden twice", quote(name->value)));
            }
        }
        Overrides all = visit.overrides;
        all.merge(own);
        return all;
    }

    DocumentStore& store_;
    const xml::Locator& locator_;
    model::Schema& schema_;
    Reporter& reporter_;
    Composed result_;
    DocumentFinder finder_;

    std::deque<Visit> stack_;
    std::set<const Document*> entered_;
    std::set<std::pair<const Document*, Overrides>> visited_;
    std::set<std::tuple<const Document*, const Document*, std::uint32_t>> claimed_;
};

} // namespace

Composed compose(const std::vector<std::string>& paths, const std::vector<Hint>& hints, DocumentStore& store,
                 model::Schema& schema, Reporter& reporter) {
    Composer composer(store, schema, reporter);
    composer.joinXSchemas(paths, hints);
    composer.addFiles(paths);
    composer.addHints(hints);
    return composer.finish();
}

std::optional<model::SymbolSpace> symbolSpaceOf(Construct construct) {
    switch (construct) {
    case Construct::GlobalElement:
        return model::SymbolSpace::Element;
    case Construct::GlobalAttribute:
        return model::SymbolSpace::Attribute;
    case Construct::GlobalSimpleType:
    case Construct::GlobalComplexType:
        return model::SymbolSpace::Type;
    case Construct::GroupDefinition:
        return model::SymbolSpace::Group;
    case Construct::AttributeGroupDefinition:
        return model::SymbolSpace::AttributeGroup;
    case Construct::Notation:
        return model::SymbolSpace::Notation;
    default:
        return std::nullopt;
    }
}

} // namespace xsd::load
