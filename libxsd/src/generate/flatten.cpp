#include "generate/flatten.h"

#include "api/loaded_schema.h"
#include "datatypes/datatype.h"
#include "generate/file_names.h"
#include "generate/prefix_table.h"
#include "model/derivation.h"
#include "support/text.h"
#include "xml/writer.h"

#include <set>

namespace xsd::generate {
namespace {

using model::Component;

/// Writes the definitions of one namespace. Each is copied from its text, with the names in it spelt anew and with
/// the defaults of its own document written out.
class NamespaceFlattener {
public:
    NamespaceFlattener(const model::Schema& schema, const std::string& target,
                       const std::map<const Component*, std::string>& replaced)
        : schema_(schema), target_(target), replaced_(replaced), prefixes_(schema) {
        prefixes_.prefixOf(uri::xsd);
        for (const model::Reference& reference : schema.references) {
            if (reference.from->document != nullptr && reference.from->document->targetNamespace == target &&
                replaced.contains(reference.to)) {
                originals_.emplace(reference.from->syntax->document, reference.place.span.begin,
                                   replaced.at(reference.to));
            }
        }
        for (const auto& component : schema.components) {
            if (holdsNames(*component)) {
                holdersOfNames_.insert(component->syntax);
            }
        }
        const auto first =
            std::ranges::find(schema.documents, target, [](const auto& document) { return document->targetNamespace; });
        first_ = (*first)->tree->root();
    }

    void add(const Component& component) {
        const auto overridden = schema_.overriddenDocuments.find(component.syntax);
        document_ = overridden != schema_.overriddenDocuments.end() ? overridden->second : component.document;
        xml::Markup& markup = definitions_.emplace_back(copy(*component.syntax, true));
        if (const auto original = replaced_.find(&component); original != replaced_.end()) {
            std::ranges::find(markup.attributes, "name", &std::pair<std::string, std::string>::first)->second =
                original->second;
        }
    }

    std::string finish(const std::map<std::string, std::string>& files) {
        xml::Markup root{"xs:schema"};
        for (const auto& document : schema_.documents) {
            if (document->targetNamespace == target_ && document->tree->root() != nullptr) {
                addHeadOf(*document, root);
            }
        }
        imported_.erase(target_);
        if (!files.contains(std::string(uri::xsd))) {
            imported_.erase(std::string(uri::xsd));
        }
        for (const std::string& namespaceUri : imported_) {
            xml::Markup& import = root.add({"xs:import"});
            if (!namespaceUri.empty()) {
                import.set("namespace", namespaceUri);
            }
            if (files.contains(namespaceUri)) {
                import.set("schemaLocation", locationOf(files.at(namespaceUri)));
            }
        }
        if (schema_.version == Version::Xsd11) {
            root.set(prefixes_.spell(uri::versioning, "minVersion"), "1.1");
        }
        for (const auto& [prefix, namespaceUri] : prefixes_.bindings()) {
            root.set("xmlns:" + prefix, namespaceUri);
        }
        if (!target_.empty()) {
            root.set("targetNamespace", target_);
        }
        for (const char* name : {"elementFormDefault", "attributeFormDefault", "version"}) {
            if (const xml::Attribute* attribute = first_->attribute(name)) {
                root.set(name, std::string(attribute->value));
            }
        }
        std::ranges::move(definitions_, std::back_inserter(root.children));
        return writeDocument(root);
    }

private:
    static std::string_view valueOf(const xml::Element& element, std::string_view name,
                                    std::string_view otherwise = {}) {
        const xml::Attribute* attribute = element.attribute(name);
        return attribute != nullptr ? trimmed(attribute->value) : otherwise;
    }

    /// The type of a declaration or an attribute use, or the component itself if it is a type. Otherwise null.
    static const model::TypeDefinition* typeOf(const Component& component) {
        if (const auto* element = component.as<model::ElementDeclaration>()) {
            return element->type;
        }
        if (const auto* use = component.as<model::AttributeUse>()) {
            return use->declaration->type;
        }
        if (const auto* attribute = component.as<model::AttributeDeclaration>()) {
            return attribute->type;
        }
        return component.as<model::TypeDefinition>();
    }

