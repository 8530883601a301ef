#include "validate/content_errors.h"

#include "content/repair.h"
#include "model/describe.h"
#include "model/substitution.h"
#include "support/assertion.h"
#include "validate/expectations.h"

namespace xsd::validation {
namespace {

using Reason = content::Refusal::Reason;

// Element Sequence Locally Valid.
constexpr std::string_view code = "cvc-complex-type.2.4";

Message nameOf(const ChildElement& child) {
    return quote(child.written->written);
}

class ChildrenReporter {
public:
    ChildrenReporter(Instance& instance, const ChildElement& parent, const TypePlan& type,
                     const ContentRecovery& recovery)
        : instance_(instance),
          parent_(parent),
          type_(type),
          model_(*type.model),
          children_(recovery.children()),
          edits_(recovery.edits()),
          settled_(edits_.size()) {}

    void run() {
        for (std::size_t i = 0; i < edits_.size(); ++i) {
            if (edits_[i].kind == ChildEdit::Kind::Extra) {
                reportIfMoved(i);
            }
        }
        for (std::size_t i = 0; i < edits_.size(); ++i) {
            if (settled_[i]) {
                continue;
            }
            if (edits_[i].kind == ChildEdit::Kind::Extra) {
                reportExtra(i);
            } else if (edits_[i].kind == ChildEdit::Kind::Missing) {
                reportMissing(edits_[i]);
            } else {
                reportMisnamed(edits_[i]);
            }
        }
    }

private:
    void reportIfMoved(std::size_t index);
    void reportOutOfOrder(const ChildElement& child, const ChildElement& other, bool belongsAfter,
                          const model::Particle* particle);
    void reportExtra(std::size_t index);
    void reportMisleading(const ChildEdit& edit, const content::Term& term, content::State state);
    void reportOtherBranch(const ChildElement& child, const ChildElement& other, const model::Particle& choice);
    void reportTooEarly(const ChildEdit& edit, const model::Particle& particle);
    void reportTooMany(const ChildEdit& edit, const model::Particle& particle);
    void reportUnexpected(const ChildEdit& edit);
    bool reportIfBlocked(const ChildEdit& edit);
    void reportMissing(const ChildEdit& edit);
    void reportMisnamed(const ChildEdit& edit);

    const ChildElement* keptBefore(std::size_t child) const;
    std::shared_ptr<Expectation> findAlternatives(const ChildEdit& edit);
    Message expected(const ChildEdit& edit) const {
        return describeExpected(instance_, model_, edit.state, *parent_.written);
    }

