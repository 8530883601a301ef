#pragma once

#include "workspace/workspace.h"
#include "xsd/schema.h"

#include <optional>

namespace xsd::workspace {

struct RootElement {
    std::string namespaceUri;
    std::string local;
    /// The document has a DTD, and all of it could be read.
    bool hasWholeDtd = false;
};

/// What one text says about its role and its schema. Each fact is read when it is first needed, and then kept.
class DocumentFacts {
public:
    explicit DocumentFacts(SharedSource source) : source_(std::move(source)) {}

    const SharedSource& source() const { return source_; }
    /// Nothing if the text has no start tag.
    const std::optional<RootElement>& root(const Options& options);
    /// Empty if the options' stop token ends the search.
    const std::vector<Hint>& hints(const Options& options);
    /// `previous` stands where the root does not tell, so that a half-typed schema stays a schema.
    Role role(Role previous, const Options& options);

private:
    SharedSource source_;
    bool knowsRoot_ = false;
    std::optional<RootElement> root_;
    bool knowsHints_ = false;
    std::vector<Hint> hints_;
};

} // namespace xsd::workspace
