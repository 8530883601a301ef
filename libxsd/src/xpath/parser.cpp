#include "xpath/parser.h"

#include "support/names.h"
#include "support/text.h"
#include "xml/characters.h"
#include "xpath/functions.h"
#include "xpath/infix_operators.h"
#include "xpath/type_parser.h"

#include <algorithm>
#include <array>

namespace xsd::xpath {
namespace {

using Kind = Expr::Kind;

/// A pair of brackets counts as this many levels of the limit on depth, because parsing it takes that many times the
/// stack that evaluating an operator does.
constexpr std::size_t levelsPerNesting = 8;

constexpr std::array<std::pair<std::string_view, Kind>, 3> bindingKeywords{
    {{"for", Kind::For}, {"some", Kind::Some}, {"every", Kind::Every}}};

/// The kind of node that a name test selects on the axis.
NodeKind principalNodeKind(Axis axis) {
    if (axis == Axis::Attribute) {
        return NodeKind::Attribute;
    }
    return axis == Axis::Namespace ? NodeKind::Namespace : NodeKind::Element;
}

/// One function for each production of the grammar, or for several that differ only in their operators.
class Parser {
public:
    Parser(std::string_view text, const StaticContext& context)
        : lexer_(text, context), scope_(context.variables), deepest_(context.depthLimit) {}

    Parsed run() {
        Expr root = parseExpr();
        if (!lexer_.atEnd()) {
            lexer_.refuse(message("an operator or the end"));
        }
        if (unknownName_) {
            throw Error(*unknownName_);
        }
        return {std::move(root), slotCount_};
    }

private:
    template <class... Operands>
    Expr make(Kind kind, std::size_t begin, Operands... operands) {
        Expr expr{kind, lexer_.spanFrom(begin)};
        (append(expr, std::move(operands)), ...);
        return expr;
    }

    void append(Expr& expr, Expr operand) {
        expr.span = lexer_.spanFrom(expr.span.begin);
        expr.height = std::max(expr.height, operand.height + 1);
        if (expr.height > deepest_) {
            refuseDepth();
        }
        expr.operands.push_back(std::move(operand));
    }

    [[noreturn]] void refuseDepth() const { fail(limitError, message("it is nested too deeply"), lexer_.spanFrom(0)); }

    /// Keeps the first unknown name, to be thrown after parsing. A later syntax error is the likelier cause, and wins.
    void noteUnknown(const char* code, Message problem, Span span) {
        if (!unknownName_) {
            unknownName_ = Error{code, std::move(problem), span};
        }
    }

    Expr parseExpr() {
        const std::size_t begin = lexer_.offset();
        Expr first = parseSingle();
        if (!lexer_.sees(",")) {
            return first;
        }
        Expr list = make(Kind::Comma, begin, std::move(first));
        while (lexer_.accept(",")) {
            append(list, parseSingle());
        }
        return list;
    }

    Expr parseSingle() {
        ++nesting_;
        if (nesting_ * levelsPerNesting > deepest_) {
            refuseDepth();
        }
        Expr expr = parseSingleByKeyword();
        --nesting_;
        return expr;
    }

    Expr parseSingleByKeyword() {
        const std::size_t begin = lexer_.offset();
        for (const auto& [keyword, kind] : bindingKeywords) {
            if (lexer_.sees(keyword, "$")) {
                lexer_.expect(keyword);
                return parseBinding(kind, begin);
            }
        }
        return lexer_.sees("if", "(") ? parseIf() : parseInfix(Precedence::Or);
    }

    /// A clause with several variables becomes as many nested ones.
    Expr parseBinding(Kind kind, std::size_t begin) {
        lexer_.expect("$");
        const WrittenName name = lexer_.takeName();
        lexer_.expect("in");
        Expr range = parseSingle();
        scope_.push_back(clarkName(lexer_.namespaceOf(name, {}), name.local));
        slotCount_ = std::max(slotCount_, scope_.size());
        if (scope_.size() * levelsPerNesting > deepest_) {
            refuseDepth();
        }
        const bool more = lexer_.accept(",");
        if (!more) {
            lexer_.expect(kind == Kind::For ? "return" : "satisfies");
        }
        Expr body = more ? parseBinding(kind, lexer_.offset()) : parseSingle();
        scope_.pop_back();
        Expr expr = make(kind, begin, std::move(range), std::move(body));
        expr.slot = scope_.size();
        expr.name = lexer_.text(name.span);
        return expr;
    }

    Expr parseIf() {
        Expr expr = make(Kind::If, lexer_.offset());
        lexer_.expect("if");
        lexer_.expect("(");
        append(expr, parseExpr());
        lexer_.expect(")");
        lexer_.expect("then");
        append(expr, parseSingle());
        lexer_.expect("else");
        append(expr, parseSingle());
        return expr;
    }

