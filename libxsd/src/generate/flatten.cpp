#include "generate/flatten.h"

#include "api/loaded_schema.h"
#include "generate/definition_copier.h"
#include "generate/file_names.h"
#include "load/conditional_inclusion.h"
#include "model/describe.h"
#include "support/text.h"

#include <algorithm>
#include <set>

namespace xsd::generate {
namespace {

using model::Component;
using Markups = std::vector<xml::Markup>;

/// What the files of one flattened schema share.
struct FlatteningPlan {
    const model::Schema& schema;
    /// The namespaces, the main one first.
    std::vector<std::string> targets;
    std::map<std::string, std::string, std::less<>> fileOf;
    Renamings renamings;
    /// The schema is XSD 1.1, though nothing in its definitions shows that.
    bool asksForVersion11 = false;
};

bool isIncludedIn(Version version, const xml::Element& element) {
    Reporter unheard;
    return load::inclusionOf(element, version, unheard) == load::Inclusion::Kept;
}

std::string_view textOfAttribute(const xml::Element& element, std::string_view name) {
    const xml::Attribute* attribute = element.attribute(name);
    return attribute != nullptr ? trimmed(attribute->value) : std::string_view();
}

/// Tells the writer that copied text is indented as it should be, because white space in an annotation may count.
void keepLayoutOfText(xml::Markup& markup, const std::string& indentation) {
    markup.verbatimIndentation = indentation;
    for (xml::Markup& child : markup.children) {
        keepLayoutOfText(child, indentation + xml::Layout().step);
    }
}

/// The documents of a namespace. One that conditional inclusion leaves empty comes after the others.
std::vector<const model::SchemaDocument*> documentsOf(const model::Schema& schema, const std::string& target) {
    std::vector<const model::SchemaDocument*> documents;
    for (const auto& document : schema.documents) {
        if (document->targetNamespace == target && document->tree->root() != nullptr) {
            documents.push_back(document.get());
        }
    }
    std::ranges::stable_partition(documents, [&](const model::SchemaDocument* document) {
        return isIncludedIn(schema.version, *document->tree->root());
    });
    return documents;
}

/// The namespaces that no chain of imports from the main one leads to, as when the user has named several files.
std::vector<std::string> unimportedTargets(const FlatteningPlan& plan) {
    std::multimap<std::string, std::string> imports;
    for (const auto& document : plan.schema.documents) {
        for (const model::Composition& composition : document->compositions) {
            if (composition.method == model::Composition::Method::Import) {
                imports.emplace(document->targetNamespace, composition.importedNamespace);
            }
        }
    }
    std::set<std::string> reached;
    for (std::vector pending{plan.targets.front()}; !pending.empty();) {
        const std::string next = std::move(pending.back());
        pending.pop_back();
        if (reached.insert(next).second) {
            const auto [first, last] = imports.equal_range(next);
            std::transform(first, last, std::back_inserter(pending), [](const auto& each) { return each.second; });
        }
    }
    std::vector<std::string> unimported = plan.targets;
    std::erase_if(unimported, [&](const std::string& target) { return reached.contains(target); });
    return unimported;
}

/// Writes the documents of one namespace one after the other, without the definitions that others have replaced.
class NamespaceFlattener {
public:
    NamespaceFlattener(const FlatteningPlan& plan, const std::string& target, Reporter& reporter)
        : plan_(plan),
          target_(target),
          reporter_(reporter),
          documents_(documentsOf(plan.schema, target)),
          firstRoot_(*documents_.front()->tree->root()),
          copier_(plan.schema, target, firstRoot_, plan.renamings, reporter) {
        for (const Component* global : plan.schema.globals) {
            noteDefinition(*global);
        }
        for (const auto& [original, name] : plan.renamings) {
            noteDefinition(*original);
        }
    }

