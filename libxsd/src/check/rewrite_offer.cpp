#include "check/rewrite_offer.h"

#include "content/notation.h"
#include "content/rewrite.h"
#include "support/text.h"
#include "xml/tree.h"

#include <algorithm>

namespace xsd::check {
namespace {

using content::Expression;

std::string_view indentationOf(const xml::Element& element) {
    const Source& source = *element.document->source();
    const std::string_view line = source.text(source.lineAt(element.span.begin));
    return line.substr(0, line.find_first_not_of(" \t"));
}

content::XsdStyle styleAround(const xml::Element& group) {
    const std::string_view text = group.document->source()->text(group.span);
    content::XsdStyle style{std::string(group.name->prefix) + (group.name->prefix.empty() ? "" : ":"), "", ""};
    const std::size_t quote = text.find_first_of("'\"");
    style.quote = quote != npos ? text[quote] : '"';
    if (const std::size_t lineEnd = text.find_first_of("\r\n"); lineEnd != npos) {
        const std::string_view outer = indentationOf(group);
        const std::string_view inner = indentationOf(*group.children.front());
        style.newLine =
            std::string(text.substr(lineEnd, text.substr(lineEnd).starts_with("\r\n") ? 2 : 1)).append(outer);
        style.indentation = inner.size() > outer.size() ? inner.substr(outer.size()) : "  ";
    }
    return style;
}

/// The particle's own text, with other bounds if need be.
std::string textOfLeaf(const Expression& leaf, char quote) {
    const xml::Element& element = *leaf.origin->syntax;
    const Source& source = *element.document->source();
    if (leaf.least == leaf.origin->minOccurs && leaf.most == leaf.origin->maxOccurs) {
        return std::string(source.text(element.span));
    }
    std::string text;
    std::size_t copied = element.span.begin;
    for (const xml::Attribute& attribute : element.attributes) {
        const bool isBound = attribute.name->is("", "minOccurs") || attribute.name->is("", "maxOccurs");
        text += isBound ? trimmed(source.text({copied, attribute.span().begin}))
                        : source.text({copied, attribute.span().end});
        copied = attribute.span().end;
    }
    return text.append(content::boundsAttributes(leaf, quote)).append(source.text({copied, element.span.end}));
}

/// Whether nothing but plain compositors and white space stands around the leaves, and those can be copied.
bool isReplaceable(const xml::Element& group) {
    const Source& source = *group.document->source();
    const auto isPlain = [](const xml::Attribute& attribute) { return attribute.name->local.ends_with("Occurs"); };
    if (!std::ranges::all_of(group.attributes, isPlain) || !group.namespaceDeclarations.empty() || group.repaired) {
        return false;
    }
    std::size_t end = group.startTag.end;
    for (const xml::Element* child : group.children) {
        const std::string_view tag = child->name->local;
        const xml::Attribute* most = child->attribute("maxOccurs");
        if (child->span.begin < end || !trimmed(source.text({end, child->span.begin})).empty() || tag == "annotation" ||
            child->attribute("id") != nullptr || (most != nullptr && trimmed(most->value) == "0") ||
            !source.text(child->span).starts_with('<') ||
            ((tag == "sequence" || tag == "choice") && !isReplaceable(*child))) {
            return false;
        }
        end = child->span.end;
    }
    return group.children.empty() || trimmed(source.text({end, group.endTag.begin})).empty();
}

void addRewrite(Report& report, const model::ModelGroup& group, Expression rewrite, bool takesBounds) {
    constexpr std::size_t longestShown = 300;
    const std::string notation = content::notationOf(&content::OwnedParticle(rewrite).particle(), longestShown).text;
    report.related(group.place, message("This accepts the same children, and is not ambiguous: %1", notation));
    if (group.syntax == nullptr || group.syntax->document->isTranslation() || !isReplaceable(*group.syntax)) {
        return;
    }
    if (!takesBounds && !rewrite.isOnce()) {
        rewrite = {.compositor = model::Compositor::Sequence, .members = {rewrite}};
    }
    const content::XsdStyle style = styleAround(*group.syntax);
    report.fix(
        message("Rewrite as %1", notation), group.syntax->place(group.syntax->span),
        content::xsdTextOf(rewrite, style, [&style](const Expression& leaf) { return textOfLeaf(leaf, style.quote); }));
}

} // namespace

void offerRewrite(Report& report, const content::ContentModel& model, const content::Ambiguity& ambiguity,
                  Version version, const std::stop_token& stop) {
    const content::ParticleTree& tree = model.tree();
    for (content::NodeId id = tree[ambiguity.first.node].parent; id != content::noNode; id = tree[id].parent) {
        if (stop.stop_requested()) {
            return;
        }
        const model::Particle& particle = *tree[id].particle;
        if (!tree.contains(id, ambiguity.second.node)) {
            continue;
        }
        // The bounds of a reference to a named group are not that group's to change.
        const bool takesBounds = particle.groupDefinition == nullptr;
        model::Particle bare;
        bare.term = particle.term;
        const model::Particle& group = takesBounds ? particle : bare;
        if (content::findAmbiguities(content::ContentModel(group), version, 1).empty()) {
            continue;
        }
        if (const auto rewrite = content::findUnambiguousRewrite(content::expressionOf(group), version)) {
            addRewrite(report, *particle.term->as<model::ModelGroup>(), *rewrite, takesBounds);
            return;
        }
    }
}

} // namespace xsd::check
