#pragma once

#include "validate/governing.h"
#include "validate/observer.h"
#include "validate/psvi.h"
#include "validate/psvi_details.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::validation {

/// Gives a Psvi its details. It must see each event just after the PsviBuilder.
///
/// A diagnostic stands where the author should look, and the builder marks that item as invalid. The specification
/// blames the item whose rule is broken: the scope of a key, the root for an ID, the parent for a child. The recorder
/// follows the specification, and sets the validity of elements anew.
class PsviRecorder final : public Observer {
public:
    PsviRecorder(Psvi& psvi, const CompiledSchema& schema);

    bool needsValues() const override { return true; }
    /// Call it before startElement().
    void governNextElement(const Governance& governance) { next_ = governance; }
    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override;
    void typeChosen(const TypeSelector& selector) override;
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override;
    void defaultedAttribute(const Name& name, const ItemOutcome& outcome) override;
    void leaf(const xml::Token& token) override;
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override;

    /// What the checks find comes before the event of the item that it is about.
    void brokeRule(std::string_view code);
    /// For a fault in the innermost element that has no diagnostic of its own.
    void foundFault();
    void testedAssertion(const model::Assertion& assertion, bool holds);
    void testedFacet(const model::Assertion& facet, bool holds);
    /// `depth` is that of the element which has the constraint, from 1. The failure takes the codes just given.
    void failedConstraint(std::size_t depth, const model::IdentityConstraint& definition);
    /// The innermost element has a value for each field, in these items.
    void foundKey(std::size_t depth, const model::IdentityConstraint& definition, std::string_view key,
                  std::vector<std::uint32_t> fields);

    std::size_t nextItem() const { return psvi_.items().size(); }
    std::size_t innermostElement() const { return open_.back().index; }

private:
    struct OpenItem {
        std::uint32_t index = 0;
        Governance governance;
        /// After the children that fit, with the others left out.
        content::State state;
        /// What its children inherit, as an index into PsviDetails::inheritedAttributes.
        std::uint32_t passedOn = 0;
        bool breaksDeclaration = false;
        bool breaksType = false;
        bool hasInvalidDescendant = false;
        /// Nothing around markup that is not well-formed is valid, even if that was skipped.
        bool holdsBrokenMarkup = false;
        bool hasUnexpectedItem = false;
        bool hasStrayText = false;
        bool hasFailedXsiType = false;
    };

    void attributeToParticle(OpenItem& parent, const xml::QualifiedName& name, ItemDetails& child) const;
    static void attributeToUse(const OpenItem& owner, const Name* name, std::string_view namespaceUri,
                               ItemDetails& attribute);
    void concludeAttribute(const ItemOutcome& outcome);
    void passOn(std::uint32_t attribute);
    void blame(OpenItem& element, std::string_view code);
    void blameForPendingCodes(OpenItem& element);
    void keepValue(ItemDetails& details, const ItemOutcome& outcome);
    void conclude(const OpenItem& element, const ItemOutcome& outcome);
    static bool contentFits(const OpenItem& element, const ItemOutcome& outcome);
    std::vector<const model::IdentityConstraint*> eligibleConstraints(const OpenItem& element) const;

    Psvi& psvi_;
    const CompiledSchema& schema_;
    PsviDetails& details_;
    NodeTableBuilder nodeTables_;
    std::vector<OpenItem> open_;
    Governance next_;
    /// These wait for the next item that starts or ends.
    std::vector<std::string> pendingCodes_;
    std::vector<TestedAssertion> pendingFacets_;
    /// These wait for failedConstraint().
    std::vector<std::string> identityCodes_;
};

} // namespace xsd::validation
