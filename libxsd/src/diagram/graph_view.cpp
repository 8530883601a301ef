#include "diagram/graph_view.h"

#include "diagram/component_node.h"
#include "diagram/network.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/labels.h"
#include "support/message.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace xsd::diagram {

using namespace model;

namespace {

Message edgeLabel(Reference::Role role) {
    switch (role) {
    case Reference::Role::Type:
        return message("type");
    case Reference::Role::Base:
        return message("base");
    case Reference::Role::ItemType:
        return message("item type");
    case Reference::Role::MemberType:
        return message("member type");
    case Reference::Role::SubstitutionGroup:
        return message("substitutes");
    case Reference::Role::Refer:
        return message("keyref");
    case Reference::Role::Ref:
        break;
    }
    return message("ref");
}

/// A vertex is the index of a global component.
class ComponentNetwork : public Network {
public:
    ComponentNetwork(const model::Schema& schema, const Component& start, const ViewOptions& options)
        : schema_(schema) {
        std::vector<std::tuple<std::size_t, std::size_t, Reference::Role>> uses;
        for (const Reference& reference : schema.references) {
            const Component& used = globalOwner(*reference.to);
            if (used.document != nullptr || used.broken || options.builtInTypes || &used == &start) {
                uses.emplace_back(globalOwner(*reference.from).index, used.index, reference.role);
            }
        }
        std::ranges::sort(uses);
        uses.erase(std::unique(uses.begin(), uses.end()), uses.end());
        for (const auto& [from, to, role] : uses) {
            const bool isKindOf = role == Reference::Role::Base || role == Reference::Role::SubstitutionGroup;
            if (!links.empty() && links.back().from == from && links.back().to == to) {
                links.back().label = message("%1, %2", links.back().label, edgeLabel(role));
            } else {
                links.push_back({from, to, isKindOf ? EdgeStyle::HollowArrow : EdgeStyle::Arrow, edgeLabel(role)});
            }
        }
    }

    DiagramNode nodeOf(std::size_t vertex) const override {
        const Component& component = *schema_.components[vertex];
        DiagramNode node = componentNode(component);
        node.key = keyOfName(stableKey(component));
        node.lines.clear();
        node.aside = {};
        return node;
    }

private:
    const model::Schema& schema_;
};

/// A vertex is the index of a document or, past those, of a location that leads nowhere.
class FileNetwork : public Network {
public:
    explicit FileNetwork(const model::Schema& schema) : schema_(schema) {
        for (const auto& document : schema.documents) {
            vertices_.emplace(document.get(), vertices_.size());
        }
        for (const auto& document : schema.documents) {
            for (const Composition& composition : document->compositions) {
                addLink(*document, composition);
            }
        }
    }

    std::size_t vertexOf(const SchemaDocument& document) const { return vertices_.at(&document); }

    DiagramNode nodeOf(std::size_t vertex) const override {
        DiagramNode node{.shape = Shape::File, .titleStyle = TextStyle::Name};
        if (vertex < vertices_.size()) {
            const SchemaDocument& document = *schema_.documents[vertex];
            node.key = keyOfName(document.canonicalPath + ' ' + document.targetNamespace);
            node.title = present::fileLabel(document);
            node.place = present::placeOf(document);
            node.document = &document;
            return node;
        }
        const Composition& composition = *unresolved_[vertex - vertices_.size()].composition;
        node.title = present::locationLabel(composition);
        node.key = keyOfName(node.title.text() + composition.place.source->path());
        node.place = composition.place;
        node.dashed = true;
        node.warnings.push_back(message("not found"));
        return node;
    }

    Message groundOf(std::size_t vertex) const override {
        return present::namespaceLabel(vertex < vertices_.size() ? schema_.documents[vertex]->targetNamespace
                                                                 : unresolved_[vertex - vertices_.size()].namespaceUri);
    }

private:
    struct Unresolved {
        const Composition* composition;
        std::string_view namespaceUri;
    };

    void addLink(const SchemaDocument& document, const Composition& composition) {
        const bool imports = composition.method == Composition::Method::Import;
        const std::size_t from = vertexOf(document);
        std::size_t to = vertices_.size() + unresolved_.size();
        if (composition.target != nullptr) {
            to = vertexOf(*composition.target);
        } else if (present::isUnresolved(composition)) {
            unresolved_.push_back({&composition, imports ? composition.importedNamespace : document.targetNamespace});
        } else {
            return;
        }
        if (linked_.emplace(from, to).second) {
            links.push_back({from, to, imports ? EdgeStyle::DashedArrow : EdgeStyle::Arrow,
                             toArgument(present::keyword(composition.method))});
        }
    }

    const model::Schema& schema_;
    std::unordered_map<const SchemaDocument*, std::size_t> vertices_;
    std::vector<Unresolved> unresolved_;
    std::set<std::pair<std::size_t, std::size_t>> linked_;
};

} // namespace

Drawing drawGraph(const model::Schema& schema, const Component& start, const Expansion& expansion,
                  const ViewOptions& options) {
    return drawNetwork(ComponentNetwork(schema, start, options), {start.index}, expansion);
}

Drawing drawFiles(const model::Schema& schema, const SchemaDocument* start, const Expansion& expansion) {
    constexpr std::size_t mostLabels = 60;
    const FileNetwork network(schema);
    std::vector<std::size_t> seeds(start != nullptr ? 1 : schema.documents.size());
    std::iota(seeds.begin(), seeds.end(), start != nullptr ? network.vertexOf(*start) : 0);
    Drawing drawing = drawNetwork(network, seeds, expansion);
    // In a crowd, the two usual kinds are told apart by their lines alone.
    for (Edge& edge : drawing.edges) {
        const std::string keyword = edge.title.text();
        const bool isUsual = keyword == present::keyword(Composition::Method::Include) ||
                             keyword == present::keyword(Composition::Method::Import);
        if (isUsual && drawing.edges.size() > mostLabels) {
            edge.title = {};
        }
    }
    return drawing;
}

} // namespace xsd::diagram