    std::string run() {
        for (const model::SchemaDocument* document : documents_) {
            addDocument(*document);
        }
        if (target_ == plan_.targets.front()) {
            completeMainFile();
        }
        xml::Markup root = copier_.root();
        root.children = std::move(head_);
        std::ranges::move(body_, std::back_inserter(root.children));
        keepLayoutOfText(root, {});
        std::string prolog;
        for (const xml::Markup& comment : commentsIn(*firstRoot_.document, {0, firstRoot_.span.begin})) {
            prolog += comment.verbatim + '\n';
        }
        std::string text = writeDocument(root);
        return text.insert(text.find('\n') + 1, prolog);
    }

private:
    void noteDefinition(const Component& component) {
        if (component.syntax != nullptr && component.document->targetNamespace == target_) {
            definitions_.emplace(component.syntax, &component);
        }
    }

    void lose(Place place, Message what) { reporter_.warning("conversion-loss", place, std::move(what)); }

    /// Imports must come before all definitions, so what comes before the first definition stays among them.
    void addRemarks(Markups remarks) { std::ranges::move(remarks, std::back_inserter(body_.empty() ? head_ : body_)); }

    void addDocument(const model::SchemaDocument& document) {
        const xml::Element& root = *document.tree->root();
        if (!isIncludedIn(plan_.schema.version, root)) {
            return;
        }
        if (document.dialect != model::Dialect::Xsd) {
            lose(root.place(root.nameSpan),
                 message("This document (%1) becomes XSD, without its entities and the rules that XSD lacks",
                         model::describe(document.dialect)));
        }
        if (&root != &firstRoot_) {
            addRemarks(commentsIn(*document.tree, {0, root.span.begin}));
            loseAttributesOf(root);
        }
        addChildren(root, document);
        addRemarks(commentsIn(*document.tree, {root.span.end, document.source->text().size()}));
    }

    void addChildren(const xml::Element& parent, const model::SchemaDocument& document) {
        for (std::size_t index = 0; index < parent.children.size(); ++index) {
            addRemarks(commentsBefore(parent, index));
            addChild(*parent.children[index], document);
        }
        addRemarks(commentsBefore(parent, parent.children.size()));
    }

    void addChild(const xml::Element& child, const model::SchemaDocument& document) {
        const std::string_view tag = child.name->local;
        const bool isIncluded = isIncludedIn(plan_.schema.version, child);
        if (tag == "annotation") {
            addRemarks({copier_.copy(child, document)});
        } else if (const auto definition = definitions_.find(&child); definition != definitions_.end()) {
            addDefinition(*definition->second);
        } else if (isIncluded && contains({"import", "include", "redefine", "override"}, tag)) {
            addComposition(child, document);
        } else if (!isIncluded && child.depth == 2 && child.attribute("name") != nullptr) {
            // A definition for the other version of XSD keeps its condition.
            body_.push_back(copier_.copy(child, document));
        }
    }

    void addDefinition(const Component& component) {
        const auto overridden = plan_.schema.overriddenDocuments.find(component.syntax);
        const bool overrides = overridden != plan_.schema.overriddenDocuments.end();
        body_.push_back(copier_.copy(*component.syntax, overrides ? *overridden->second : *component.document));
        if (const auto renamed = plan_.renamings.find(&component); renamed != plan_.renamings.end()) {
            replaceAttribute(body_.back(), "name", renamed->second);
        }
    }

    static void replaceAttribute(xml::Markup& markup, const std::string& name, std::string value) {
        const auto old = std::ranges::find(markup.attributes, name, &std::pair<std::string, std::string>::first);
        if (old != markup.attributes.end()) {
            old->second = std::move(value);
        } else {
            markup.set(name, std::move(value));
        }
    }

    static bool wasNotFound(std::string_view location, const model::SchemaDocument& document) {
        return !location.empty() && std::ranges::any_of(document.compositions, [&](const model::Composition& each) {
            return each.target == nullptr && each.schemaLocation == location;
        });
    }

