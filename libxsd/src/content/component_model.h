#pragma once

#include "content/content_model.h"

#include <memory>

namespace xsd::content {

/// The content model of a complex type, of an element's type, or of a named group.
class ComponentModel {
public:
    /// The nearest type or group, starting with this component, that says which children there may be.
    /// Null if there is none.
    static const model::Component* ownerOf(const model::Component& component);

    /// `owner` is a result of ownerOf().
    explicit ComponentModel(const model::Component& owner);

    const ContentModel& model() const { return *model_; }

private:
    model::Particle groupParticle_;
    std::unique_ptr<ContentModel> model_;
};

} // namespace xsd::content
