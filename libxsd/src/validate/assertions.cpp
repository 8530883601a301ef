#include "validate/assertions.h"

#include "datatypes/datatype.h"
#include "model/describe.h"
#include "support/assertion.h"
#include "support/text.h"
#include "validate/psvi_recorder.h"
#include "xpath/assertion_facet.h"
#include "xpath/expression.h"

#include <utility>

namespace xsd::validation {

Observer& AssertionChecker::observer() {
    forest_.clear();
    return builder_;
}

void AssertionChecker::check(const model::ComplexType& type, const ItemOutcome& outcome, Span name) {
    XSD_ASSERT(builder_.isBuilding(), return);
    xpath::Node& element = builder_.complete(outcome);
    if (element.faulty) {
        return;
    }
    std::vector<xpath::Atom> atoms;
    if (outcome.value != nullptr) {
        xpath::appendAtoms(outcome.value->value, atoms);
    }
    const xpath::Sequence value(atoms.begin(), atoms.end());

    // A test sees its element as the root of a tree, with xs:anyType as its type.
    xpath::Node* parent = std::exchange(element.parent, nullptr);
    element.annotation = {xpath::Annotation::Content::Mixed};
    for (const model::Assertion* assertion : type.assertions) {
        if (assertion->test.compiled) {
            checkOne(*assertion, element, value, name);
        }
    }
    element.parent = parent;
}

// Assertion Satisfied (cvc-assertion)
void AssertionChecker::checkOne(const model::Assertion& assertion, const xpath::Node& element,
                                const xpath::Sequence& value, Span name) {
    const xpath::Expression& test = *assertion.test.compiled;
    xpath::DynamicContext& context = instance_.xpathContext();
    const xpath::Item item(element);
    context.metFaultyNode = false;
    try {
        const bool holds = test.holds(&item, {&value, 1}, context);
        if (instance_.recorder() != nullptr && !context.metFaultyNode) {
            instance_.recorder()->testedAssertion(assertion, holds);
        }
        if (holds || context.metFaultyNode) {
            return;
        }
    } catch (const xpath::Exhausted&) {
        instance_.reportExhausted(assertion.test, name);
        return;
    }
    const std::string ownWords = xpath::authorsMessage(assertion);
    const Message subject = quote(element.writtenName());
    Message text = ownWords.empty()
                       ? message("Element %1 fails the assertion %2", subject, quote(collapsed(assertion.test.text)))
                       : message("Element %1 fails an assertion: %2", subject, ownWords);
    const Message cause = test.explain(&item, {&value, 1}, context);
    if (!cause.empty()) {
        text = ownWords.empty() ? message("%1: %2", text, cause) : message("%1 (%2)", text, cause);
    }
    instance_.error("cvc-assertion", name, std::move(text))
        .related(assertion.test.place, message("The assertion of %1 stands here", model::describe(*assertion.parent)));
}

} // namespace xsd::validation
