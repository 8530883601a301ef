#pragma once

#include "validate/governing.h"
#include "validate/recovery.h"

#include <memory>
#include <vector>

namespace xsd::validation {

/// Text or a child where the element may have none.
struct StrayContent {
    /// Null for text.
    const xml::QualifiedName* child = nullptr;
    Span span;
};

/// What has gone wrong in an element's content. It is reported when the element ends, because only then is it known
/// whether the cause was broken markup, which has had its diagnostic.
struct ContentFaults {
    std::optional<ContentRecovery> recovery;
    std::vector<StrayContent> strays;
};

/// An element whose end tag has not been read yet.
struct OpenElement {
    ChildElement self;
    Governance governance;
    Content content = Content::Skipped;
    /// Its text matters, white space and all.
    bool needsText = false;
    bool hasChildren = false;
    /// The identity checker knows of it.
    bool inIdentityScope = false;
    /// Its position in document order, from 1.
    std::size_t serial = 0;
    /// Instance::faultCount() before its start tag.
    std::size_t faultsBefore = 0;

    content::State state;
    /// The latest child and the state before it, because the fault may turn out to lie there.
    ChildElement lastChild;
    content::State stateBeforeLastChild;
    /// Null while all is well.
    std::unique_ptr<ContentFaults> faults;

    const model::ValueConstraint* valueConstraint() const {
        return governance.element != nullptr ? governance.element->valueConstraint : nullptr;
    }
    const model::ElementDeclaration* declaration() const {
        return governance.element != nullptr ? governance.element->declaration : nullptr;
    }
};

/// Takes a child that the content model has refused, or one that follows such a child, and says how to assess it.
Placement placeDoubtfulChild(const CompiledSchema& schema, Instance& instance, OpenElement& parent,
                             const ChildElement& child);

void noteStray(Instance& instance, OpenElement& element, const StrayContent& stray);

/// At the end of an element that has faults, or whose content model is not satisfied: reports them, and forgets them.
void reportContentFaults(Instance& instance, OpenElement& element);

/// Checks a default or fixed value on an element whose content is not simple.
void checkValueOfComplexContent(Instance& instance, const OpenElement& element, std::string_view text, Span textSpan);

} // namespace xsd::validation
