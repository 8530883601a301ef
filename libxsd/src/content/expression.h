#pragma once

#include "model/components.h"

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace xsd::content {

/// A content model as a value that can be copied and changed, unlike the particles of a schema.
struct Expression {
    /// Unset for a leaf.
    std::optional<model::Compositor> compositor;
    std::uint64_t least = 1;
    std::uint64_t most = 1;
    std::vector<Expression> members;
    /// For a leaf: an element, a wildcard, or the model group of a named group.
    const model::Component* term = nullptr;
    /// For a leaf, the particle that it was made from, if any.
    const model::Particle* origin = nullptr;

    bool isOnce() const { return least == 1 && most == 1; }
    std::size_t size() const;
};

/// References to named groups stay leaves.
Expression expressionOf(const model::Particle& particle);

/// Particles for an expression, so that the engine can run it. The terms of its leaves must outlive it.
class OwnedParticle {
public:
    explicit OwnedParticle(const Expression& expression) : root_(&add(expression)) {}

    const model::Particle& particle() const { return *root_; }

private:
    const model::Particle& add(const Expression& expression);

    std::deque<model::Particle> particles_;
    std::deque<model::ModelGroup> groups_;
    const model::Particle* root_;
};

/// How to write XSD text.
struct XsdStyle {
    /// With its colon, unless it is empty.
    std::string prefix = "xs:";
    /// A line ending and the indentation of the first line, which is not written before that line itself.
    std::string newLine = "\n";
    std::string indentation = "  ";
    char quote = '"';
};

/// ` minOccurs="0" maxOccurs="5"`, leaving out the defaults.
std::string boundsAttributes(const Expression& expression, char quote);

/// The expression as a compositor element. `leafText` writes a leaf, bounds and all.
std::string xsdTextOf(const Expression& expression, const XsdStyle& style,
                      const std::function<std::string(const Expression&)>& leafText);

} // namespace xsd::content
