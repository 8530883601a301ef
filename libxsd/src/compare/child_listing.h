#pragma once

#include "compare/findings.h"
#include "compare/subjects.h"
#include "content/word.h"

namespace xsd::comparison {

/// Words the changes to the children of one type, and gives each child one of them.
class ChildListing {
public:
    ChildListing(Findings& findings, const ComparisonSite& site);

    const content::ContentModel& oldModel;
    const content::ContentModel& newModel;

    /// All names are spelt as in old documents. These give the element particles that have the name.
    std::span<const content::Term> oldTerms(const Name& name) const;
    std::span<const content::Term> newTerms(const Name& name) const;

    /// These three are for a `word` that the old model can finish, and that the new one has no place for.
    void reportRefused(const Name& name, const content::Word& word);
    void reportMissing(const Name& name, const content::Word& word);
    void reportWildcard(const content::Word& word);
    /// `provokeLast` works on the last child of the word.
    void report(const std::string& step, SuspectedChange suspicion, const content::Word& word,
                const Provocation& provokeLast = {});

    /// Lists the differences that have not been reported. With `isProven`, none of them can break a document. With
    /// `isSearched`, all states have been visited.
    void listTheRest(bool isProven, bool isSearched);

    /// Null for a name that the term lets pass unchecked.
    static const model::ElementDeclaration* declarationOf(const model::Schema& schema, const content::Term& term,
                                                          const Name* name);

private:
    /// How often a child can occur in its parent.
    struct Bounds {
        std::uint64_t least = 0;
        std::uint64_t most = 0;

        friend bool operator==(const Bounds&, const Bounds&) = default;
    };

    static Bounds boundsOf(const content::ContentModel& model, std::span<const content::Term> terms);
    Bounds oldBounds(const Name& name) const { return boundsOf(oldModel, oldTerms(name)); }
    Bounds newBounds(const Name& name) const { return boundsOf(newModel, newTerms(name)); }
    /// "'b' in type 'T'", with its old and new bounds if it has both and they differ, and the parts to point at.
    SuspectedChange describeChild(const Name& name) const;
    Message describeContentChange() const;
    Declarer wildcardDeclarer() const;
    Message describeWildcardChange() const;
    bool haveSameWildcards() const;

    void listChild(const Name& name, bool isProven);
    void tryExtreme(const Name& name, bool wantsMost);
    const Name* nameFor(const content::Term& term) const;
    bool isRefusedNow(const content::Word& word) const;
    content::State replaceChildren(SampleItem& item, const content::Word& word, Sampler& sampler) const;

    Findings& findings_;
    const ComparisonSite& site_;
    std::set<const Name*> reported_;
    bool isWildcardReported_ = false;
    bool isOrderReported_ = false;
    bool hasSuspicion_ = false;
    bool hasListed_ = false;
};

} // namespace xsd::comparison