    /// Whether the component's enumerated, default or fixed values are QNames, whose prefixes must be spelt anew.
    static bool holdsNames(const Component& component) {
        const model::TypeDefinition* type = typeOf(component);
        const model::SimpleType* simple = type != nullptr ? model::simpleTypeOf(*type) : nullptr;
        return simple != nullptr && (simple->datatype->isAtomic(datatypes::Builtin::QName) ||
                                     simple->datatype->isAtomic(datatypes::Builtin::Notation));
    }

    bool isNameValue(const xml::Element& element, std::string_view attribute) const {
        return element.name->local == "enumeration"
                   ? attribute == "value" && holdersOfNames_.contains(element.parent->parent)
                   : contains({"default", "fixed"}, attribute) && holdersOfNames_.contains(&element);
    }

    void addHeadOf(const model::SchemaDocument& document, xml::Markup& root) {
        document_ = &document;
        for (const xml::Element* child : document.tree->root()->children) {
            if (child->is(uri::xsd, "annotation")) {
                root.add(copy(*child));
            } else if (child->is(uri::xsd, "import")) {
                imported_.emplace(valueOf(*child, "namespace"));
            }
        }
    }

    /// Whether conditional inclusion has kept the element, as far as the version decides.
    bool isForVersion(const xml::Element& element) const {
        const std::string_view version = schema_.version == Version::Xsd11 ? "1.1" : "1.0";
        const xml::Attribute* least = element.attribute(uri::versioning, "minVersion");
        const xml::Attribute* most = element.attribute(uri::versioning, "maxVersion");
        return (least == nullptr || trimmed(least->value) <= version) &&
               (most == nullptr || version < trimmed(most->value));
    }

    xml::Markup copy(const xml::Element& element, bool isGlobal = false) {
        xml::Markup markup{prefixes_.spell(element.name->namespaceUri, element.name->local)};
        for (const xml::Attribute& attribute : element.attributes) {
            // IDs of several documents may clash.
            if (!attribute.name->is("", "id")) {
                markup.set(prefixes_.spell(attribute.name->namespaceUri, attribute.name->local),
                           respelt(element, attribute));
            }
        }
        if (element.name->local == "documentation" || element.name->local == "appinfo") {
            markup.text = withLineEnding(element.children.empty() ? element.text : "", "\n");
            if (!element.children.empty()) {
                markup.verbatim = freeText(element);
            }
            return markup;
        }
        for (const xml::Element* child : element.children) {
            if (isForVersion(*child)) {
                markup.add(copy(*child));
            }
        }
        writeOutDefaults(element, isGlobal, markup);
        return markup;
    }

    std::string freeText(const xml::Element& element) {
        const std::string name = prefixes_.spell(element.name->namespaceUri, element.name->local);
        std::string text = '<' + name;
        for (const xml::Attribute& attribute : element.attributes) {
            text += ' ' + prefixes_.spell(attribute.name->namespaceUri, attribute.name->local) + "=\"" +
                    xml::escapedFor('"', attribute.value) + '"';
        }
        text += '>' + xml::escapedFor(0, element.text);
        for (const xml::Element* child : element.children) {
            text += freeText(*child) + xml::escapedFor(0, child->tail);
        }
        return text + "</" + name + '>';
    }

    std::string respelt(const xml::Element& element, const xml::Attribute& attribute) {
        if (isNameValue(element, attribute.name->written) && attribute.value.find(':') == npos) {
            return prefixes_.spell(element.namespaceOf("").value_or(""), trimmed(attribute.value));
        }
        if (!attribute.name->namespaceUri.empty() ||
            !contains({"type", "base", "ref", "refer", "itemType", "memberTypes", "substitutionGroup", "notQName"},
                      attribute.name->local)) {
            return std::string(attribute.value);
        }
        const auto original = originals_.lower_bound({element.document, attribute.valueSpan.begin, {}});
        if (original != originals_.end() && std::get<0>(*original) == element.document &&
            attribute.valueSpan.contains(std::get<1>(*original))) {
            return prefixes_.spell(target_, std::get<2>(*original));
        }
        std::string names;
        for (const std::string_view name : tokens(attribute.value)) {
            names += (names.empty() ? "" : " ") + (name.starts_with("##") ? std::string(name) : respelt(element, name));
        }
        return names;
    }

