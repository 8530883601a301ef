#include "validate/dtd_rules.h"

#include "model/dialect_rules.h"
#include "support/text.h"

#include <algorithm>

namespace xsd::validation {
namespace {

/// The name with each prefix that the DTD binds to its namespace.
std::vector<std::string> spellingsOf(const xml::QualifiedName& name, const xml::Conventions& conventions) {
    std::vector<std::string> spellings;
    for (const auto& [prefix, namespaceUri] : conventions.pinnedPrefixes) {
        if (namespaceUri == name.namespaceUri) {
            spellings.push_back(prefix + (prefix.empty() ? "" : ":") + std::string(name.local));
        }
    }
    return spellings;
}

} // namespace

DtdRules::DtdRules(const model::InstanceRules& rules, const xml::Reader& reader, Reporter& reporter)
    : rules_(rules), reader_(reader), reporter_(reporter) {
    if (!rules.dtd) {
        return;
    }
    for (const xml::ElementTypeDeclaration& declaration : rules.dtd->elementTypes) {
        declarations_.emplace(declaration.name, &declaration);
    }
}

void DtdRules::startElement(const xml::Token& tag, const model::TypeDefinition* type) {
    if (open_.empty()) {
        checkRoot(tag);
    } else {
        checkGapBefore(tag);
        open_.back().hasTextOrChildren = true;
    }
    const auto found = declarations_.find(tag.name->written);
    open_.push_back({tag.name->written, found != declarations_.end() ? found->second : nullptr});
    lastEnd_ = tag.span.end;
    OpenTag& element = open_.back();
    if (element.declaration != nullptr) {
        element.isEmpty = element.declaration->content == xml::ElementTypeDeclaration::Content::Empty;
        element.hasElementContent = element.declaration->content == xml::ElementTypeDeclaration::Content::Children;
        checkNamespaceDeclarations(tag);
    } else if (type != nullptr && model::dialectOf(*type) == model::Dialect::XSchema) {
        const auto* complexType = type->as<model::ComplexType>();
        element.isEmpty = complexType != nullptr && complexType->content == model::ComplexType::Content::Empty;
        element.hasElementContent =
            complexType != nullptr && complexType->content == model::ComplexType::Content::ElementOnly;
    } else if (rules_.dtd) {
        checkPrefix(tag);
    }
}

// VC: Element Valid. The components cannot tell two prefixes of one namespace apart.
void DtdRules::checkPrefix(const xml::Token& tag) {
    for (const std::string& other : spellingsOf(*tag.name, rules_.conventions)) {
        if (declarations_.contains(other) && !rules_.conventions.pinnedElements.contains(other)) {
            fail("vc-element-valid", tag.nameSpan,
                 message("The DTD wants %1 written %2", quote(tag.name->written), quote(other)));
            return;
        }
    }
}

// VC: Attribute Value Type, likewise.
void DtdRules::checkPrefix(const xml::Attribute& attribute) {
    for (const std::string& other : spellingsOf(*attribute.name, rules_.conventions)) {
        if (other != attribute.name->local && rules_.dtd->attribute(open_.back().name, other) != nullptr) {
            fail("vc-attribute-value-type", attribute.nameSpan,
                 message("The DTD wants %1 written %2", quote(attribute.name->written), quote(other)));
            return;
        }
    }
}

// VC: Root Element Type, and section 5.2.3 of XSchema.
void DtdRules::checkRoot(const xml::Token& tag) {
    const Message name = quote(tag.name->written);
    if (const auto doctype = reader_.dtd()) {
        if (doctype->rootName != tag.name->written) {
            fail("vc-root-element-type", tag.nameSpan,
                 message("The root is %1, but the DOCTYPE names %2", name, quote(doctype->rootName)));
        }
    } else if (rules_.roots && std::ranges::none_of(*rules_.roots, [&](const auto& root) {
                   return tag.name->is(root.first, root.second);
               })) {
        fail("vc-root-element-type", tag.nameSpan,
             message(
                 "%1 can be the root only if a DOCTYPE names it, or the XSchema declares it with Root=\"Recommended\"",
                 name));
    }
}

void DtdRules::checkNamespaceDeclarations(const xml::Token& tag) {
    using Default = xml::AttributeDefinition::Default;
    std::vector<std::string> written;
    for (const xml::NamespaceDeclaration& declaration : reader_.namespaceDeclarations()) {
        const std::string& name =
            written.emplace_back(declaration.prefix.empty() ? "xmlns" : "xmlns:" + std::string(declaration.prefix));
        const xml::AttributeDefinition* definition = rules_.dtd->attribute(tag.name->written, name);
        if (definition == nullptr) {
            fail("vc-attribute-value-type", declaration.span,
                 message("For a DTD, %1 is an attribute like any other, and %2 does not declare it", quote(name),
                         quote(tag.name->written)));
        } else if (definition->defaultKind == Default::Fixed && definition->defaultValue != declaration.uri) {
            fail("vc-fixed-attribute-default", declaration.span,
                 message("The DTD fixes %1 at %2", quote(name), quote(definition->defaultValue)));
        }
    }
    const auto list = rules_.dtd->attributeLists.find(tag.name->written);
    if (list == rules_.dtd->attributeLists.end()) {
        return;
    }
    for (const xml::AttributeDefinition& each : list->second.definitions) {
        if (each.defaultKind == Default::Required && (each.name == "xmlns" || each.name.starts_with("xmlns:")) &&
            std::ranges::count(written, each.name) == 0) {
            fail("vc-required-attribute", tag.nameSpan,
                 message("Element %1 lacks the required attribute %2", quote(tag.name->written), quote(each.name)));
        }
    }
}

void DtdRules::attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    if (outcome.declaration != nullptr && model::dialectOf(*outcome.declaration) == model::Dialect::XSchema) {
        checkXSchemaTokens(attribute, outcome);
    }
    const xml::AttributeDefinition* definition =
        rules_.dtd ? rules_.dtd->attribute(open_.back().name, attribute.name->written) : nullptr;
    if (definition == nullptr && rules_.dtd) {
        checkPrefix(attribute);
    }
    if (definition == nullptr || outcome.faulty) {
        return;
    }
    const bool isTokens = definition->type != xml::AttributeDefinition::Type::CData;
    const std::string_view literal = reader_.source().text(attribute.valueSpan);
    const bool wasTrimmed = isTokens && !attribute.defaulted && literal.size() != collapsed(literal).size();
    if (isTokens && attribute.value.find_first_of("\t\r\n") != npos) {
        fail("vc-name-token", attribute.valueSpan, message("In a DTD, only spaces can separate the names in a value"));
    } else if (reader_.isStandalone() && definition->externalMarkup && (attribute.defaulted || wasTrimmed)) {
        fail("vc-standalone", attribute.nameSpan,
             message("The document says that it is standalone, but the value of %1 depends on the external DTD",
                     quote(attribute.name->written)));
    }
}

