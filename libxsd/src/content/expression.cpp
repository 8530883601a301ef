#include "content/expression.h"

namespace xsd::content {

namespace {

const char* compositorTag(model::Compositor compositor) {
    if (compositor == model::Compositor::Sequence) {
        return "sequence";
    }
    return compositor == model::Compositor::Choice ? "choice" : "all";
}

} // namespace

std::size_t Expression::size() const {
    std::size_t count = 1;
    for (const Expression& member : members) {
        count += member.size();
    }
    return count;
}

Expression expressionOf(const model::Particle& particle) {
    Expression expression{.least = particle.minOccurs, .most = particle.maxOccurs};
    const auto* group = particle.term->as<model::ModelGroup>();
    if (group == nullptr || particle.groupDefinition != nullptr) {
        expression.term = particle.term;
        expression.origin = &particle;
        return expression;
    }
    expression.compositor = group->compositor;
    for (const model::Particle* member : group->particles) {
        expression.members.push_back(expressionOf(*member));
    }
    return expression;
}

const model::Particle& OwnedParticle::add(const Expression& expression) {
    model::Particle& particle = particles_.emplace_back();
    particle.minOccurs = expression.least;
    particle.maxOccurs = expression.most;
    particle.term = expression.term;
    particle.groupDefinition = expression.origin != nullptr ? expression.origin->groupDefinition : nullptr;
    if (expression.compositor) {
        model::ModelGroup& group = groups_.emplace_back();
        group.compositor = *expression.compositor;
        particle.term = &group;
        for (const Expression& member : expression.members) {
            group.particles.push_back(&add(member));
        }
    }
    return particle;
}

std::string boundsAttributes(const Expression& expression, char quote) {
    const auto attribute = [quote](const char* name, std::uint64_t bound) {
        const std::string value = bound == model::unbounded ? "unbounded" : std::to_string(bound);
        return bound == 1 ? std::string() : name + (quote + value + quote);
    };
    return attribute(" minOccurs=", expression.least) + attribute(" maxOccurs=", expression.most);
}

std::string xsdTextOf(const Expression& expression, const XsdStyle& style,
                      const std::function<std::string(const Expression&)>& leafText) {
    if (!expression.compositor) {
        return xsdTextOf({.compositor = model::Compositor::Sequence, .members = {expression}}, style, leafText);
    }
    const std::string tag = style.prefix + compositorTag(*expression.compositor);
    std::string text = '<' + tag + boundsAttributes(expression, style.quote);
    if (expression.members.empty()) {
        return text + "/>";
    }
    XsdStyle inner = style;
    inner.newLine += style.indentation;
    text += '>';
    for (const Expression& member : expression.members) {
        text += inner.newLine + (member.compositor ? xsdTextOf(member, inner, leafText) : leafText(member));
    }
    return text + style.newLine + "</" + tag + '>';
}

} // namespace xsd::content
