#pragma once

#include "validate/observer.h"
#include "validate/psvi.h"
#include "xml/reader.h"

#include <map>
#include <unordered_map>

namespace xsd::validation {

/// Records an assessment in a Psvi.
class PsviBuilder final : public Observer {
public:
    PsviBuilder(Psvi& psvi, const xml::Reader& reader) : psvi_(psvi), reader_(reader) {}

    bool needsText() const override { return false; }
    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override;
    void typeChosen(const TypeSelector& selector) override;
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override;
    void defaultedAttribute(const Name& name, const ItemOutcome& outcome) override;
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override;

private:
    struct OpenItem {
        std::uint32_t index = 0;
        bool isSkipped = false;
        /// Set if an alternative gives it the type xs:error. The assessor skips it then, but it is invalid.
        ItemOutcome refusal;
        /// Whether anything within it was assessed, and whether anything was not.
        bool someAssessed = false;
        bool someUnassessed = false;
    };

    /// The latest element of one name at one depth.
    struct Sibling {
        std::uint32_t parent = PsviItem::none;
        std::uint32_t index = 0;
    };

    /// The latest use of one name.
    struct WrittenName {
        const xml::QualifiedName* name = nullptr;
        std::uint32_t nameId = 0;
        /// A name seldom changes its depth, so this spares most searches in `siblings_`.
        std::size_t depth = 0;
        Sibling* sibling = nullptr;
    };

    PsviItem& add(std::uint32_t nameId, Span span, Span nameSpan);
    void addAttribute(std::uint32_t nameId, Span span, Span nameSpan, const ItemOutcome& outcome);
    void record(PsviItem& item, const ItemOutcome& outcome);
    void countInParent(Attempted attempted);
    void number(PsviItem& element, const xml::QualifiedName& name);
    std::uint32_t nameIdOf(const xml::QualifiedName& name);
    std::uint32_t nameIdOf(std::string_view namespaceUri, std::string qualified);

    Psvi& psvi_;
    const xml::Reader& reader_;
    std::vector<OpenItem> open_;
    /// By QualifiedName::id.
    std::vector<WrittenName> writtenNames_;
    std::map<std::pair<std::string_view, std::string>, std::uint32_t> names_;
    /// By depth and QualifiedName::id.
    std::unordered_map<std::uint64_t, Sibling> siblings_;
};

} // namespace xsd::validation
