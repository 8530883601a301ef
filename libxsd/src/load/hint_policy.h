#pragma once

#include "model/schema.h"
#include "xml/locator.h"
#include "xsd/schema.h"

#include <vector>

/// Which of an instance's hints count, and what is said about those that lead astray.
namespace xsd::load {

struct LocatedHint {
    const Hint* hint = nullptr;
    /// It has no source if the hint leads nowhere.
    xml::Located found;
    /// Its document was not even looked for, for the reason in `found`.
    bool isUnusable = false;
};

/// Looks for the document of each hint whose namespace is neither `covered` nor supplied by an earlier hint.
/// XSchema and xml-model instructions count all together, or not at all.
std::vector<LocatedHint> locateHints(const std::vector<Hint>& hints, model::NamespaceSet covered,
                                     const xml::Locator& locator);

/// The hints that lead nowhere, unless the schema has got their namespace in another way.
std::vector<const LocatedHint*> missingHints(const std::vector<LocatedHint>& hints, const model::Schema& schema);

/// A warning for each hint whose document has another namespace than it promises, and for each missing one.
std::vector<Diagnostic> warningsOnHints(const std::vector<LocatedHint>& hints, const model::Schema& schema);

} // namespace xsd::load
