#include "load/attribute_values.h"

#include "datatypes/datatype.h"
#include "support/message.h"
#include "support/spelling.h"
#include "support/text.h"
#include "support/version_notes.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::load {
namespace {

using Fault = std::optional<ValueFault>;

class ValueCheck {
public:
    ValueCheck(const AttributeRule& rule, const SchemaNode& node, Version version)
        : rule_(rule), node_(node), version_(version) {}

    Fault check(std::string_view value) const {
        switch (rule_.kind) {
        case ValueKind::String:
        case ValueKind::Token:
            return std::nullopt;
        case ValueKind::NamespaceName:
            return value.empty() ? refuse(value, message("For no namespace, leave the attribute out")) : uri(value);
        case ValueKind::Uri:
            return uri(value);
        case ValueKind::NCName:
            return ncName(value);
        case ValueKind::QName:
            return qName(value);
        case ValueKind::QNames:
            return qNames(value);
        case ValueKind::Boolean:
            return value == "1" || value == "0" ? std::nullopt : keyword(value, {"true", "false"});
        case ValueKind::Count:
        case ValueKind::CountOrUnbounded:
            return count(value);
        case ValueKind::Keyword:
            return keyword(value, keywords());
        case ValueKind::KeywordSet:
            return value == "#all" ? std::nullopt : each(value, &ValueCheck::keywordOfSet);
        case ValueKind::Namespaces:
            return value == "##any" || value == "##other" ? std::nullopt : each(value, &ValueCheck::listedNamespace);
        case ValueKind::NotNamespaces:
            return value.empty() ? refuse(value, message("Name at least one namespace"))
                                 : each(value, &ValueCheck::listedNamespace);
        case ValueKind::NotQNames:
            break;
        }
        return each(value, &ValueCheck::disallowedName);
    }

private:
    Fault refuse(std::string_view piece, const Message& advice) const {
        const Message attribute = quote(nameOf(rule_.attribute));
        return ValueFault{"s4s-att-invalid-value", piece,
                          piece.empty() ? message("%1 cannot be empty. %2", attribute, advice)
                                        : message("%1 is not allowed in %2. %3", quote(piece), attribute, advice)};
    }

    Fault each(std::string_view list, Fault (ValueCheck::*checkItem)(std::string_view) const) const {
        for (const std::string_view item : tokens(list)) {
            if (Fault fault = (this->*checkItem)(item)) {
                return fault;
            }
        }
        return std::nullopt;
    }

    std::vector<std::string_view> keywords() const {
        std::vector<std::string_view> words = tokens(rule_.keywords);
        if (node_.construct == Construct::GlobalSimpleType && version_ == Version::Xsd10) {
            std::erase(words, "extension");
        }
        return words;
    }

    Fault keyword(std::string_view word, const std::vector<std::string_view>& words) const {
        return contains(words, word) ? std::nullopt : refuse(word, adviceAmong(word, words));
    }

    Fault keywordOfSet(std::string_view word) const {
        if (word == "#all") {
            return refuse(word, message("It must stand alone"));
        }
        std::vector<std::string_view> words = keywords();
        words.emplace_back("#all");
        Fault fault = keyword(word, words);
        if (fault) {
            fault->needsVersion11 = contains(tokens(rule_.keywords), word);
        }
        return fault;
    }

    Fault uri(std::string_view text) const {
        const bool isValid = datatypes::Datatype::builtin(datatypes::Builtin::AnyUri, version_)->accepts(text);
        return isValid ? std::nullopt : refuse(text, message("It is not a URI"));
    }

    Fault ncName(std::string_view text) const {
        if (xml::isNCName(text)) {
            return std::nullopt;
        }
        return refuse(text, xml::isQName(text) ? message("Write the name without a prefix")
                                               : message("A name starts with a letter or '_', and goes on with "
                                                         "letters, digits, '-', '_' and '.'"));
    }

    // src-qname
    Fault qName(std::string_view text) const {
        const std::optional<xml::QNameParts> parts = xml::splitQName(text);
        if (!parts) {
            return refuse(text, message("Expected a name, with or without a prefix"));
        }
        if (!node_.namespaceFor(parts->prefix)) {
            return ValueFault{"src-qname", parts->prefix,
                              message("The prefix %1 is not declared: add xmlns:%2=\"…\" to the schema element",
                                      quote(parts->prefix), parts->prefix)};
        }
        return std::nullopt;
    }

    Fault qNames(std::string_view list) const {
        Fault fault = each(list, &ValueCheck::qName);
        if (!fault && rule_.attribute == Attribute::SubstitutionGroup && version_ == Version::Xsd10) {
            if (tokens(list).size() > 1) {
                return ValueFault{"s4s-att-invalid-value", list, message(version11::severalHeads), true};
            }
            return qName(list);
        }
        return fault;
    }

    Fault count(std::string_view text) const {
        const bool mayBeUnbounded = rule_.kind == ValueKind::CountOrUnbounded;
        if ((mayBeUnbounded && text == "unbounded") ||
            datatypes::Datatype::builtin(datatypes::Builtin::NonNegativeInteger, version_)->accepts(text)) {
            return std::nullopt;
        }
        return refuse(text, mayBeUnbounded ? message("Expected a whole number from 0 up, or 'unbounded'")
                                           : message("Expected a whole number from 0 up"));
    }

    Fault listedNamespace(std::string_view item) const {
        if (rule_.kind == ValueKind::Namespaces && (item == "##any" || item == "##other")) {
            return refuse(item, message("It must stand alone"));
        }
        // A namespace name is a URI reference, which cannot hold '#' twice.
        return item.starts_with("##") ? keyword(item, {"##targetNamespace", "##local"}) : uri(item);
    }

    Fault disallowedName(std::string_view item) const {
        return item.starts_with('#') ? keyword(item, keywords()) : qName(item);
    }

    const AttributeRule& rule_;
    const SchemaNode& node_;
    Version version_;
};

} // namespace

std::optional<ValueFault> findValueFault(const AttributeRule& rule, std::string_view value, const SchemaNode& node,
                                         Version version) {
    return ValueCheck(rule, node, version).check(value);
}

Message adviceAmong(std::string_view written, const std::vector<std::string_view>& words) {
    if (const std::optional<std::size_t> closest = closestSpelling(written, words)) {
        return message("Did you mean %1?", quote(words[*closest]));
    }
    std::vector<Message> quoted(words.size());
    std::ranges::transform(words, quoted.begin(), quote);
    constexpr std::size_t mostListed = 14;
    return message("Expected %1", anyOf(std::move(quoted), mostListed));
}

} // namespace xsd::load
