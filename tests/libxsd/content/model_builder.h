#pragma once

#include "content/word.h"
#include "model/schema.h"

#include <random>
#include <string>

namespace xsd::test {

/// Builds components from expressions such as "(a, b?)+, (c | d){2,5}" and "a & b".
///
/// An element is one letter, in no namespace but for x and y, which are in "urn:x". `_` is a wildcard for any name, `~`
/// one for "urn:x", and `!` one for any name but its siblings'. "()" is an empty sequence, and `0` an empty choice.
class ModelBuilder {
public:
    model::ComplexType& type(std::string_view expression);
    model::ElementDeclaration& element(char letter);
    model::Wildcard& wildcard(char sign);
    const Name* name(char letter);

    /// Steps through the letters. False if one is refused.
    bool read(const content::ContentModel& model, content::State& state, std::string_view letters);
    bool accepts(const content::ContentModel& model, std::string_view letters);

    model::Schema schema;

private:
    model::Particle& parseGroup();
    model::Particle& parseParticle();
    void parseBounds(model::Particle& particle);
    std::uint64_t parseNumber();
    bool take(char sign);

    std::string_view rest_;
    std::array<model::ElementDeclaration*, 128> elements_{};
};

/// A word in letters: `y` stands for an unknown name in "urn:x", and `z` for any other unknown name.
std::string lettersOf(const content::Word& word);
std::string lettersOf(const std::vector<content::Term>& terms);

/// An expression over `leaves` with small bounds. With `nestsAll`, `all` groups may stand anywhere and hold anything.
std::string randomExpression(std::mt19937& random, std::string_view leaves, int depth, bool nestsAll);

} // namespace xsd::test
