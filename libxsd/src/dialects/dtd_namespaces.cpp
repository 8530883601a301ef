#include "dialects/dtd_namespaces.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <tuple>

namespace xsd::dialects {
namespace {

/// Namespaces by prefix.
using PrefixScope = xml::Conventions::Strings;

void listElementNames(GrammarParticle& particle, std::vector<GrammarName*>& names) {
    if (particle.kind == GrammarParticle::Kind::Name) {
        names.push_back(&particle.name);
    }
    for (GrammarParticle& member : particle.members) {
        listElementNames(member, names);
    }
}

std::vector<GrammarName*> childNamesOf(GrammarElement& element) {
    std::vector<GrammarName*> names;
    listElementNames(element.model, names);
    return names;
}

/// Those of its children and its attributes, in order.
std::vector<std::string> namespacesUsedBy(GrammarElement& element) {
    std::vector<std::string> namespaces;
    for (const GrammarName* name : childNamesOf(element)) {
        namespaces.push_back(name->namespaceUri);
    }
    for (const GrammarAttribute& attribute : element.attributes) {
        namespaces.push_back(attribute.name.namespaceUri);
    }
    return namespaces;
}

/// Follows the content models down from the roots, and notes the scopes in which each element can stand.
class NamespaceScoper {
public:
    NamespaceScoper(Grammar& grammar, const PrefixScope& prefixes, const Job& job)
        : elements_(grammar.elements), outermost_(prefixes), job_(job), scopes_(elements_.size()) {
        outermost_[""] = "";
        for (std::size_t index = 0; index < elements_.size(); ++index) {
            indexes_.emplace(elements_[index].name.written(), index);
        }
        const std::vector<std::size_t> roots = findRoots();
        for (const std::size_t root : roots) {
            walkFrom(root, outermost_);
        }
        main_ = roots.empty() ? outermost_ : scopeWithin(roots.front(), outermost_);
        for (std::size_t index = 0; index < elements_.size(); ++index) {
            if (scopes_[index].empty()) {
                walkFrom(index, main_);
            }
        }
    }

    void pinFirstNamespaces(xml::Conventions& conventions) {
        conventions.pinnedPrefixes[""] = main_.at("");
        std::set<std::pair<std::string, std::string>> taken;
        for (const auto& [written, index] : indexes_) {
            const GrammarName& name = elements_[index].name;
            std::string namespaceUri = namespaceIn(scopes_[index].front(), name);
            // To a DTD, two prefixes of one namespace make two elements.
            if (!taken.emplace(namespaceUri, name.local).second) {
                namespaceUri = xml::placeholderNamespace(name.prefix);
            }
            if (namespaceUri != namespaceIn(conventions.pinnedPrefixes, name)) {
                conventions.pinnedElements.emplace(written, namespaceUri);
            }
        }
        for (GrammarElement& element : elements_) {
            std::vector<GrammarName*> names = childNamesOf(element);
            names.push_back(&element.name);
            for (GrammarName* name : names) {
                const auto pinned = conventions.pinnedElements.find(name->written());
                const bool isPinned = pinned != conventions.pinnedElements.end();
                name->namespaceUri = isPinned ? pinned->second : namespaceIn(conventions.pinnedPrefixes, *name);
            }
        }
    }

    void declareInEachNamespace() {
        std::vector<GrammarElement> declarations;
        std::set<std::pair<std::string, std::string>> taken;
        for (std::size_t index = 0; index < elements_.size(); ++index) {
            for (GrammarElement& element : declarationsOf(index)) {
                if (taken.insert(element.name.key()).second) {
                    declarations.push_back(std::move(element));
                } else {
                    job_.lose(element.name.place, message("%1 differs from another element only in its prefix, so it "
                                                          "is left out",
                                                          quote(element.name.written())));
                }
            }
        }
        reportLostRoot();
        elements_ = std::move(declarations);
    }

private:
    static std::string namespaceIn(const PrefixScope& scope, const GrammarName& name) {
        const auto binding = scope.find(name.prefix);
        return binding != scope.end() ? binding->second : name.namespaceUri;
    }