    /// Takes the operators that bind at least as tightly as `loosest`.
    Expr parseInfix(Precedence loosest) {
        const std::size_t begin = lexer_.offset();
        Expr left = parseTypeOperators();
        for (const Infix* previous = nullptr;;) {
            const auto* infix =
                std::ranges::find_if(infixes, [this](const Infix& i) { return lexer_.sees(i.terminal); });
            if (infix == infixes.end() || infix->precedence < loosest) {
                return left;
            }
            const bool repeats = previous != nullptr && previous->precedence == infix->precedence;
            if (repeats && (infix->precedence == Precedence::Comparison || infix->precedence == Precedence::Range)) {
                lexer_.refuse(message("'and' or 'or'"));
            }
            lexer_.expect(infix->terminal);
            if (!repeats || infix->precedence > Precedence::And) {
                left = make(infix->kind, begin, std::move(left));
                left.relation = infix->relation;
                left.operation = infix->operation;
            }
            append(left, parseInfix(static_cast<Precedence>(static_cast<int>(infix->precedence) + 1)));
            previous = infix;
        }
    }

    bool acceptBoth(std::string_view first, std::string_view second) {
        return lexer_.sees(first, second) && lexer_.accept(first) && lexer_.accept(second);
    }

    Expr parseTypeOperators() {
        Expr expr = parseUnary();
        if (acceptBoth("cast", "as")) {
            expr = withType(Kind::Cast, std::move(expr), parseSingleType(lexer_));
        }
        if (acceptBoth("castable", "as")) {
            expr = withType(Kind::Castable, std::move(expr), parseSingleType(lexer_));
        }
        if (acceptBoth("treat", "as")) {
            expr = withType(Kind::Treat, std::move(expr), parseSequenceType(lexer_));
        }
        if (acceptBoth("instance", "of")) {
            expr = withType(Kind::InstanceOf, std::move(expr), parseSequenceType(lexer_));
        }
        return expr;
    }

    Expr withType(Kind kind, Expr operand, SequenceType type) {
        const bool casts = kind == Kind::Cast || kind == Kind::Castable;
        if (casts && type.item.atomic == Builtin::QName && operand.kind == Kind::Literal && isText(operand.literal)) {
            resolveQName(operand, kind == Kind::Cast);
        }
        const std::size_t begin = operand.span.begin;
        Expr expr = make(kind, begin, std::move(operand));
        expr.type = std::make_unique<SequenceType>(std::move(type));
        return expr;
    }

    /// Prefixes are known only now, so a literal that is cast to xs:QName is replaced by its value.
    void resolveQName(Expr& literal, bool mustSucceed) {
        const std::string text = collapsed(literal.literal.string());
        const auto parts = xml::splitQName(text);
        if (parts &&
            (parts->prefix.empty() || parts->prefix == "xml" || lexer_.context().namespaces.contains(parts->prefix))) {
            const std::string_view uri = lexer_.namespaceOf({parts->prefix}, lexer_.context().defaultNamespace);
            literal.literal = {Builtin::QName,
                               QName{std::string(uri), std::string(parts->local), std::string(parts->prefix)}};
        } else if (mustSucceed) {
            noteUnknown(parts ? "FONS0004" : "FORG0001",
                        message("%1 is not a QName with a declared prefix", quote(text)), literal.span);
        }
    }

    Expr parseUnary() {
        const std::size_t begin = lexer_.offset();
        std::optional<bool> negative;
        while (lexer_.sees("-") || lexer_.sees("+")) {
            negative = negative.value_or(false) != lexer_.sees("-");
            lexer_.expect(lexer_.sees("-") ? "-" : "+");
        }
        Expr operand = parsePath();
        if (!negative) {
            return operand;
        }
        return make(*negative ? Kind::Minus : Kind::Plus, begin, std::move(operand));
    }

    bool seesStep() const {
        return lexer_.seesName() || lexer_.seesLiteral() ||
               std::ranges::any_of(std::array{"*", "@", ".", "$", "("}, [this](auto s) { return lexer_.sees(s); });
    }

    Expr parsePath() {
        const std::size_t begin = lexer_.offset();
        const bool absolute = lexer_.sees("/");
        Expr path = make(Kind::Path, begin, absolute ? make(Kind::Root, begin) : parseStep());
        while (lexer_.sees("/")) {
            if (lexer_.accept("//")) {
                append(path, makeStep(Axis::DescendantOrSelf, {}, begin));
            } else if (lexer_.accept("/") && absolute && path.operands.size() == 1 && !seesStep()) {
                break;
            }
            append(path, parseStep());
        }
        return path.operands.size() == 1 ? std::move(path.operands.front()) : std::move(path);
    }

    Expr makeStep(Axis axis, NodeTest test, std::size_t begin) {
        Expr step = make(Kind::Step, begin);
        step.axis = axis;
        step.test = std::make_unique<NodeTest>(std::move(test));
        return step;
    }

