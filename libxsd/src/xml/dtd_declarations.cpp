#include "xml/dtd_declarations.h"

#include "support/text.h"
#include "xml/markup.h"

#include <algorithm>
#include <array>
#include <utility>

namespace xsd::xml {
namespace {

using Type = AttributeDefinition::Type;

constexpr std::array<std::pair<std::string_view, Type>, 9> attributeTypes{{{"CDATA", Type::CData},
                                                                           {"ID", Type::Id},
                                                                           {"IDREF", Type::IdRef},
                                                                           {"IDREFS", Type::IdRefs},
                                                                           {"ENTITY", Type::Entity},
                                                                           {"ENTITIES", Type::Entities},
                                                                           {"NMTOKEN", Type::Nmtoken},
                                                                           {"NMTOKENS", Type::Nmtokens},
                                                                           {"NOTATION", Type::Notation}}};

bool isPubidChar(char c) {
    constexpr std::string_view punctuation = " \r\n-'()+,./:=?;!*#@$_%";
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) ||
           punctuation.find(c) != std::string_view::npos;
}

std::size_t addParticle(ElementTypeDeclaration& element, std::size_t group, ContentParticle particle) {
    const std::size_t index = element.particles.size();
    element.particles[group].children.push_back(index);
    element.particles.push_back(std::move(particle));
    return index;
}

} // namespace

Declaration DeclarationParser::declare(std::string_view name) {
    return {std::string(name), scanner_.place(name), scanner_.inExternalMarkup(), std::exchange(comment, {})};
}

/// Section 5.1: after a parameter entity that was not read, entities and attribute lists must not be processed.
bool DeclarationParser::takesEffect() const {
    return scanner_.standalone || !tokens_.missedParameterEntity();
}

void DeclarationParser::readElementType() {
    using Content = ElementTypeDeclaration::Content;
    tokens_.requireSeparator();
    ElementTypeDeclaration element{declare(tokens_.requireQName())};
    tokens_.requireSeparator();
    if (tokens_.skipKeyword("EMPTY")) {
        element.content = Content::Empty;
    } else if (tokens_.skipKeyword("ANY")) {
        element.content = Content::Any;
    } else if (scanner_.peek() == '(') {
        const DtdScanner::Opening opening = tokens_.opening(scanner_.nextCharacter());
        element.particles.push_back({.place = opening.place});
        scanner_.advance();
        tokens_.skipSeparator();
        element.content = scanner_.skip("#PCDATA") ? Content::Mixed : Content::Children;
        if (element.content == Content::Mixed) {
            readMixedContent(element, opening);
        } else {
            readChildren(element, opening);
        }
    } else {
        tokens_.expected(message("EMPTY, ANY or a content model in parentheses"));
    }
    scanner_.dtd->elementTypes.push_back(std::move(element));
}

void DeclarationParser::readMixedContent(ElementTypeDeclaration& element, const DtdScanner::Opening& opening) {
    element.particles.front().kind = ContentParticle::Kind::Choice;
    element.particles.front().occurrence = ContentParticle::Occurrence::ZeroOrMore;
    for (tokens_.skipSeparator(); scanner_.skip("|"); tokens_.skipSeparator()) {
        tokens_.skipSeparator();
        addParticle(element, 0, readNameParticle());
    }
    if (!scanner_.skip(")")) {
        tokens_.expected(message("'|' or ')'"));
    }
    tokens_.checkNesting(opening, message("A group"));
    if (!scanner_.skip("*") && element.particles.size() > 1) {
        tokens_.expected(message("'*' after a list with #PCDATA"));
    }
}

void DeclarationParser::readChildren(ElementTypeDeclaration& element, const DtdScanner::Opening& opening) {
    std::vector<std::size_t> openGroups{0};
    std::vector<DtdScanner::Opening> openings{opening};
    for (;;) {
        tokens_.skipSeparator();
        if (scanner_.peek() == '(') {
            openings.push_back(tokens_.opening(scanner_.nextCharacter()));
            openGroups.push_back(addParticle(element, openGroups.back(), {.place = openings.back().place}));
            scanner_.advance();
            continue;
        }
        const std::size_t name = addParticle(element, openGroups.back(), readNameParticle());
        element.particles[name].occurrence = readOccurrence();
        for (tokens_.skipSeparator(); scanner_.skip(")"); tokens_.skipSeparator()) {
            element.particles[openGroups.back()].occurrence = readOccurrence();
            tokens_.checkNesting(openings.back(), message("A group"));
            openings.pop_back();
            openGroups.pop_back();
            if (openGroups.empty()) {
                return;
            }
        }
        readConnector(element.particles[openGroups.back()]);
    }
}

