#pragma once

#include "model/components.h"
#include "xml/token.h"

namespace xsd::datatypes {
struct TypedValue;
}

namespace xsd::validation {

class TypeSelector;

/// What assessment found out about one element or attribute.
struct ItemOutcome {
    /// Both null if the item was not strictly assessed.
    const model::Component* declaration = nullptr;
    const model::TypeDefinition* type = nullptr;
    /// Null unless the item has a valid value of a simple type. It lives until the observer returns.
    const datatypes::TypedValue* value = nullptr;
    /// The default or fixed value, if the item took it for want of its own.
    const model::ValueConstraint* suppliedValue = nullptr;
    bool nil = false;
    bool faulty = false;
};

/// Follows an assessment event by event, skipped elements included.
class Observer {
public:
    virtual ~Observer() = default;

    /// Whether it reads TypedValue::value, which takes longer to build than all the rest.
    virtual bool needsValues() const { return false; }
    /// Whether leaf() must be told of text, which makes half of a typical document's events.
    virtual bool needsText() const { return true; }

    /// `type` is null if the element is skipped.
    virtual void startElement(const xml::Token& tag, const model::TypeDefinition* type) = 0;
    /// The element has type alternatives.
    virtual void typeChosen(const TypeSelector& /*selector*/) {}
    virtual void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) = 0;
    /// An attribute that only the schema supplies.
    virtual void defaultedAttribute(const Name& name, const ItemOutcome& outcome) = 0;
    /// Text, a comment or a processing instruction.
    virtual void leaf(const xml::Token& /*token*/) {}
    virtual void endElement(const xml::Token& tag, const ItemOutcome& outcome) = 0;
};

/// Tells two observers of each event.
class ObserverPair final : public Observer {
public:
    ObserverPair(Observer& first, Observer& second) : first_(first), second_(second) {}

    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override {
        first_.startElement(tag, type);
        second_.startElement(tag, type);
    }
    bool needsValues() const override { return first_.needsValues() || second_.needsValues(); }
    bool needsText() const override { return first_.needsText() || second_.needsText(); }
    void typeChosen(const TypeSelector& selector) override {
        first_.typeChosen(selector);
        second_.typeChosen(selector);
    }
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override {
        first_.attribute(attribute, outcome);
        second_.attribute(attribute, outcome);
    }
    void defaultedAttribute(const Name& name, const ItemOutcome& outcome) override {
        first_.defaultedAttribute(name, outcome);
        second_.defaultedAttribute(name, outcome);
    }
    void leaf(const xml::Token& token) override {
        first_.leaf(token);
        second_.leaf(token);
    }
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override {
        first_.endElement(tag, outcome);
        second_.endElement(tag, outcome);
    }

private:
    Observer& first_;
    Observer& second_;
};

} // namespace xsd::validation
