#include "diagram/annotations.h"

#include "model/describe.h"
#include "model/schema.h"
#include "present/labels.h"
#include "support/text.h"

#include <algorithm>
#include <unordered_map>

namespace xsd::diagram {
namespace {

constexpr std::size_t documentationWidth = 44;
constexpr std::size_t documentationLines = 4;

void addWrapped(DiagramNode& node, std::string_view text) {
    std::vector<std::string> lines(1);
    for (const std::string_view word : tokens(text)) {
        if (!lines.back().empty() && characterCount(lines.back()) + characterCount(word) >= documentationWidth) {
            if (lines.size() == documentationLines) {
                lines.back() += " …";
                break;
            }
            lines.emplace_back();
        }
        lines.back().append(lines.back().empty() ? "" : " ").append(present::shortened(word, documentationWidth));
    }
    for (std::string& line : lines) {
        node.lines.push_back(Message::verbatim(std::move(line)));
    }
}

} // namespace

void markErrors(Drawing& drawing, const std::vector<Diagnostic>& diagnostics) {
    // The diagnostics of one file come in the order of their offsets.
    std::unordered_map<const Source*, std::vector<std::size_t>> offsets;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            offsets[diagnostic.location.source.get()].push_back(diagnostic.location.span.begin);
        }
    }
    const auto countIn = [&offsets](const model::SchemaDocument* document, Span span) -> std::size_t {
        const auto found = document != nullptr ? offsets.find(document->source.get()) : offsets.end();
        if (found == offsets.end()) {
            return 0;
        }
        return static_cast<std::size_t>(std::ranges::lower_bound(found->second, span.end) -
                                        std::ranges::lower_bound(found->second, span.begin));
    };
    for (DiagramNode& node : drawing.nodes) {
        node.errorCount = countIn(node.document, {0, npos});
        if (const model::Component* own = node.component) {
            const model::Component& subject = present::subjectOf(*own);
            node.errorCount += countIn(own->document, own->span);
            node.errorCount += &subject != own ? countIn(subject.document, subject.span) : 0;
        }
    }
}

void addDocumentation(Drawing& drawing) {
    for (DiagramNode& node : drawing.nodes) {
        if (node.component != nullptr && !isCompositor(node.shape)) {
            if (const std::string text = present::gistOf(*node.component); !text.empty()) {
                addWrapped(node, text);
            }
        }
    }
}

} // namespace xsd::diagram
