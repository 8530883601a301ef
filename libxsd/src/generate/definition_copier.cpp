#include "generate/definition_copier.h"

#include "support/text.h"
#include "xml/tag_scanner.h"

#include <algorithm>

namespace xsd::generate {
namespace {

std::string_view settingOf(const xml::Element& element, std::string_view name, std::string_view otherwise = {}) {
    const xml::Attribute* attribute = element.attribute(name);
    return attribute != nullptr ? trimmed(attribute->value) : otherwise;
}

std::string xmlnsFor(std::string_view prefix) {
    return prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix);
}

void copyDeclarations(const xml::Element& element, xml::Markup& markup) {
    for (const xml::NamespaceDeclaration& declaration : element.namespaceDeclarations) {
        // Only XML 1.1 can take a prefix away, and nothing depends on that.
        if (declaration.prefix.empty() || !declaration.uri.empty()) {
            markup.set(xmlnsFor(declaration.prefix), std::string(declaration.uri));
        }
    }
}

/// An element without children, written around finished content.
std::string enclosed(const xml::Markup& empty, const std::string& content) {
    std::string text = write(empty);
    return content.empty() ? text : text.replace(text.size() - 2, 2, '>' + content + "</" + empty.name + '>');
}

/// The content of xs:documentation or xs:appinfo, as it is written unless that depends on the rest of its file.
std::string freeContentOf(const xml::Element& element) {
    const xml::Document& document = *element.document;
    if (document.dtd() == nullptr && !document.isTranslation()) {
        const bool isEmpty = element.endTag.size() == 0;
        return isEmpty ? ""
                       : withLineEnding(document.source()->text({element.startTag.end, element.endTag.begin}), "\n");
    }
    std::string text = xml::escapedFor(0, element.text);
    for (std::size_t index = 0; index <= element.children.size(); ++index) {
        for (const xml::Markup& comment : commentsBefore(element, index)) {
            text += comment.verbatim;
        }
        if (index < element.children.size()) {
            const xml::Element& child = *element.children[index];
            xml::Markup tag{std::string(child.name->written)};
            copyDeclarations(child, tag);
            for (const xml::Attribute& attribute : child.attributes) {
                tag.set(std::string(attribute.name->written), std::string(attribute.value));
            }
            text += enclosed(tag, freeContentOf(child)) + xml::escapedFor(0, child.tail);
        }
    }
    return text;
}

bool holdsFreeContent(const xml::Element& element) {
    return element.name->namespaceUri != uri::xsd || contains({"documentation", "appinfo"}, element.name->local);
}

/// The words of a `blockDefault` or `finalDefault` that are "#all" or among `applicable`.
std::string methodsAmong(std::string_view methods, const std::vector<std::string_view>& applicable) {
    std::string kept;
    for (const std::string_view method : tokens(methods)) {
        if (method == "#all" || contains(applicable, method)) {
            kept += kept.empty() ? "" : " ";
            kept += method;
        }
    }
    return kept;
}

/// Gives the copy an attribute that the original leaves to a default.
void supply(const char* name, std::string_view value, xml::Markup& markup) {
    if (markup.find(name) == nullptr) {
        markup.set(name, std::string(value));
    }
}

std::vector<xml::Markup>::iterator firstChildAmong(xml::Markup& parent, const std::vector<std::string_view>& tags) {
    return std::ranges::find_if(parent.children, [&](const xml::Markup& child) {
        return contains(tags, std::string_view(child.name).substr(child.name.find(':') + 1));
    });
}

/// The complex type whose particles and attributes are the children of this element, or null.
const xml::Element* typeWithBody(const xml::Element& element) {
    if (element.name->local == "complexType") {
        const bool isDerived =
            element.child(uri::xsd, "simpleContent") != nullptr || element.child(uri::xsd, "complexContent") != nullptr;
        return isDerived ? nullptr : &element;
    }
    const bool isDerivation = contains({"restriction", "extension"}, element.name->local) &&
                              contains({"simpleContent", "complexContent"}, element.parent->name->local);
    return isDerivation ? element.parent->parent : nullptr;
}

} // namespace

