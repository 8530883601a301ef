#include "load/document_finder.h"

#include "support/assertion.h"

#include <algorithm>

namespace xsd::load {

Message describeTarget(std::string_view namespaceUri) {
    return namespaceUri.empty() ? message("no target namespace")
                                : message("the target namespace %1", quote(namespaceUri));
}

bool DocumentFinder::isLoaded(std::string_view namespaceUri) const {
    return namespaceUri == uri::xml || firstByNamespace_.contains(namespaceUri);
}

xml::Located findSchemaOrNamespace(const xml::Locator& locator, std::string_view location, const Source& referrer,
                                   std::string_view namespaceUri) {
    xml::Located found = locator.findSchema(location, referrer.path());
    if (!found && !namespaceUri.empty()) {
        if (xml::Located mapped = locator.findNamespace(namespaceUri)) {
            return mapped;
        }
    }
    return found;
}

Document* DocumentFinder::startAt(const xml::Located& found) {
    const ParsedDocument& parsed = parse(found);
    const SchemaNode* root = parsed.syntax->root();
    store_.parseAllFrom(parsed);
    return root != nullptr ? &documentFor(parsed, root->value(Attribute::TargetNamespace)) : nullptr;
}

// src-include, src-redefine, src-override
Document* DocumentFinder::findIncluded(const Document& document, const SchemaNode& node) {
    const Property* location = node.find(Attribute::SchemaLocation);
    const std::string own(document.targetNamespace());
    const std::string rule = "src-" + std::string(node.tag);
    if (location == nullptr) {
        result_.damagedNamespaces.insert(own);
        return nullptr;
    }
    const xml::Located found = locator_.findSchema(location->value, document.component->source->path());
    if (!found && node.construct == Construct::Redefine && !node.children.empty()) {
        reporter_.error("src-redefine.1", location->place, message("Nothing can be redefined: %1", found.problem));
        result_.damagedNamespaces.insert(own);
        return nullptr;
    }
    if (!found) {
        warnOfMissing(node, own, found);
        return nullptr;
    }
    const ParsedDocument& parsed = parse(found);
    const SchemaNode* root = parsed.syntax->root();
    const Property* theirs = root != nullptr ? root->find(Attribute::TargetNamespace) : nullptr;
    if (root != nullptr && (theirs == nullptr || theirs->value == own)) {
        return &documentFor(parsed, own);
    }
    if (theirs != nullptr) {
        reporter_
            .error(rule + (node.construct == Construct::Redefine ? ".3" : ".2"), location->place,
                   message("%1 has %2, but this document has %3. For another namespace, use an import",
                           quote(location->value), describeTarget(theirs->value), describeTarget(own)))
            .related(theirs->place, message("Its target namespace is set here"));
        result_.damagedNamespaces.emplace(theirs->value);
    }
    result_.damagedNamespaces.insert(own);
    return nullptr;
}

// src-import.3
Document* DocumentFinder::findImported(const Document& document, const SchemaNode& node) {
    checkImportedNamespace(document, node);
    const std::string imported(node.value(Attribute::Namespace));
    const Property* location = node.find(Attribute::SchemaLocation);
    if (location == nullptr) {
        openImports_.push_back({imported, node.place});
        return nullptr;
    }
    const xml::Located found = findSchemaOrNamespace(locator_, location->value, *document.component->source, imported);
    if (!found) {
        warnOfMissing(node, imported, found);
        return nullptr;
    }
    const ParsedDocument& parsed = parse(found);
    const SchemaNode* root = parsed.syntax->root();
    const std::string_view theirs = root != nullptr ? root->value(Attribute::TargetNamespace) : imported;
    if (theirs != imported && !node.faulty) {
        reporter_
            .error(imported.empty() ? "src-import.3.2" : "src-import.3.1", location->place,
                   message("%1 has %2, but the import expects %3", quote(location->value), describeTarget(theirs),
                           describeTarget(imported)))
            .related(root->place, message("The imported schema is here"));
    }
    if (root == nullptr || theirs != imported) {
        result_.damagedNamespaces.insert({imported, std::string(theirs)});
        return nullptr;
    }
    return &documentFor(parsed, imported);
}

void DocumentFinder::linkOpenImports() {
    for (const auto& document : schema_.documents) {
        for (model::Composition& composition : document->compositions) {
            const auto found = firstByNamespace_.find(composition.importedNamespace);
            if (composition.method == model::Composition::Method::Import && composition.schemaLocation.empty() &&
                found != firstByNamespace_.end()) {
                composition.target = found->second;
            }
        }
    }
}

const ParsedDocument& DocumentFinder::parse(const xml::Located& found) {
    const ParsedDocument& parsed = store_.parse(found);
    if (reported_.insert(&parsed).second) {
        takeDiagnostics(parsed);
        if (parsed.dialect != model::Dialect::Xsd && !schema_.instanceRules) {
            schema_.instanceRules = parsed.rules;
        }
        // A translation has no root if it was cancelled, or if it is of text that is not XML.
        if (const SchemaNode* root = parsed.syntax->root(); root != nullptr && !parsed.companions.empty()) {
            documentFor(parsed, root->value(Attribute::TargetNamespace));
        }
        for (const ParsedDocument& companion : parsed.companions) {
            takeDiagnostics(companion);
            if (const SchemaNode* root = companion.syntax->root()) {
                companions_.push_back(&documentFor(companion, root->value(Attribute::TargetNamespace)));
            }
        }
        if (parsed.syntax->root() == nullptr) {
            addComponent(parsed, {});
        }
    }
    return parsed;
}

void DocumentFinder::takeDiagnostics(const ParsedDocument& parsed) {
    for (const auto* diagnostics : {&parsed.translationDiagnostics, &parsed.syntax->diagnostics()}) {
        for (const Diagnostic& diagnostic : *diagnostics) {
            reporter_.add(diagnostic);
        }
    }
    result_.asksForVersion11 |= parsed.syntax->asksForVersion11();
}

model::SchemaDocument& DocumentFinder::addComponent(const ParsedDocument& parsed, std::string_view targetNamespace) {
    return *schema_.documents.emplace_back(std::make_unique<model::SchemaDocument>(model::SchemaDocument{
        parsed.source, parsed.tree, parsed.canonicalPath, std::string(targetNamespace), {}, parsed.dialect}));
}

Document& DocumentFinder::documentFor(const ParsedDocument& parsed, std::string_view targetNamespace) {
    XSD_CHECK(parsed.syntax->root() != nullptr);
    Document*& known = documents_[{&parsed, std::string(targetNamespace)}];
    if (known != nullptr) {
        return *known;
    }
    Document& document = result_.documents.emplace_back();
    known = &document;
    document.component = &addComponent(parsed, targetNamespace);
    document.component->isSchema = true;
    document.root = parsed.syntax->root();
    document.chameleon = document.root->value(Attribute::TargetNamespace) != targetNamespace;
    document.defaultOpenContent = document.root->child(Construct::DefaultOpenContent);
    for (const SchemaNode& child : document.root->children) {
        if (child.construct == Construct::Import) {
            document.importedNamespaces.insert(child.value(Attribute::Namespace));
        }
    }
    firstByNamespace_.emplace(document.targetNamespace(), document.component);
    if (parsed.syntax->isDamaged()) {
        result_.damagedNamespaces.emplace(targetNamespace);
    }
    findTwin(document);
    return document;
}

void DocumentFinder::findTwin(Document& document) {
    const std::string_view text = document.component->source->text();
    std::vector<const Document*>& sameSize = bySize_[text.size()];
    const auto twin = std::ranges::find_if(sameSize, [&](const Document* other) {
        return other->targetNamespace() == document.targetNamespace() && other->component->source->text() == text &&
               (other->component->dialect == model::Dialect::Xsd ||
                other->root->children.size() == document.root->children.size());
    });
    document.original = twin != sameSize.end() ? *twin : &document;
    sameSize.push_back(&document);
}

// src-import.1
void DocumentFinder::checkImportedNamespace(const Document& document, const SchemaNode& node) {
    const Property* imported = node.find(Attribute::Namespace);
    const std::string_view own = document.root->value(Attribute::TargetNamespace);
    if (imported != nullptr && imported->value == own) {
        reporter_.error("src-import.1.1", imported->place,
                        message("A document cannot import its own target namespace: use an include"));
    } else if (imported == nullptr && document.targetNamespace().empty() && !node.faulty) {
        reporter_.error("src-import.1.2", node.place,
                        message("The import needs a 'namespace'. For a document that has no target namespace, "
                                "like this one, use an include"));
    }
}

void DocumentFinder::warnOfMissing(const SchemaNode& node, const std::string& namespaceUri, const xml::Located& found) {
    const Place place = node.find(Attribute::SchemaLocation)->place;
    if (namespaceUri != uri::xml) {
        reporter_.warning("schema-reference", place, message("The %1 is ignored: %2", node.tag, found.problem));
        result_.missingDocuments.push_back({namespaceUri, place});
    }
}

} // namespace xsd::load
