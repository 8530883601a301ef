#include "content/notation.h"

namespace xsd::content {
namespace {

const char* separatorOf(model::Compositor compositor) {
    if (compositor == model::Compositor::Sequence) {
        return ", ";
    }
    return compositor == model::Compositor::Choice ? " | " : " & ";
}

class NotationWriter {
public:
    explicit NotationWriter(std::size_t longest) : longest_(longest) {}

    Notation result;

    void write(const model::Particle& particle, bool needsParentheses) {
        const std::string quantifier = quantifierOf(particle.minOccurs, particle.maxOccurs);
        const auto* group = particle.term->as<model::ModelGroup>();
        if (group == nullptr) {
            const std::size_t begin = result.text.size();
            result.text += particle.term->name != nullptr ? particle.term->name->local : "#any";
            result.leaves.push_back({{begin, result.text.size()}, &particle});
        } else if (group->particles.size() == 1 && quantifier.empty()) {
            write(*group->particles.front(), needsParentheses);
        } else {
            const bool encloses = needsParentheses || !quantifier.empty() || group->particles.empty();
            result.text += encloses ? "(" : "";
            writeMembers(*group);
            result.text += encloses ? ")" : "";
        }
        result.text += quantifier;
    }

private:
    void writeMembers(const model::ModelGroup& group) {
        const char* separator = separatorOf(group.compositor);
        for (const model::Particle* const& member : group.particles) {
            result.text += &member != &group.particles.front() ? separator : "";
            if (result.text.size() > longest_) {
                result.text += "…";
                return;
            }
            const auto* inner = member->term->as<model::ModelGroup>();
            const bool continuesGroup = inner != nullptr && inner->compositor == group.compositor;
            write(*member, group.particles.size() > 1 && !continuesGroup);
        }
    }

    std::size_t longest_;
};

} // namespace

Notation notationOf(const model::Particle* particle, std::size_t longest) {
    if (particle == nullptr) {
        return {"()"};
    }
    NotationWriter writer(longest);
    writer.write(*particle, false);
    return std::move(writer.result);
}

std::string quantifierOf(std::uint64_t least, std::uint64_t most) {
    if (most == model::unbounded) {
        if (least == 0) {
            return "*";
        }
        return least == 1 ? "+" : '{' + std::to_string(least) + ",}";
    }
    if (most == 1) {
        return least == 0 ? "?" : "";
    }
    return '{' + std::to_string(least) + (least == most ? "" : ',' + std::to_string(most)) + '}';
}

} // namespace xsd::content
