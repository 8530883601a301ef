#include "check/witness.h"

#include "model/describe.h"
#include "model/navigation.h"

namespace xsd::check {
namespace {

constexpr std::uint64_t longestWitness = 100'000;
constexpr std::size_t runsAtEachEnd = 6;
constexpr std::uint64_t longestSpeltRun = 3;

std::string_view localNameOf(const content::Letter& letter) {
    return letter.name != nullptr ? letter.name->local : "anyElement";
}

std::string textOf(const content::Word::Run& run) {
    std::string text(localNameOf(run.letter));
    if (run.count > longestSpeltRun) {
        return text + " ×" + std::to_string(run.count);
    }
    for (std::uint64_t i = 1; i < run.count; ++i) {
        text.append(", ").append(localNameOf(run.letter));
    }
    return text;
}

} // namespace

Message describe(const content::Letter& letter) {
    if (letter.name != nullptr) {
        return quote(letter.name->local);
    }
    if (!letter.namespaceUri) {
        return message("an element of a namespace that the content model does not name");
    }
    return letter.namespaceUri->empty() ? message("an element in no namespace")
                                        : message("an element of namespace %1", quote(*letter.namespaceUri));
}

Message describe(const content::Term& term) {
    const auto* element = term.particle != nullptr ? term.particle->term->as<model::ElementDeclaration>() : nullptr;
    if (element == nullptr || element->name == nullptr) {
        return message("the wildcard");
    }
    return message("element %1", quote(element->name->local));
}

Message describe(const content::Word& word) {
    const std::vector<content::Word::Run>& runs = word.runs();
    std::string text;
    for (std::size_t i = 0; i < runs.size(); ++i) {
        if (i < runsAtEachEnd || i + runsAtEachEnd >= runs.size()) {
            text.append(i == 0 ? "" : ", ").append(textOf(runs[i]));
        } else if (i == runsAtEachEnd) {
            text += ", …";
        }
    }
    return Message::verbatim("(" + text + ")");
}

Place placeOf(const content::Term& term) {
    if (term.particle == nullptr) {
        return term.wildcard != nullptr ? term.wildcard->place : Place{};
    }
    return term.particle->place ? term.particle->place : term.particle->term->place;
}

Replay::Run runOf(const content::Letter& letter) {
    const std::string_view uri =
        letter.name != nullptr ? letter.name->namespaceUri : letter.namespaceUri.value_or("urn:example:other");
    return {std::string(uri), std::string(localNameOf(letter))};
}

void addWitness(Report& report, const content::Word& word, const model::Component& owner, bool failsInBase) {
    if (word.length() > longestWitness) {
        return;
    }
    std::vector<std::string> names;
    Replay replay{model::stableKey(owner), failsInBase};
    for (const content::Word::Run& run : word.runs()) {
        names.insert(names.end(), run.count, std::string(localNameOf(run.letter)));
        replay.children.emplace_back(runOf(run.letter)).count = run.count;
    }
    report.witness(std::move(names)).replay(std::move(replay));
}

} // namespace xsd::check
