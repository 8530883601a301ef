#pragma once

#include "support/reporter.h"
#include "xml/characters.h"
#include "xml/token.h"

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace xsd::xml {

class Locator;
class Parser;
struct Conventions;
struct Dtd;

/// Where an element that lacks its end tag was probably meant to end.
struct LikelyEnd {
    /// The offset of the name in its start tag.
    std::size_t element = 0;
    /// The offset of the start tag that is more likely its sibling than its child.
    std::size_t before = 0;
};

/// Reads a document one event at a time, in memory that does not grow with its length.
///
///     Reader reader(*source, reporter, &locator);
///     const Token& token = reader.token();
///     while (reader.next() != Event::End) { ... }
///
/// Faults go to the reporter and reading goes on. Start and end tags are always balanced, there is at most one root,
/// and no text lies outside it. Only when Reporter::stopped() does End come while elements are open.
class Reader {
public:
    /// The arguments must outlive the reader. Without a locator, no external entity or DTD is read.
    Reader(const Source& source, Reporter& reporter, const Locator* locator = nullptr);
    Reader(const Reader&) = delete;
    Reader& operator=(const Reader&) = delete;
    ~Reader();

    Event next();
    /// Like next(), but passes over text that is all white space. This is the quick way through element-only content.
    Event nextSkippingWhitespace();
    /// Like next(), but passes over all text, whose faults it still reports. This is the quick way through mixed
    /// content.
    Event nextSkippingText();

    /// One object for the life of the reader, changed by each event.
    const Token& token() const { return *token_; }

    /// The number of open elements. At its StartTag and at its EndTag, an element counts as open.
    std::size_t depth() const;
    /// The namespace of a prefix in the innermost open element. The empty prefix always has one, which may be empty.
    /// The result lives as long as the reader.
    std::optional<std::string_view> namespaceOf(std::string_view prefix) const;
    /// A prefix that is bound to the namespace in the innermost open element. The empty one is preferred.
    std::optional<std::string_view> prefixOf(std::string_view namespaceUri) const;
    /// The declarations on the innermost open element.
    std::span<const NamespaceDeclaration> namespaceDeclarations() const;
    /// The declarations on all open elements, outermost first, so that later ones hide earlier ones.
    std::span<const NamespaceDeclaration> namespacesInScope() const;

    // These are known from the root's StartTag on.
    XmlVersion version() const;
    /// Null without a document type declaration. See xml/dtd.h.
    std::shared_ptr<const Dtd> dtd() const;
    bool isUnparsedEntity(std::string_view name) const;
    bool isStandalone() const;

    /// Call it before the first event. The conventions must outlive the reader.
    void follow(const Conventions& conventions);

    /// An element without an end tag swallows its later siblings, and a stream finds that out too late. After End,
    /// this says where such elements should have ended, going by indentation. If it is not empty, a second reader
    /// that is given it through assumeEnds() before its first event has the structure that the author meant.
    std::vector<LikelyEnd> likelyEnds() const;
    void assumeEnds(std::vector<LikelyEnd> ends);

    const Source& source() const;
    /// Keeps every QualifiedName and namespace name valid after the reader is gone.
    std::shared_ptr<const void> keepNames() const;

private:
    std::unique_ptr<Parser> parser_;
    const Token* token_;
};

} // namespace xsd::xml
