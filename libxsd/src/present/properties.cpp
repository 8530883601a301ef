#include "present/properties.h"

#include "model/describe.h"
#include "present/labels.h"
#include "support/message.h"

namespace xsd::present {

using namespace model;

namespace {

TextRun code(std::string_view text) {
    return {Message::verbatim(shortened(text, longestValue)), TextRun::Style::Code};
}

Message contentLabel(ComplexType::Content content) {
    switch (content) {
    case ComplexType::Content::Empty:
        return message("empty");
    case ComplexType::Content::Simple:
        return message("text only");
    case ComplexType::Content::ElementOnly:
        return message("elements only");
    case ComplexType::Content::Mixed:
        break;
    }
    return message("mixed: text and elements");
}

class PropertyWriter {
public:
    explicit PropertyWriter(std::size_t mostInherited) : mostInherited_(mostInherited) {}

    InspectorSection write(const Component& component) {
        const Component& subject = subjectOf(component);
        if (const TypeDefinition* type = typeOf(subject)) {
            add(message("Type"), {typeLink(*type)});
        }
        writeUse(component);
        writeIf(subject, &PropertyWriter::writeElement);
        writeIf(subject, &PropertyWriter::writeComplexType);
        writeIf(subject, &PropertyWriter::writeSimpleType);
        writeIf(subject, &PropertyWriter::writeWildcard);
        writeIf(subject, &PropertyWriter::writeIdentityConstraint);
        writeIf(subject, &PropertyWriter::writeNotation);
        writeIf(subject, &PropertyWriter::writeAssertion);
        writeIf(subject, &PropertyWriter::writeAlternative);
        writeScope(component, subject);
        return std::move(section_);
    }

private:
    template <class T>
    void writeIf(const Component& subject, void (PropertyWriter::*writer)(const T&)) {
        if (const T* typed = subject.as<T>()) {
            (this->*writer)(*typed);
        }
    }

    void add(Message label, TextRuns value) {
        if (!value.empty()) {
            section_.rows.push_back({{{std::move(label), TextRun::Style::Muted}}, std::move(value)});
        }
    }

    void addFlag(Message label, bool set) { add(std::move(label), set ? TextRuns{{message("yes")}} : TextRuns{}); }

    void addDerivations(Message label, DerivationSet set) {
        add(std::move(label), set.empty() ? TextRuns{} : TextRuns{{derivationsLabel(set)}});
    }

    void addValueConstraint(const ValueConstraint* constraint) {
        if (constraint != nullptr) {
            add(constraint->fixed ? message("Fixed") : message("Default"), {code(constraint->lexicalForm)});
        }
    }

    template <class T>
    void addLinks(Message label, const std::vector<const T*>& components) {
        TextRuns links;
        for (const T* component : components) {
            const auto* type = component->template as<TypeDefinition>();
            links.push_back(type != nullptr ? typeLink(*type) : linkTo(*component));
            links.back().newLine = true;
        }
        add(std::move(label), std::move(links));
    }

    /// A local declaration is selected in place of its particle or attribute use, which is then its parent.
    void writeUse(const Component& component) {
        const bool standsForParent = component.parent != nullptr && &subjectOf(*component.parent) == &component;
        const Component& holder = standsForParent ? *component.parent : component;
        if (const auto* particle = holder.as<Particle>()) {
            const std::string bounds = boundsLabel(*particle);
            add(message("Occurs"), {{bounds.empty() ? message("once") : toArgument(bounds)}});
        } else if (const auto* use = holder.as<AttributeUse>()) {
            add(message("Use"), {{use->required ? message("required") : message("optional")}});
            addValueConstraint(use->effectiveValueConstraint());
            addFlag(message("Inheritable"), use->inheritable);
        } else if (const auto* attribute = holder.as<AttributeDeclaration>()) {
            addValueConstraint(attribute->valueConstraint ? &*attribute->valueConstraint : nullptr);
            addFlag(message("Inheritable"), attribute->inheritable);
        }
    }

