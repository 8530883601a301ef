#include "load/assertions.h"

#include "load/properties.h"
#include "support/assertion.h"
#include "xml/tree.h"
#include "xml/uri.h"
#include "xpath/expression.h"

namespace xsd::load {
namespace {

xpath::StaticContext staticContextAt(NodeSite site) {
    xpath::StaticContext context{.defaultNamespace = std::string(xpathDefaultNamespaceOf(site)),
                                 .baseUri = xml::uriOfPath(site->place.source->path())};
    for (const xml::NamespaceDeclaration& binding : site->element->namespacesInScope()) {
        if (!binding.prefix.empty() && !binding.uri.empty()) {
            context.namespaces.emplace(binding.prefix, binding.uri);
        }
    }
    if (site->construct == Construct::Assertion) {
        context.variables.emplace_back("value");
    }
    return context;
}

} // namespace

// XPath Valid (xpath-valid)
model::Test buildTest(BuildContext& context, NodeSite site) {
    XSD_ASSERT(site->find(Attribute::Test) != nullptr, return {});
    const Property& written = *site->find(Attribute::Test);
    model::Test test{std::string(written.value), written.place, nullptr};
    xpath::StaticContext staticContext = staticContextAt(site);
    staticContext.depthLimit = context.reporter.limits().schemaDepth;
    try {
        test.compiled = std::make_shared<xpath::Expression>(test.text, staticContext);
    } catch (const xpath::Error& error) {
        if (error.code == xpath::limitError) {
            context.reporter.exceeded(&Limits::schemaDepth, written.place, message("The test is nested too deeply"));
            return test;
        }
        context.reporter.error("xpath-valid.2",
                               written.placeOf(written.value.substr(error.span.begin, error.span.size())),
                               message("The test is not valid XPath: %1 (%2)", error.message, error.code));
    }
    return test;
}

std::vector<const model::Assertion*> buildAssertions(BuildContext& context, NodeSite site, std::string_view tag,
                                                     model::Component& owner) {
    std::vector<const model::Assertion*> assertions;
    for (const SchemaNode& child : site->children) {
        if (child.tag == tag && child.find(Attribute::Test) != nullptr) {
            auto& assertion = context.create<model::Assertion>(site.at(child), &owner);
            assertion.test = buildTest(context, site.at(child));
            assertions.push_back(&assertion);
        }
    }
    return assertions;
}

} // namespace xsd::load
