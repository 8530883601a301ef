#include "compare/site_changes.h"

#include "compare/subjects.h"
#include "model/derivation.h"
#include "support/text.h"
#include "xpath/expression.h"
#include "xpath/functions.h"

#include <algorithm>
#include <array>

namespace xsd::comparison {
namespace {

using xpath::Expr;

/// What a test may look at. It errs on the side of too much.
class AssertionReading {
public:
    explicit AssertionReading(const model::Assertion& assertion) {
        if (assertion.test.compiled) {
            read(assertion.test.compiled->syntax().root, false);
        }
    }

    /// Those of its name tests, in order.
    std::vector<std::string_view> namespaces;

    /// `step` is a name, an @name, or empty for the text of the assertion's own element. `depth` counts the elements
    /// that lead from there to the item.
    bool isAffectedBy(const Reinterpretation& change, const std::string& step, std::size_t depth) const {
        if (depth > depth_ || (change.isTypeNameOnly && !testsTypes_)) {
            return false;
        }
        if (step.empty()) {
            return readsOwnValue_;
        }
        const std::set<std::string>& steps = change.changesPresence || readsIndirectly_ ? selected_ : atomized_;
        return readsSubtrees_ || steps.contains(step) || steps.contains(step.starts_with('@') ? "@*" : "*");
    }

private:
    static bool asksOnlyForPresence(const Expr& expr) {
        if (expr.kind == Expr::Kind::Call) {
            return contains({"not", "exists", "empty", "count", "boolean"}, expr.function->name);
        }
        return expr.kind == Expr::Kind::Or || expr.kind == Expr::Kind::And || expr.kind == Expr::Kind::Step;
    }

    static bool isOperandAtomized(const Expr& expr, std::size_t index, bool isAtomized) {
        if (expr.kind == Expr::Kind::Path) {
            return isAtomized && index + 1 == expr.operands.size();
        }
        if (expr.kind == Expr::Kind::If) {
            return isAtomized && index > 0;
        }
        return !asksOnlyForPresence(expr);
    }

    void read(const Expr& expr, bool isAtomized) {
        if (expr.kind == Expr::Kind::Step) {
            readStep(expr, isAtomized);
        }
        const bool isCall = expr.kind == Expr::Kind::Call;
        readsOwnValue_ |= expr.kind == Expr::Kind::Variable && expr.slot == 0;
        readsIndirectly_ |= expr.kind == Expr::Kind::ContextItem || (isCall && expr.operands.empty());
        testsTypes_ |= expr.kind == Expr::Kind::InstanceOf || expr.kind == Expr::Kind::Treat;
        if (isCall && expr.function->name == "deep-equal") {
            readsSubtrees_ = true;
            depth_ = SIZE_MAX;
        }
        for (std::size_t i = 0; i < expr.operands.size(); ++i) {
            read(expr.operands[i], isOperandAtomized(expr, i, isAtomized));
        }
    }

    void readStep(const Expr& expr, bool isAtomized) {
        const xpath::NodeTest& test = *expr.test;
        if (expr.axis == xpath::Axis::Child) {
            depth_ += depth_ < SIZE_MAX ? 1 : 0;
        } else if (expr.axis != xpath::Axis::Attribute) {
            depth_ = SIZE_MAX;
        }
        if (test.namespaceUri) {
            namespaces.emplace_back(*test.namespaceUri);
        }
        const bool testsType = test.type.kind != xpath::NodeType::Kind::Any;
        testsTypes_ |= testsType;
        const std::string step = (expr.axis == xpath::Axis::Attribute ? "@" : "") + test.local.value_or("*");
        selected_.insert(step);
        if (isAtomized || testsType) {
            atomized_.insert(step);
        }
    }

