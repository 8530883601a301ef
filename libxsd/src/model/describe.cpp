#include "model/describe.h"

#include "model/schema.h"
#include "support/message.h"
#include "support/text.h"
#include "xml/tree.h"

namespace xsd::model {
namespace {

std::string_view prefixFor(const Component& component) {
    const std::string_view namespaceUri = component.name->namespaceUri;
    if (component.syntax != nullptr) {
        if (const auto prefix = component.syntax->prefixOf(namespaceUri)) {
            return *prefix;
        }
    }
    if (namespaceUri == uri::xsd) {
        return "xs";
    }
    if (namespaceUri == uri::xsi) {
        return "xsi";
    }
    return namespaceUri == uri::xml ? "xml" : "";
}

Message describeAnonymousType(const Component& type) {
    const Component& parent = *type.parent;
    if (parent.kind == Kind::Element || parent.kind == Kind::Attribute) {
        return message("the type of %1", describe(parent));
    }
    if (parent.kind == Kind::ComplexType) {
        return message("the content of %1", describe(parent));
    }
    const Component* named = &parent;
    while (named->name == nullptr) {
        named = named->parent;
    }
    return message("a type within %1", describe(*named));
}

Message describeConstraint(const IdentityConstraint& constraint) {
    const Message name = quote(constraint.name->local);
    if (constraint.category == IdentityConstraint::Category::Unique) {
        return message("unique constraint %1", name);
    }
    return constraint.category == IdentityConstraint::Category::Key ? message("key %1", name)
                                                                    : message("keyref %1", name);
}

Message describeGroup(const ModelGroup& group) {
    if (group.compositor == Compositor::All) {
        return message("an 'all' group");
    }
    return group.compositor == Compositor::Choice ? message("a choice") : message("a sequence");
}

/// Joins the lines of each paragraph, since they were broken to suit the schema's indentation.
void appendParagraphs(std::string& result, std::string_view text) {
    bool startsParagraph = true;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1);
        const std::string line = collapsed(text.substr(0, end + 1));
        text.remove_prefix(end + 1);
        if (!line.empty()) {
            if (!result.empty()) {
                result += startsParagraph ? "\n\n" : " ";
            }
            result += line;
        }
        startsParagraph = line.empty();
    }
}

bool isScriptOrStyle(const xml::Element& element) {
    return element.name->local == "script" || element.name->local == "style";
}

/// The text content, with blank lines where HTML would start a new line.
void appendRunningText(std::string& text, const xml::Element& element) {
    static const std::vector<std::string_view> blocks =
        tokens("p br hr div li dt dd tr pre blockquote h1 h2 h3 h4 h5 h6");
    const bool isCell = element.name->local == "td" || element.name->local == "th";
    const char* const gap = contains(blocks, element.name->local) ? "\n\n" : "";
    text.append(gap).append(element.text);
    for (const xml::Element* child : element.children) {
        if (!isScriptOrStyle(*child)) {
            appendRunningText(text, *child);
        }
        text += child->tail;
    }
    text += isCell ? " " : gap;
}

/// Structured documentation, as in UBL, is a set of labelled fields; anything else is running text.
void appendDocumentation(std::string& result, const xml::Element& element) {
    const bool isProse = element.name->namespaceUri == "http://www.w3.org/1999/xhtml" || element.name->local == "p";
    if (isProse && isScriptOrStyle(element)) {
        return;
    }
    if (!element.hasText() && !element.children.empty()) {
        for (const xml::Element* child : element.children) {
            appendDocumentation(result, *child);
        }
    } else if (isProse || element.is(uri::xsd, "documentation")) {
        std::string text;
        appendRunningText(text, element);
        appendParagraphs(result, text);
    } else if (element.hasText()) {
        appendParagraphs(result, std::string(element.name->local) + ": " + std::string(trimmed(element.textContent())));
    }
}

} // namespace

const Component& globalOwner(const Component& component) {
    const Component* owner = &component;
    while (owner->parent != nullptr) {
        owner = owner->parent;
    }
    return *owner;
}

std::string displayName(const Component& component) {
    if (component.name == nullptr) {
        return {};
    }
    const std::string_view prefix = prefixFor(component);
    return std::string(prefix) + (prefix.empty() ? "" : ":") + std::string(component.name->local);
}

Message describe(const Component& component) {
    const Message name = quote(displayName(component));
    switch (component.kind) {
    case Kind::Element:
        return message("element %1", name);
    case Kind::Attribute:
    case Kind::AttributeUse:
        return message("attribute %1", name);
    case Kind::SimpleType:
    case Kind::ComplexType:
        return component.name != nullptr ? message("type %1", name) : describeAnonymousType(component);
    case Kind::GroupDefinition:
        return message("group %1", name);
    case Kind::AttributeGroup:
        return message("attribute group %1", name);
    case Kind::Notation:
        return message("notation %1", name);
    case Kind::IdentityConstraint:
        return describeConstraint(*component.as<IdentityConstraint>());
    case Kind::ModelGroup:
        return describeGroup(*component.as<ModelGroup>());
    case Kind::Particle: {
        const Particle& particle = *component.as<Particle>();
        return describe(particle.groupDefinition != nullptr ? *particle.groupDefinition : *particle.term);
    }
    case Kind::Wildcard:
        return message("a wildcard for %1", describe(component.as<Wildcard>()->constraint));
    case Kind::Assertion:
        return message("assertion %1", quote(collapsed(component.as<Assertion>()->test.text)));
    case Kind::TypeAlternative:
        break;
    }
    return message("an alternative of %1", describe(*component.parent));
}

Message describe(const NamespaceConstraint& constraint) {
    const bool listsNoNamespace = !constraint.namespaces.empty() && constraint.namespaces.front().empty();
    std::vector<Message> named;
    for (const std::string& namespaceUri : constraint.namespaces) {
        if (!namespaceUri.empty()) {
            named.push_back(quote(namespaceUri));
        }
    }
    if (named.empty()) {
        if (constraint.negated) {
            return listsNoNamespace ? message("any named namespace") : message("any namespace");
        }
        return listsNoNamespace ? message("no namespace") : message("an empty list of namespaces");
    }
    const Message listed = constraint.negated ? message("a namespace other than %1", allOf(std::move(named)))
                                              : message("namespace %1", anyOf(std::move(named)));
    return listsNoNamespace != constraint.negated ? message("%1 or no namespace", listed) : listed;
}

std::string documentation(const Component& component) {
    const xml::Element* annotation =
        component.syntax != nullptr ? component.syntax->child(uri::xsd, "annotation") : nullptr;
    std::string result;
    if (annotation != nullptr) {
        for (const xml::Element* child : annotation->children) {
            if (child->is(uri::xsd, "documentation")) {
                appendDocumentation(result, *child);
            }
        }
    }
    return result;
}

} // namespace xsd::model
