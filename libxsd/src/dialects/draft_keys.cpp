// DraftReader: identity constraints.
#include "dialects/draft_reader.h"

#include "model/dialect_rules.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::dialects {
namespace {

std::string_view pathIn(const xml::Element& holder) {
    return holder.hasText() ? trimmed(holder.text) : valueIn(holder, "xpath");
}

/// Takes the text before the next separator off the front of `rest`.
std::string_view takeUntil(std::string_view& rest, char separator) {
    const std::size_t end = std::min(rest.find(separator), rest.size());
    const std::string_view part = rest.substr(0, end);
    rest.remove_prefix(std::min(end + 1, rest.size()));
    return trimmed(part);
}

bool isNameTest(std::string_view step) {
    return step == "*" || xml::isQName(step) ||
           (step.ends_with(":*") && xml::isNCName(step.substr(0, step.size() - 2)));
}

/// Whether XSD allows one alternative of a path, with the same meaning. Its selector cannot select its own element.
bool isPlainAlternative(std::string_view path, bool isField) {
    path.remove_prefix(path.starts_with(".//") ? 3 : 0);
    bool goesDown = false;
    while (!path.empty()) {
        std::string_view step = takeUntil(path, '/');
        if (isField && path.empty() && step.starts_with('@')) {
            step.remove_prefix(1);
        }
        if (step != "." && !isNameTest(step)) {
            return false;
        }
        goesDown = goesDown || step != ".";
    }
    return goesDown || isField;
}

bool isPlainPath(const xml::Element* holder) {
    if (!contains({"selector", "field"}, holder->name->local)) {
        return true;
    }
    for (std::string_view rest = pathIn(*holder); !rest.empty();) {
        if (!isPlainAlternative(takeUntil(rest, '|'), holder->name->local == "field")) {
            return false;
        }
    }
    return true;
}

} // namespace

bool DraftReader::hasFreePaths(const xml::Element& constraint) const {
    // In October 2000, the paths moved into attributes.
    const auto hasText = [](const xml::Element* holder) { return holder->hasText(); };
    return (dialect_ != Dialect::October2000 || std::ranges::any_of(constraint.children, hasText)) &&
           !std::ranges::all_of(constraint.children, isPlainPath);
}

bool DraftReader::refersToFreePaths(const xml::Element& keyref) const {
    const std::string_view local = resolve(keyref, valueIn(keyref, "refer"), {}).local;
    std::vector<const xml::Element*> pending = index_.definitions();
    while (!local.empty() && !pending.empty()) {
        const xml::Element& next = *pending.back();
        pending.pop_back();
        if (contains({"key", "unique"}, next.name->local) && valueIn(next, "name") == local) {
            return hasFreePaths(next);
        }
        pending.insert(pending.end(), next.children.begin(), next.children.end());
    }
    return false;
}

void DraftReader::addConstraint(const xml::Element& element, Outline& owner) {
    if (job_.purpose == Purpose::Conversion && (hasFreePaths(element) || refersToFreePaths(element))) {
        job_.lose(placeOf(element, "name"),
                  message("The constraint %1 is left out, because XSD allows only simple paths in it and in its key",
                          quote(valueIn(element, "name"))));
        return;
    }
    Outline& outline = owner.add(Outline::of(std::string(element.name->local), element));
    copy(element, outline, {"name", "id"});
    refer(outline, "refer", element, "refer", {});
    if (hasFreePaths(element)) {
        mark(outline, model::mark::anyPath);
    }
    for (const std::string_view tag : {"selector", "field"}) {
        for (const xml::Element* holder : element.children) {
            if (holder->name->local == tag) {
                Outline& path = outline.add(Outline::of(std::string(tag), *holder));
                copy(*holder, path, {"id"});
                path.set("xpath", std::string(pathIn(*holder)),
                         holder->hasText() ? holder->place(holder->firstText) : placeOf(*holder, "xpath"));
            }
        }
    }
}

} // namespace xsd::dialects
