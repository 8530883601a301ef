#include "validate/instance.h"

#include "model/describe.h"
#include "validate/psvi_recorder.h"
#include "xml/characters.h"
#include "xml/conventions.h"
#include "xml/tree.h"

namespace xsd::validation {
namespace {

Message withPrefix(std::string_view prefix, const Name& name) {
    return quote(prefix.empty() ? std::string(name.local) : std::string(prefix) + ':' + std::string(name.local));
}

Message withNamespace(const Name& name) {
    return message("%1 (in %2)", quote(name.local), describeNamespace(name.namespaceUri));
}

/// What in the schema gives a local declaration its namespace.
Message describeForm(const model::Component& declaration) {
    const bool qualified = !declaration.name->namespaceUri.empty();
    if (declaration.syntax != nullptr && declaration.syntax->attribute("form") != nullptr) {
        return qualified ? message("its declaration says form=\"qualified\"")
                         : message("its declaration says form=\"unqualified\"");
    }
    const std::string_view setting =
        declaration.kind == model::Kind::Element ? "elementFormDefault" : "attributeFormDefault";
    return qualified ? message("the schema says %1=\"qualified\"", setting)
                     : message("it is declared locally, and the schema does not say %1=\"qualified\"", setting);
}

/// A DTD goes by names as they are written, so the namespace that the instance declares is beside the point.
Message describeWrongPrefix(const xml::QualifiedName& found, const model::Component& declaration) {
    const Place place = declaration.place;
    const std::string_view wanted = place ? place.source->text(place.span) : std::string_view();
    const auto parts = xml::splitQName(wanted);
    // A name that comes from a parameter entity has the place of the reference.
    if (!parts || parts->local != found.local) {
        return message("%1 must be written with the same prefix as in the DTD", quote(found.written));
    }
    if (parts->prefix.empty()) {
        return message("%1 must have no prefix: the DTD wants it written %2", quote(found.written), quote(wanted));
    }
    return message("%1 must be in the namespace of the prefix %2: the DTD wants it written %3", quote(found.written),
                   quote(parts->prefix), quote(wanted));
}

} // namespace

const Name* Instance::lookUpFirstTime(const xml::QualifiedName& name) {
    if (name.id >= names_.size()) {
        names_.resize(name.id + 1);
    }
    names_[name.id] = {schema_.names.find(name.namespaceUri, name.local), true};
    return names_[name.id].name;
}

Report Instance::error(std::string_view code, Span span, Message message) {
    ++faults_;
    if (recorder_ != nullptr) {
        recorder_->brokeRule(code);
    }
    return reporter_.error(code, place(span), std::move(message));
}

void Instance::noteFault() {
    ++faults_;
    if (recorder_ != nullptr) {
        recorder_->foundFault();
    }
}

void Instance::reportExhausted(const model::Test& test, Span span) const {
    if (!reporter_.stopped()) {
        reporter_.exceeded(&Limits::xpathSteps, place(span), message("The test %1 takes too long", quote(test.text)));
    }
}

Message Instance::elementName(const Name& name) const {
    if (reader_.namespaceOf({}) == name.namespaceUri) {
        return quote(name.local);
    }
    const auto prefix = name.namespaceUri.empty() ? std::nullopt : reader_.prefixOf(name.namespaceUri);
    return prefix ? withPrefix(*prefix, name) : withNamespace(name);
}

Message Instance::attributeName(const Name& name) const {
    if (name.namespaceUri.empty()) {
        return quote(name.local);
    }
    if (name.namespaceUri == uri::xml) {
        return withPrefix("xml", name);
    }
    for (const xml::NamespaceDeclaration& declaration : reader_.namespacesInScope()) {
        if (!declaration.prefix.empty() && declaration.uri == name.namespaceUri &&
            reader_.namespaceOf(declaration.prefix) == name.namespaceUri) {
            return withPrefix(declaration.prefix, name);
        }
    }
    return withNamespace(name);
}

bool Instance::isFirstConfusion(std::string_view found, std::string_view expected) {
    return confusions_.emplace(found, expected).second;
}

Message describeWrongNamespace(const xml::QualifiedName& found, const model::Component& declaration) {
    if (declaration.document != nullptr && declaration.document->dialect == model::Dialect::Dtd) {
        return describeWrongPrefix(found, declaration);
    }
    const Message actual = describeNamespace(found.namespaceUri);
    const std::string_view expectedUri = declaration.name->namespaceUri;
    const Message expected = describeNamespace(expectedUri);
    Message text = declaration.kind == model::Kind::Element
                       ? message("Element %1 is in %2, but must be in %3", quote(found.written), actual, expected)
                       : message("Attribute %1 is in %2, but must be in %3", quote(found.written), actual, expected);
    if (declaration.global || declaration.document == nullptr) {
        return text;
    }
    const std::string_view target = declaration.document->targetNamespace;
    const bool formDecides =
        expectedUri.empty() ? found.namespaceUri == target : found.namespaceUri.empty() && expectedUri == target;
    return formDecides ? message("%1: %2", text, describeForm(declaration)) : text;
}

Message describeNamespace(std::string_view namespaceUri) {
    // To a DTD, the prefix is all that counts.
    if (const std::string stem = xml::placeholderNamespace({}); namespaceUri.starts_with(stem)) {
        return message("the namespace of the prefix %1", quote(namespaceUri.substr(stem.size())));
    }
    return namespaceUri.empty() ? message("no namespace") : message("namespace %1", quote(namespaceUri));
}

void relateDeclaration(Report& report, const model::Component& component) {
    if (component.place) {
        report.related(component.place, message("The schema declares %1 here", model::describe(component)));
    }
}

} // namespace xsd::validation
