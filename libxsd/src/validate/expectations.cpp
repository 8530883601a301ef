#include "validate/expectations.h"

#include "model/describe.h"

namespace xsd::validation {
namespace {

constexpr std::size_t mostListed = 8;

Message describeWildcard(const model::Wildcard& wildcard) {
    return message("an element from %1", model::describe(wildcard.constraint));
}

Message describeChoice(const Instance& instance, const content::Term& choice) {
    if (choice.element == nullptr) {
        return describeWildcard(*choice.wildcard);
    }
    const Message name = instance.elementName(*choice.element->name);
    return choice.element->abstract ? message("a substitute for the abstract %1", name) : name;
}

/// Those past the first few are only counted, in one last item.
std::vector<Message> listChoices(const Instance& instance, std::span<const content::Term> choices) {
    const std::size_t listed = choices.size() > mostListed + 1 ? mostListed : choices.size();
    std::vector<Message> items;
    for (const content::Term& choice : choices.first(listed)) {
        items.push_back(describeChoice(instance, choice));
    }
    if (listed < choices.size()) {
        items.push_back(message("%1 more", choices.size() - listed));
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

Message describeChoices(const Instance& instance, std::span<const content::Term> choices) {
    return anyOf(listChoices(instance, choices), mostListed);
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

Message describeExpected(Instance& instance, const content::ContentModel& model, const content::State& state,
                         const xml::QualifiedName& parent) {
    std::vector<Message> items = listChoices(instance, instance.expectations().at(model, state)->choices);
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
