#pragma once

#include "model/components.h"
#include "xsd/diagnostic.h"
#include "xsd/psvi.h"
#include "xsd/source.h"

#include <cstdint>
#include <deque>
#include <limits>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::validation {

struct PsviDetails;

using xsd::Validity;
using Attempted = ValidationAttempted;

/// What assessment found out about one element or attribute. Its components belong to the schema.
struct PsviItem {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// An element from `<` to the end of its end tag; an attribute from its name to its closing quote.
    /// Empty, at the name of the owner's tag, for an attribute that the document does not spell out.
    Span span;
    /// The name in the start tag, or the attribute's name.
    Span nameSpan;
    /// An ElementDeclaration or an AttributeDeclaration; null if none governs the item.
    const model::Component* declaration = nullptr;
    /// The governing type, after xsi:type; null if there is none.
    const model::TypeDefinition* type = nullptr;
    /// The member of a union that accepted the value.
    const model::SimpleType* memberType = nullptr;
    /// The index of the parent element, or `none` for the root.
    std::uint32_t parent = none;
    /// These two are read through Psvi.
    std::uint32_t nameId = 0;
    std::uint32_t valueId = none;
    /// Among the siblings of the same name, from 1; 0 if it is the only one.
    std::uint32_t position = 0;
    Validity validity = Validity::NotKnown;
    Attempted attempted = Attempted::None;
    bool attribute = false;
    /// The value comes from the schema's default or fixed value.
    bool defaulted = false;
    bool nil = false;
};

/// The member of a union that has this datatype, at any depth; null if there is none.
const model::SimpleType* findMember(const model::SimpleType& type, const datatypes::Datatype& member);

/// The post-schema-validation infoset of one instance. Keep the schema alive while you use it.
class Psvi {
public:
    struct ItemName {
        std::string namespaceUri;
        /// As the instance writes it, with its prefix.
        std::string qualified;

        std::string_view local() const { return std::string_view(qualified).substr(qualified.find(':') + 1); }
    };

    /// In document order, each element followed by its attributes.
    const std::deque<PsviItem>& items() const { return items_; }
    const PsviItem* parent(const PsviItem& item) const;
    const ItemName& name(const PsviItem& item) const { return names_[item.nameId]; }
    /// Only an item with a valid value of a simple type has one, and one that took the default of mixed content.
    bool hasValue(const PsviItem& item) const { return item.valueId != PsviItem::none; }
    /// The [schema normalized value]; empty if there is none.
    std::string_view normalizedValue(const PsviItem& item) const;
    /// Which type alternative was chosen, and why; empty if the element has none.
    Message typeChoice(const PsviItem& item) const;

    /// The innermost element or attribute whose span holds the byte at `offset`; null outside the root.
    const PsviItem* itemAt(std::size_t offset) const;
    /// "/order/item[2]/qty" or "/order/@id", with the instance's prefixes.
    std::string path(const PsviItem& item) const;

    /// The rest of what the specification defines. Null unless Request::wantsPsviDetails was set.
    const PsviDetails* details() const { return details_.get(); }

private:
    friend class PsviBuilder;
    friend class PsviRecorder;

    std::deque<PsviItem> items_;
    std::vector<ItemName> names_;
    /// The values one after another, and where each ends.
    std::string values_;
    std::vector<std::size_t> valueEnds_;
    std::map<const PsviItem*, Message> typeChoices_;
    std::shared_ptr<PsviDetails> details_;
};

} // namespace xsd::validation