    PrefixScope scopeWithin(std::size_t index, PrefixScope scope) const {
        for (const GrammarAttribute& attribute : elements_[index].attributes) {
            const auto prefix = prefixDeclaredBy(attribute.definition);
            const auto namespaceUri = namespaceGivenBy(attribute.definition);
            if (prefix && namespaceUri) {
                scope[*prefix] = *namespaceUri;
            }
        }
        return scope;
    }

    std::vector<std::size_t> childrenOf(std::size_t index) {
        std::vector<std::size_t> children;
        for (const GrammarName* name : childNamesOf(elements_[index])) {
            if (const auto child = indexes_.find(name->written()); child != indexes_.end()) {
                children.push_back(child->second);
            }
        }
        return children;
    }

    /// Those of `candidates` that no earlier one leads to.
    std::vector<std::size_t> unreachedAmong(const std::vector<std::size_t>& candidates) {
        std::vector<std::size_t> unreached;
        std::vector<bool> isReached(elements_.size());
        for (const std::size_t candidate : candidates) {
            if (!isReached[candidate]) {
                unreached.push_back(candidate);
            }
            for (std::vector pending{candidate}; !pending.empty();) {
                const std::size_t next = pending.back();
                pending.pop_back();
                if (!isReached[next]) {
                    isReached[next] = true;
                    std::ranges::copy(childrenOf(next), std::back_inserter(pending));
                }
            }
        }
        return unreached;
    }

    /// The fewest elements that lead to all the others. Of a cycle, the one that is declared first.
    std::vector<std::size_t> findRoots() {
        std::vector<std::size_t> roots;
        for (std::size_t index = 0; index < elements_.size(); ++index) {
            if (elements_[index].mayBeRoot) {
                roots.push_back(index);
            }
        }
        // One pass in each direction, since a parent may be declared before or after its children.
        for (int pass = 0; pass < 2; ++pass) {
            roots = unreachedAmong(roots);
            std::ranges::reverse(roots);
        }
        return roots;
    }

    void walkFrom(std::size_t start, const PrefixScope& around) {
        std::deque<std::pair<std::size_t, PrefixScope>> pending{{start, around}};
        for (; !pending.empty(); pending.pop_front()) {
            const std::size_t index = pending.front().first;
            const PrefixScope scope = scopeWithin(index, pending.front().second);
            // Scopes that differ only in other prefixes count as one, or there could be exponentially many.
            if (!visited_.emplace(index, namespaceIn(scope, elements_[index].name), scope.at("")).second) {
                continue;
            }
            scopes_[index].push_back(scope);
            for (const std::size_t child : childrenOf(index)) {
                pending.emplace_back(child, scope);
            }
            if (elements_[index].content == GrammarElement::Content::Any && scopesOfAny_.insert(scope).second) {
                for (std::size_t child = 0; child < elements_.size(); ++child) {
                    pending.emplace_back(child, scope);
                }
            }
        }
    }

    GrammarElement declarationIn(const PrefixScope& scope, std::size_t index) const {
        GrammarElement element = elements_[index];
        element.name.namespaceUri = namespaceIn(scope, element.name);
        for (GrammarName* name : childNamesOf(element)) {
            const auto child = indexes_.find(name->written());
            const bool isDeclared = child != indexes_.end();
            name->namespaceUri = namespaceIn(isDeclared ? scopeWithin(child->second, scope) : scope, *name);
        }
        for (GrammarAttribute& attribute : element.attributes) {
            if (!attribute.name.prefix.empty()) {
                attribute.name.namespaceUri = namespaceIn(scope, attribute.name);
            }
        }
        return element;
    }

    std::vector<GrammarElement> declarationsOf(std::size_t index) const {
        std::vector<GrammarElement> declarations;
        bool isInDoubt = false;
        for (const PrefixScope& scope : scopes_[index]) {
            GrammarElement element = declarationIn(scope, index);
            const auto namesake = std::ranges::find(declarations, element.name.key(),
                                                    [](const GrammarElement& each) { return each.name.key(); });
            if (namesake == declarations.end()) {
                declarations.push_back(std::move(element));
            } else if (namespacesUsedBy(*namesake) != namespacesUsedBy(element)) {
                isInDoubt = true;
            }
        }
        if (isInDoubt) {
            const GrammarName& name = elements_[index].name;
            job_.lose(name.place, message("The namespaces of what %1 holds depend on where it stands. Only those of "
                                          "its first place are kept",
                                          quote(name.written())));
        }
        return declarations;
    }

