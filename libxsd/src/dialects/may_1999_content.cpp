// May1999Reader: content models.
#include "dialects/may_1999_reader.h"

#include "dialects/any_order.h"
#include "support/text.h"

#include <algorithm>
#include <iterator>
#include <set>

namespace xsd::dialects {
namespace {

/// The element of today's XSD that a particle becomes. An element type becomes a choice, since its refinements may
/// stand in for it.
const char* modernParticleTag(std::string_view tag) {
    if (tag == "modelGroupRef") {
        return "group";
    }
    return tag == "sequence" || tag == "all" ? "sequence" : "choice";
}

/// "The absence of a max specification means that no upper bound is placed", unless neither bound is given.
std::string modernMaxOccurs(std::string_view least, std::string_view most) {
    if (most.empty()) {
        return least.empty() ? "1" : "unbounded";
    }
    return most == "*" ? "unbounded" : std::string(most);
}

std::string namespaceListOf(const std::set<std::string_view>& namespaces) {
    std::string list;
    for (const std::string_view each : namespaces) {
        list.append(list.empty() ? "" : " ").append(each.empty() ? "##local" : each);
    }
    return list;
}

} // namespace

Outline May1999Reader::elementContentOf(Models models, const std::vector<Models>& continuations, const Outline& near) {
    const xml::Element& first = *models.front();
    const auto isPlain = [this](const xml::Element* member) {
        return member->name->local.starts_with("elementType") && member->attribute("maxOccur") == nullptr &&
               contains({"", "1"}, valueIn(*member, "minOccur")) && alternativesOf(*member).size() == 1;
    };
    if (models.size() == 1 && continuations.empty() && first.name->local == "all" && first.attributes.empty() &&
        std::ranges::all_of(first.children, isPlain)) {
        Outline all = Outline::of("all", first);
        std::ranges::transform(first.children, std::back_inserter(all.children),
                               [this](auto child) { return particleOf(*child); });
        return all;
    }
    Outline sequence = sequenceOf(models, near);
    addContinuations(sequence, continuations);
    return sequence;
}

void May1999Reader::addContinuations(Outline& sequence, const std::vector<Models>& continuations) {
    Outline choice = sequence.part("choice").setBounds("0", "1");
    std::set<const xml::Element*> starts;
    for (const Models& each : continuations) {
        if (!each.empty() && starts.insert(each.front()).second) {
            std::vector<Models> rests;
            for (const Models& other : continuations) {
                if (!other.empty() && other.front() == each.front()) {
                    rests.push_back(other.subspan(1));
                }
            }
            addContinuations(choice.add(sequenceOf(each.first(1), sequence)), rests);
        }
    }
    if (!choice.children.empty()) {
        sequence.add(std::move(choice));
    }
}

Outline May1999Reader::sequenceOf(Models models, const Outline& near) {
    Outline sequence{"sequence", near.place};
    for (const xml::Element* model : models) {
        if (model->name->local != "annotation") {
            sequence.add(particleOf(*model));
        }
    }
    const bool isRedundant = sequence.children.size() == 1 && sequence.children.front().tag == "sequence" &&
                             sequence.children.front().attributes.empty();
    return isRedundant ? Outline(sequence.children.front()) : sequence;
}

// model-satisfies: `any` takes the elements of its own schema, and those that this imports.
Outline May1999Reader::anyContentOf(const xml::Element& any, const Outline& near) {
    std::set<std::string_view> namespaces{index().namespaceOf(any)};
    std::set<std::pair<std::string_view, std::string>> chosen;
    for (const xml::Element* import : schemaOf(any).children) {
        const xml::Element* target = import->name->local == "import" ? index().targetOf(*import) : nullptr;
        if (target == nullptr) {
            continue;
        }
        const std::string_view imported = namespaceDefinedBy(*target);
        const std::string_view setting = valueIn(*import, "elementTypes");
        if (setting.empty() ? import->children.empty() : isYes(setting)) {
            namespaces.insert(imported);
        }
        for (const xml::Element* listed : import->children) {
            if (index().find(imported, valueIn(*listed, "name"), {"elementType"}) != nullptr) {
                chosen.emplace(imported, spell(imported, *listed));
            }
        }
    }
    Outline choice = near.part("choice");
    choice.add(near.part("any").set("namespace", namespaceListOf(namespaces)));
    for (const auto& [namespaceUri, name] : chosen) {
        if (!namespaces.contains(namespaceUri)) {
            choice.add(near.part("element").set("ref", name));
        }
    }
    return (choice.children.size() == 1 ? choice.children.front() : choice).setBounds("0", "unbounded");
}

Outline May1999Reader::mixtureOf(Models models, const Outline& near) {
    Outline choice = Outline{"choice", near.place}.setBounds("0", "unbounded");
    for (const xml::Element* model : models) {
        for (const xml::Element* element : refinement_.elementsIn(*model)) {
            addAlternatives(choice, *element);
        }
    }
    return choice;
}

std::vector<Outline> May1999Reader::alternativesOf(const xml::Element& element) {
    if (element.name->local == "elementType") {
        return {elementOf(element)};
    }
    std::vector<Outline> alternatives{Outline::of("element", element)};
    refer(alternatives.front(), "ref", element);
    const xml::Element* declaration = refinement_.identify(element, "elementType");
    const xml::Element* spec = declaration != nullptr ? refinement_.specOf(*declaration) : nullptr;
    if (spec == nullptr) {
        return alternatives;
    }
    for (const xml::Element* refiner : refinement_.refinersOf(*spec, "elementType")) {
        alternatives.push_back(
            Outline::of("element", element).set("ref", spell(index().namespaceOf(*refiner), *refiner)));
    }
    return alternatives;
}

void May1999Reader::addAlternatives(Outline& choice, const xml::Element& element) {
    for (Outline& alternative : alternativesOf(element)) {
        const auto isSameElement = [&](const Outline& other) {
            return other.value("ref") == alternative.value("ref") && other.value("name") == alternative.value("name") &&
                   other.tag == "element";
        };
        if (std::ranges::none_of(choice.children, isSameElement)) {
            choice.add(std::move(alternative));
        }
    }
}

Outline May1999Reader::particleOf(const xml::Element& element) {
    const std::string_view tag = element.name->local;
    Outline outline = Outline::of(modernParticleTag(tag), element);
    if (tag.starts_with("elementType")) {
        outline.children = alternativesOf(element);
        if (outline.children.size() == 1) {
            outline = Outline(outline.children.front());
        }
    } else if (tag == "modelGroupRef") {
        refer(outline, "ref", element);
    } else {
        for (const xml::Element* child : element.children) {
            const bool isPlainReference = child->name->local == "elementTypeRef" && !child->attribute("minOccur") &&
                                          !child->attribute("maxOccur");
            if (tag == "choice" && isPlainReference) {
                addAlternatives(outline, *child);
            } else {
                outline.add(particleOf(*child));
            }
        }
        if (tag == "all") {
            allowAnyOrder(outline, schema_, job_);
        }
    }
    const std::string_view least = valueIn(element, "minOccur");
    const std::string_view most = valueIn(element, "maxOccur");
    return outline.setBounds(least.empty() ? "1" : std::string(least), modernMaxOccurs(least, most));
}

} // namespace xsd::dialects