    Expr parseStep() {
        const std::size_t begin = lexer_.offset();
        if (!seesStep()) {
            lexer_.refuse(message("an expression"));
        }
        const bool isPrimary = lexer_.seesLiteral() || lexer_.sees("$") || lexer_.sees("(") ||
                               (lexer_.sees(".") && !lexer_.sees("..")) ||
                               (lexer_.seesNameBefore("(") && !seesKindTest(lexer_));
        Expr step = isPrimary ? parsePrimary() : parseAxisStep();
        if (isPrimary && lexer_.sees("[")) {
            step = make(Kind::Filter, begin, std::move(step));
        }
        while (lexer_.accept("[")) {
            Expr predicate = parseExpr();
            lexer_.expect("]");
            append(step, std::move(predicate));
        }
        return step;
    }

    Expr parseAxisStep() {
        const std::size_t begin = lexer_.offset();
        if (lexer_.accept("..")) {
            return makeStep(Axis::Parent, {}, begin);
        }
        std::optional<Axis> axis = Axis::Child;
        if (lexer_.accept("@") || lexer_.sees("attribute", "(") || lexer_.sees("schema-attribute", "(")) {
            axis = Axis::Attribute;
        } else if (lexer_.seesNameBefore("::")) {
            const Span name = lexer_.takeName().span;
            lexer_.expect("::");
            axis = findAxis(lexer_.text(name));
            if (!axis) {
                fail("XPST0003", message("%1 is not an axis", quote(lexer_.text(name))), name);
            }
        }
        return makeStep(*axis, parseNodeTest(lexer_, principalNodeKind(*axis)), begin);
    }

    Expr parsePrimary() {
        const std::size_t begin = lexer_.offset();
        if (lexer_.seesLiteral()) {
            Atom value = lexer_.takeLiteral();
            Expr literal = make(Kind::Literal, begin);
            literal.literal = std::move(value);
            return literal;
        }
        if (lexer_.accept(".")) {
            return make(Kind::ContextItem, begin);
        }
        if (lexer_.accept("(")) {
            Expr inner = lexer_.sees(")") ? make(Kind::Comma, begin) : parseExpr();
            lexer_.expect(")");
            inner.span = lexer_.spanFrom(begin);
            return inner;
        }
        return lexer_.accept("$") ? parseVariable(begin) : parseCall();
    }

    Expr parseVariable(std::size_t begin) {
        const WrittenName name = lexer_.takeName();
        Expr variable = make(Kind::Variable, begin);
        const auto found =
            std::find(scope_.rbegin(), scope_.rend(), clarkName(lexer_.namespaceOf(name, {}), name.local));
        if (found == scope_.rend()) {
            noteUnknown("XPST0008", message("there is no variable %1", lexer_.text(variable.span)), variable.span);
        } else {
            variable.slot = static_cast<std::size_t>(scope_.rend() - found) - 1;
        }
        return variable;
    }

    Expr parseCall() {
        for (const char* reserved : {"if", "item", "typeswitch", "empty-sequence"}) {
            if (lexer_.sees(reserved, "(")) {
                lexer_.refuse(message("an operand"));
            }
        }
        const WrittenName name = lexer_.takeName();
        Expr call = make(Kind::Call, name.span.begin);
        lexer_.expect("(");
        for (bool more = !lexer_.sees(")"); more; more = lexer_.accept(",")) {
            append(call, parseSingle());
        }
        lexer_.expect(")");
        call.span = lexer_.spanFrom(name.span.begin);
        return bind(std::move(call), name);
    }

    Expr bind(Expr call, const WrittenName& name) {
        const std::string_view namespaceUri = lexer_.namespaceOf(name, functionNamespace);
        const std::optional<Builtin> type = namespaceUri == uri::xsd ? findConstructor(name.local) : std::nullopt;
        if (type && call.operands.size() == 1) {
            Expr cast = withType(Kind::Cast, std::move(call.operands.front()), {{ItemType::Kind::Atomic, *type}, true});
            cast.span = call.span;
            return cast;
        }
        call.function = namespaceUri == functionNamespace ? findFunction(name.local) : nullptr;
        if (call.function != nullptr && call.function->takes(call.operands.size())) {
            call.regex = precompileRegex(call);
        } else if (call.function != nullptr || type) {
            noteUnknown("XPST0017",
                        message("%1 does not take %2 arguments", quote(lexer_.text(name.span)), call.operands.size()),
                        call.span);
        } else {
            noteUnknown("XPST0017", unknownFunction(lexer_.text(name.span)), name.span);
        }
        return call;
    }

    Lexer lexer_;
    /// The variables by slot.
    std::vector<std::string> scope_;
    std::size_t slotCount_ = scope_.size();
    std::size_t deepest_;
    std::size_t nesting_ = 0;
    std::optional<Error> unknownName_;
};

} // namespace

Parsed parse(std::string_view text, const StaticContext& context) {
    return Parser(text, context).run();
}

} // namespace xsd::xpath
