#include "load/build_context.h"

#include "support/assertion.h"

#include <algorithm>

namespace xsd::load {

void BuildContext::describeOrigin(model::Component& component, NodeSite site, const model::Component* parent) {
    const SchemaNode& node = *site.node;
    const Property* name = node.find(Attribute::Name);
    const Property* label = name != nullptr ? name : node.find(Attribute::Ref);
    component.parent = parent;
    component.global = parent == nullptr;
    component.broken = node.faulty;
    component.document = site.origin->component;
    component.syntax = node.element;
    component.span = node.span;
    component.place = label != nullptr ? label->place : node.place;
}

BuildContext::Progress& BuildContext::progressOf(const model::Component& component) {
    if (component.index >= progress_.size()) {
        progress_.resize(schema.components.size() + 256);
    }
    return progress_[component.index];
}

void BuildContext::enqueue(model::Component& component, NodeSite site, Define define) {
    XSD_CHECK(progressOf(component).define == nullptr);
    progressOf(component) = {State::Declared, define, site};
    declared_.push_back(&component);
}

bool BuildContext::ensureDefined(const model::Component& component) {
    const Progress progress = progressOf(component);
    if (progress.state == State::Declared) {
        const DepthGuard level(*this, component.place);
        progressOf(component).state = State::Defining;
        progress.define(*this, progress.site, edit(component));
        progressOf(component).state = State::Defined;
    }
    return progress.state != State::Defining;
}

void BuildContext::defineAll() {
    // Defining an element declares its anonymous complex type, so the list grows.
    for (std::size_t i = 0; i < declared_.size(); ++i) {
        ensureDefined(*declared_[i]);
        if (reporter.stopped()) {
            throw Abandoned();
        }
    }
}

void BuildContext::nest(const model::Component& component, const model::Component& part) {
    const Progress inner = progressOf(part);
    Progress& outer = progressOf(component);
    // A particle and its term are one element in the schema's text, so together they count as one level.
    outer.height = std::max(outer.height, inner.height + (component.kind == model::Kind::Particle ? 0 : 1));
    outer.expandedSize += inner.expandedSize;
    if (outer.height > reporter.limits().schemaDepth) {
        refuseDepth(component.place);
    }
    if (outer.expandedSize > reporter.limits().automatonSize) {
        reporter.exceeded(&Limits::automatonSize, component.place,
                          message("This definition is too large once its references are expanded"));
        throw Abandoned();
    }
}

void BuildContext::refuseDepth(Place place) {
    reporter.exceeded(&Limits::schemaDepth, place, message("Definitions are built on each other too deeply"));
    throw Abandoned();
}

BuildContext::DepthGuard::DepthGuard(BuildContext& context, Place place) : context_(context) {
    if (context.depth_ > context.reporter.limits().schemaDepth) {
        context.refuseDepth(place);
    }
    ++context.depth_;
}

} // namespace xsd::load
