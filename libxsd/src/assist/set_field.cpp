#include "assist/field_syntax.h"
#include "assist/fields.h"
#include "assist/path_steps.h"
#include "assist/rename.h"
#include "datatypes/facet.h"
#include "model/derivation.h"
#include "present/labels.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::assist {
namespace {

std::vector<std::string> linesOf(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        if (!line.empty()) {
            lines.emplace_back(line);
        }
    }
    return lines;
}

class FieldSetter {
public:
    FieldSetter(EditBuilder& editing, const model::Schema& schema, const model::Component& component)
        : editing_(editing), schema_(schema), subject_(present::subjectOf(component)), syntax_(syntaxOf(component)) {}

    void set(std::string_view key, std::string_view value) {
        if (key == "name") {
            addRenaming(editing_, schema_, subject_, trimmed(value), {});
        } else if (key == "documentation") {
            setDocumentation(trimmed(value));
        } else if (key == "compositor") {
            editing_.renameTag(syntax_, xsdMarkup(syntax_, value).name);
        } else if (key == "base") {
            setBase(trimmed(value));
        } else if (key == "method") {
            setMethod(value);
        } else if (key == "selector" || key == "field") {
            std::vector<std::string> paths = linesOf(value);
            std::ranges::transform(paths, paths.begin(),
                                   [this](const std::string& path) { return withPrefixes(path); });
            setChildren(syntax_, key, paths);
        } else if (datatypes::findFacet(key, Version::Xsd11)) {
            setFacet(key, linesOf(value));
        } else {
            setAttribute(key, value);
        }
    }

private:
    std::string references(const xml::Element& element, model::SymbolSpace space, std::string_view typed) {
        std::string names;
        for (const std::string_view name : tokens(typed)) {
            names += (names.empty() ? "" : " ") + referToTyped(editing_, schema_, element, space, name);
        }
        return names;
    }

    /// The element on which the attribute is written; null if there is none.
    const xml::Element* holderOf(std::string_view key) const {
        if (key == "mixed") {
            return typeDefinedBy(syntax_);
        }
        return key == "itemType" || key == "memberTypes" ? derivationIn(syntax_) : &syntax_;
    }

    static std::string boundFrom(std::string_view key, std::string_view typed) {
        std::string value(key == "maxOccurs" && contains({"*", "n", "∞"}, typed) ? "unbounded" : typed);
        if (!std::ranges::all_of(value, isDigit) && (key == "minOccurs" || value != "unbounded")) {
            refuse(message("A bound is a whole number. The upper one may also be 'unbounded'"));
        }
        return value;
    }

    void setAttribute(std::string_view key, std::string_view typed) {
        const xml::Element* holder = holderOf(key);
        if (holder == nullptr) {
            refuse(message("This has no property %1", quote(key)));
        }
        const auto space = symbolSpaceNamedBy(*holder, key);
        std::string value = space ? references(*holder, *space, typed) : std::string(typed);
        if (key.ends_with("Occurs")) {
            value = boundFrom(key, trimmed(typed));
        }
        if (value.empty() || (key.ends_with("Occurs") && value == "1") || (key == "use" && value == "optional")) {
            editing_.removeAttribute(*holder, key);
            return;
        }
        editing_.setAttribute(*holder, key, value);
        if (key == "default" || key == "fixed") {
            editing_.removeAttribute(*holder, key == "fixed" ? "default" : "fixed");
        } else if (key == "type" && typeDefinedBy(syntax_) != nullptr) {
            editing_.removeAndCollapse(*typeDefinedBy(syntax_));
        }
    }