    Instance& instance_;
    const ChildElement& parent_;
    const TypePlan& type_;
    const content::ContentModel& model_;
    const std::vector<ChildElement>& children_;
    std::vector<ChildEdit> edits_;
    /// The edits that an earlier diagnostic has accounted for.
    std::vector<bool> settled_;
};

/// The nearest child before this one that no edit takes out; null if none is known.
const ChildElement* ChildrenReporter::keptBefore(std::size_t child) const {
    for (auto edit = edits_.rbegin(); edit != edits_.rend(); ++edit) {
        if (edit->kind == ChildEdit::Kind::Extra && edit->child + 1 == child) {
            --child;
        }
    }
    return child > 0 ? &children_[child - 1] : nullptr;
}

void ChildrenReporter::reportIfMoved(std::size_t index) {
    const ChildElement& child = children_[edits_[index].child];
    for (std::size_t i = 0; i < edits_.size(); ++i) {
        ChildEdit& gap = edits_[i];
        const auto term =
            std::ranges::find_if(gap.terms, [&](const auto& one) { return standsFor(model_, child.name, one); });
        if (gap.kind != ChildEdit::Kind::Missing || term == gap.terms.end()) {
            continue;
        }
        const bool belongsAfter = i > index;
        const ChildElement* other = belongsAfter ? keptBefore(gap.child) : &children_[gap.child];
        if (other == nullptr || (belongsAfter && other < &child)) {
            continue;
        }
        reportOutOfOrder(child, *other, belongsAfter, term->particle);
        gap.terms.erase(term);
        settled_[i] = gap.terms.empty();
        settled_[index] = true;
        return;
    }
}

void ChildrenReporter::reportOutOfOrder(const ChildElement& child, const ChildElement& other, bool belongsAfter,
                                        const model::Particle* particle) {
    Report report = instance_.error(
        code, child.span,
        belongsAfter ? message("Element %1 is out of order: it must come after %2", nameOf(child), nameOf(other))
                     : message("Element %1 is out of order: it must come before %2", nameOf(child), nameOf(other)));
    report.related(instance_.place(other.span), message("%1 is here", nameOf(other)));
    if (particle != nullptr) {
        report.related(particle->place, message("The schema gives %1 its place here", nameOf(child)));
    }
}

void ChildrenReporter::reportExtra(std::size_t index) {
    const ChildEdit& edit = edits_[index];
    const ChildElement& child = children_[edit.child];
    content::State after = edit.state;
    if (const content::Term* term = model_.step(after, child.name, child.written->namespaceUri)) {
        reportMisleading(edit, *term, std::move(after));
        return;
    }
    // If it stands where another child is missing, the list of what was expected covers both.
    const ChildEdit* next = index + 1 < edits_.size() && !settled_[index + 1] ? &edits_[index + 1] : nullptr;
    if (next != nullptr && next->kind == ChildEdit::Kind::Missing && next->child == edit.child + 1 &&
        next->terms.size() == 1) {
        settled_[index + 1] = true;
        reportUnexpected(edit);
        return;
    }
    const content::Refusal refusal =
        content::explainRefusal(model_, edit.state, child.name, child.written->namespaceUri, &edit.previous);
    const ChildElement* previous = keptBefore(edit.child);
    if (refusal.reason == Reason::TooMany) {
        reportTooMany(edit, *refusal.particle);
    } else if (refusal.reason == Reason::TooLate && previous != nullptr) {
        reportOutOfOrder(child, *previous, false, refusal.particle);
    } else if (refusal.reason == Reason::OtherBranch && previous != nullptr) {
        reportOtherBranch(child, *previous, *refusal.particle);
    } else if (refusal.reason == Reason::TooEarly && refusal.particle != nullptr) {
        reportTooEarly(edit, *refusal.particle);
    } else {
        reportUnexpected(edit);
    }
}

/// For a child that the model accepts, but that rules out those which follow it.
void ChildrenReporter::reportMisleading(const ChildEdit& edit, const content::Term& term, content::State state) {
    const ChildElement& child = children_[edit.child];
    const ChildElement* lastOvertaken = nullptr;
    for (std::size_t i = edit.child + 1; i < children_.size(); ++i) {
        const ChildElement& later = children_[i];
        const std::string_view namespaceUri = later.written->namespaceUri;
        if (model_.step(state, later.name, namespaceUri) != nullptr) {
            break;
        }
        const content::Refusal refusal = content::explainRefusal(model_, state, later.name, namespaceUri, &term);
        if (refusal.reason == Reason::OtherBranch && lastOvertaken == nullptr) {
            reportOtherBranch(child, later, *refusal.particle);
            return;
        }
        if (refusal.reason == Reason::TooLate) {
            lastOvertaken = &later;
        }
    }
    if (lastOvertaken != nullptr) {
        reportOutOfOrder(child, *lastOvertaken, true, term.particle);
        return;
    }
    Report report =
        instance_.error(code, child.span,
                        message("Element %1 does not fit with what follows it in %2", nameOf(child), nameOf(parent_)));
    relateDeclaration(report, *type_.definition);
}

void ChildrenReporter::reportOtherBranch(const ChildElement& child, const ChildElement& other,
                                         const model::Particle& choice) {
    instance_
        .error(code, child.span,
               message("Element %1 cannot be used together with %2: they belong to different branches of a choice",
                       nameOf(child), nameOf(other)))
        .related(instance_.place(other.span), message("%1 is here", nameOf(other)))
        .related(choice.place, message("The schema declares the choice here"));
}

void ChildrenReporter::reportTooEarly(const ChildEdit& edit, const model::Particle& particle) {
    const ChildElement& child = children_[edit.child];
    content::State state = edit.state;
    for (std::size_t i = edit.child + 1; i < children_.size(); ++i) {
        const ChildElement& later = children_[i];
        if (model_.step(state, later.name, later.written->namespaceUri) == nullptr) {
            break;
        }
        content::State trial = state;
        if (model_.step(trial, child.name, child.written->namespaceUri) != nullptr) {
            reportOutOfOrder(child, later, true, &particle);
            return;
        }
    }
    instance_.error(code, child.span, message("Element %1 comes too early. %2", nameOf(child), expected(edit)))
        .related(particle.place, message("The schema gives %1 its place here", nameOf(child)));
}

void ChildrenReporter::reportTooMany(const ChildEdit& edit, const model::Particle& particle) {
    const ChildElement& child = children_[edit.child];
    const Message limit =
        particle.maxOccurs == 1 ? message("only once") : message("at most %1 times", particle.maxOccurs);
    const Message text =
        particle.term->kind == model::Kind::Element
            ? message("Element %1 occurs too often: it is allowed %2 here", nameOf(child), limit)
            : message("Element %1 is one too many: what it belongs to is allowed %2 here", nameOf(child), limit);
    instance_.error(code, child.span, text).related(particle.place, message("The schema sets the limit here"));
}

void ChildrenReporter::reportUnexpected(const ChildEdit& edit) {
    if (reportIfBlocked(edit)) {
        return;
    }
    const ChildElement& child = children_[edit.child];
    const Message text =
        type_.findAttribute(instance_.schema().names.find({}, child.written->local)) != nullptr
            ? message("Element %1 is not allowed here: in %2 it is an attribute", nameOf(child), nameOf(parent_))
            : message("Element %1 is not allowed here. %2", nameOf(child), expected(edit));
    Report report = instance_.error(code, child.span, text);
    relateDeclaration(report, *type_.definition);
}

// Substitution Group OK (cos-equiv-derived-ok-rec).
bool ChildrenReporter::reportIfBlocked(const ChildEdit& edit) {
    const ChildElement& child = children_[edit.child];
    const model::ElementDeclaration* member = instance_.schema().element(child.name);
    if (member == nullptr || member->heads.empty()) {
        return false;
    }
    std::vector<const model::ElementDeclaration*> heads = member->heads;
    for (std::size_t i = 0; i < heads.size(); ++i) {
        const model::ElementDeclaration& head = *heads[i];
        content::State trial = edit.state;
        const content::Term* term = model_.step(trial, head.name, head.name->namespaceUri);
        const bool isExpected = term != nullptr && term->particle != nullptr && term->particle->term == &head;
        const auto blocking = isExpected ? model::findBlocking(*member, head) : std::nullopt;
        if (blocking) {
            instance_
                .error(code, child.span,
                       message("Element %1 cannot stand in for %2: %3 blocks that substitution", nameOf(child),
                               instance_.elementName(*head.name), model::describe(*blocking->by)))
                .related(blocking->by->place, message("See 'block' here, or the schema's 'blockDefault'"));
            return true;
        }
        for (const model::ElementDeclaration* next : head.heads) {
            if (std::ranges::find(heads, next) == heads.end()) {
                heads.push_back(next);
            }
        }
    }
    return false;
}

/// The terms that could begin a repair as short as the one found, the one that does begin it among them.
std::shared_ptr<Expectation> ChildrenReporter::findAlternatives(const ChildEdit& edit) {
    std::shared_ptr<Expectation> all = instance_.expectations().at(model_, edit.state);
    if (edit.terms.empty() || all->terms.size() <= 1 || !instance_.spendOnSuggestion(all->choices.size())) {
        return all;
    }
    std::vector<content::Term> expected = all->terms;
    const ChildElement* child = edit.child < children_.size() ? &children_[edit.child] : nullptr;
    const std::size_t rest = edit.terms.size() - 1;
    std::erase_if(expected, [&](const content::Term& term) {
        const auto position = std::ranges::find(edit.terms, term.node, &content::Term::node);
        if (position != edit.terms.end()) {
            return position != edit.terms.begin();
        }
        content::State state = edit.state;
        if (!model_.stepOver(state, term)) {
            return true;
        }
        return child != nullptr ? !content::repairBefore(model_, state, child->name, child->written->namespaceUri, rest)
                                : !content::repairAtEnd(model_, state, rest);
    });
    return expected.size() == all->terms.size() ? all : std::make_shared<Expectation>(std::move(expected));
}

void ChildrenReporter::reportMissing(const ChildEdit& edit) {
    const ChildElement* child = edit.child < children_.size() ? &children_[edit.child] : nullptr;
    const std::shared_ptr<Expectation> found = findAlternatives(edit);
    const std::vector<content::Term>& alternatives = found->terms;
    Message text;
    if (edit.terms.empty()) {
        text = message("Element %1 is incomplete. %2", nameOf(parent_), expected(edit));
    } else {
        const model::ElementDeclaration* first = edit.terms.front().element;
        const bool isAbstract = edit.terms.size() == 1 && first != nullptr && first->abstract;
        const Message missing = alternatives.size() > 1 || (isAbstract && !alternatives.empty())
                                    ? describeChoices(instance_, found->choices)
                                    : describeSequence(instance_, edit.terms);
        text = child != nullptr ? message("Element %1 lacks %2 before %3", nameOf(parent_), missing, nameOf(*child))
                                : message("Element %1 is incomplete: it lacks %2", nameOf(parent_), missing);
    }
    Report report = instance_.error(code, child != nullptr ? child->span : parent_.span, text);
    if (alternatives.size() <= 1 && !edit.terms.empty() && edit.terms.front().particle != nullptr) {
        report.related(edit.terms.front().particle->place, message("The schema requires it here"));
    } else {
        relateDeclaration(report, *type_.definition);
    }
}

void ChildrenReporter::reportMisnamed(const ChildEdit& edit) {
    const ChildElement& child = children_[edit.child];
    XSD_ASSERT(edit.terms.size() == 1 && edit.terms.front().element != nullptr, return);
    const model::ElementDeclaration& intended = *edit.terms.front().element;
    const bool misspelt = intended.name->local != child.written->local;
    // One wrong default namespace is one fault, however many elements inherit it.
    if (!misspelt && child.written->prefix.empty() &&
        !instance_.isFirstConfusion(child.written->namespaceUri, intended.name->namespaceUri)) {
        instance_.noteFault();
        return;
    }
    Report report = instance_.error(code, child.span,
                                    misspelt ? message("Element %1 is not allowed here. Did you mean %2?",
                                                       nameOf(child), instance_.elementName(*intended.name))
                                             : describeWrongNamespace(*child.written, intended));
    relateDeclaration(report, intended);
}

} // namespace

void reportWrongChildren(Instance& instance, const ChildElement& parent, const TypePlan& type,
                         const ContentRecovery& recovery) {
    ChildrenReporter(instance, parent, type, recovery).run();
}

} // namespace xsd::validation