    void addComposition(const xml::Element& element, const model::SchemaDocument& document) {
        const std::string_view location = textOfAttribute(element, "schemaLocation");
        const std::string imported(textOfAttribute(element, "namespace"));
        const auto file = plan_.fileOf.find(imported);
        const bool isImport = element.name->local == "import";
        if (wasNotFound(location, document)) {
            // Another processor may be able to read it.
            head_.push_back(copier_.copy(element, document));
            if (imported != uri::xml) {
                lose(element.place(element.attribute("schemaLocation")->valueSpan),
                     message("%1 was not read, so it is not flattened. Its location is kept as it is written",
                             quote(location)));
            }
        } else if (isImport && imported != target_ && imported_.insert(imported).second) {
            head_.push_back(copier_.copy(element, document));
            if (file != plan_.fileOf.end()) {
                replaceAttribute(head_.back(), "schemaLocation", locationOf(file->second));
            }
        } else {
            loseAttributesOf(element);
            addChildren(element, document);
        }
        if (isImport && imported != target_ && file != plan_.fileOf.end()) {
            addImport(imported);
        }
    }

    /// A name of XSD for a child of the new root.
    std::string tagFor(std::string_view local) const {
        const std::string_view prefix = firstRoot_.name->prefix;
        return std::string(prefix).append(prefix.empty() ? "" : ":").append(local);
    }

    /// Imports one of the new files, unless that has been done.
    void addImport(const std::string& namespaceUri) {
        if (!imported_.insert(namespaceUri).second) {
            return;
        }
        xml::Markup& import = head_.emplace_back(xml::Markup{tagFor("import")});
        if (!namespaceUri.empty()) {
            import.set("namespace", namespaceUri);
        }
        import.set("schemaLocation", locationOf(plan_.fileOf.at(namespaceUri)));
    }

    void completeMainFile() {
        for (const std::string& namespaceUri : unimportedTargets(plan_)) {
            addImport(namespaceUri);
        }
        if (plan_.asksForVersion11) {
            // On the root, the condition would hide the whole schema from a processor of XSD 1.0.
            xml::Markup& note = head_.emplace_back(xml::Markup{tagFor("annotation")});
            note.set(copier_.spell(uri::versioning, "minVersion"), "1.1");
            note.add({.name = tagFor("documentation"), .text = "This schema is meant to be read as XSD 1.1."});
        }
    }

    /// Reports what is said on an element that has no copy, unless the new root says the same.
    void loseAttributesOf(const xml::Element& element) {
        for (const xml::Attribute& attribute : element.attributes) {
            const xml::QualifiedName& name = *attribute.name;
            const bool isRemark = name.namespaceUri.empty() ? contains({"id", "version"}, name.local)
                                                            : name.namespaceUri != uri::versioning;
            const xml::Attribute* kept = firstRoot_.attribute(name.namespaceUri, name.local);
            if (isRemark && (kept == nullptr || kept->value != attribute.value)) {
                lose(element.place(attribute.nameSpan),
                     message("This %1 is merged into another document, so its attribute %2 is left out",
                             quote(element.name->written), quote(name.written)));
            }
        }
    }