    void setDocumentation(std::string_view text) {
        const xml::Element* annotation = childNamed(syntax_, {"annotation"});
        const xml::Element* old = documentationIn(syntax_);
        xml::Markup fresh = xsdMarkup(syntax_, "documentation");
        fresh.text = text;
        if (text.empty() && old != nullptr) {
            editing_.removeAndCollapse(annotation->children.size() == 1 ? *annotation : *old);
        } else if (old != nullptr && old->hasText()) {
            requireSound(*old);
            const std::string_view raw = trimmed(sourceOf(*old).text({old->startTag.end, old->endTag.begin}));
            const auto begin = static_cast<std::size_t>(raw.data() - sourceOf(*old).text().data());
            editing_.replace(old->place({begin, begin + raw.size()}),
                             withLineEnding(xml::escapedFor(0, text), layoutOf(*old->document).lineEnding));
        } else if (old != nullptr) {
            editing_.replace(*old, *old, fresh);
        } else if (!text.empty()) {
            editing_.insert(annotation ? *annotation : syntax_, nullptr,
                            {annotation ? fresh : xsdMarkup(syntax_, "annotation", {}, {fresh})});
        }
    }

    bool isSimple(std::string_view written) const {
        const auto name = xml::splitQName(written);
        for (const model::Component* type : schema_.symbols(model::SymbolSpace::Type)) {
            if (type != nullptr && name && type->name->local == name->local &&
                syntax_.namespaceOf(name->prefix).value_or(type->name->namespaceUri) == type->name->namespaceUri) {
                return model::simpleTypeOf(*type->as<model::TypeDefinition>()) != nullptr;
            }
        }
        return false;
    }

    void setBase(std::string_view typed) {
        const xml::Element& type = *typeDefinedBy(syntax_);
        const xml::Element* derivation = derivationIn(syntax_);
        const std::string base = references(type, model::SymbolSpace::Type, typed);
        if (base.empty() && type.name->local == "simpleType") {
            refuse(message("A simple type must be based on another"));
        }
        if (derivation == nullptr) {
            if (!base.empty()) {
                derive(type, base);
            }
            return;
        }
        const xml::Element& content = *derivation->parent;
        if (base.empty()) {
            const auto children = derivation->children;
            if (children.empty()) {
                editing_.removeAndCollapse(content);
            } else {
                editing_.replace(content, content, copyOfRange(*children.front(), *children.back()));
            }
            return;
        }
        editing_.setAttribute(*derivation, "base", base);
        if (&content != &type) {
            editing_.renameTag(content, xsdMarkup(content, isSimple(base) ? "simpleContent" : "complexContent").name);
        } else if (const xml::Element* anonymous = childNamed(*derivation, {"simpleType"})) {
            editing_.removeAndCollapse(*anonymous);
        }
    }

    void derive(const xml::Element& type, const std::string& base) {
        const auto children = type.children.subspan(childNamed(type, {"annotation"}) != nullptr ? 1 : 0);
        xml::Markup content = xsdMarkup(type, isSimple(base) ? "simpleContent" : "complexContent", {},
                                        {xsdMarkup(type, "extension", {{"base", base}})});
        if (children.empty()) {
            insertInOrder(editing_, type, {content});
            return;
        }
        content.children.front().add(copyOfRange(*children.front(), *children.back()));
        editing_.replace(*children.front(), *children.back(), content);
    }

    /// A restriction must spell out the content that it keeps, so it starts with a copy of its base's.
    void setMethod(std::string_view method) {
        const xml::Element& derivation = *derivationIn(syntax_);
        const auto* type = subject_.kind == model::Kind::ComplexType ? &subject_ : present::typeOf(subject_);
        const auto* base = type->as<model::TypeDefinition>()->base->as<model::ComplexType>();
        if (method == "restriction" && derivation.children.empty() && base != nullptr && base->document != nullptr &&
            base->particle != nullptr) {
            xml::Markup sequence = xsdMarkup(derivation, "sequence");
            restate(*base->particle, sequence, derivation);
            editing_.replace(
                derivation, derivation,
                xsdMarkup(derivation, method, {{"base", std::string(valueOf(derivation, "base"))}}, {sequence}));
            return;
        }
        editing_.renameTag(derivation, xsdMarkup(derivation, method).name);
    }

