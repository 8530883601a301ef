#include "libxsd/content/model_builder.h"

#include <cctype>

namespace xsd::test {
namespace {

std::string randomBounds(std::mt19937& random) {
    static constexpr std::array bounds = {"",    "",    "",    "",      "",      "?",     "?",    "*",    "+",
                                          "{2}", "{2}", "{3}", "{1,2}", "{0,2}", "{2,3}", "{2,}", "{3,4}"};
    return bounds[random() % bounds.size()];
}

std::string randomGroup(std::mt19937& random, std::string_view leaves, int depth, bool nestsAll, char separator) {
    std::string text = "(";
    for (auto count = 1 + random() % 3; count > 0; --count) {
        const bool isLeaf = depth == 0 || random() % 2 == 0;
        const char inner = ",,||&"[random() % (nestsAll ? 5 : 4)];
        text += isLeaf ? std::string(1, leaves[random() % leaves.size()])
                       : randomGroup(random, leaves, depth - 1, nestsAll, inner);
        text += randomBounds(random) + (count > 1 ? separator : ')');
    }
    return text;
}

} // namespace

model::ComplexType& ModelBuilder::type(std::string_view expression) {
    rest_ = expression;
    auto& type = schema.create<model::ComplexType>();
    type.content = model::ComplexType::Content::ElementOnly;
    type.particle = &parseGroup();
    return type;
}

const Name* ModelBuilder::name(char letter) {
    return schema.names.intern(letter == 'x' || letter == 'y' ? "urn:x" : "", std::string_view(&letter, 1));
}

model::ElementDeclaration& ModelBuilder::element(char letter) {
    model::ElementDeclaration*& element = elements_[static_cast<unsigned char>(letter)];
    if (element == nullptr) {
        element = &schema.create<model::ElementDeclaration>();
        element->name = name(letter);
    }
    return *element;
}

model::Wildcard& ModelBuilder::wildcard(char sign) {
    auto& wildcard = schema.create<model::Wildcard>();
    wildcard.constraint.disallowsSiblings = sign == '!';
    if (sign == '~') {
        wildcard.constraint.negated = false;
        wildcard.constraint.namespaces = {"urn:x"};
    }
    return wildcard;
}

bool ModelBuilder::read(const content::ContentModel& model, content::State& state, std::string_view letters) {
    for (const char letter : letters) {
        const Name* child = name(letter);
        if (model.step(state, child, child->namespaceUri) == nullptr) {
            return false;
        }
    }
    return true;
}

bool ModelBuilder::accepts(const content::ContentModel& model, std::string_view letters) {
    content::State state = model.start();
    return read(model, state, letters) && model.isFinal(state);
}

model::Particle& ModelBuilder::parseGroup() {
    auto& group = schema.create<model::ModelGroup>();
    while (!rest_.empty() && !take(')')) {
        if (take('|')) {
            group.compositor = model::Compositor::Choice;
        } else if (take('&')) {
            group.compositor = model::Compositor::All;
        } else if (!take(',') && !take(' ')) {
            group.particles.push_back(&parseParticle());
        }
    }
    auto& particle = schema.create<model::Particle>();
    particle.term = &group;
    return particle;
}

model::Particle& ModelBuilder::parseParticle() {
    const char sign = rest_.front();
    rest_.remove_prefix(1);
    model::Particle& particle = sign == '(' ? parseGroup() : schema.create<model::Particle>();
    if (sign == '0') {
        auto& choice = schema.create<model::ModelGroup>();
        choice.compositor = model::Compositor::Choice;
        particle.term = &choice;
    } else if (std::isalpha(sign) != 0) {
        particle.term = &element(sign);
    } else if (sign != '(') {
        particle.term = &wildcard(sign);
    }
    parseBounds(particle);
    return particle;
}

void ModelBuilder::parseBounds(model::Particle& particle) {
    if (take('?')) {
        particle.minOccurs = 0;
    } else if (take('*')) {
        particle.minOccurs = 0;
        particle.maxOccurs = model::unbounded;
    } else if (take('+')) {
        particle.maxOccurs = model::unbounded;
    } else if (take('{')) {
        particle.minOccurs = parseNumber();
        particle.maxOccurs = take(',') ? parseNumber() : particle.minOccurs;
        take('}');
    }
}

std::uint64_t ModelBuilder::parseNumber() {
    const std::size_t digits = rest_.find_first_not_of("0123456789");
    const std::uint64_t number = digits == 0 ? model::unbounded : std::stoull(std::string(rest_.substr(0, digits)));
    rest_.remove_prefix(digits);
    return number;
}

bool ModelBuilder::take(char sign) {
    const bool isThere = rest_.starts_with(sign);
    rest_.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

std::string lettersOf(const content::Word& word) {
    std::string text;
    for (const auto& [letter, count] : word.runs()) {
        const char unknown = letter.namespaceUri == "urn:x" ? 'y' : 'z';
        text.append(count, letter.name != nullptr ? letter.name->local.front() : unknown);
    }
    return text;
}

std::string lettersOf(const std::vector<content::Term>& terms) {
    std::string text;
    for (const content::Term& term : terms) {
        text += term.element != nullptr ? term.element->name->local.front() : '_';
    }
    return text;
}

std::string randomExpression(std::mt19937& random, std::string_view leaves, int depth, bool nestsAll) {
    const char separator = ",,,||&"[random() % 6];
    if (separator == '&' && !nestsAll) {
        return randomGroup(random, leaves, 0, false, separator);
    }
    const std::string group = randomGroup(random, leaves, depth, nestsAll, separator);
    return group + randomBounds(random);
}

} // namespace xsd::test
