#include "teach/model_parser.h"

#include "support/message.h"
#include "support/text.h"
#include "xml/characters.h"

#include <charconv>

namespace xsd::teach {
namespace {

using content::Expression;

constexpr std::size_t deepestGroup = 100;

class ModelParser {
public:
    /// Thrown at the first fault.
    struct Fault {
        Message problem;
    };

    ModelParser(std::string_view text, model::Schema& schema) : text_(text), rest_(trimmed(text)), schema_(schema) {}

    Expression run() {
        Expression whole = parseGroup(0);
        if (!rest_.empty()) {
            refuse(message("',', '|' or '&'"));
        }
        return whole;
    }

private:
    bool accept(std::string_view sign) {
        const bool seen = rest_.starts_with(sign);
        rest_ = seen ? trimmed(rest_.substr(sign.size())) : rest_;
        return seen;
    }

    [[noreturn]] void refuse(const Message& expected) const {
        if (rest_.empty()) {
            throw Fault{message("The model ends where %1 is expected.", expected)};
        }
        std::size_t length = 0;
        nextCharacter(rest_, length);
        const std::size_t number =
            characterCount(text_.substr(0, static_cast<std::size_t>(rest_.data() - text_.data()))) + 1;
        throw Fault{message("At character %1, %2 stands where %3 is expected.", number, quote(rest_.substr(0, length)),
                            expected)};
    }

    std::optional<model::Compositor> acceptSeparator() {
        using enum model::Compositor;
        if (accept(",")) {
            return Sequence;
        }
        if (accept("|")) {
            return Choice;
        }
        if (accept("&")) {
            return All;
        }
        return std::nullopt;
    }

    Expression parseGroup(std::size_t depth) {
        if (depth > deepestGroup) {
            throw Fault{message("The model is nested too deeply.")};
        }
        Expression group{.members = {parseParticle(depth)}};
        while (const auto compositor = acceptSeparator()) {
            if (group.compositor.value_or(*compositor) != compositor) {
                throw Fault{message("One group cannot mix ',', '|' and '&'. Add parentheses, as in a, (b | c).")};
            }
            group.compositor = compositor;
            group.members.push_back(parseParticle(depth));
        }
        return group.compositor ? std::move(group) : std::move(group.members.front());
    }

    Expression parseParticle(std::size_t depth) {
        Expression particle = parseTerm(depth);
        if (rest_.empty() || std::string_view("?*+{").find(rest_.front()) == npos) {
            return particle;
        }
        if (!particle.isOnce()) {
            particle = {.compositor = model::Compositor::Sequence, .members = {std::move(particle)}};
        }
        if (accept("{")) {
            parseBounds(particle);
        } else {
            particle.least = rest_.starts_with('+') ? 1 : 0;
            particle.most = rest_.starts_with('?') ? 1 : model::unbounded;
            accept(rest_.substr(0, 1));
        }
        return particle;
    }

    Expression parseTerm(std::size_t depth) {
        if (accept("(")) {
            Expression inner = rest_.starts_with(')') ? Expression{model::Compositor::Sequence} : parseGroup(depth + 1);
            if (!accept(")")) {
                refuse(message("')'"));
            }
            return inner;
        }
        if (accept("#any")) {
            auto& wildcard = schema_.create<model::Wildcard>();
            wildcard.processContents = model::ProcessContents::Lax;
            return {.term = &wildcard};
        }
        const std::string_view name = rest_.substr(0, rest_.find_first_of(" \t\r\n,|&()?*+{}"));
        if (!xml::isNCName(name)) {
            refuse(message("a name, #any or '('"));
        }
        accept(name);
        return {.term = &elementNamed(name, schema_)};
    }

    void parseBounds(Expression& particle) {
        particle.least = parseNumber();
        particle.most = particle.least;
        if (accept(",")) {
            particle.most = rest_.starts_with('}') ? model::unbounded : parseNumber();
        }
        if (!accept("}")) {
            refuse(message("'}'"));
        }
        if (particle.most == 0 || particle.most < particle.least) {
            throw Fault{message("In {%1,%2}, the maximum must be at least 1, and no less than the minimum.",
                                particle.least, particle.most)};
        }
    }

    std::uint64_t parseNumber() {
        std::uint32_t number = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
        if (error != std::errc()) {
            refuse(message("a number below four billion"));
        }
        accept({rest_.data(), end});
        return number;
    }

    std::string_view text_;
    std::string_view rest_;
    model::Schema& schema_;
};

} // namespace

ParsedModel parseModel(std::string_view text, model::Schema& schema) {
    try {
        return {ModelParser(text, schema).run()};
    } catch (const ModelParser::Fault& fault) {
        return {std::nullopt, fault.problem};
    }
}

const model::ElementDeclaration& elementNamed(std::string_view local, model::Schema& schema) {
    const Name* name = schema.names.intern({}, local);
    if (schema.element(name) == nullptr) {
        auto& element = schema.create<model::ElementDeclaration>();
        element.name = name;
        schema.define(model::SymbolSpace::Element, element);
    }
    return *schema.element(name);
}

} // namespace xsd::teach
