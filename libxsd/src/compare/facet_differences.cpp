#include "compare/facet_differences.h"

#include "compare/value_inclusion.h"
#include "support/message.h"
#include "support/names.h"
#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::comparison {
namespace {

using datatypes::Datatype;
using datatypes::Facet;
using datatypes::FacetKind;
using DifferenceKind = FacetDifference::Kind;

/// Without its prefix. Empty if it is anonymous.
std::string_view localNameOf(const Datatype& type) {
    const std::string_view name = type.origin().name;
    return name.substr(name.find(':') + 1);
}

Message describeBase(const Datatype& type);

Message describePart(const Datatype& type) {
    return type.origin().name.empty() ? describeBase(type) : quote(type.origin().name);
}

Message describeBase(const Datatype& type) {
    if (type.itemType() != nullptr) {
        return message("a list of %1", describePart(*type.itemType()));
    }
    std::vector<Message> members;
    for (const datatypes::DatatypePtr& member : type.members()) {
        members.push_back(describePart(*member));
    }
    return members.empty() ? quote("xs:" + std::string(info(type.nearestBuiltin()).name))
                           : message("a union of %1", allOf(std::move(members)));
}

Message describeCodes(const Datatype& type) {
    std::vector<Message> codes;
    for (const Facet& code : type.enumerations()) {
        codes.push_back(quote(code.text));
    }
    return codes.empty() ? message("none") : anyOf(std::move(codes));
}

bool isWritten(const Facet* facet) {
    return facet != nullptr && !facet->step->isBuiltin();
}

Message describeValue(const Facet* facet) {
    return isWritten(facet) ? Message::verbatim(facet->text) : message("none");
}

bool isOwnFacet(const Facet* facet, const Datatype& step) {
    return facet != nullptr && facet->step == &step;
}

/// Goes up both derivations, as long as they have the same names, to the step that has one of the facets.
void findOwner(FacetDifference& difference) {
    const Datatype* before = difference.before;
    const Datatype* after = difference.after;
    while (!before->isBuiltin() && !after->isBuiltin() && localNameOf(*before) == localNameOf(*after)) {
        if (!before->origin().name.empty()) {
            difference.owner = before->origin().name;
        }
        const bool hasOld = isOwnFacet(difference.oldFacet, *before);
        const bool hasNew = isOwnFacet(difference.newFacet, *after);
        difference.oldPlace = hasOld ? difference.oldFacet->place : before->origin().place;
        difference.newPlace = hasNew ? difference.newFacet->place : after->origin().place;
        if (hasOld || hasNew) {
            return;
        }
        before = before->base();
        after = after->base();
    }
}

std::vector<PatternStep> assertionFacetsOf(const Datatype& type) {
    std::vector<PatternStep> tests;
    for (const Facet* facet : type.effectiveFacets()) {
        if (facet->kind == FacetKind::Assertion) {
            tests.push_back({collapsed(facet->text), facet});
        }
    }
    return tests;
}

std::vector<PatternStep> stepsMissingFrom(const std::vector<PatternStep>& others, std::vector<PatternStep> steps) {
    std::erase_if(
        steps, [&](const PatternStep& step) { return std::ranges::count(others, step.text, &PatternStep::text) > 0; });
    return steps;
}

class DifferenceLister {
public:
    DifferenceLister(const Datatype& before, const Datatype& after, const NamespaceMapping& mapped,
                     std::vector<FacetDifference>& found)
        : before_(before), after_(after), mapped_(mapped), found_(found) {}

    void run() {
        if (&before_ == &after_) {
            return;
        }
        const auto nameOf = [](const datatypes::DatatypePtr& member) { return localNameOf(*member); };
        const bool hasSameMembers = std::ranges::equal(before_.members(), after_.members(), {}, nameOf, nameOf);
        if (before_.variety() != after_.variety() || before_.nearestBuiltin() != after_.nearestBuiltin() ||
            !hasSameMembers) {
            add(DifferenceKind::Base, nullptr, nullptr, describeBase(before_), describeBase(after_));
        }
        for (std::size_t kind = 0; kind < datatypes::facetKindCount; ++kind) {
            if (!isRepeatable(static_cast<FacetKind>(kind))) {
                compareFacet(static_cast<FacetKind>(kind));
            }
        }
        compareSteps(patternsOf(before_), patternsOf(after_));
        compareSteps(assertionFacetsOf(before_), assertionFacetsOf(after_));
        compareCodes();
        if (before_.itemType() != nullptr && after_.itemType() != nullptr) {
            DifferenceLister(*before_.itemType(), *after_.itemType(), mapped_, found_).run();
        }
        compareMembers(hasSameMembers);
    }

private:
    void add(DifferenceKind kind, const Facet* was, const Facet* is, Message oldValue, Message newValue) {
        found_.push_back({kind, &before_, &after_, was, is, std::move(oldValue), std::move(newValue)});
        findOwner(found_.back());
    }

