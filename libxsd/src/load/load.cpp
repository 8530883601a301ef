#include "load/load.h"

#include "load/attributes.h"
#include "load/builtins.h"
#include "load/document_store.h"
#include "load/elements.h"
#include "load/globals.h"
#include "load/identity_constraints.h"
#include "support/assertion.h"

namespace xsd::load {
namespace {

void buildComponents(BuildContext& context) {
    addBuiltins(context);
    declareGlobals(context);
    addXmlAttributes(context);
    context.defineAll();
    completeAttributeGroups(context);
    linkIdentityConstraints(context);
    linkSubstitutionGroups(context);
    checkRedefinedTypes(context);
}

} // namespace

Outcome loadComponents(const Request& request, model::Schema& schema, Reporter& reporter) {
    XSD_CHECK(schema.components.empty());
    const bool mayChangeVersion = !request.options.version && schema.version == Version::Xsd10;
    DocumentStore store(request.locator, request.options, schema.version);
    const Composed composed = compose(request.paths, request.hints, store, schema, reporter);
    if (reporter.stopped()) {
        return Outcome::Abandoned;
    }
    if (mayChangeVersion && composed.asksForVersion11) {
        return Outcome::NeedsVersion11;
    }
    BuildContext context(schema, composed, reporter);
    try {
        buildComponents(context);
    } catch (const Abandoned&) {
        return Outcome::Abandoned;
    }
    if (mayChangeVersion && context.asksForVersion11) {
        return Outcome::NeedsVersion11;
    }
    return composed.unreadable ? Outcome::Unreadable : Outcome::Complete;
}

} // namespace xsd::load