    std::set<std::string> selected_;
    /// The steps whose typed values are used.
    std::set<std::string> atomized_;
    std::size_t depth_ = 0;
    bool readsOwnValue_ = false;
    /// It uses the context item, which any step may have selected.
    bool readsIndirectly_ = false;
    bool readsSubtrees_ = false;
    bool testsTypes_ = false;
};

using Assertions = std::vector<const model::Assertion*>;

Assertions assertionsOf(const model::TypeDefinition& type) {
    const auto* complex = type.as<model::ComplexType>();
    return complex != nullptr ? complex->assertions : Assertions();
}

/// The same text means the same only if its prefixes do.
bool haveSameTest(const Findings& findings, const model::Assertion& before, const model::Assertion& after) {
    const auto mapped = [&](std::string_view each) { return findings.newNamespace(each); };
    return collapsed(before.test.text) == collapsed(after.test.text) &&
           std::ranges::equal(AssertionReading(before).namespaces, AssertionReading(after).namespaces, {}, mapped);
}

/// Null if the old type has none with the same test.
const model::Assertion* predecessorOf(const Findings& findings, const Assertions& candidates,
                                      const model::Assertion& after) {
    const auto found = std::ranges::find_if(
        candidates, [&](const model::Assertion* before) { return haveSameTest(findings, *before, after); });
    return found != candidates.end() ? *found : nullptr;
}

Message describeAssertion(const Findings& findings, const ComparisonSite& site, const model::Assertion* before,
                          const model::Assertion* after) {
    const model::Assertion& assertion = after != nullptr ? *after : *before;
    return message("the assertion %1 of %2", quote(collapsed(assertion.test.text)),
                   declarerOf(findings, site, before, after).description);
}

/// Gives the texts in turn to all items that can take them.
void dealTexts(SampleItem& item, std::array<const char*, 2>& texts) {
    const model::SimpleType* type = item.type != nullptr ? model::simpleTypeOf(*item.type) : nullptr;
    if (type != nullptr && !item.isPinned && type->datatype->accepts(texts[0])) {
        item.value = texts[0];
        std::swap(texts[0], texts[1]);
    }
    for (auto* parts : {&item.attributes, &item.children}) {
        for (SampleItem& part : *parts) {
            dealTexts(part, texts);
        }
    }
}

/// Every other attempt gets two texts whose order or equality depends on their type.
Provocation dealingTellingTexts() {
    return [attempt = std::size_t{0}](SampleItem& item, Sampler&) mutable {
        constexpr std::array<std::array<const char*, 2>, 5> pairs{
            {{"1", "01"}, {"9", "10"}, {"10", "9"}, {" a ", "a"}, {"1.0", "1"}}};
        if (attempt % 2 == 0) {
            std::array texts = pairs.at(attempt / 2 % pairs.size());
            dealTexts(item, texts);
        }
        ++attempt;
    };
}

void doubtReaders(Findings& findings, const ComparisonSite& site, const Reinterpretation& change,
                  const std::string& step, std::size_t depth) {
    const Assertions oldAssertions = assertionsOf(*site.oldType);
    for (const model::Assertion* after : assertionsOf(*site.newType)) {
        const model::Assertion* before = predecessorOf(findings, oldAssertions, *after);
        if (before != nullptr && AssertionReading(*after).isAffectedBy(change, step, depth)) {
            const Message text = message("May mean something else: %1, since it reads %2",
                                         describeAssertion(findings, site, before, after), change.subject);
            findings.suspect(site.inType(), {text, before, after, dealingTellingTexts(), "cvc-assertion"});
        }
    }
}

using SitesByNode = std::map<PathGraph::Node, const ComparisonSite*>;

/// Climbs from a reinterpreted item to all the types that hold it, the nearest first.
void doubtAncestors(Findings& findings, const SitesByNode& sites, const Reinterpretation& change) {
    struct Holder {
        PathGraph::Node node;
        std::string step;
        std::size_t depth;
    };
    std::deque<Holder> queue{{change.end.node, change.end.step, 0}};
    std::set<std::pair<PathGraph::Node, std::string>> seen;
    while (!queue.empty()) {
        Holder holder = std::move(queue.front());
        queue.pop_front();
        if (!seen.emplace(holder.node, holder.step).second) {
            continue;
        }
        if (const auto site = sites.find(holder.node); site != sites.end()) {
            doubtReaders(findings, *site->second, change, holder.step, holder.depth);
        }
        const std::string_view name = findings.graph.nameOf(holder.node);
        holder.depth += name.empty() ? 0 : 1;
        if (holder.step.empty()) {
            holder.step = name;
        }
        for (const PathGraph::Link& link : findings.graph.linksTo(holder.node)) {
            if (!link.needsXsiType) {
                queue.push_back({link.parent, holder.step, holder.depth});
            }
        }
    }
}

} // namespace

void compareAssertions(Findings& findings, const ComparisonSite& site) {
    const Assertions oldAssertions = assertionsOf(*site.oldType);
    Assertions gone = oldAssertions;
    Assertions added;
    for (const model::Assertion* after : assertionsOf(*site.newType)) {
        if (predecessorOf(findings, oldAssertions, *after) == nullptr) {
            added.push_back(after);
        }
        std::erase_if(gone, [&](const model::Assertion* before) { return haveSameTest(findings, *before, *after); });
    }
    for (std::size_t i = 0; i < std::max(gone.size(), added.size()); ++i) {
        const model::Assertion* before = i < gone.size() ? gone[i] : nullptr;
        const model::Assertion* after = i < added.size() ? added[i] : nullptr;
        Message what = describeAssertion(findings, site, before, after);
        if (after == nullptr) {
            findings.noteHarmless(site, message("Removed: %1", what), before, nullptr);
            continue;
        }
        if (before != nullptr) {
            what = message("%1, in place of %2", what, quote(collapsed(before->test.text)));
        }
        findings.suspect(site, {message("New or changed: %1", what), before, after, {}, "cvc-assertion"});
    }
}

void compareWhatAssertionsRead(Findings& findings, const std::vector<const ComparisonSite*>& sites) {
    SitesByNode asserting;
    for (const ComparisonSite* site : sites) {
        if (!assertionsOf(*site->newType).empty()) {
            asserting.emplace(site->typeNode, site);
        }
    }
    if (asserting.empty()) {
        return;
    }
    std::set<std::tuple<PathGraph::End, bool, bool>> seen;
    for (const Reinterpretation& change : findings.reinterpretations) {
        if (seen.emplace(change.end, change.isTypeNameOnly, change.changesPresence).second) {
            doubtAncestors(findings, asserting, change);
        }
    }
}

} // namespace xsd::comparison