std::vector<xml::Markup> commentsIn(const xml::Document& document, Span gap) {
    std::vector<xml::Markup> comments;
    // What comes from an entity has the span of the reference, so such a gap may end before it begins.
    if (document.isTranslation() || gap.end <= gap.begin) {
        return comments;
    }
    std::string_view rest = document.source()->text(gap);
    for (std::size_t start = rest.find('<'); start != npos; start = rest.find('<')) {
        rest.remove_prefix(start);
        const std::string_view piece = rest.substr(0, std::max<std::size_t>(xml::opaqueMarkupLength(rest), 1));
        rest.remove_prefix(piece.size());
        const bool isInstruction = piece.starts_with("<?") && piece.ends_with("?>") && tokens(piece).front() != "<?xml";
        if (isInstruction || (piece.starts_with("<!--") && piece.ends_with("-->"))) {
            comments.push_back({.verbatim = withLineEnding(piece, "\n")});
        }
    }
    return comments;
}

std::vector<xml::Markup> commentsBefore(const xml::Element& parent, std::size_t index) {
    const std::size_t begin = index == 0 ? parent.startTag.end : parent.children[index - 1]->span.end;
    const std::size_t end = index == parent.children.size() ? parent.endTag.begin : parent.children[index]->span.begin;
    return commentsIn(*parent.document, {begin, end});
}

DefinitionCopier::DefinitionCopier(const model::Schema& schema, const std::string& target,
                                   const xml::Element& firstRoot, const Renamings& renamings, Reporter& reporter)
    : schema_(schema),
      target_(target),
      firstRoot_(firstRoot),
      reporter_(reporter),
      rootBindings_(bindingsAt(firstRoot)) {
    for (const auto& document : schema.documents) {
        if (document->targetNamespace == target && document->tree->root() != nullptr) {
            notePrefixesOf(*document->tree);
        }
    }
    for (const model::Reference& reference : schema.references) {
        const model::SchemaDocument* document = reference.from->document;
        if (document != nullptr && document->targetNamespace == target && renamings.contains(reference.to)) {
            originals_.emplace(reference.from->syntax->document, reference.place.span.begin,
                               renamings.at(reference.to));
        }
    }
    for (const auto& component : schema.components) {
        if (const auto* type = component->as<model::ComplexType>(); type != nullptr && type->openContent) {
            openTypes_.insert(type->syntax);
        }
    }
    takenIds_.emplace(settingOf(firstRoot, "id"));
}

DefinitionCopier::Bindings DefinitionCopier::bindingsAt(const xml::Element& element) {
    Bindings bindings;
    for (const xml::NamespaceDeclaration& declaration : element.namespacesInScope()) {
        if (!declaration.uri.empty()) {
            bindings.emplace(declaration.prefix, declaration.uri);
        }
    }
    bindings[""] = element.namespaceOf("").value_or("");
    return bindings;
}

void DefinitionCopier::notePrefixesOf(const xml::Document& document) {
    rootBindings_.merge(bindingsAt(*document.root()));
    for (const xml::Element* element : document.elements()) {
        for (const xml::NamespaceDeclaration& declaration : element->namespaceDeclarations) {
            meanings_[std::string(declaration.prefix)].insert(declaration.uri);
        }
        originalIds_.emplace(settingOf(*element, "id"));
    }
}

std::string DefinitionCopier::spell(std::string_view namespaceUri, std::string_view local) {
    if (namespaceUri.empty() || namespaceUri == uri::xml) {
        return (namespaceUri.empty() ? "" : "xml:") + std::string(local);
    }
    for (const auto& [prefix, bound] : rootBindings_) {
        if (!prefix.empty() && bound == namespaceUri && meanings_[prefix].size() <= 1) {
            return prefix + ':' + std::string(local);
        }
    }
    const std::string stem = namespaceUri == target_ ? "tns" : "ns";
    std::string prefix = stem;
    for (int number = 2; meanings_.contains(prefix) || !rootBindings_.emplace(prefix, namespaceUri).second; ++number) {
        prefix = stem + std::to_string(number);
    }
    return prefix + ':' + std::string(local);
}

