#pragma once

#include "content/content_model.h"
#include "content/expression.h"
#include "model/schema.h"
#include "present/inspector_page.h"

#include <memory>
#include <string>

/// All that can be said of a content model or a pattern that is typed on its own.
namespace xsd::teach {

struct Experiment {
    /// Holds the names and the terms of `model`.
    model::Schema schema;
    std::optional<content::OwnedParticle> particle;
    /// Null if the text has a fault. For a pattern, each leaf is named by its character class.
    std::unique_ptr<content::ContentModel> model;
    std::string xsdText;
    /// The verdicts, the examples and the comparison, or what is wrong with the text.
    std::vector<present::InspectorSection> findings;
};

/// `other` is a second model to compare with, and may be empty.
std::shared_ptr<const Experiment> tryModel(const std::string& text, const std::string& other);

/// `other` is a second pattern to compare with, and may be empty. `value` is tested against the first.
std::shared_ptr<const Experiment> tryPattern(const std::string& text, const std::string& other,
                                             const std::string& value);

} // namespace xsd::teach