    static void restate(const model::Particle& particle, xml::Markup& sequence, const xml::Element& scope) {
        const auto* group = particle.groupDefinition == nullptr ? particle.term->as<model::ModelGroup>() : nullptr;
        if (group != nullptr && group->compositor == model::Compositor::Sequence && particle.minOccurs == 1 &&
            particle.maxOccurs == 1) {
            for (const model::Particle* member : group->particles) {
                restate(*member, sequence, scope);
            }
        } else {
            sequence.add(copyOf(syntaxOf(particle), &scope));
        }
    }

    void setFacet(std::string_view tag, const std::vector<std::string>& values) {
        if (const xml::Element* restriction = derivationIn(syntax_)) {
            setChildren(*restriction, tag, values);
            return;
        }
        if (!values.empty()) {
            const std::string base = referTo(editing_, syntax_, *present::typeOf(subject_));
            editing_.removeAttribute(syntax_, "type");
            insertInOrder(editing_, syntax_,
                          {xsdMarkup(syntax_, "simpleType", {},
                                     {xsdMarkup(syntax_, "restriction", {{"base", base}}, markupOf(tag, values))})});
        }
    }

    std::vector<xml::Markup> markupOf(std::string_view tag, std::span<const std::string> values) const {
        std::vector<xml::Markup> children;
        for (const std::string& value : values) {
            children.push_back(xsdMarkup(syntax_, tag, {{std::string(valueAttributeOf(tag)), value}}));
        }
        return children;
    }

    /// Those at the start and the end that stay the same are left alone, with their documentation.
    void setChildren(const xml::Element& parent, std::string_view tag, std::span<const std::string> values) {
        const std::vector<const xml::Element*> all = childrenNamed(&parent, tag);
        std::span<const xml::Element* const> old = all;
        const auto has = [&](const xml::Element* child, std::string_view value) {
            const xml::Attribute* attribute = child->attribute(valueAttributeOf(tag));
            return attribute != nullptr && attribute->value == value;
        };
        while (!old.empty() && !values.empty() && has(old.back(), values.back())) {
            old = old.first(old.size() - 1);
            values = values.first(values.size() - 1);
        }
        const std::size_t shared = std::min(old.size(), values.size());
        for (std::size_t i = 0; i < old.size(); ++i) {
            if (i < shared) {
                editing_.setAttribute(*old[i], valueAttributeOf(tag), values[i]);
            } else {
                editing_.remove(*old[i]);
            }
        }
        if (values.size() > shared && all.empty()) {
            insertInOrder(editing_, parent, markupOf(tag, values));
        } else if (values.size() > shared) {
            editing_.insert(parent, old.empty() ? previousSibling(*all.front()) : old.back(),
                            markupOf(tag, values.subspan(shared)));
        }
    }

    /// Paths ignore the default namespace, which few authors expect.
    std::string withPrefixes(std::string path) {
        const std::string_view own = targetNamespaceOf(syntax_);
        const std::vector<WrittenStep> steps = writtenStepsOf(path);
        for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
            const std::string local = path.substr(step->local.begin, step->local.size());
            const bool isQualified = valueOf(*syntax_.document->root(), "elementFormDefault") == "qualified" ||
                                     schema_.element(schema_.names.find(own, local)) != nullptr;
            if (!step->attribute && !step->prefixed && local != "*" && isQualified) {
                path.insert(step->local.begin, editing_.prefixesOf(syntax_).prefixFor(&syntax_, own));
            }
        }
        return path;
    }

    EditBuilder& editing_;
    const model::Schema& schema_;
    const model::Component& subject_;
    const xml::Element& syntax_;
};

} // namespace

Change setField(const model::Schema& schema, const model::Component& component, std::string_view key,
                std::string_view value) {
    return attempt(&schema, message("Set %1", quote(key)),
                   [&](EditBuilder& editing) { FieldSetter(editing, schema, component).set(key, value); });
}

} // namespace xsd::assist