    void reportLostRoot() const {
        for (std::size_t index = 0; index < elements_.size(); ++index) {
            const GrammarName& name = elements_[index].name;
            const std::string asRoot = namespaceIn(scopeWithin(index, outermost_), name);
            const auto isThere = [&](const PrefixScope& scope) { return namespaceIn(scope, name) == asRoot; };
            if (elements_[index].mayBeRoot && std::ranges::none_of(scopes_[index], isThere)) {
                job_.lose(name.place, message("An element such as %1 now needs the namespace that it has inside its "
                                              "parent, even where it is the root",
                                              quote(name.written())));
                return;
            }
        }
    }

    std::vector<GrammarElement>& elements_;
    PrefixScope outermost_;
    /// The scope within the first root.
    PrefixScope main_;
    const Job& job_;
    std::map<std::string, std::size_t> indexes_;
    /// For each element, the scopes within it. There is at least one.
    std::vector<std::vector<PrefixScope>> scopes_;
    std::set<std::tuple<std::size_t, std::string, std::string>> visited_;
    std::set<PrefixScope> scopesOfAny_;
};

/// Warns of the first xmlns attribute of each name that is not fixed, and of the first that is supplied by default.
void reportNamespaceAttributes(const Grammar& grammar, const Job& job) {
    std::set<std::string> open;
    bool hasDefault = false;
    for (const GrammarElement& element : grammar.elements) {
        for (const auto& [name, definition, documentation] : element.attributes) {
            if (!prefixDeclaredBy(definition) || definition.name == "xmlns:xsi") {
                continue;
            }
            const bool isFixed =
                definition.defaultKind == xml::AttributeDefinition::Default::Fixed || definition.choices.size() == 1;
            if (!isFixed && open.insert(definition.name).second) {
                job.lose(name.place, message("An instance can no longer choose the namespace that %1 declares",
                                             quote(definition.name)));
            }
            if (definition.hasDefault() && !definition.defaultValue.empty() && !hasDefault) {
                hasDefault = true;
                job.lose(name.place, message("Only a DTD can supply %1, so an instance without it must declare its "
                                             "namespaces itself",
                                             quote(definition.name)));
            }
        }
    }
}

bool givesNamespaces(const GrammarElement& element) {
    return std::ranges::any_of(element.attributes, [](const GrammarAttribute& attribute) {
        return namespaceGivenBy(attribute.definition).has_value();
    });
}

} // namespace

std::optional<std::string> prefixDeclaredBy(const xml::AttributeDefinition& attribute) {
    constexpr std::string_view start = "xmlns:";
    if (attribute.name == "xmlns") {
        return "";
    }
    return attribute.name.starts_with(start) ? std::optional(attribute.name.substr(start.size())) : std::nullopt;
}

std::optional<std::string> namespaceGivenBy(const xml::AttributeDefinition& attribute) {
    if (!prefixDeclaredBy(attribute)) {
        return std::nullopt;
    }
    if (attribute.hasDefault()) {
        return attribute.defaultValue;
    }
    return attribute.choices.size() == 1 ? std::optional(attribute.choices.front()) : std::nullopt;
}

void scopeNamespaces(Grammar& grammar, xml::Conventions& conventions, const Job& job) {
    reportNamespaceAttributes(grammar, job);
    if (std::ranges::none_of(grammar.elements, givesNamespaces)) {
        return;
    }
    NamespaceScoper scoper(grammar, conventions.pinnedPrefixes, job);
    if (job.purpose == Purpose::Conversion) {
        scoper.declareInEachNamespace();
    } else {
        scoper.pinFirstNamespaces(conventions);
    }
}

} // namespace xsd::dialects
