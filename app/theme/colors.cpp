#include "theme/theme.h"

namespace studio::theme {
namespace {

struct Shades {
    QRgb light = 0;
    QRgb dark = 0;

    QColor pick(bool isDark) const { return QColor::fromRgb(isDark ? dark : light); }
};

Shades shadesOf(Color role) {
    switch (role) {
    case Color::Window:
        return {0xf3f4f6, 0x25282e};
    case Color::Base:
        return {0xffffff, 0x1c1e23};
    case Color::Border:
        return {0xd5d9df, 0x3a3f48};
    case Color::Text:
        return {0x1f242c, 0xdde1e7};
    case Color::MutedText:
        return {0x606976, 0x99a2b0};
    case Color::Accent:
        return {0x2463d1, 0x6ba5ff};
    case Color::Selection:
        return {0xcfe1fc, 0x2d4670};
    case Color::Hover:
        return {0xe4e7ec, 0x333841};
    case Color::Error:
        return {0xd01c24, 0xff6b6b};
    case Color::Warning:
        return {0xa26200, 0xf0b649};
    case Color::Success:
        return {0x1a7f45, 0x5cc98a};
    case Color::ErrorGround:
        return {0xfde9e9, 0x47262a};
    case Color::WarningGround:
        return {0xfdf3d9, 0x403620};
    case Color::CaretLine:
        return {0xf4f7fc, 0x24272e};
    case Color::LineNumber:
        return {0x858d99, 0x717a88};
    case Color::MatchingTag:
        return {0x2463d1, 0x6ba5ff};
    case Color::SearchMatch:
        return {0xf2b200, 0xe0a82e};
    case Color::SyntaxPunctuation:
        return {0x6b7480, 0x8b94a3};
    case Color::SyntaxTag:
        return {0x1c55b8, 0x7db1ff};
    case Color::SyntaxAttribute:
        return {0x94500a, 0xe5b673};
    case Color::SyntaxValue:
        return {0x13733f, 0x8fd19e};
    case Color::SyntaxEntity:
        return {0x8a3ab9, 0xcf9df5};
    case Color::SyntaxComment:
        return {0x69727e, 0x8891a0};
    case Color::SyntaxCData:
        return {0x0b7078, 0x6ccfd4};
    case Color::SyntaxDeclaration:
        return {0x7448b8, 0xb7a1f2};
    case Color::DiagramGround:
        return {0xfafbfc, 0x1c1e23};
    case Color::DiagramBox:
        return {0xffffff, 0x2a2e35};
    case Color::DiagramLine:
        return {0x7b8593, 0x858f9e};
    case Color::DiagramInherited:
        return {0xf8f2e0, 0x2f2d26};
    }
    return {};
}

Shades shadesOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Element:
        return {0x2463d1, 0x6ba5ff};
    case Symbol::Attribute:
        return {0xa85a08, 0xe9ac5c};
    case Symbol::SimpleType:
        return {0x1a7f45, 0x68cc90};
    case Symbol::ComplexType:
        return {0x7a45c7, 0xb99af7};
    case Symbol::Group:
        return {0x0b7783, 0x58c7d2};
    case Symbol::AttributeGroup:
        return {0xa34a2c, 0xee9c7e};
    case Symbol::Notation:
        return {0x6e6a1c, 0xc5c06a};
    case Symbol::Key:
    case Symbol::KeyRef:
    case Symbol::Unique:
        return {0x8f6b00, 0xe5c44e};
    case Symbol::Sequence:
    case Symbol::Choice:
    case Symbol::All:
        return {0x505b6b, 0xaab4c3};
    case Symbol::Wildcard:
        return {0xad3a86, 0xee8fcb};
    case Symbol::Assertion:
        return {0x0d7a68, 0x5bd0b9};
    case Symbol::TypeAlternative:
        return {0x5251c9, 0xa0a3fa};
    case Symbol::File:
        return {0x606976, 0x99a2b0};
    case Symbol::Namespace:
        return {0x466a94, 0x93b4dc};
    }
    return {};
}

QColor blend(const QColor& ground, const QColor& ink, float share) {
    const auto mix = [share](float from, float to) { return from + (to - from) * share; };
    return QColor::fromRgbF(mix(ground.redF(), ink.redF()), mix(ground.greenF(), ink.greenF()),
                            mix(ground.blueF(), ink.blueF()));
}

} // namespace

QColor color(Color role, bool dark) {
    return shadesOf(role).pick(dark);
}

QColor color(Symbol symbol, bool dark) {
    return shadesOf(symbol).pick(dark);
}

QColor tint(Symbol symbol, bool dark) {
    return blend(color(Color::Base, dark), color(symbol, dark), dark ? 0.16F : 0.09F);
}

QColor color(Color role) {
    return color(role, Theme::instance().isDark());
}

QColor color(Symbol symbol) {
    return color(symbol, Theme::instance().isDark());
}

QColor tint(Symbol symbol) {
    return tint(symbol, Theme::instance().isDark());
}

} // namespace studio::theme
