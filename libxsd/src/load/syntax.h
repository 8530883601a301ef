#pragma once

#include "load/schema_node.h"
#include "xsd/options.h"

#include <memory_resource>
#include <vector>

namespace xsd::xml {
class Document;
}

namespace xsd::load {

/// A schema document as the vocabulary of one version sees it. The xml::Document must outlive it.
class SchemaSyntax {
public:
    SchemaSyntax(const xml::Document& document, Version version, const Options& options);

    /// The xs:schema element; null if the document has another root or none, or if a stop was requested.
    const SchemaNode* root() const { return root_; }
    /// Those of the XML parser, then those against the schema for schemas.
    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    /// Whether a fault may have hidden or swallowed a top-level definition.
    bool isDamaged() const { return damaged_; }
    /// In XSD 1.0: whether the document uses the syntax of 1.1, or asks for it with vc:minVersion.
    bool asksForVersion11() const { return asksForVersion11_; }

private:
    std::pmr::monotonic_buffer_resource arena_;
    const SchemaNode* root_ = nullptr;
    std::vector<Diagnostic> diagnostics_;
    bool damaged_ = false;
    bool asksForVersion11_ = false;
};

} // namespace xsd::load