    void compareFacet(FacetKind kind) {
        const Facet* was = before_.facet(kind);
        const Facet* is = after_.facet(kind);
        const bool isBound = kind >= FacetKind::MinInclusive && kind <= FacetKind::MaxExclusive;
        const bool isSame =
            was != nullptr && is != nullptr &&
            (isBound ? was->text == is->text || equalOrIdentical(was->value, is->value) : was->count == is->count);
        if (!isSame && (isWritten(was) || isWritten(is))) {
            add(DifferenceKind::Facet, was, is, describeValue(was), describeValue(is));
        }
    }

    void compareSteps(const std::vector<PatternStep>& oldSteps, const std::vector<PatternStep>& newSteps) {
        std::vector<PatternStep> gone = stepsMissingFrom(newSteps, oldSteps);
        std::vector<PatternStep> added = stepsMissingFrom(oldSteps, newSteps);
        const auto describeStep = [](const PatternStep& step) {
            return step.first != nullptr ? quote(step.text) : message("none");
        };
        gone.resize(std::max(gone.size(), added.size()));
        added.resize(gone.size());
        for (std::size_t i = 0; i < gone.size(); ++i) {
            add(DifferenceKind::Facet, gone[i].first, added[i].first, describeStep(gone[i]), describeStep(added[i]));
        }
    }

    /// Values of different primitives are never equal, so there the texts are compared.
    std::string keyOf(const Facet& code, bool isOld) const {
        if (before_.primitive() != after_.primitive()) {
            return code.text;
        }
        return isOld ? mappedKeyOf(code.value, mapped_) : mappedKeyOf(code.value, std::identity());
    }

    std::vector<const Facet*> codesOnlyIn(bool isOld) const {
        std::set<std::string> known;
        for (const Facet& code : (isOld ? after_ : before_).enumerations()) {
            known.insert(keyOf(code, !isOld));
        }
        std::vector<const Facet*> codes;
        for (const Facet& code : (isOld ? before_ : after_).enumerations()) {
            if (known.insert(keyOf(code, isOld)).second) {
                codes.push_back(&code);
            }
        }
        return codes;
    }

    void compareCodes() {
        const Facet* was = before_.enumerations().empty() ? nullptr : before_.enumerations().data();
        const Facet* is = after_.enumerations().empty() ? nullptr : after_.enumerations().data();
        if ((was == nullptr) != (is == nullptr)) {
            add(DifferenceKind::Facet, was, is, describeCodes(before_), describeCodes(after_));
        }
        if (was == nullptr || is == nullptr) {
            return;
        }
        for (const Facet* code : codesOnlyIn(true)) {
            addCode(DifferenceKind::RemovedCode, code, is);
        }
        for (const Facet* code : codesOnlyIn(false)) {
            addCode(DifferenceKind::AddedCode, was, code);
        }
    }

    /// On the side that lacks the code, the facet only tells which step has the list.
    void addCode(DifferenceKind kind, const Facet* was, const Facet* is) {
        add(kind, was, is, quote(was->text), quote(is->text));
        const bool isRemoved = kind == DifferenceKind::RemovedCode;
        const Facet& other = isRemoved ? *is : *was;
        Place& place = isRemoved ? found_.back().newPlace : found_.back().oldPlace;
        if (place == other.place) {
            place = other.step->origin().place;
        }
    }

    void compareMembers(bool hasSameMembers) {
        for (std::size_t i = 0; i < before_.members().size(); ++i) {
            const Datatype& member = *before_.members()[i];
            for (std::size_t j = 0; j < after_.members().size(); ++j) {
                const Datatype& other = *after_.members()[j];
                const bool isNamesake = !localNameOf(member).empty() && localNameOf(member) == localNameOf(other);
                if (hasSameMembers ? i == j : isNamesake) {
                    DifferenceLister(member, other, mapped_, found_).run();
                }
            }
        }
    }

    const Datatype& before_;
    const Datatype& after_;
    const NamespaceMapping& mapped_;
    std::vector<FacetDifference>& found_;
};

} // namespace

std::string_view FacetDifference::name() const {
    return kind == Kind::Base ? "base" : facetName((newFacet != nullptr ? newFacet : oldFacet)->kind);
}

std::string mappedKeyOf(const datatypes::Value& value, const NamespaceMapping& mapped) {
    std::string key;
    for (const datatypes::Value& atom : value.atoms()) {
        if (const auto* name = std::get_if<datatypes::QName>(&atom.data())) {
            key += clarkName(mapped(name->namespaceUri), name->local) + ' ';
        } else {
            atom.appendKey(key);
        }
    }
    return key;
}

std::vector<FacetDifference> listDifferences(const Datatype& before, const Datatype& after,
                                             const NamespaceMapping& mapped) {
    std::vector<FacetDifference> differences;
    DifferenceLister(before, after, mapped, differences).run();
    return differences;
}

} // namespace xsd::comparison
