#pragma once

#include "xpath/syntax.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace xsd::xpath {

/// From the loosest to the tightest.
enum class Precedence : std::uint8_t {
    Or,
    And,
    Comparison,
    Range,
    Additive,
    Multiplicative,
    Union,
    Intersect,
    Operand
};

struct Infix {
    std::string_view terminal;
    Precedence precedence;
    Expr::Kind kind;
    Relation relation = Relation::Equal;
    Operator operation = Operator::Add;
};

/// A longer terminal comes before any that it starts with, such as "<=" before "<".
inline constexpr std::array<Infix, 28> infixes{{
    {"or", Precedence::Or, Expr::Kind::Or},
    {"and", Precedence::And, Expr::Kind::And},
    {"is", Precedence::Comparison, Expr::Kind::NodeComparison, Relation::Equal},
    {"<<", Precedence::Comparison, Expr::Kind::NodeComparison, Relation::Less},
    {">>", Precedence::Comparison, Expr::Kind::NodeComparison, Relation::Greater},
    {"eq", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::Equal},
    {"ne", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::NotEqual},
    {"lt", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::Less},
    {"le", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::LessOrEqual},
    {"gt", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::Greater},
    {"ge", Precedence::Comparison, Expr::Kind::ValueComparison, Relation::GreaterOrEqual},
    {"=", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::Equal},
    {"!=", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::NotEqual},
    {"<=", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::LessOrEqual},
    {"<", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::Less},
    {">=", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::GreaterOrEqual},
    {">", Precedence::Comparison, Expr::Kind::GeneralComparison, Relation::Greater},
    {"to", Precedence::Range, Expr::Kind::Range},
    {"+", Precedence::Additive, Expr::Kind::Arithmetic, {}, Operator::Add},
    {"-", Precedence::Additive, Expr::Kind::Arithmetic, {}, Operator::Subtract},
    {"*", Precedence::Multiplicative, Expr::Kind::Arithmetic, {}, Operator::Multiply},
    {"div", Precedence::Multiplicative, Expr::Kind::Arithmetic, {}, Operator::Divide},
    {"idiv", Precedence::Multiplicative, Expr::Kind::Arithmetic, {}, Operator::IntegerDivide},
    {"mod", Precedence::Multiplicative, Expr::Kind::Arithmetic, {}, Operator::Modulo},
    {"union", Precedence::Union, Expr::Kind::Union},
    {"|", Precedence::Union, Expr::Kind::Union},
    {"intersect", Precedence::Intersect, Expr::Kind::Intersect},
    {"except", Precedence::Intersect, Expr::Kind::Except},
}};

} // namespace xsd::xpath