xml::Markup DefinitionCopier::root() const {
    xml::Markup markup{std::string(firstRoot_.name->written)};
    for (const auto& [prefix, namespaceUri] : rootBindings_) {
        if (!namespaceUri.empty()) {
            markup.set(xmlnsFor(prefix), namespaceUri);
        }
    }
    if (!target_.empty()) {
        markup.set("targetNamespace", target_);
    }
    for (const xml::Attribute& attribute : firstRoot_.attributes) {
        if (!contains({"targetNamespace", "defaultAttributes"}, attribute.name->written)) {
            markup.set(std::string(attribute.name->written), std::string(attribute.value));
        }
    }
    return markup;
}

xml::Markup DefinitionCopier::copy(const xml::Element& element, const model::SchemaDocument& host) {
    hostRoot_ = host.tree->root();
    return copyInto(rootBindings_, element, true);
}

xml::Markup DefinitionCopier::copyInto(const Bindings& around, const xml::Element& element, bool isGlobal) {
    xml::Markup markup = copyWithoutPrefixes(element, isGlobal);
    for (const auto& [prefix, namespaceUri] : bindingsAt(element)) {
        const auto outer = around.find(prefix);
        if (outer == around.end() || outer->second != namespaceUri) {
            markup.set(xmlnsFor(prefix), namespaceUri);
        }
    }
    return markup;
}

xml::Markup DefinitionCopier::copyWithoutPrefixes(const xml::Element& element, bool isGlobal) {
    xml::Markup markup{std::string(element.name->written)};
    for (const xml::Attribute& attribute : element.attributes) {
        if (!attribute.name->is("", "id")) {
            markup.set(std::string(attribute.name->written), valueFor(element, attribute));
        } else if (identified_.insert(&element).second) {
            markup.set("id", freeId(element, attribute));
        }
    }
    if (holdsFreeContent(element)) {
        return markup;
    }
    for (std::size_t index = 0; index < element.children.size(); ++index) {
        std::ranges::move(commentsBefore(element, index), std::back_inserter(markup.children));
        const xml::Element& child = *element.children[index];
        xml::Markup& part = markup.add(copyWithoutPrefixes(child, false));
        copyDeclarations(child, part);
        if (holdsFreeContent(child)) {
            part.verbatim = enclosed(part, freeContentOf(child));
        }
    }
    std::ranges::move(commentsBefore(element, element.children.size()), std::back_inserter(markup.children));

    if (!isGlobal) {
        writeOutForm(element, markup);
    }
    writeOutBlockAndFinal(element, isGlobal, markup);
    const bool hasXPath = contains({"selector", "field", "assert", "assertion", "alternative"}, element.name->local);
    if (hasXPath && differsFromRoot("xpathDefaultNamespace", "##local")) {
        supply("xpathDefaultNamespace", settingOf(*hostRoot_, "xpathDefaultNamespace", "##local"), markup);
    }
    if (const xml::Element* type = typeWithBody(element)) {
        writeOutDefaultAttributes(*type, markup);
        writeOutOpenContent(*type, element, markup);
    }
    return markup;
}

std::string DefinitionCopier::freeId(const xml::Element& element, const xml::Attribute& attribute) {
    std::string wanted(trimmed(attribute.value));
    if (takenIds_.insert(wanted).second) {
        return wanted;
    }
    std::string id = wanted;
    for (int number = 2; originalIds_.contains(id) || !takenIds_.insert(id).second; ++number) {
        id = wanted + '-' + std::to_string(number);
    }
    reporter_.warning("conversion-loss", element.place(attribute.valueSpan),
                      message("Another document has the id %1 too, so this one becomes %2", quote(wanted), quote(id)));
    return id;
}

std::string_view DefinitionCopier::namespaceOfReference(const xml::Element& scope, std::string_view name) const {
    const std::size_t colon = name.find(':');
    const std::string_view namespaceUri = scope.namespaceOf(colon == npos ? "" : name.substr(0, colon)).value_or("");
    // A chameleon's names take the namespace that it is included in.
    const bool isChameleon = scope.document->root()->attribute("targetNamespace") == nullptr;
    return namespaceUri.empty() && isChameleon ? target_ : namespaceUri;
}

