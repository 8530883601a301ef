#include "validate/open_element.h"

#include "datatypes/lexical_explanation.h"
#include "model/describe.h"
#include "model/dialect_rules.h"
#include "support/assertion.h"
#include "support/text.h"
#include "validate/content_errors.h"
#include "validate/values.h"

namespace xsd::validation {
namespace {

constexpr std::size_t mostPendingStrays = 100;

ContentFaults& faultsOf(OpenElement& element) {
    if (element.faults == nullptr) {
        element.faults = std::make_unique<ContentFaults>();
    }
    return *element.faults;
}

Message nameOf(const OpenElement& element) {
    return quote(element.self.written->written);
}

Message describeStray(const Instance& instance, const StrayContent& stray) {
    if (stray.child != nullptr) {
        return message("element %1", quote(stray.child->written));
    }
    const std::string_view text = trimmed(instance.reader().source().text(stray.span));
    if (const Message deceptive = datatypes::deceptiveStart(text); !deceptive.empty()) {
        return deceptive;
    }
    return text.empty() ? message("white space") : message("the text %1", quote(text));
}

// Element Locally Valid: cvc-elt.3.2.1, cvc-type.3.1.2, and cvc-complex-type.2.1 to 2.3.
void reportStray(Instance& instance, const OpenElement& element, const StrayContent& stray) {
    const TypePlan& type = *element.governance.type;
    const Message found = describeStray(instance, stray);
    if (element.content == Content::Nilled) {
        const MessagePattern pattern =
            model::isOfDraft(*element.declaration())
                ? MessagePattern("Element %1 is null, so it must be empty, but it contains %2")
                : MessagePattern("Element %1 is nil, so it must be empty, but it contains %2");
        instance.error("cvc-elt.3.2.1", stray.span, message(pattern, nameOf(element), found));
        return;
    }
    std::string_view code = "cvc-complex-type.2.3";
    Message rule = message("may contain only elements");
    if (element.content == Content::Empty) {
        code = "cvc-complex-type.2.1";
        rule = message("must be empty");
    } else if (element.content == Content::Simple) {
        code = type.complexType != nullptr ? "cvc-complex-type.2.2" : "cvc-type.3.1.2";
        rule = message("may contain only text");
    }
    Report report =
        instance.error(code, stray.span, message("Element %1 %2, but it contains %3", nameOf(element), rule, found));
    const bool typeIsBuiltin = !type.definition->place && element.declaration() != nullptr;
    relateDeclaration(report,
                      typeIsBuiltin ? static_cast<const model::Component&>(*element.declaration()) : *type.definition);
}

void flushStrays(Instance& instance, OpenElement& element) {
    if (!element.governance.lenient) {
        for (const StrayContent& stray : element.faults->strays) {
            reportStray(instance, element, stray);
        }
    }
    element.faults->strays.clear();
}

/// Reports the best reading of the children so far, and goes on from it.
void settle(Instance& instance, OpenElement& element) {
    std::optional<ContentRecovery>& recovery = element.faults->recovery;
    XSD_ASSERT(recovery.has_value(), return);
    const TypePlan& type = *element.governance.type;
    if (!element.governance.lenient) {
        reportWrongChildren(instance, element.self, type, *recovery);
    }
    element.state = recovery->state();
    element.lastChild = {};
    recovery.reset();
}

bool isModelUsable(Instance& instance, const OpenElement& element) {
    const TypePlan& type = *element.governance.type;
    if (type.model->isTooLarge()) {
        instance.reporter().exceeded(
            &Limits::automatonSize, instance.place(element.self.span),
            message("The content model of %1 is too large", model::describe(*type.definition)));
    }
    return !type.model->isTooLarge();
}

} // namespace

Placement placeDoubtfulChild(const CompiledSchema& schema, Instance& instance, OpenElement& parent,
                             const ChildElement& child) {
    const TypePlan& type = *parent.governance.type;
    if (!isModelUsable(instance, parent)) {
        return {.skipped = true};
    }
    std::optional<ContentRecovery>& recovery = faultsOf(parent).recovery;
    if (!recovery) {
        instance.noteFault();
        const bool looksBack = parent.lastChild.written != nullptr;
        recovery.emplace(instance, *type.model, looksBack ? parent.stateBeforeLastChild : parent.state);
        if (looksBack) {
            recovery->add(parent.lastChild);
        }
    }
    const content::Term term = recovery->add(child);
    if (recovery->isFull()) {
        settle(instance, parent);
    }
    if (term.wildcard != nullptr) {
        return placeByWildcard(schema, type, term, child.name);
    }
    const model::ElementDeclaration* declaration =
        term.element != nullptr ? term.element : schema.components().element(child.name);
    return {.declaration = declaration, .skipped = declaration == nullptr};
}

void noteStray(Instance& instance, OpenElement& element, const StrayContent& stray) {
    instance.noteFault();
    std::vector<StrayContent>& strays = faultsOf(element).strays;
    // Content that allows no elements gets one diagnostic: for the first stray element, or else the first stray text.
    if (element.content != Content::ElementOnly && !strays.empty()) {
        if (strays.front().child == nullptr && stray.child != nullptr) {
            strays.front() = stray;
        }
        return;
    }
    strays.push_back(stray);
    if (strays.size() == mostPendingStrays) {
        flushStrays(instance, element);
    }
}

void reportContentFaults(Instance& instance, OpenElement& element) {
    instance.noteFault();
    std::optional<ContentRecovery>& recovery = faultsOf(element).recovery;
    flushStrays(instance, element);
    const bool hasModel = element.content == Content::ElementOnly || element.content == Content::Mixed;
    if (hasModel && !element.governance.lenient && isModelUsable(instance, element)) {
        if (!recovery) {
            recovery.emplace(instance, *element.governance.type->model, element.state);
        }
        recovery->finish();
        settle(instance, element);
    }
    element.faults.reset();
}

// Element Locally Valid (cvc-elt.5.1.1, cvc-elt.5.2.2).
void checkValueOfComplexContent(Instance& instance, const OpenElement& element, std::string_view text, Span textSpan) {
    const model::ValueConstraint& constraint = *element.valueConstraint();
    const Message value = quote(constraint.lexicalForm);
    const Message fixedHere = message("The schema fixes the value here");
    if (element.hasChildren) {
        if (constraint.fixed) {
            instance
                .error(
                    "cvc-elt.5.2.2.1", element.self.span,
                    message("Element %1 has the fixed value %2, so it cannot contain elements", nameOf(element), value))
                .related(constraint.place, fixedHere);
        }
    } else if (text.empty()) {
        const TypePlan& type = *element.governance.type;
        if (element.content != Content::Mixed && &type != element.governance.element->type) {
            instance
                .error("cvc-elt.5.1.1", element.self.span,
                       message("Element %1 is empty and so takes the value %2, but %3 allows no text", nameOf(element),
                               value, model::describe(*type.definition)))
                .related(constraint.place, message("The schema gives the value here"));
        }
    } else if (constraint.fixed && element.content == Content::Mixed && text != constraint.lexicalForm) {
        instance
            .error("cvc-elt.5.2.2.2.1", withoutSpace(instance.reader().source(), textSpan),
                   message("Element %1 must have the fixed value %2, not %3", nameOf(element), value, quote(text)))
            .related(constraint.place, fixedHere);
    }
}

} // namespace xsd::validation