    std::string respelt(const xml::Element& scope, std::string_view name) {
        const std::size_t colon = name.find(':');
        std::string_view namespaceUri = scope.namespaceOf(colon == npos ? "" : name.substr(0, colon)).value_or("");
        // A chameleon's names take the namespace that it is included in.
        if (namespaceUri.empty() && scope.document->root()->attribute("targetNamespace") == nullptr) {
            namespaceUri = target_;
        }
        imported_.emplace(namespaceUri);
        return prefixes_.spell(namespaceUri, name.substr(colon + 1));
    }

    /// Declares the prefixes that `text` may use. Paths, tests and values are copied as they are, not parsed.
    void keepPrefixesIn(const xml::Element& element, std::string_view text, xml::Markup& markup) {
        for (const xml::NamespaceDeclaration& binding : element.namespacesInScope()) {
            const std::string prefix(binding.prefix);
            if (!prefix.empty() && text.find(prefix + ':') != npos && prefixes_.prefixOf(binding.uri) != prefix &&
                markup.find("xmlns:" + prefix) == nullptr) {
                markup.set("xmlns:" + prefix, std::string(binding.uri));
            }
        }
    }

    /// Gives the copy an attribute that the original leaves to a default.
    static void supply(const xml::Element& element, const char* name, std::string value, xml::Markup& markup) {
        if (!value.empty() && element.attribute(name) == nullptr) {
            markup.set(name, std::move(value));
        }
    }

    /// The words of a `blockDefault` or `finalDefault` that are "#all" or among `applicable`.
    static std::string methodsAmong(std::string_view methods, const std::vector<std::string_view>& applicable) {
        std::string kept;
        for (const std::string_view method : tokens(methods)) {
            if (method == "#all" || contains(applicable, method)) {
                kept += kept.empty() ? "" : " ";
                kept += method;
            }
        }
        return kept;
    }

    static void writeOutBlockAndFinal(const xml::Element& element, const xml::Element& root, bool isGlobal,
                                      xml::Markup& markup) {
        const std::string_view tag = element.name->local;
        std::vector<std::string_view> methods{"extension", "restriction"};
        if ((tag == "element" || tag == "complexType") && element.attribute("name") != nullptr) {
            std::vector<std::string_view> blockable = methods;
            if (tag == "element") {
                blockable.emplace_back("substitution");
            }
            supply(element, "block", methodsAmong(valueOf(root, "blockDefault"), blockable), markup);
        }
        if (tag == "simpleType") {
            methods = {"restriction", "list", "union"};
        }
        if ((tag == "element" || tag.ends_with("Type")) && isGlobal) {
            supply(element, "final", methodsAmong(valueOf(root, "finalDefault"), methods), markup);
        }
    }

    static void writeOutXPathNamespace(const xml::Element& element, const xml::Element& root, xml::Markup& markup) {
        std::string_view namespaceUri =
            valueOf(element, "xpathDefaultNamespace", valueOf(root, "xpathDefaultNamespace"));
        if (namespaceUri == "##defaultNamespace") {
            namespaceUri = element.namespaceOf("").value_or("");
        }
        std::erase_if(markup.attributes,
                      [](const auto& attribute) { return attribute.first == "xpathDefaultNamespace"; });
        if (!namespaceUri.empty()) {
            markup.set("xpathDefaultNamespace", std::string(namespaceUri));
        }
    }

    void writeOutDefaults(const xml::Element& element, bool isGlobal, xml::Markup& markup) {
        const xml::Element& root = *document_->tree->root();
        const std::string_view tag = element.name->local;
        const bool isLocalDeclaration =
            (tag == "element" || tag == "attribute") && element.attribute("name") != nullptr && !isGlobal;
        if (isLocalDeclaration && element.attribute("targetNamespace") == nullptr) {
            const std::string setting = std::string(tag) + "FormDefault";
            const std::string_view form = valueOf(root, setting, "unqualified");
            if (form != valueOf(*first_, setting, "unqualified")) {
                supply(element, "form", std::string(form), markup);
            }
        }
        writeOutBlockAndFinal(element, root, isGlobal, markup);
        if (element.attribute("xpath") != nullptr || element.attribute("test") != nullptr) {
            writeOutXPathNamespace(element, root, markup);
        }
        for (const char* name : {"xpath", "test", "value", "default", "fixed"}) {
            keepPrefixesIn(element, valueOf(element, name), markup);
        }
        if (tag == "complexType") {
            writeOutTypeDefaults(element, root, markup);
        }
    }

