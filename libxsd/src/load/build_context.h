#pragma once

#include "load/composition.h"
#include "load/schema_node.h"
#include "model/schema.h"
#include "support/reporter.h"

#include <cstddef>
#include <unordered_map>
#include <utility>
#include <vector>

namespace xsd::load {

/// Thrown once a limit has been reported or a stop requested: half-built components are of no use.
struct Abandoned {};

/// The attributes that a complex type or an attribute group spells out itself.
struct AttributeList {
    /// An AttributeUse or an AttributeGroup, and where it is written.
    struct Item {
        const model::Component* component = nullptr;
        Place place;
    };

    std::vector<Item> items;
    const model::Wildcard* wildcard = nullptr;
    std::vector<const Name*> prohibited;
};

/// A `refer` or `ref` between identity constraints, which can be resolved only when all of them are known.
struct ConstraintLink {
    NodeSite site;
    /// The keyref, or the element that takes a constraint by `ref`.
    model::Component* from = nullptr;
};

/// What the functions that turn nodes into components share. Components are first declared, so that they can refer to
/// each other in any order, and then defined, each after those that it is built on.
class BuildContext {
public:
    BuildContext(model::Schema& target, const Composed& composition, Reporter& diagnostics)
        : schema(target), composed(composition), reporter(diagnostics) {}

    model::Schema& schema;
    const Composed& composed;
    Reporter& reporter;
    std::unordered_map<const model::Component*, AttributeList> attributeGroupLists;
    std::vector<ConstraintLink> constraintLinks;
    /// Each copy of a global element that a reference has changed, and the original.
    std::vector<std::pair<model::ElementDeclaration*, const model::ElementDeclaration*>> overriddenElements;
    /// Set on meeting, in XSD 1.0, something that only 1.1 has.
    bool asksForVersion11 = false;
    /// Suggestions cost a pass over all the names, so only the first misses get one.
    std::size_t suggestionsLeft = 200;

    bool isVersion11() const { return schema.version == Version::Xsd11; }

    /// Throws Abandoned if a stop has been requested. Every loop whose length depends on the schema calls it, if only
    /// through create().
    void abandonIfCancelled() const {
        if (reporter.stopToken().stop_requested()) {
            throw Abandoned();
        }
    }

    template <class T>
    T& create(NodeSite site, const model::Component* parent) {
        abandonIfCancelled();
        T& component = schema.create<T>();
        describeOrigin(component, site, parent);
        return component;
    }

    /// A component that the mapping rules call for, with no text of its own.
    template <class T>
    T& synthesise(const model::Component& parent) {
        T& component = schema.create<T>();
        component.parent = &parent;
        component.document = parent.document;
        component.place = parent.place;
        return component;
    }

    template <class T>
    T& edit(const T& component) {
        return static_cast<T&>(*schema.components[component.index]);
    }

    /// Notes that `define(context, site, component)` is still to be called.
    template <auto define, class T>
    void declare(T& component, NodeSite site) {
        enqueue(component, site, [](BuildContext& context, NodeSite at, model::Component& declared) {
            define(context, at, static_cast<T&>(declared));
        });
    }

    /// Defines the component now if that is still to do. False if it is being defined, which means a circle.
    bool ensureDefined(const model::Component& component);
    void defineAll();

    /// Records that `component` is built on `part`, and abandons a schema that nests too deeply or expands too far.
    /// Everything after the loader may therefore recurse over components.
    void nest(const model::Component& component, const model::Component& part);

    /// Counts one level of the loader's own recursion while it lives.
    class DepthGuard {
    public:
        DepthGuard(BuildContext& context, Place place);
        DepthGuard(const DepthGuard&) = delete;
        DepthGuard& operator=(const DepthGuard&) = delete;
        ~DepthGuard() { --context_.depth_; }

    private:
        BuildContext& context_;
    };

    [[noreturn]] void refuseDepth(Place place);

private:
    using Define = void (*)(BuildContext&, NodeSite, model::Component&);
    enum class State : std::uint8_t { Defined, Declared, Defining };

    struct Progress {
        State state = State::Defined;
        Define define = nullptr;
        NodeSite site;
        std::size_t height = 0;
        std::size_t expandedSize = 1;
    };

    static void describeOrigin(model::Component& component, NodeSite site, const model::Component* parent);
    void enqueue(model::Component& component, NodeSite site, Define define);
    Progress& progressOf(const model::Component& component);

    std::vector<Progress> progress_;
    std::vector<const model::Component*> declared_;
    std::size_t depth_ = 0;
};

} // namespace xsd::load