/// References change only if they are a chameleon's, or lead to the original of a redefinition.
std::string DefinitionCopier::valueFor(const xml::Element& element, const xml::Attribute& attribute) {
    if (!contains({"type", "base", "ref", "refer", "itemType", "memberTypes", "substitutionGroup", "notQName"},
                  attribute.name->written)) {
        return std::string(attribute.value);
    }
    const auto original = originals_.lower_bound({element.document, attribute.valueSpan.begin, {}});
    if (original != originals_.end() && std::get<0>(*original) == element.document &&
        attribute.valueSpan.contains(std::get<1>(*original))) {
        return spell(target_, std::get<2>(*original));
    }
    std::string names;
    for (const std::string_view name : tokens(attribute.value)) {
        const bool isInNoNamespace = name.find_first_of(":#") == npos && element.namespaceOf("").value_or("").empty();
        names += names.empty() ? "" : " ";
        names += isInNoNamespace ? spell(namespaceOfReference(element, name), name) : std::string(name);
    }
    return names;
}

bool DefinitionCopier::differsFromRoot(std::string_view setting, std::string_view otherwise) const {
    return settingOf(*hostRoot_, setting, otherwise) != settingOf(firstRoot_, setting, otherwise);
}

void DefinitionCopier::writeOutForm(const xml::Element& element, xml::Markup& markup) const {
    const std::string setting = std::string(element.name->local) + "FormDefault";
    if (element.attribute("name") != nullptr && element.attribute("targetNamespace") == nullptr &&
        differsFromRoot(setting, "unqualified")) {
        supply("form", settingOf(*hostRoot_, setting, "unqualified"), markup);
    }
}

void DefinitionCopier::writeOutBlockAndFinal(const xml::Element& element, bool isGlobal, xml::Markup& markup) const {
    const std::string_view tag = element.name->local;
    std::vector<std::string_view> methods{"extension", "restriction"};
    if (contains({"element", "complexType"}, tag) && element.attribute("name") != nullptr &&
        differsFromRoot("blockDefault")) {
        std::vector<std::string_view> blockable = methods;
        if (tag == "element") {
            blockable.emplace_back("substitution");
        }
        supply("block", methodsAmong(settingOf(*hostRoot_, "blockDefault"), blockable), markup);
    }
    if (tag == "simpleType") {
        methods = {"restriction", "list", "union"};
        if (schema_.version == Version::Xsd11) {
            methods.emplace_back("extension");
        }
    }
    if (contains({"element", "complexType", "simpleType"}, tag) && isGlobal && differsFromRoot("finalDefault")) {
        supply("final", methodsAmong(settingOf(*hostRoot_, "finalDefault"), methods), markup);
    }
}

void DefinitionCopier::writeOutDefaultAttributes(const xml::Element& type, xml::Markup& body) {
    const std::string_view name = settingOf(*hostRoot_, "defaultAttributes");
    if (name.empty() || contains({"false", "0"}, settingOf(type, "defaultAttributesApply"))) {
        return;
    }
    const std::string_view namespaceUri = namespaceOfReference(*hostRoot_, name);
    xml::Markup reference{spell(uri::xsd, "attributeGroup")};
    reference.set("ref", spell(namespaceUri, name.substr(name.find(':') + 1)));
    if (namespaceUri.empty()) {
        reference.set("xmlns", "");
    }
    body.children.insert(firstChildAmong(body, {"anyAttribute", "assert"}), std::move(reference));
}

void DefinitionCopier::writeOutOpenContent(const xml::Element& type, const xml::Element& holder, xml::Markup& body) {
    const xml::Element* open = hostRoot_->child(uri::xsd, "defaultOpenContent");
    if (open == nullptr || !openTypes_.contains(&type) || holder.child(uri::xsd, "openContent") != nullptr) {
        return;
    }
    xml::Markup own = copyInto(bindingsAt(holder), *open, false);
    own.name.replace(own.name.find(':') + 1, npos, "openContent");
    std::erase_if(own.attributes, [](const auto& attribute) { return attribute.first == "appliesToEmpty"; });
    const auto annotation = firstChildAmong(body, {"annotation"});
    body.children.insert(annotation != body.children.end() ? annotation + 1 : body.children.begin(), std::move(own));
}

} // namespace xsd::generate
