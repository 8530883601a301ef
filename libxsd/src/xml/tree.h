#pragma once

#include "support/place.h"
#include "xml/characters.h"
#include "xml/token.h"
#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <functional>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::xml {

class Document;
class Locator;
struct Dtd;

/// An element of a Document, which owns it and everything that it refers to. Comments and instructions are not kept.
struct Element {
    const Document* document = nullptr;
    /// In a translation, the file that its spans lie in. Otherwise null.
    const Source* origin = nullptr;
    /// Null for the root.
    const Element* parent = nullptr;
    const QualifiedName* name = nullptr;
    std::span<const Element* const> children;
    /// Without namespace declarations.
    std::span<const Attribute> attributes;
    std::span<const NamespaceDeclaration> namespaceDeclarations;
    /// The text before the first child, which is all of it in an element without children.
    std::string_view text;
    /// The text between this element's end and the next tag in its parent.
    std::string_view tail;

    /// From the start tag to the end tag, inclusive.
    Span span;
    Span startTag;
    /// The name within the start tag.
    Span nameSpan;
    /// Empty for <a/>, and where the end tag is missing.
    Span endTag;
    /// The first run of its own text that is not all white space, trimmed. Empty if there is none.
    Span firstText;
    /// Its position in document order, from 0.
    std::uint32_t index = 0;
    /// 1 for the root.
    std::uint32_t depth = 0;
    /// Its tags or its own content were not well-formed. That has been reported, so do not report what follows from it.
    bool repaired = false;

    bool is(std::string_view namespaceUri, std::string_view local) const { return name->is(namespaceUri, local); }
    bool hasText() const { return firstText.size() > 0; }
    /// The attribute of that name in no namespace, or null.
    const Attribute* attribute(std::string_view local) const;
    const Attribute* attribute(std::string_view namespaceUri, std::string_view local) const;
    /// The first child of that name, or null.
    const Element* child(std::string_view namespaceUri, std::string_view local) const;
    /// The text of the element and of all its descendants, in order.
    std::string textContent() const;

    /// The namespace of a prefix here. The empty prefix always has one, which may be empty.
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const;
    /// A prefix that is bound to the namespace here. The empty one is preferred.
    std::optional<std::string_view> prefixOf(std::string_view namespaceUri) const;
    /// The bindings that hold here, innermost first, without that of "xml".
    std::vector<NamespaceDeclaration> namespacesInScope() const;

    /// A span of this element's document.
    Place place(Span part) const;
};

/// A parsed document. Immutable, and safe to share between threads.
class Document {
public:
    /// Never null: broken text gives what could be made of it, and diagnostics. Of the options, the limits and the
    /// stop token apply. `depthLimit` names the limit on nesting. Without a locator, no external entity is read.
    static std::shared_ptr<const Document> parse(std::shared_ptr<const Source> source, const Options& options = {},
                                                 const Locator* locator = nullptr,
                                                 std::size_t Limits::* depthLimit = &Limits::depth);

    /// Parses text that was made from `source`. `relocate` gives each element and its attributes their places there.
    static std::shared_ptr<const Document>
    parseTranslation(std::string text, std::shared_ptr<const Source> source,
                     const std::function<void(Element&, std::span<Attribute>)>& relocate);

    bool isTranslation() const { return translation_ != nullptr; }

    const std::shared_ptr<const Source>& source() const { return source_; }
    /// Null if the text holds no element.
    const Element* root() const { return elements_.empty() ? nullptr : elements_.front(); }
    /// All elements in document order.
    std::span<const Element* const> elements() const { return elements_; }
    /// The innermost element whose span holds the offset, or null.
    const Element* elementAt(std::size_t offset) const;
    /// One more than the largest QualifiedName::id.
    std::size_t nameCount() const { return nameCount_; }

    /// What parsing found. Hand them on with Reporter::add().
    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    /// Valid if well-formed, else Invalid. After LimitExceeded or Cancelled, the tree is only the start of the text.
    Status status() const { return status_; }
    XmlVersion version() const { return version_; }
    /// Null without a document type declaration.
    const Dtd* dtd() const { return dtd_.get(); }

private:
    friend class TreeBuilder;

    std::shared_ptr<const Source> source_;
    std::shared_ptr<const Source> translation_;
    std::shared_ptr<const void> names_;
    std::shared_ptr<const Dtd> dtd_;
    std::pmr::monotonic_buffer_resource arena_;
    std::vector<const Element*> elements_;
    std::vector<Diagnostic> diagnostics_;
    std::size_t nameCount_ = 0;
    Status status_ = Status::Valid;
    XmlVersion version_ = XmlVersion::Xml10;
};

} // namespace xsd::xml