void DeclarationParser::readConnector(ContentParticle& group) {
    if (scanner_.peek() != ',' && scanner_.peek() != '|') {
        tokens_.expected(message("',', '|' or ')'"));
    }
    const auto kind = scanner_.peek() == ',' ? ContentParticle::Kind::Sequence : ContentParticle::Kind::Choice;
    if (group.children.size() > 1 && group.kind != kind) {
        scanner_.error(syntaxCode, scanner_.nextCharacter(),
                       message("One group cannot mix ',' and '|': add parentheses"));
        throw DtdScanner::Abandoned();
    }
    group.kind = kind;
    scanner_.advance();
}

ContentParticle::Occurrence DeclarationParser::readOccurrence() {
    using enum ContentParticle::Occurrence;
    if (scanner_.skip("?")) {
        return Optional;
    }
    if (scanner_.skip("*")) {
        return ZeroOrMore;
    }
    return scanner_.skip("+") ? OneOrMore : Once;
}

ContentParticle DeclarationParser::readNameParticle() {
    const std::string_view name = tokens_.requireQName();
    return {.kind = ContentParticle::Kind::Name, .name = std::string(name), .place = scanner_.place(name)};
}

void DeclarationParser::readAttributeList() {
    tokens_.requireSeparator();
    const std::string elementName(tokens_.requireQName());
    while (tokens_.skipSeparator() && scanner_.atNameStart()) {
        AttributeDefinition attribute{declare(tokens_.requireQName())};
        tokens_.requireSeparator();
        readAttributeType(attribute);
        tokens_.requireSeparator();
        readAttributeDefault(attribute);
        if (!takesEffect()) {
            continue;
        }
        AttributeList& list = scanner_.dtd->attributeLists[elementName];
        if (list.indexByName.try_emplace(attribute.name, list.definitions.size()).second) {
            list.definitions.push_back(std::move(attribute));
        }
    }
}

void DeclarationParser::readAttributeType(AttributeDefinition& attribute) {
    if (scanner_.peek() == '(') {
        attribute.type = Type::Enumeration;
        readChoices(attribute);
        return;
    }
    const auto* type =
        std::ranges::find_if(attributeTypes, [&](const auto& entry) { return tokens_.skipKeyword(entry.first); });
    if (type == attributeTypes.end()) {
        tokens_.expected(message("an attribute type such as CDATA"));
    }
    attribute.type = type->second;
    if (attribute.type == Type::Notation) {
        tokens_.requireSeparator();
        readChoices(attribute);
    }
}

void DeclarationParser::readChoices(AttributeDefinition& attribute) {
    tokens_.require("(");
    do {
        tokens_.skipSeparator();
        const std::string_view choice = attribute.type == Type::Notation ? scanner_.readName() : scanner_.readNmtoken();
        if (choice.empty()) {
            tokens_.expected(message("a name"));
        }
        attribute.choices.emplace_back(choice);
        tokens_.skipSeparator();
    } while (scanner_.skip("|"));
    if (!scanner_.skip(")")) {
        tokens_.expected(message("'|' or ')'"));
    }
}

void DeclarationParser::readAttributeDefault(AttributeDefinition& attribute) {
    using Default = AttributeDefinition::Default;
    if (tokens_.skipKeyword("#REQUIRED")) {
        attribute.defaultKind = Default::Required;
        return;
    }
    if (tokens_.skipKeyword("#IMPLIED")) {
        attribute.defaultKind = Default::Implied;
        return;
    }
    attribute.defaultKind = tokens_.skipKeyword("#FIXED") ? Default::Fixed : Default::Value;
    if (attribute.defaultKind == Default::Fixed) {
        tokens_.requireSeparator();
    } else if (!scanner_.atQuote()) {
        tokens_.expected(message("#REQUIRED, #IMPLIED, #FIXED or a default value in quotes"));
    }
    const std::string_view literal = tokens_.requireLiteral();
    scanner_.moveTo(literal.data());
    readAttributeValue(scanner_, endOf(literal), attribute.defaultValue);
    scanner_.moveTo(endOf(literal) + 1);
    if (attribute.type != Type::CData) {
        attribute.defaultValue = collapseSpaces(attribute.defaultValue);
    }
}

