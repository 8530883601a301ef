#pragma once

#include "xsd/source.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace xsd::xml {

/// The name of an element or attribute as a document writes it, with its namespace resolved.
struct QualifiedName {
    std::string_view namespaceUri;
    std::string_view local;
    std::string_view prefix;
    /// "prefix:local", or the local name alone.
    std::string_view written;
    /// The same for all names of one document that have the same namespace and local name. Dense, from 0.
    std::uint32_t id = 0;

    bool is(std::string_view otherUri, std::string_view otherLocal) const {
        return local == otherLocal && namespaceUri == otherUri;
    }
};

struct Attribute {
    const QualifiedName* name = nullptr;
    /// Normalised as XML prescribes: references replaced, tabs and line ends turned into spaces.
    std::string_view value;
    Span nameSpan;
    /// Between the quotes.
    Span valueSpan;
    /// Supplied by the DTD. Both spans are then those of the element's name.
    bool defaulted = false;
    /// Its syntax was broken and has been reported, so the value is a guess.
    bool repaired = false;

    /// From the name to the closing quote.
    Span span() const { return {nameSpan.begin, valueSpan.end + (defaulted || repaired ? 0 : 1)}; }
};

/// An xmlns attribute.
struct NamespaceDeclaration {
    /// Empty for the default namespace.
    std::string_view prefix;
    /// Empty where the declaration removes a binding.
    std::string_view uri;
    /// From the name to the closing quote.
    Span span;
};

enum class Event : std::uint8_t { StartTag, EndTag, Text, Comment, ProcessingInstruction, End };

/// What a Reader has just read. Members that do not belong to the event hold leftovers.
struct Token {
    Event event = Event::End;
    /// Tags: the element is written <a/>. Its EndTag follows at once, with the same span.
    bool selfClosing = false;
    /// StartTag: the tag was broken, so that its name or attributes may not be what the author meant.
    /// EndTag: that, or the element's own content was broken, or its end tag was missing or misspelt.
    /// The fault has been reported; later stages should not complain about what follows from it.
    bool repaired = false;
    /// Text: it is all white space.
    bool whitespace = false;
    /// The whole tag, run of text, comment or instruction. An end tag that had to be made up has an empty span.
    /// Whatever comes from an entity has the span of the reference.
    Span span;
    /// Tags: the element's name, which lives as long as the reader.
    const QualifiedName* name = nullptr;
    /// Tags: the name within the tag. ProcessingInstruction: the target.
    Span nameSpan;
    /// StartTag: the attributes, without namespace declarations or duplicates. Valid until the next StartTag.
    std::span<const Attribute> attributes;
    /// Text: all the characters, references and CDATA sections up to the next other event, with line ends normalised.
    /// It is never empty, and stays valid across the tags that follow it, until the next Text is read.
    /// Comment and ProcessingInstruction: the content, valid until the next event.
    std::string_view text;
    /// ProcessingInstruction.
    std::string_view target;
};

} // namespace xsd::xml
