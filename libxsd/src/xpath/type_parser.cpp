#include "xpath/type_parser.h"

#include "support/names.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>
#include <array>

namespace xsd::xpath {
namespace {

/// The local name of a type in XSD's namespace; empty for any other.
std::string_view builtinNameOf(const Lexer& lexer, const WrittenName& name) {
    return lexer.namespaceOf(name, lexer.context().defaultNamespace) == uri::xsd ? name.local : std::string_view();
}

[[noreturn]] void refuseType(const char* code, const Lexer& lexer, const WrittenName& name, const Message& wanted) {
    fail(code, message("%1 is not %2", quote(lexer.text(name.span)), wanted), name.span);
}

std::optional<Builtin> findAtomicType(std::string_view local) {
    const std::optional<Builtin> type =
        local == "untypedAtomic" ? untypedAtomic : datatypes::findBuiltin(local, Version::Xsd11);
    return type && datatypes::info(*type).variety == datatypes::Variety::Atomic ? type : std::nullopt;
}

ItemType parseAtomicType(Lexer& lexer) {
    const WrittenName name = lexer.takeName();
    const std::string_view local = builtinNameOf(lexer, name);
    const std::optional<Builtin> type = findAtomicType(local);
    if (!type) {
        refuseType("XPST0051", lexer, name, message("a built-in atomic type"));
    }
    return {local == "anyAtomicType" ? ItemType::Kind::AnyAtomic : ItemType::Kind::Atomic, *type};
}

NodeType parseNodeType(Lexer& lexer) {
    const WrittenName name = lexer.takeName();
    const std::string_view local = builtinNameOf(lexer, name);
    if (local == "anyType" || local == "untyped") {
        return {local == "anyType" ? NodeType::Kind::Any : NodeType::Kind::Untyped};
    }
    if (local == "untypedAtomic") {
        return {NodeType::Kind::UntypedAtomic};
    }
    const std::optional<Builtin> type = datatypes::findBuiltin(local, Version::Xsd11);
    if (!type) {
        refuseType("XPST0008", lexer, name, message("a built-in type"));
    }
    return {NodeType::Kind::Simple, *type};
}

NodeTest testForName(const Lexer& lexer, const WrittenName& name, NodeKind kind) {
    NodeTest test{kind};
    if (name.local != "*") {
        test.local = name.local;
    }
    if (name.prefix != "*" && (test.local || !name.prefix.empty())) {
        const std::string_view byDefault = lexer.context().defaultNamespace;
        test.namespaceUri = lexer.namespaceOf(name, kind == NodeKind::Element ? byDefault : std::string_view());
    }
    return test;
}

NodeTest parseNameAndType(Lexer& lexer, NodeKind kind) {
    if (lexer.sees(")")) {
        return {kind};
    }
    NodeTest test = lexer.accept("*") ? NodeTest{kind} : testForName(lexer, lexer.takeName(), kind);
    if (lexer.accept(",")) {
        test.type = parseNodeType(lexer);
        test.type.allowsNilled = kind == NodeKind::Element && lexer.accept("?");
    }
    return test;
}

NodeTest parseInstructionTest(Lexer& lexer) {
    NodeTest test{NodeKind::ProcessingInstruction};
    const std::size_t begin = lexer.offset();
    if (lexer.sees(")")) {
        return test;
    }
    const bool quoted = lexer.sees("'") || lexer.sees("\"");
    test.local = quoted ? collapsed(lexer.takeLiteral().string()) : std::string(lexer.text(lexer.takeName().span));
    if (!xml::isNCName(*test.local)) {
        fail(quoted ? "XPTY0004" : "XPST0003", message("%1 cannot be the target of an instruction", quote(*test.local)),
             lexer.spanFrom(begin));
    }
    return test;
}

NodeTest parseKindTest(Lexer& lexer);

NodeTest parseDocumentTest(Lexer& lexer) {
    if (!lexer.sees("element", "(") && !lexer.sees("schema-element", "(")) {
        return {NodeKind::Document};
    }
    NodeTest test = parseKindTest(lexer);
    test.kind = NodeKind::Document;
    test.testsDocumentElement = true;
    return test;
}

/// The only declarations that an expression may name are the four of the xsi namespace.
NodeTest parseDeclarationTest(Lexer& lexer, NodeKind kind) {
    const WrittenName name = lexer.takeName();
    NodeTest test = testForName(lexer, name, kind);
    if (kind != NodeKind::Attribute || test.namespaceUri != uri::xsi ||
        !contains({"type", "nil", "schemaLocation", "noNamespaceSchemaLocation"}, name.local)) {
        refuseType("XPST0008", lexer, name, message("a built-in declaration"));
    }
    return test;
}

NodeTest parseKindTest(Lexer& lexer) {
    const std::string_view word = lexer.takeName().local;
    lexer.expect("(");
    NodeTest test;
    if (word == "element" || word == "attribute") {
        test = parseNameAndType(lexer, word == "element" ? NodeKind::Element : NodeKind::Attribute);
    } else if (word.starts_with("schema-")) {
        test = parseDeclarationTest(lexer, word == "schema-element" ? NodeKind::Element : NodeKind::Attribute);
    } else if (word == "document-node") {
        test = parseDocumentTest(lexer);
    } else if (word == "processing-instruction") {
        test = parseInstructionTest(lexer);
    } else if (word != "node") {
        test.kind = word == "text" ? NodeKind::Text : NodeKind::Comment;
    }
    lexer.expect(")");
    return test;
}

bool acceptEmptyCall(Lexer& lexer, std::string_view word) {
    if (!lexer.sees(word, "(")) {
        return false;
    }
    for (const std::string_view terminal : {word, std::string_view("("), std::string_view(")")}) {
        lexer.expect(terminal);
    }
    return true;
}

ItemType parseItemType(Lexer& lexer) {
    if (acceptEmptyCall(lexer, "item")) {
        return {};
    }
    if (seesKindTest(lexer)) {
        return {.kind = ItemType::Kind::Node, .node = parseKindTest(lexer)};
    }
    if (lexer.seesNameBefore("(")) {
        lexer.refuse(message("a type"));
    }
    return parseAtomicType(lexer);
}

} // namespace

SequenceType parseSequenceType(Lexer& lexer) {
    const std::size_t begin = lexer.offset();
    SequenceType type{.allowsNone = true, .allowsOne = false};
    if (!acceptEmptyCall(lexer, "empty-sequence")) {
        type = {parseItemType(lexer)};
        if (lexer.accept("?")) {
            type.allowsNone = true;
        } else if (lexer.accept("+")) {
            type.allowsMany = true;
        } else if (lexer.accept("*")) {
            type.allowsNone = true;
            type.allowsMany = true;
        }
    }
    type.text = lexer.text(lexer.spanFrom(begin));
    return type;
}

SequenceType parseSingleType(Lexer& lexer) {
    const std::size_t begin = lexer.offset();
    if (lexer.seesNameBefore("(")) {
        lexer.refuse(message("an atomic type"));
    }
    SequenceType type{parseAtomicType(lexer)};
    if (type.item.kind == ItemType::Kind::AnyAtomic || type.item.atomic == Builtin::Notation) {
        fail("XPST0080", message("nothing can be cast to an abstract type"), lexer.spanFrom(begin));
    }
    type.allowsNone = lexer.accept("?");
    return type;
}

std::optional<Builtin> findConstructor(std::string_view local) {
    return local == "anyAtomicType" || local == "NOTATION" ? std::nullopt : findAtomicType(local);
}

bool seesKindTest(const Lexer& lexer) {
    constexpr std::array words{"node",         "text",           "comment",          "element",
                               "attribute",    "schema-element", "schema-attribute", "processing-instruction",
                               "document-node"};
    return std::ranges::any_of(words, [&lexer](const char* word) { return lexer.sees(word, "("); });
}

NodeTest parseNodeTest(Lexer& lexer, NodeKind principal) {
    return seesKindTest(lexer) ? parseKindTest(lexer) : testForName(lexer, lexer.takeNameOrWildcard(), principal);
}

} // namespace xsd::xpath