void DeclarationParser::readEntity() {
    tokens_.requireSeparator();
    const bool parameter = scanner_.skip("%");
    if (parameter) {
        tokens_.requireSeparator();
    }
    const std::string_view name = tokens_.requireName();
    checkNoColon(scanner_, name);
    Entity entity{declare(name), parameter};
    tokens_.requireSeparator();
    entity.externalId = readExternalId(SystemId::Required);
    if (!entity.externalId) {
        entity.replacement = Source::fromText({}, readEntityValue());
    } else if (!parameter && tokens_.skipSeparator() && tokens_.skipKeyword("NDATA")) {
        tokens_.requireSeparator();
        entity.notation = tokens_.requireName();
    }
    if (takesEffect()) {
        Dtd& dtd = *scanner_.dtd;
        Dtd::ByName<Entity>& entities = parameter ? dtd.parameterEntities : dtd.generalEntities;
        entities.try_emplace(std::string(name), std::move(entity));
    }
}

/// Section 4.5: characters and parameter entities are expanded now, general entities when the entity is used.
std::string DeclarationParser::readEntityValue() {
    if (!scanner_.atQuote()) {
        tokens_.expected(message("SYSTEM, PUBLIC or text in quotes"));
    }
    const std::string_view literal = tokens_.requireLiteral();
    const std::size_t level = scanner_.level();
    std::string value;
    scanner_.moveTo(literal.data());
    while (scanner_.level() > level || scanner_.position() < endOf(literal)) {
        const char* begin = scanner_.position();
        if (scanner_.atEnd()) {
            scanner_.leave();
        } else if (scanner_.peek() == '%') {
            tokens_.enterParameterEntityInDeclaration();
        } else if (scanner_.lookingAt("&#")) {
            readCharacterReference(scanner_, value);
        } else if (scanner_.peek() == '&') {
            value += readReferenceName(scanner_).empty() ? "&amp;" : scanner_.since(begin);
        } else {
            scanner_.advance();
            scanner_.skipToAnyOf("%&\"'");
            scanner_.appendNormalized(value, scanner_.since(begin));
        }
    }
    scanner_.moveTo(endOf(literal) + 1);
    return value;
}

void DeclarationParser::readNotation() {
    tokens_.requireSeparator();
    const std::string_view name = tokens_.requireName();
    checkNoColon(scanner_, name);
    Notation notation{declare(name)};
    tokens_.requireSeparator();
    std::optional<ExternalId> externalId = readExternalId(SystemId::Optional);
    if (!externalId) {
        tokens_.expected(message("SYSTEM or PUBLIC"));
    }
    notation.externalId = std::move(*externalId);
    scanner_.dtd->notations.push_back(std::move(notation));
}

std::optional<ExternalId> DeclarationParser::readExternalId(SystemId systemId) {
    ExternalId id;
    if (tokens_.skipKeyword("PUBLIC")) {
        tokens_.requireSeparator();
        id.publicId = readPublicId();
        const bool separated = tokens_.skipSeparator();
        if (systemId == SystemId::Optional && !scanner_.atQuote()) {
            return id;
        }
        if (!separated) {
            tokens_.expected(message("a space and a location in quotes"));
        }
    } else if (tokens_.skipKeyword("SYSTEM")) {
        tokens_.requireSeparator();
    } else {
        return std::nullopt;
    }
    id.systemId = tokens_.requireLiteral();
    return id;
}

std::string DeclarationParser::readPublicId() {
    const std::string_view literal = tokens_.requireLiteral();
    std::string id;
    scanner_.appendNormalized(id, literal);
    if (!std::ranges::all_of(id, isPubidChar)) {
        scanner_.error(syntaxCode, literal,
                       message("A public identifier can hold only ASCII letters, digits, spaces and "
                               "-'()+,./:=?;!*#@$_%"));
    }
    return collapsed(id);
}

} // namespace xsd::xml
