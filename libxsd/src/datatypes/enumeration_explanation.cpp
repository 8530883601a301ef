#include "datatypes/enumeration_explanation.h"

#include "datatypes/lexical_explanation.h"
#include "support/message.h"
#include "support/spelling.h"
#include "support/text.h"

namespace xsd::datatypes {
namespace {

constexpr std::size_t mostValuesListed = 8;

std::vector<std::string_view> textsOf(std::span<const Facet> enumerations) {
    std::vector<std::string_view> texts;
    for (const Facet& facet : enumerations) {
        texts.push_back(facet.text);
    }
    return texts;
}

/// Empty for a value that is no name.
std::vector<std::string_view> localNamesOf(std::span<const Facet> enumerations) {
    std::vector<std::string_view> names;
    for (const Facet& facet : enumerations) {
        const auto* name = std::get_if<QName>(&facet.value.data());
        names.push_back(name != nullptr ? std::string_view(name->local) : std::string_view());
    }
    return names;
}

/// The enumerated value that was probably meant, and how the text differs from it.
Message nearMiss(std::string_view text, std::span<const Facet> enumerations, Speller& speller) {
    WordList& values = speller.listOf(&enumerations.front().text, [&] { return textsOf(enumerations); });
    const std::string tidied = collapsed(text);
    if (tidied != text && values.find(tidied)) {
        return message("white space counts in this type; did you mean %1?", quote(tidied));
    }
    if (Message cause = deceptiveCharacter(text); !cause.empty()) {
        return cause;
    }
    const std::optional<std::size_t> closest = speller.closest(text, values);
    if (!closest) {
        return {};
    }
    const std::string_view meant = enumerations[*closest].text;
    if (asciiLowercase(meant) == asciiLowercase(text) && meant != text) {
        return message("values are case-sensitive; did you mean %1?", quote(meant));
    }
    return message("expected %1; did you mean %2?", allowedValues(enumerations), quote(meant));
}

Message describeNamespaceOf(const QName& name) {
    return name.namespaceUri.empty() ? message("no namespace") : message("namespace %1", quote(name.namespaceUri));
}

/// A name that is written as in the schema, but lies in another namespace.
Message namespaceMiss(const QName& name, std::span<const Facet> enumerations, Speller& speller) {
    const WordList& names = speller.listOf(&enumerations.front().value, [&] { return localNamesOf(enumerations); });
    const std::optional<std::size_t> allowed = names.find(name.local);
    if (!allowed) {
        return {};
    }
    return message("it is in %1, but the allowed name is in %2", describeNamespaceOf(name),
                   describeNamespaceOf(enumerations[*allowed].value.qName()));
}

} // namespace

Message allowedValues(std::span<const Facet> enumerations) {
    const std::size_t listed = enumerations.size() > mostValuesListed + 1 ? mostValuesListed : enumerations.size();
    std::vector<Message> values;
    for (const Facet& facet : enumerations.first(listed)) {
        values.push_back(quote(facet.text));
    }
    if (listed < enumerations.size()) {
        values.push_back(message("%1 more", enumerations.size() - listed));
    }
    return anyOf(std::move(values), mostValuesListed);
}

Message enumerationCause(std::span<const Facet> enumerations, const TypedValue& typed, const Context& context) {
    Speller ownSpeller;
    Speller& speller = context.speller() != nullptr ? *context.speller() : ownSpeller;
    Message cause;
    if (const auto* name = std::get_if<QName>(&typed.value.data())) {
        cause = namespaceMiss(*name, enumerations, speller);
    } else if (std::holds_alternative<std::string>(typed.value.data())) {
        cause = nearMiss(typed.normalized, enumerations, speller);
    }
    return cause.empty() ? message("expected %1", allowedValues(enumerations)) : cause;
}

} // namespace xsd::datatypes