    const FlatteningPlan& plan_;
    const std::string& target_;
    Reporter& reporter_;
    std::vector<const model::SchemaDocument*> documents_;
    const xml::Element& firstRoot_;
    DefinitionCopier copier_;
    std::map<const xml::Element*, const Component*> definitions_;
    std::set<std::string> imported_;
    Markups head_;
    Markups body_;
};

/// New names for the originals that redefinitions build on, which stay in the flattened schema.
Renamings nameOriginals(const model::Schema& schema) {
    Renamings names;
    std::set<std::string> taken;
    for (const model::Redefinition& redefinition : schema.redefinitions) {
        if (redefinition.original != nullptr &&
            (redefinition.refersToOriginal || redefinition.original->as<model::TypeDefinition>() != nullptr)) {
            const Name& old = *redefinition.original->name;
            std::string name = std::string(old.local) + ".original";
            while (schema.names.find(old.namespaceUri, name) != nullptr || !taken.insert(name).second) {
                name += '_';
            }
            names.emplace(redefinition.original, name);
        }
    }
    return names;
}

FlatteningPlan planFor(const model::Schema& schema, const std::string& mainName) {
    FlatteningPlan plan{.schema = schema, .renamings = nameOriginals(schema)};
    FileNames names;
    for (const auto& document : schema.documents) {
        if (document->tree->root() != nullptr && !plan.fileOf.contains(document->targetNamespace)) {
            plan.fileOf[document->targetNamespace] =
                plan.targets.empty() ? names.keep(mainName) : names.make(stemOf(document->source->path()), ".xsd");
            plan.targets.push_back(document->targetNamespace);
        }
    }
    return plan;
}

/// The first attribute of conditional inclusion, if there is one.
Place firstCondition(const model::Schema& schema) {
    for (const auto& document : schema.documents) {
        for (const xml::Element* element : document->tree->elements()) {
            const auto condition =
                std::ranges::find(element->attributes, uri::versioning,
                                  [](const xml::Attribute& each) { return each.name->namespaceUri; });
            if (condition != element->attributes.end()) {
                return element->place(condition->nameSpan);
            }
        }
    }
    return {};
}

/// The files from which all the documents of the schema are reached.
std::vector<std::string> startingPaths(const model::Schema& schema) {
    std::set<const model::SchemaDocument*> composed;
    for (const auto& document : schema.documents) {
        for (const model::Composition& composition : document->compositions) {
            composed.insert(composition.target);
        }
    }
    std::vector<std::string> paths;
    for (const auto& document : schema.documents) {
        if (paths.empty() || !composed.contains(document.get())) {
            paths.push_back(document->source->path());
        }
    }
    return paths;
}

/// A schema with conditions may serve both versions of XSD, but only the documents of one have been flattened.
void checkOtherVersion(const model::Schema& schema, const std::vector<GeneratedFile>& files,
                       const std::string& mainPath, Options options, Reporter& reporter) {
    const Place condition = firstCondition(schema);
    if (!condition) {
        return;
    }
    const bool isVersion11 = schema.version == Version::Xsd11;
    options.version = isVersion11 ? Version::Xsd10 : Version::Xsd11;
    const Schema original = Schema::load(startingPaths(schema), options);
    if (original.status() != Status::Valid) {
        return;
    }
    const model::Schema& components = original.loaded().components;
    const Schema result = loadResult(files, mainPath, options);
    if (result.status() != Status::Valid ||
        !differingComponents(components, nameOriginals(components), result.loaded().components).empty()) {
        reporter.warning("conversion-loss", condition,
                         message("The conditions were decided for XSD %1, so under XSD %2 the result differs from the "
                                 "original. Flatten it once for each version",
                                 isVersion11 ? "1.1" : "1.0", isVersion11 ? "1.0" : "1.1"));
    }
}

} // namespace

std::vector<GeneratedFile> flattenedFiles(const Schema& schema, const std::string& mainPath, const Options& options,
                                          Reporter& reporter) {
    const model::Schema& components = schema.loaded().components;
    FlatteningPlan plan = planFor(components, fileNameOf(mainPath));
    std::vector<GeneratedFile> files;
    for (const std::string& target : plan.targets) {
        if (reporter.stopped()) {
            return {};
        }
        files.push_back({plan.fileOf.at(target), NamespaceFlattener(plan, target, reporter).run()});
    }

    // Whoever uses the result should get XSD 1.1 without asking for it.
    Options checking = options;
    checking.version = components.version == Version::Xsd11 ? std::nullopt : std::optional(Version::Xsd10);
    Schema result = loadResult(files, mainPath, checking);
    if (result.version() != components.version) {
        Reporter heardAlready;
        plan.asksForVersion11 = true;
        files.front().text = NamespaceFlattener(plan, plan.targets.front(), heardAlready).run();
        checking.version = components.version;
        result = loadResult(files, mainPath, checking);
    }
    if (checkResult(result, reporter)) {
        for (const Component* each : differingComponents(components, plan.renamings, result.loaded().components)) {
            reporter.warning("faulty-result", each->place,
                             message("In the result, %1 is not the same as in the original", model::describe(*each)));
        }
        checkOtherVersion(components, files, mainPath, options, reporter);
    }
    return files;
}

} // namespace xsd::generate
