#pragma once

#include "model/schema.h"
#include "support/reporter.h"
#include "validate/observer.h"
#include "xml/dtd.h"
#include "xml/reader.h"

namespace xsd::validation {

/// XML's validity constraints on an instance that no component can express: the root's name, the declaration of
/// xmlns attributes, what EMPTY and element content may hold, and the standalone declaration.
class DtdRules final : public Observer {
public:
    DtdRules(const model::InstanceRules& rules, const xml::Reader& reader, Reporter& reporter);

    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override;
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override;
    void defaultedAttribute(const Name& /*name*/, const ItemOutcome& /*outcome*/) override {}
    void leaf(const xml::Token& token) override;
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override;

private:
    struct OpenTag {
        std::string_view name;
        const xml::ElementTypeDeclaration* declaration = nullptr;
        /// These two hold under an XSchema too, which has no `declaration`.
        bool isEmpty = false;
        bool hasElementContent = false;
        /// The validator itself reports these in an EMPTY element.
        bool hasTextOrChildren = false;
    };

    void checkRoot(const xml::Token& tag);
    void checkPrefix(const xml::Token& tag);
    void checkPrefix(const xml::Attribute& attribute);
    void checkNamespaceDeclarations(const xml::Token& tag);
    void checkXSchemaTokens(const xml::Attribute& attribute, const ItemOutcome& outcome);
    void checkGapBefore(const xml::Token& token);
    void fail(std::string_view code, Span span, Message text) {
        reporter_.error(code, {&reader_.source(), span}, std::move(text));
    }

    const model::InstanceRules& rules_;
    const xml::Reader& reader_;
    Reporter& reporter_;
    std::map<std::string_view, const xml::ElementTypeDeclaration*> declarations_;
    std::vector<OpenTag> open_;
    std::size_t lastEnd_ = 0;
};

} // namespace xsd::validation