// XML turns only literal tabs and line ends into spaces, so those that are left were written as references.
void DtdRules::checkXSchemaTokens(const xml::Attribute& attribute, const ItemOutcome& outcome) {
    const bool isCData = outcome.type->name != nullptr && outcome.type->name->local == "string";
    if (!isCData && !outcome.faulty && attribute.value.find_first_of("\t\r\n") != npos) {
        fail("vc-name-token", attribute.valueSpan,
             message("In XSchema, only spaces can separate the names in a value"));
    }
}

void DtdRules::leaf(const xml::Token& token) {
    OpenTag& parent = open_.back();
    if (token.event != xml::Event::Text) {
        return;
    }
    parent.hasTextOrChildren = true;
    if (token.whitespace && parent.hasElementContent) {
        const std::string_view written = reader_.source().text(token.span);
        if (written.find("&#") != npos || written.find("<![CDATA[") != npos) {
            fail("vc-element-valid", token.span,
                 message("A character reference or CDATA section is text, which %1 cannot hold", quote(parent.name)));
        } else if (reader_.isStandalone() && parent.declaration != nullptr && parent.declaration->externalMarkup) {
            fail("vc-standalone", token.span,
                 message("The document says that it is standalone, but only the external DTD says that this white "
                         "space does not count"));
        }
        lastEnd_ = token.span.end;
    }
}

/// Reports an empty CDATA section in element content. The reader gives no token for one, so it is sought in the text.
void DtdRules::checkGapBefore(const xml::Token& token) {
    const OpenTag& parent = open_.back();
    const Span gap{std::min(lastEnd_, token.span.begin), token.span.begin};
    if (parent.hasElementContent && reader_.source().text(gap) == "<![CDATA[]]>") {
        fail("vc-element-valid", gap,
             message("A character reference or CDATA section is text, which %1 cannot hold", quote(parent.name)));
    }
}

void DtdRules::endElement(const xml::Token& tag, const ItemOutcome& /*outcome*/) {
    const OpenTag& element = open_.back();
    checkGapBefore(tag);
    if (element.isEmpty && !element.hasTextOrChildren && lastEnd_ < tag.span.begin) {
        fail("vc-element-valid", {lastEnd_, tag.span.begin},
             message("%1 is declared %2, so it cannot hold even a comment or a reference", quote(element.name),
                     element.declaration != nullptr ? "EMPTY" : "Empty"));
    }
    lastEnd_ = tag.span.end;
    open_.pop_back();
}

} // namespace xsd::validation
