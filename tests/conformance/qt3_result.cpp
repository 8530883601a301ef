#include "conformance/qt3_result.h"

#include "conformance/suite.h"
#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::test {
namespace {

using xpath::NodeKind;

/// The node as text, such that two nodes are equal exactly if their texts are.
std::string canonical(const xpath::Node& node) {
    if (node.kind == NodeKind::Text) {
        return node.text;
    }
    std::set<std::string> attributes;
    for (const xpath::Node* attribute : node.attributes) {
        attributes.insert(canonical(*attribute));
    }
    std::string content;
    for (const std::string& attribute : attributes) {
        content += attribute;
    }
    for (const xpath::Node* child : node.children) {
        content += canonical(*child);
    }
    if (node.kind == NodeKind::Document) {
        return content;
    }
    return "«" + std::to_string(static_cast<int>(node.kind)) + std::string(node.name.namespaceUri) + ' ' +
           node.writtenName() + ' ' + node.text + content + "»";
}

bool isSameXml(const xpath::Sequence& value, const xml::Element& expectation, Qt3Environment& environment) {
    std::string text(expectation.text);
    if (expectation.attribute("file") != nullptr) {
        const auto file = FileResolver().read(pathFrom(expectation, valueOf(expectation, "file"))).source;
        if (!file) {
            return false;
        }
        text = file->text();
    }
    if (text.starts_with("<?xml ")) {
        text.erase(0, text.find("?>") + 2);
    }
    std::string expected;
    for (const xpath::Node* child : environment.parse("<all>" + text + "</all>").children.front()->children) {
        expected += canonical(*child);
    }
    std::string actual;
    for (std::size_t index = 0; index < value.size(); ++index) {
        if (index > 0 && !value[index].isNode() && !value[index - 1].isNode()) {
            actual += ' ';
        }
        actual += value[index].isNode() ? canonical(value[index].node()) : value[index].stringValue();
    }
    return trimmed(actual) == trimmed(expected);
}

bool hasStringValue(const xpath::Sequence& value, const xml::Element& expectation) {
    std::string text;
    for (const xpath::Item& item : value) {
        text += (&item == &value.front() ? "" : " ") + item.stringValue();
    }
    return valueOf(expectation, "normalize-space") == "true" ? collapsed(text) == collapsed(expectation.text)
                                                             : text == expectation.text;
}

/// An XPath condition on $result that holds if the expectation of this kind is met.
std::string conditionFor(std::string_view kind, const std::string& text) {
    if (kind == "assert-eq") {
        return "$result = (" + text + ") and count($result) = 1 or deep-equal($result, (" + text + "))";
    }
    if (kind == "assert-deep-eq") {
        return "deep-equal($result, (" + text + "))";
    }
    return kind == "assert-type" ? "$result instance of " + text : text;
}

bool satisfiesValue(const xpath::Sequence& value, const xml::Element& expectation, Qt3Environment& environment) {
    const std::string_view kind = expectation.name->local;
    const std::string text(expectation.text);
    if (kind == "assert-true" || kind == "assert-false") {
        return value.size() == 1 && !value[0].isNode() && value[0].atom().type() == xpath::Builtin::Boolean &&
               value[0].atom().boolean() == (kind == "assert-true");
    }
    if (kind == "assert-empty" || kind == "assert-count") {
        return value.size() == (kind == "assert-empty" ? 0 : std::stoul(text));
    }
    if (kind == "assert-string-value") {
        return hasStringValue(value, expectation);
    }
    if (kind == "assert-xml") {
        return isSameXml(value, expectation, environment);
    }
    if (kind == "assert-permutation") {
        return std::ranges::is_permutation(xpath::atomized(value), environment.evaluateCheck(text, value),
                                           xpath::areSame, &xpath::Item::atom, &xpath::Item::atom);
    }
    return xpath::effectiveBooleanValue(environment.evaluateCheck(conditionFor(kind, text), value));
}

} // namespace

bool satisfies(const Qt3Outcome& outcome, const xml::Element& expectation, Qt3Environment& environment) {
    const std::string_view kind = expectation.name->local;
    const auto isSatisfied = [&](const xml::Element* part) { return satisfies(outcome, *part, environment); };
    if (kind == "any-of") {
        return std::ranges::any_of(expectation.children, isSatisfied);
    }
    if (kind == "all-of") {
        return std::ranges::all_of(expectation.children, isSatisfied);
    }
    if (kind == "error" || outcome.error) {
        const std::string code = valueOf(expectation, "code");
        return outcome.error && (code == "*" || code.ends_with(outcome.error->code));
    }
    try {
        return satisfiesValue(outcome.value, expectation, environment);
    } catch (const xpath::Error&) {
        return false;
    }
}

} // namespace xsd::test