    static std::vector<xml::Markup>::iterator firstOf(std::vector<xml::Markup>& children,
                                                      const std::vector<std::string_view>& tags) {
        return std::ranges::find_if(children, [&](const xml::Markup& child) { return contains(tags, child.name); });
    }

    void writeOutTypeDefaults(const xml::Element& type, const xml::Element& root, xml::Markup& markup) {
        const auto isContent = [](const xml::Markup& child) {
            return child.name.ends_with("xContent") || child.name == "xs:simpleContent";
        };
        const auto content = std::ranges::find_if(markup.children, isContent);
        const bool isSimple = content != markup.children.end() && content->name == "xs:simpleContent";
        auto& body = (content != markup.children.end() ? content->children.back() : markup).children;

        if (!valueOf(root, "defaultAttributes").empty() &&
            !contains({"false", "0"}, valueOf(type, "defaultAttributesApply"))) {
            body.insert(firstOf(body, {"xs:anyAttribute", "xs:assert"}),
                        {"xs:attributeGroup", {{"ref", respelt(root, valueOf(root, "defaultAttributes"))}}});
        }
        const xml::Element* open = root.child(uri::xsd, "defaultOpenContent");
        if (open == nullptr || isSimple || firstOf(body, {"xs:openContent"}) != body.end()) {
            return;
        }
        const auto component = std::ranges::find(schema_.components, &type, [](const auto& each) {
            return each->kind == model::Kind::ComplexType ? each->syntax : nullptr;
        });
        if (component != schema_.components.end() && (*component)->as<model::ComplexType>()->openContent) {
            xml::Markup own = copy(*open);
            own.name = "xs:openContent";
            std::erase_if(own.attributes, [](const auto& attribute) { return attribute.first == "appliesToEmpty"; });
            body.insert(body.begin() + (firstOf(body, {"xs:annotation"}) != body.end() ? 1 : 0), std::move(own));
        }
    }

    const model::Schema& schema_;
    const std::string& target_;
    const std::map<const Component*, std::string>& replaced_;
    PrefixTable prefixes_;
    const xml::Element* first_ = nullptr;
    const model::SchemaDocument* document_ = nullptr;
    /// Where a redefinition refers to its original, and the new name of that.
    std::set<std::tuple<const xml::Document*, std::size_t, std::string>> originals_;
    std::set<const xml::Element*> holdersOfNames_;
    std::vector<xml::Markup> definitions_;
    std::set<std::string> imported_;
};

/// New names for the originals that redefinitions build on, which stay in the flattened schema.
std::map<const Component*, std::string> nameOriginals(const model::Schema& schema) {
    std::map<const Component*, std::string> names;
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

} // namespace

std::vector<GeneratedFile> flattenedFiles(const model::Schema& schema, const std::string& mainName) {
    FileNames names;
    std::map<std::string, std::string> fileOf;
    std::vector<std::string> targets;
    for (const auto& document : schema.documents) {
        if (!fileOf.contains(document->targetNamespace)) {
            fileOf[document->targetNamespace] =
                targets.empty() ? names.keep(mainName) : names.make(stemOf(document->source->path()), ".xsd");
            targets.push_back(document->targetNamespace);
        }
    }
    const auto originals = nameOriginals(schema);
    std::vector<const Component*> definitions = schema.globals;
    for (const model::Redefinition& redefinition : schema.redefinitions) {
        if (originals.contains(redefinition.original)) {
            definitions.push_back(redefinition.original);
        }
    }
    std::vector<GeneratedFile> files;
    for (const std::string& target : targets) {
        NamespaceFlattener flattener(schema, target, originals);
        for (const Component* definition : definitions) {
            if (definition->syntax != nullptr && definition->kind != model::Kind::IdentityConstraint &&
                definition->document->targetNamespace == target) {
                flattener.add(*definition);
            }
        }
        files.push_back({fileOf.at(target), flattener.finish(fileOf)});
    }
    return files;
}

} // namespace xsd::generate

namespace xsd {

Generated flatten(const Schema& schema) {
    const model::Schema& components = schema.loaded().components;
    Generated result{schema.status(), schema.diagnostics()};
    if (result.status == Status::Valid && !components.documents.empty()) {
        result.files = generate::flattenedFiles(
            components, generate::stemOf(components.documents.front()->source->path()) + ".xsd");
    }
    return result;
}

} // namespace xsd
