#include "assist/query.h"

#include "api/loaded_schema.h"
#include "support/reporter.h"
#include "support/text.h"
#include "validate/assess.h"
#include "validate/node_builder.h"
#include "xml/locator.h"
#include "xml/reader.h"
#include "xpath/expression.h"

#include <unordered_map>

namespace xsd::assist {
namespace {

xpath::StaticContext contextOf(const xml::Element& root) {
    xpath::StaticContext context{.namespaces = {{"xs", std::string(uri::xsd)}}};
    for (const xml::NamespaceDeclaration& binding : root.namespaceDeclarations) {
        if (binding.prefix.empty()) {
            context.defaultNamespace = binding.uri;
        } else {
            context.namespaces[std::string(binding.prefix)] = binding.uri;
        }
    }
    return context;
}

std::vector<QueryResult::Entry> entriesOf(const xpath::Sequence& items, const xpath::Node& top,
                                          const xml::Document& tree) {
    std::unordered_map<const xpath::Node*, const xml::Element*> elements;
    xpath::forEachDescendant(top, [&](const xpath::Node& node) {
        if (node.kind == xpath::NodeKind::Element && elements.size() < tree.elements().size()) {
            elements.emplace(&node, tree.elements()[elements.size()]);
        }
    });
    std::vector<QueryResult::Entry> entries;
    for (const xpath::Item& item : items) {
        QueryResult::Entry& entry = entries.emplace_back(QueryResult::Entry{collapsed(item.stringValue())});
        const xpath::Node* node = item.isNode() ? &item.node() : nullptr;
        const auto found =
            elements.find(node != nullptr && node->kind != xpath::NodeKind::Element ? node->parent : node);
        if (found != elements.end()) {
            const bool isAttribute = node->kind == xpath::NodeKind::Attribute;
            const xml::Attribute* attribute =
                isAttribute ? found->second->attribute(node->name.namespaceUri, node->name.local) : nullptr;
            entry.span = attribute != nullptr ? attribute->nameSpan : found->second->nameSpan;
            if (!node->name.local.empty()) {
                entry.text.insert(0, (isAttribute ? "@" : "") + node->writtenName() + "  ");
            }
        }
    }
    return entries;
}

} // namespace

QueryResult evaluateXPath(const DocumentContext& subject, const std::string& expression) {
    const xml::Locator locator(subject.options, {subject.source->path()});
    const auto tree = xml::Document::parse(subject.source, subject.options, &locator);
    if (tree->status() != Status::Valid) {
        return {.error = message("The document is not well-formed. Mend that first")};
    }
    const Schema schema = subject.schema && !tree->root()->is(uri::xsd, "schema") ? *subject.schema : Schema::load({});
    Reporter reporter(subject.options);
    xml::Reader reader(*subject.source, reporter, &locator);
    xpath::Forest forest;
    xpath::Node& document = forest.add(xpath::NodeKind::Document, nullptr);
    validation::NodeBuilder builder(forest, reader, &document);
    validation::assess(*schema.loaded().compiled, reader, reporter, builder);
    try {
        xpath::DynamicContext context{subject.options.limits.xpathSteps, subject.options.stop};
        const xpath::Item start(document);
        return {entriesOf(xpath::Expression(expression, contextOf(*tree->root())).evaluate(&start, {}, context),
                          document, *tree)};
    } catch (const xpath::Error& error) {
        return {.error = message("%1 [%2]", error.message, error.code)};
    } catch (const xpath::Exhausted&) {
        return {.error = message("The expression takes too long")};
    }
}

} // namespace xsd::assist
