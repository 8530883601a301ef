#pragma once

#include "assist/change.h"
#include "model/schema.h"

/// What a diagram does to a schema: adding, deleting and moving its parts.
namespace xsd::assist {

enum class Part : std::uint8_t {
    Element,
    ElementReference,
    Attribute,
    Sequence,
    Choice,
    All,
    Any,
    AnyAttribute,
    GroupReference,
    AttributeGroupReference,
    Key,
    Unique,
    KeyRef,
    Assertion,
};

enum class Where : std::uint8_t { Inside, Before, After };

/// `text` is the name, the name referred to, or the test. What goes inside an element goes into its type, and the
/// type and compositor around it are made if need be.
Change addPart(const model::Schema& schema, const model::Component& target, Where where, Part part,
               std::string_view text);

/// Adds an element, an attribute, a type, a group or an attribute group at the top level.
Change addGlobal(const model::Schema& schema, const model::SchemaDocument& document, model::Kind kind,
                 std::string_view name);

/// Includes or imports the other file, whichever its target namespace calls for.
Change addComposition(const model::Schema& schema, const model::SchemaDocument& document,
                      const std::shared_ptr<const Source>& other);

/// Refuses a component that others refer to.
Change removePart(const model::Schema& schema, const model::Component& component);

Change movePart(const model::Schema& schema, const model::Component& component, const model::Component& target,
                Where where);

/// One place earlier or later among its siblings.
Change shiftPart(const model::Schema& schema, const model::Component& component, bool later);

/// The component's text as a document of its own, for the clipboard. Empty if it has none.
std::string copyPart(const model::Component& component);

Change pastePart(const model::Schema& schema, const model::Component& target, Where where, std::string text);

} // namespace xsd::assist