    void writeElement(const ElementDeclaration& element) {
        if (const auto* type = element.type->as<ComplexType>()) {
            add(message("Content"), {{contentLabel(type->content)}});
        }
        addValueConstraint(element.valueConstraint ? &*element.valueConstraint : nullptr);
        addFlag(message("Abstract"), element.abstract);
        addFlag(message("Nillable"), element.nillable);
        addDerivations(message("Block"), element.block);
        addDerivations(message("Final"), element.final);
        addLinks(message("Stands in for"), element.heads);
        addLinks(message("Constraints"), element.identityConstraints);
        for (const TypeAlternative* alternative : element.alternatives) {
            const TextRun condition = alternative->test ? code(alternative->test->text) : TextRun{message("otherwise")};
            TextRun type = typeLink(*alternative->type);
            type.newLine = true;
            add(message("Alternative"), {condition, type});
        }
    }

    void writeComplexType(const ComplexType& type) {
        add(message("Content"), {{contentLabel(type.content)}});
        addFlag(message("Abstract"), type.abstract);
        addDerivations(message("Block"), type.block);
        addDerivations(message("Final"), type.final);
        if (type.openContent) {
            add(message("Open content"), {{describe(type.openContent->wildcard->constraint)}});
        }
        std::size_t inherited = 0;
        for (const Assertion* assertion : type.assertions) {
            if (assertion->parent == &type || ++inherited <= mostInherited_) {
                add(message("Assertion"), {code(assertion->test.text)});
            } else {
                ++section_.omitted;
            }
        }
    }

    void writeSimpleType(const SimpleType& type) {
        if (type.variety == SimpleType::Variety::Atomic) {
            add(message("Variety"), {{message("atomic")}});
        }
        if (type.itemType != nullptr) {
            add(message("List of"), {typeLink(*type.itemType)});
        }
        addLinks(message("Union of"), type.memberTypes);
        addDerivations(message("Final"), type.final);
    }

    void writeWildcard(const Wildcard& wildcard) {
        add(message("Allows"), {{describe(wildcard.constraint)}});
        add(message("Processing"), {code(keyword(wildcard.processContents))});
    }

    void writeIdentityConstraint(const IdentityConstraint& constraint) {
        add(message("Selector"), {code(constraint.selector.text)});
        for (const PathExpression& field : constraint.fields) {
            add(message("Field"), {code(field.text)});
        }
        if (constraint.referencedKey != nullptr) {
            add(message("Refers to"), {linkTo(*constraint.referencedKey)});
        }
    }

    void writeNotation(const Notation& notation) {
        add(message("Public"), notation.publicId ? TextRuns{code(*notation.publicId)} : TextRuns{});
        add(message("System"), notation.systemId ? TextRuns{code(*notation.systemId)} : TextRuns{});
    }

    void writeAssertion(const Assertion& assertion) { add(message("Test"), {code(assertion.test.text)}); }

    void writeAlternative(const TypeAlternative& alternative) {
        add(message("Test"), alternative.test ? TextRuns{code(alternative.test->text)} : TextRuns{});
    }

    void writeScope(const Component& component, const Component& subject) {
        const Component* owner = component.parent;
        while (owner != nullptr && (owner->name == nullptr || owner->kind == Kind::AttributeUse)) {
            owner = owner->parent;
        }
        if (isReference(component)) {
            add(message("Refers to"), {linkTo(subject)});
        }
        if (owner != nullptr) {
            add(message("Within"), {linkTo(*owner)});
        }
        if (subject.name != nullptr) {
            const std::string_view uri = subject.name->namespaceUri;
            add(message("Namespace"), {{uri.empty() ? message("none") : toArgument(uri)}});
        }
    }

    std::size_t mostInherited_;
    InspectorSection section_{message("Properties")};
};

} // namespace

InspectorSection propertiesSection(const Component& component, std::size_t mostInherited) {
    return PropertyWriter(mostInherited).write(component);
}

TextRun typeLink(const TypeDefinition& type) {
    const Message label = typeLabel(type);
    return {.text = label.empty() ? message("anonymous") : label, .link = &type};
}

TextRuns valueConstraintRuns(const ValueConstraint& constraint) {
    return {{.text = constraint.fixed ? message("fixed") : message("default"), .style = TextRun::Style::Muted},
            code(constraint.lexicalForm)};
}

} // namespace xsd::present
