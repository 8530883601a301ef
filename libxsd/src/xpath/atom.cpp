#include "xpath/atom.h"

#include "xpath/decimal_arithmetic.h"

#include <cmath>

namespace xsd::xpath {

Atom makeFloating(double value, Builtin type) {
    return {type, type == Builtin::Float ? static_cast<double>(static_cast<float>(value)) : value};
}

bool isUntyped(const Atom& atom) {
    return atom.type() == untypedAtomic;
}

bool isNumeric(const Atom& atom) {
    return isFloating(atom) || std::holds_alternative<Decimal>(atom.data());
}

bool isFloating(const Atom& atom) {
    return std::holds_alternative<double>(atom.data());
}

bool isNaN(const Atom& atom) {
    return isFloating(atom) && std::isnan(atom.number());
}

bool isText(const Atom& atom) {
    return isUntyped(atom) || atom.primitive() == Builtin::String || atom.type() == Builtin::AnyUri;
}

Builtin numericType(const Atom& number) {
    return datatypes::isInteger(number.type()) ? Builtin::Integer : number.type();
}

Builtin commonNumericType(Builtin left, Builtin right) {
    for (const Builtin wider : {Builtin::Double, Builtin::Float, Builtin::Decimal}) {
        if (left == wider || right == wider) {
            return wider;
        }
    }
    return Builtin::Integer;
}

std::string textOf(const Atom& atom) {
    if (isFloating(atom)) {
        const double size = std::abs(atom.number());
        if (size == 0) {
            return std::signbit(atom.number()) ? "-0" : "0";
        }
        if (size >= makeFloating(1e-6, atom.type()).number() && size < 1e6) {
            return shortestDecimal(atom.number(), atom.type()).format();
        }
    }
    return atom.canonical(Version::Xsd11);
}

std::string typeName(Builtin type) {
    return type == untypedAtomic ? "xs:untypedAtomic" : "xs:" + std::string(datatypes::info(type).name);
}

} // namespace xsd::xpath
