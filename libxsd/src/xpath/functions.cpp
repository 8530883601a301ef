#include "xpath/functions.h"

#include "support/names.h"
#include "support/spelling.h"
#include "xpath/type_parser.h"

#include <map>

namespace xsd::xpath {
namespace {

SequenceType parseParameter(Lexer& lexer) {
    if (lexer.accept("numeric")) {
        return {.item = {ItemType::Kind::Numeric}, .allowsNone = lexer.accept("?"), .text = "a number"};
    }
    SequenceType type = parseSequenceType(lexer);
    if (type.item.kind == ItemType::Kind::Atomic || type.item.kind == ItemType::Kind::AnyAtomic) {
        type.text.insert(0, "xs:");
    }
    return type;
}

Function readDefinition(const FunctionDefinition& definition) {
    const StaticContext context{.defaultNamespace = std::string(uri::xsd)};
    Lexer lexer(definition.signature, context);
    Function function{definition.name, definition.body};
    bool optional = false;
    while (!lexer.atEnd()) {
        optional = lexer.accept("/") || optional;
        function.parameters.push_back(parseParameter(lexer));
        function.required += optional ? 0 : 1;
        function.variadic = lexer.accept("...");
        lexer.accept(",");
    }
    return function;
}

const std::map<std::string_view, Function>& library() {
    static const auto functions = [] {
        std::map<std::string_view, Function> byName;
        for (const auto chapter : {dateFunctions(), nodeFunctions(), numericFunctions(), sequenceFunctions(),
                                   stringFunctions(), uriFunctions()}) {
            for (const FunctionDefinition& definition : chapter) {
                byName.emplace(definition.name, readDefinition(definition));
            }
        }
        return byName;
    }();
    return functions;
}

} // namespace

const Item* Call::itemOrContext(std::size_t index) const {
    if (index >= arguments.size()) {
        return &focus.contextItem();
    }
    return has(index) ? &arguments[index].front() : nullptr;
}

const Node* Call::nodeOrContext(std::size_t index) const {
    const Item* item = itemOrContext(index);
    if (item != nullptr && !item->isNode()) {
        fail("XPTY0004", message("%1() needs a node, not %2", expr.function->name, describe({*item})));
    }
    return item != nullptr ? &item->node() : nullptr;
}

void Call::checkCollation(std::size_t index) const {
    if (has(index) && text(index) != codepointCollation &&
        resolveReference(text(index), baseUri) != codepointCollation) {
        fail("FOCH0002", message("the collation %1 is not known: only that of code points is", quote(text(index))));
    }
}

const Function* findFunction(std::string_view name) {
    const auto found = library().find(name);
    return found != library().end() ? &found->second : nullptr;
}

Message unknownFunction(std::string_view writtenName) {
    std::vector<std::string_view> names;
    for (const auto& [name, function] : library()) {
        names.push_back(name);
    }
    const Message problem = message("XPath 2.0 has no function %1", quote(writtenName));
    const auto closest = closestSpelling(writtenName, names);
    return closest ? message("%1. Did you mean %2?", problem, quote(names[*closest])) : problem;
}

} // namespace xsd::xpath
