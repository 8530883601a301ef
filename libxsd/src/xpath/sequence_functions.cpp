#include "xpath/functions.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace xsd::xpath {
namespace {

template <bool value>
Sequence constantTruth(Call& /*call*/) {
    return sequenceOf(makeBoolean(value));
}

template <bool value>
Sequence hasTruth(Call& call) {
    return sequenceOf(makeBoolean(effectiveBooleanValue(call.arguments[0]) == value));
}

template <bool value>
Sequence hasItems(Call& call) {
    return sequenceOf(makeBoolean(call.has(0) == value));
}

Sequence firstArgument(Call& call) {
    return std::move(call.arguments[0]);
}

Sequence countItems(Call& call) {
    return sequenceOf(makeInteger(call.arguments[0].size()));
}

template <std::size_t Focus::* property>
Sequence focusProperty(Call& call) {
    call.focus.contextItem();
    return sequenceOf(makeInteger(call.focus.*property));
}

const char* cardinalityErrorCode(bool allowsNone, bool allowsMany) {
    if (allowsNone) {
        return "FORG0003";
    }
    return allowsMany ? "FORG0004" : "FORG0005";
}

template <bool allowsNone, bool allowsMany>
Sequence checkCardinality(Call& call) {
    if (!SequenceType{.allowsNone = allowsNone, .allowsMany = allowsMany}.matches(call.arguments[0])) {
        fail(cardinalityErrorCode(allowsNone, allowsMany),
             message("the argument of %1() is %2", call.expr.function->name, describe(call.arguments[0])));
    }
    return firstArgument(call);
}

Sequence indexOf(Call& call) {
    call.checkCollation(2);
    Sequence positions;
    for (std::size_t index = 0; index < call.arguments[0].size(); ++index) {
        if (areEqual(call.arguments[0][index].atom(), call.atom(1))) {
            positions.emplace_back(makeInteger(index + 1));
        }
    }
    return positions;
}

Sequence distinctValues(Call& call) {
    call.checkCollation(1);
    const auto hash = [](const Atom* atom) { return hashOf(*atom); };
    const auto same = [&call](const Atom* a, const Atom* b) {
        call.budget.spend(1);
        return areSame(*a, *b);
    };
    std::unordered_set<const Atom*, decltype(hash), decltype(same)> seen(call.arguments[0].size(), hash, same);
    Sequence distinct;
    for (const Item& item : call.arguments[0]) {
        if (seen.insert(&item.atom()).second) {
            distinct.push_back(item);
        }
    }
    return distinct;
}

/// The second argument, brought to between 0 and one past the last position of the first.
std::ptrdiff_t clampedPosition(const Call& call) {
    const Decimal past(std::ssize(call.arguments[0]) + 1);
    return *std::clamp(call.atom(1).decimal(), Decimal(), past).toInteger();
}

Sequence insertBefore(Call& call) {
    Sequence& items = call.arguments[0];
    items.insert(items.begin() + std::max<std::ptrdiff_t>(clampedPosition(call) - 1, 0), call.arguments[2].begin(),
                 call.arguments[2].end());
    return firstArgument(call);
}

Sequence removeItem(Call& call) {
    Sequence& items = call.arguments[0];
    if (const std::ptrdiff_t position = clampedPosition(call); position >= 1 && position <= std::ssize(items)) {
        items.erase(items.begin() + position - 1);
    }
    return firstArgument(call);
}

Sequence reverseItems(Call& call) {
    std::ranges::reverse(call.arguments[0]);
    return firstArgument(call);
}

Sequence subsequence(Call& call) {
    const Span kept = call.selectedRange(call.arguments[0].size());
    const auto first = std::make_move_iterator(call.arguments[0].begin());
    return {first + static_cast<std::ptrdiff_t>(kept.begin), first + static_cast<std::ptrdiff_t>(kept.end)};
}

bool sameValues(const Node& left, const Node& right) {
    return std::ranges::equal(atomized({left}), atomized({right}),
                              [](const Item& a, const Item& b) { return areSame(a.atom(), b.atom()); });
}

bool sameAttributes(const Node& left, const Node& right) {
    return left.attributes.size() == right.attributes.size() &&
           std::ranges::all_of(left.attributes, [&right](const Node* attribute) {
               const Node* other = right.attribute(attribute->name.namespaceUri, attribute->name.local);
               return other != nullptr && sameValues(*attribute, *other);
           });
}

/// All that deep equality asks of two nodes but their children.
bool sameLocally(const Node& left, const Node& right) {
    const bool isSimple = left.annotation.content == Annotation::Content::Simple;
    if (left.kind != right.kind || left.name.local != right.name.local ||
        left.name.namespaceUri != right.name.namespaceUri) {
        return false;
    }
    if (left.kind == NodeKind::Element) {
        return isSimple == (right.annotation.content == Annotation::Content::Simple) && sameAttributes(left, right) &&
               (!isSimple || sameValues(left, right));
    }
    return left.kind == NodeKind::Document || sameValues(left, right);
}

bool sameItemLocally(const Item& left, const Item& right) {
    if (left.isNode() != right.isNode()) {
        return false;
    }
    return left.isNode() ? sameLocally(left.node(), right.node()) : areSame(left.atom(), right.atom());
}

Sequence comparedChildren(const Node& node) {
    Sequence children;
    for (const Node* child : node.children) {
        const bool isValue = node.annotation.content == Annotation::Content::Simple;
        if (child->kind == NodeKind::Element || (child->kind == NodeKind::Text && !isValue)) {
            children.emplace_back(*child);
        }
    }
    return children;
}

Sequence deepEqual(Call& call) {
    call.checkCollation(2);
    Sequence& left = call.arguments[0];
    Sequence& right = call.arguments[1];
    // The children of each pair of nodes join the queue, so no depth of nesting needs recursion.
    for (std::size_t index = 0; index < left.size() && left.size() == right.size(); ++index) {
        if (!sameItemLocally(left[index], right[index])) {
            return sequenceOf(makeBoolean(false));
        }
        if (left[index].isNode()) {
            call.budget.spendOnItems(left[index].node().children.size());
            std::ranges::move(comparedChildren(left[index].node()), std::back_inserter(left));
            std::ranges::move(comparedChildren(right[index].node()), std::back_inserter(right));
        }
    }
    return sequenceOf(makeBoolean(left.size() == right.size()));
}

Sequence raiseError(Call& call) {
    if (call.arguments.size() == 1 && !call.has(0)) {
        fail("XPTY0004", message("error() with one argument needs a QName"));
    }
    fail(call.has(0) ? call.atom(0).qName().local : "FOER0000",
         call.has(1) ? toArgument(call.text(1)) : message("it calls error()"));
}

} // namespace

