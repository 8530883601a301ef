#include "validate/expectations.h"

#include "model/describe.h"

#include <unordered_set>

namespace xsd::validation {
namespace {

constexpr std::size_t mostListed = 8;

Message describeWildcard(const model::Wildcard& wildcard) {
    return message("an element from %1", model::describe(wildcard.constraint));
}

std::vector<Message> listAlternatives(const Instance& instance, std::span<const content::Term> terms) {
    std::vector<Message> items;
    std::unordered_set<const Name*> listed;
    const auto add = [&](const model::ElementDeclaration& element) {
        if (listed.insert(element.name).second) {
            // The list only counts the items past `mostListed`, so they need no name.
            items.push_back(items.size() <= mostListed ? instance.elementName(*element.name) : Message());
        }
    };
    for (const content::Term& term : terms) {
        if (term.element == nullptr) {
            items.push_back(describeWildcard(*term.wildcard));
            continue;
        }
        bool usable = !term.element->abstract;
        if (usable) {
            add(*term.element);
        }
        for (const model::ElementDeclaration* substitute : term.element->substitutes) {
            if (!substitute->abstract) {
                usable = true;
                add(*substitute);
            }
        }
        if (!usable) {
            items.push_back(message("a substitute for the abstract %1", instance.elementName(*term.element->name)));
        }
    }
    return items;
}

Message describeOne(const Instance& instance, const content::Term& term) {
    if (term.element == nullptr) {
        return describeWildcard(*term.wildcard);
    }
    const Message name = instance.elementName(*term.element->name);
    return term.element->abstract ? message("a substitute for %1", name) : name;
}

} // namespace

Message describeAlternatives(const Instance& instance, std::span<const content::Term> terms) {
    return anyOf(listAlternatives(instance, terms), mostListed);
}

Message describeSequence(const Instance& instance, std::span<const content::Term> terms) {
    std::vector<Message> items;
    for (std::size_t begin = 0, end = 0; begin < terms.size(); begin = end) {
        while (end < terms.size() && terms[end].node == terms[begin].node) {
            ++end;
        }
        const Message one = describeOne(instance, terms[begin]);
        items.push_back(end - begin == 1 ? one : message("%1 (%2 times)", one, end - begin));
    }
    return allOf(std::move(items), mostListed);
}

Message describeExpected(const Instance& instance, const content::ContentModel& model, const content::State& state,
                         const xml::QualifiedName& parent) {
    std::vector<Message> items = listAlternatives(instance, model.expected(state));
    if (!model.isFinal(state)) {
        return items.empty() ? message("No content can satisfy the type of %1", quote(parent.written))
                             : message("Expected %1", anyOf(std::move(items), mostListed));
    }
    if (items.size() <= mostListed) {
        items.push_back(message("the end of %1", quote(parent.written)));
    }
    return message("Expected %1", anyOf(std::move(items), mostListed));
}

} // namespace xsd::validation
