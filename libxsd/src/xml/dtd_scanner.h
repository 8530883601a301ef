#pragma once

#include "xml/dtd.h"
#include "xml/scanner.h"

#include <string_view>

namespace xsd::xml {

/// The tokens of markup declarations, among which parameter entities are expanded.
class DtdScanner {
public:
    /// Thrown once a fault has been reported, to give up the current declaration.
    struct Abandoned {};

    explicit DtdScanner(Scanner& scanner) : scanner_(scanner) {}

    /// Marks the start of a declaration. An entity that was entered between declarations must hold whole ones,
    /// so separators never lead out of it.
    void beginDeclaration(std::size_t enclosingLevel) { enclosingLevel_ = enclosingLevel; }

    /// Skips white space, and the starts and ends of parameter entities, which count as such.
    bool skipSeparator();
    void requireSeparator();
    void require(std::string_view text);
    std::string_view requireName();
    std::string_view requireQName();
    /// Moves past a quoted literal, and gives the text between the quotes.
    std::string_view requireLiteral();
    /// Skips `keyword` if it is there as a whole word.
    bool skipKeyword(std::string_view keyword);
    [[noreturn]] void expected(const Message& what);

    /// Where a construct begins.
    struct Opening {
        Place place;
        const Entity* entity = nullptr;
    };
    Opening opening(std::string_view part) const { return {scanner_.place(part), scanner_.entity()}; }

    /// Notes it in Dtd::misnestings if the cursor is in another entity by now.
    void checkNesting(const Opening& opening, const Message& what) {
        if (opening.entity != scanner_.entity()) {
            scanner_.dtd->misnestings.emplace_back(opening.place, what);
        }
    }

    /// Reads "%name;" and enters the entity, if it can.
    bool enterParameterEntity();
    /// Like that, where the reference is inside a declaration.
    void enterParameterEntityInDeclaration();
    /// Whether a parameter entity was left out, whose declarations might have overridden later ones.
    bool missedParameterEntity() const { return missedParameterEntity_; }

private:
    Scanner& scanner_;
    std::size_t enclosingLevel_ = 0;
    bool missedParameterEntity_ = false;
};

} // namespace xsd::xml