Span Call::selectedRange(std::size_t size) const {
    const auto nearest = [this](std::size_t index) {
        const double number = atom(index).number();
        return std::floor(number) + (number - std::floor(number) >= 0.5 ? 1 : 0);
    };
    const double first = nearest(1);
    const double past = has(2) ? first + nearest(2) : INFINITY;
    if (!(first < past)) {
        return {};
    }
    const auto offsetOfPosition = [size](double position) {
        return static_cast<std::size_t>(std::clamp(position - 1, 0.0, static_cast<double>(size)));
    };
    return {offsetOfPosition(first), offsetOfPosition(past)};
}

std::span<const FunctionDefinition> sequenceFunctions() {
    static constexpr FunctionDefinition definitions[] = {
        {"true", "", constantTruth<true>},
        {"false", "", constantTruth<false>},
        {"boolean", "item()*", hasTruth<true>},
        {"not", "item()*", hasTruth<false>},
        {"exists", "item()*", hasItems<true>},
        {"empty", "item()*", hasItems<false>},
        {"count", "item()*", countItems},
        {"position", "", focusProperty<&Focus::position>},
        {"last", "", focusProperty<&Focus::size>},
        {"data", "anyAtomicType*", firstArgument},
        {"unordered", "item()*", firstArgument},
        {"trace", "item()*, string", firstArgument},
        {"zero-or-one", "item()*", checkCardinality<true, false>},
        {"one-or-more", "item()*", checkCardinality<false, true>},
        {"exactly-one", "item()*", checkCardinality<false, false>},
        {"index-of", "anyAtomicType*, anyAtomicType / string", indexOf},
        {"distinct-values", "anyAtomicType* / string", distinctValues},
        {"insert-before", "item()*, integer, item()*", insertBefore},
        {"remove", "item()*, integer", removeItem},
        {"reverse", "item()*", reverseItems},
        {"subsequence", "item()*, double / double", subsequence},
        {"deep-equal", "item()*, item()* / string", deepEqual},
        {"error", "/ QName?, string, item()*", raiseError},
    };
    return definitions;
}

} // namespace xsd::xpath
