#include "load/composition.h"

#include "load/document_store.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace xsd::load {
namespace {

using model::Composition;
using Method = Composition::Method;

/// The children of xs:override that are in force, by the kind and name of what they replace.
using Overrides = std::map<std::pair<Construct, std::string_view>, std::pair<const Node*, const Document*>>;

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

Message describeTarget(std::string_view namespaceUri) {
    return namespaceUri.empty() ? message("no target namespace")
                                : message("the target namespace %1", quote(namespaceUri));
}

class Composer {
public:
    Composer(DocumentStore& store, model::Schema& schema, Reporter& reporter)
        : store_(store), locator_(store.locator()), schema_(schema), reporter_(reporter) {}

    void joinXSchemas(const std::vector<std::string>& paths, const std::vector<Hint>& hints) {
        std::vector<xml::Located> files;
        std::ranges::transform(paths, std::back_inserter(files),
                               [this](const auto& path) { return locator_.open(path); });
        for (const Hint& hint : hints) {
            if (hint.kind == Hint::Kind::XSchema) {
                files.push_back(find(hint.schemaLocation, *hint.location.source, {}));
            }
        }
        store_.joinXSchemas(files);
    }

    void addFiles(const std::vector<std::string>& paths) {
        std::vector<Document*> named;
        for (const std::string& path : paths) {
            if (const xml::Located found = locator_.open(path)) {
                named.push_back(startAt(found));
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
        std::set<std::string_view> covered;
        for (const Document& document : result_.documents) {
            covered.insert(document.targetNamespace());
        }
        std::vector<std::pair<const Hint*, Message>> failures;
        for (const Hint& hint : hints) {
            if (covered.contains(hint.targetNamespace) || (hint.kind == Hint::Kind::Doctype && !covered.empty())) {
                continue;
            }
            const Source& instance = *hint.location.source;
            const xml::Located found =
                hint.kind == Hint::Kind::Doctype
                    ? xml::Located{xml::Located::Outcome::Found, hint.location.source, instance.path()}
                    : find(hint.schemaLocation, instance, hint.targetNamespace);
            if (found) {
                covered.insert(hint.targetNamespace);
                follow(hint, found);
            } else {
                failures.emplace_back(&hint, found.problem);
            }
        }
        for (const auto& [hint, problem] : failures) {
            if (!isLoaded(hint->targetNamespace)) {
                reporter_.warning("schema-reference", placeOf(*hint), message("The hint is ignored: %1", problem));
            }
        }
    }

    Composed finish() {
        for (std::size_t i = 0; i < companions_.size(); ++i) {
            walk(companions_[i]);
        }
        // A catalog may know a namespace that is imported without a location and that nothing else has supplied.
        for (std::size_t i = 0; i < openImports_.size(); ++i) {
            const MissingDocument import = openImports_[i];
            if (isLoaded(import.targetNamespace)) {
                continue;
            }
            if (const xml::Located found = locator_.findNamespace(import.targetNamespace)) {
                walk(startAt(found));
            } else {
                result_.missingDocuments.push_back(import);
            }
        }
        linkOpenImports();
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

    static Place placeOf(const Hint& hint) { return {hint.location.source.get(), hint.location.span}; }

    bool isLoaded(std::string_view namespaceUri) const {
        return namespaceUri == uri::xml || firstByNamespace_.contains(namespaceUri);
    }

    xml::Located find(std::string_view location, const Source& referrer, std::string_view namespaceUri) const {
        xml::Located found = locator_.findSchema(location, referrer.path());
        if (!found && !namespaceUri.empty()) {
            if (xml::Located mapped = locator_.findNamespace(namespaceUri)) {
                return mapped;
            }
        }
        return found;
    }

    void follow(const Hint& hint, const xml::Located& found) {
        Document* document = startAt(found);
        if (document != nullptr && hint.kind == Hint::Kind::SchemaLocation &&
            document->targetNamespace() != hint.targetNamespace) {
            reporter_.warning("schema-reference", placeOf(hint),
                              message("The hint promises %1, but %2 has %3", describeTarget(hint.targetNamespace),
                                      quote(hint.schemaLocation), describeTarget(document->targetNamespace())));
        }
        walk(document);
    }

    /// Takes over the document's diagnostics the first time that it is met.
    const ParsedDocument& parse(const xml::Located& found) {
        const ParsedDocument& parsed = store_.parse(found);
        if (reported_.insert(&parsed).second) {
            takeDiagnostics(parsed);
            if (parsed.dialect != model::Dialect::Xsd && !schema_.instanceRules) {
                schema_.instanceRules = parsed.rules;
            }
            // A translation has no root if it was cancelled, or if it is of text that is not XML.
            if (const Node* root = parsed.syntax->root(); root != nullptr && !parsed.companions.empty()) {
                documentFor(parsed, root->value(Attribute::TargetNamespace));
            }
            for (const ParsedDocument& companion : parsed.companions) {
                takeDiagnostics(companion);
                if (const Node* root = companion.syntax->root()) {
                    companions_.push_back(&documentFor(companion, root->value(Attribute::TargetNamespace)));
                }
            }
            if (parsed.syntax->root() == nullptr) {
                addComponent(parsed, {});
            }
        }
        return parsed;
    }

    void takeDiagnostics(const ParsedDocument& parsed) {
        for (const auto* diagnostics : {&parsed.translationDiagnostics, &parsed.syntax->diagnostics()}) {
            for (const Diagnostic& diagnostic : *diagnostics) {
                reporter_.add(diagnostic);
            }
        }
        result_.asksForVersion11 |= parsed.syntax->asksForVersion11();
    }

    Document* startAt(const xml::Located& found) {
        const ParsedDocument& parsed = parse(found);
        const Node* root = parsed.syntax->root();
        store_.parseAllFrom(parsed);
        return root != nullptr ? &documentFor(parsed, root->value(Attribute::TargetNamespace)) : nullptr;
    }

    model::SchemaDocument& addComponent(const ParsedDocument& parsed, std::string_view targetNamespace) {
        return *schema_.documents.emplace_back(std::make_unique<model::SchemaDocument>(model::SchemaDocument{
            parsed.source, parsed.tree, parsed.canonicalPath, std::string(targetNamespace), {}, parsed.dialect}));
    }

    Document& documentFor(const ParsedDocument& parsed, std::string_view targetNamespace) {
        Document*& known = documents_[{&parsed, std::string(targetNamespace)}];
        if (known != nullptr) {
            return *known;
        }
        Document& document = result_.documents.emplace_back();
        known = &document;
        document.component = &addComponent(parsed, targetNamespace);
        document.root = parsed.syntax->root();
        document.chameleon = document.root->value(Attribute::TargetNamespace) != targetNamespace;
        document.defaultOpenContent = document.root->child(Construct::DefaultOpenContent);
        for (const Node& child : document.root->children) {
            if (child.construct == Construct::Import) {
                document.importedNamespaces.insert(child.value(Attribute::Namespace));
            }
        }
        firstByNamespace_.emplace(document.targetNamespace(), document.component);
        if (parsed.syntax->isDamaged()) {
            result_.damagedNamespaces.emplace(targetNamespace);
        }
        findTwin(document);
        return document;
    }

    /// Schema sets often carry several copies of one file, which define the same components and not rival ones.
    void findTwin(Document& document) {
        const std::string_view text = document.component->source->text();
        std::vector<const Document*>& sameSize = bySize_[text.size()];
        const auto twin = std::ranges::find_if(sameSize, [&](const Document* other) {
            return other->targetNamespace() == document.targetNamespace() && other->component->source->text() == text &&
                   (other->component->dialect == model::Dialect::Xsd ||
                    other->root->children.size() == document.root->children.size());
        });
        document.original = twin != sameSize.end() ? *twin : &document;
        sameSize.push_back(&document);
    }

    /// Depth first, on a stack of its own, because a chain of includes may be long.
    void walk(Document* start) {
        enter(start, {});
        while (!stack_.empty() && !reporter_.stopped()) {
            Visit& visit = stack_.back();
            const std::span<const Node> children = visit.document->root->children;
            if (visit.nextChild == children.size()) {
                std::ranges::copy(visit.redefinitions, std::back_inserter(result_.redefinitions));
                stack_.pop_back();
            } else if (const Node& child = children[visit.nextChild++]; methodOf(child.construct)) {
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
        for (const Node& child : document->root->children) {
            if (const std::optional<Site> site = claim(visit, child)) {
                result_.definitions.push_back(*site);
            }
        }
    }

    /// The definition that stands in the node's place, unless the schema has it already.
    std::optional<Site> claim(const Visit& visit, const Node& node) {
        if (!symbolSpaceOf(node.construct) || node.find(Attribute::Name) == nullptr) {
            return std::nullopt;
        }
        Site site{&node, visit.document, visit.document};
        if (const auto found = visit.overrides.find({node.construct, node.value(Attribute::Name)});
            found != visit.overrides.end()) {
            schema_.overriddenDocuments[found->second.first->element] = visit.document->component;
            std::tie(site.node, site.origin) = found->second;
        }
        const bool isNew = claimed_.emplace(site.host->original, site.origin->original, site->number).second;
        return isNew ? std::optional(site) : std::nullopt;
    }

    void followComposition(Visit& visit, const Node& node) {
        const Method method = methodOf(node.construct).value();
        Document& document = *visit.document;
        Document* target = method == Method::Import ? findImported(document, node) : findIncluded(document, node);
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
            for (const Node& child : node.children) {
                if (const std::optional<Site> site = claim(visit, child)) {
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
    Overrides withOverrides(const Visit& visit, const Node& node) {
        Overrides own;
        for (const Node& child : node.children) {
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

    // src-include, src-redefine, src-override
    Document* findIncluded(const Document& document, const Node& node) {
        const Property* location = node.find(Attribute::SchemaLocation);
        const std::string own(document.targetNamespace());
        const std::string rule = "src-" + std::string(node.tag);
        if (location == nullptr) {
            result_.damagedNamespaces.insert(own);
            return nullptr;
        }
        const xml::Located found = find(location->value, *document.component->source, {});
        if (!found && node.construct == Construct::Redefine && !node.children.empty()) {
            reporter_.error("src-redefine.1", location->place, message("Nothing can be redefined: %1", found.problem));
            result_.damagedNamespaces.insert(own);
            return nullptr;
        }
        if (!found) {
            warnOfMissing(node, own, found);
            return nullptr;
        }
        const ParsedDocument& parsed = parse(found);
        const Node* root = parsed.syntax->root();
        const Property* theirs = root != nullptr ? root->find(Attribute::TargetNamespace) : nullptr;
        if (root != nullptr && (theirs == nullptr || theirs->value == own)) {
            return &documentFor(parsed, own);
        }
        if (theirs != nullptr) {
            reporter_
                .error(rule + (node.construct == Construct::Redefine ? ".3" : ".2"), location->place,
                       message("%1 has %2, but this document has %3. For another namespace, use an import",
                               quote(location->value), describeTarget(theirs->value), describeTarget(own)))
                .related(theirs->place, message("Its target namespace is set here"));
            result_.damagedNamespaces.emplace(theirs->value);
        }
        result_.damagedNamespaces.insert(own);
        return nullptr;
    }

    // src-import.1
    void checkImportedNamespace(const Document& document, const Node& node) {
        const Property* imported = node.find(Attribute::Namespace);
        const std::string_view own = document.root->value(Attribute::TargetNamespace);
        if (imported != nullptr && imported->value == own) {
            reporter_.error("src-import.1.1", imported->place,
                            message("A document cannot import its own target namespace: use an include"));
        } else if (imported == nullptr && document.targetNamespace().empty() && !node.faulty) {
            reporter_.error("src-import.1.2", node.place,
                            message("The import needs a 'namespace'. For a document that has no target namespace, "
                                    "like this one, use an include"));
        }
    }

    // src-import.3
    Document* findImported(const Document& document, const Node& node) {
        checkImportedNamespace(document, node);
        const std::string imported(node.value(Attribute::Namespace));
        const Property* location = node.find(Attribute::SchemaLocation);
        if (location == nullptr) {
            openImports_.push_back({imported, node.place});
            return nullptr;
        }
        const xml::Located found = find(location->value, *document.component->source, imported);
        if (!found) {
            warnOfMissing(node, imported, found);
            return nullptr;
        }
        const ParsedDocument& parsed = parse(found);
        const Node* root = parsed.syntax->root();
        const std::string_view theirs = root != nullptr ? root->value(Attribute::TargetNamespace) : imported;
        if (theirs != imported && !node.faulty) {
            reporter_
                .error(imported.empty() ? "src-import.3.2" : "src-import.3.1", location->place,
                       message("%1 has %2, but the import expects %3", quote(location->value), describeTarget(theirs),
                               describeTarget(imported)))
                .related(root->place, message("The imported schema is here"));
        }
        if (root == nullptr || theirs != imported) {
            result_.damagedNamespaces.insert({imported, std::string(theirs)});
            return nullptr;
        }
        return &documentFor(parsed, imported);
    }

    void warnOfMissing(const Node& node, const std::string& namespaceUri, const xml::Located& found) {
        const Place place = node.find(Attribute::SchemaLocation)->place;
        if (namespaceUri != uri::xml) {
            reporter_.warning("schema-reference", place, message("The %1 is ignored: %2", node.tag, found.problem));
            result_.missingDocuments.push_back({namespaceUri, place});
        }
    }

    /// An import without a location leads to whichever document has its namespace.
    void linkOpenImports() {
        for (const auto& document : schema_.documents) {
            for (Composition& composition : document->compositions) {
                const auto found = firstByNamespace_.find(composition.importedNamespace);
                if (composition.method == Method::Import && composition.schemaLocation.empty() &&
                    found != firstByNamespace_.end()) {
                    composition.target = found->second;
                }
            }
        }
    }

    DocumentStore& store_;
    const xml::Locator& locator_;
    model::Schema& schema_;
    Reporter& reporter_;
    Composed result_;

    std::deque<Visit> stack_;
    std::map<std::pair<const ParsedDocument*, std::string>, Document*> documents_;
    std::map<std::string_view, const model::SchemaDocument*> firstByNamespace_;
    std::unordered_map<std::size_t, std::vector<const Document*>> bySize_;
    std::set<const ParsedDocument*> reported_;
    std::set<const Document*> entered_;
    std::set<std::pair<const Document*, Overrides>> visited_;
    std::set<std::tuple<const Document*, const Document*, std::uint32_t>> claimed_;
    std::vector<MissingDocument> openImports_;
    std::vector<Document*> companions_;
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
