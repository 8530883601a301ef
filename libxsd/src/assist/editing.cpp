#include "assist/editing.h"

#include "support/assertion.h"
#include "support/text.h"

#include <algorithm>
#include <tuple>

namespace xsd::assist {
namespace {

xml::Layout onOneLine(const xml::Layout& layout) {
    return {"", "", layout.quote};
}

/// A comment on the rest of the line is about the element, and stays with it.
std::size_t endWithComment(const xml::Element& element) {
    const std::string_view text = sourceOf(element).text();
    const std::string_view line =
        text.substr(element.span.end, text.find_first_of("\r\n", element.span.end) - element.span.end);
    const std::size_t close = line.find("-->");
    return element.span.end + (trimmed(line).starts_with("<!--") && close != npos ? close + 3 : 0);
}

bool hasBlankLineBefore(const xml::Element& element) {
    const Source& source = sourceOf(element);
    return std::ranges::count(source.text({startOfSpaceBefore(source.text(), element.span.begin), element.span.begin}),
                              '\n') > 1;
}

bool holdsNames(const xml::Element& element, const xml::Attribute& attribute) {
    return attribute.name->is(uri::xsi, "type") ||
           (element.name->namespaceUri == uri::xsd &&
            contains({"type", "ref", "base", "itemType", "memberTypes", "substitutionGroup", "refer", "notQName"},
                     attribute.name->local));
}

bool isUnprefixed(std::string_view name) {
    return name.find(':') == npos;
}

bool holdsUnprefixedName(const xml::Element& element) {
    const auto isUnprefixedReference = [&](const xml::Attribute& attribute) {
        return holdsNames(element, attribute) && std::ranges::any_of(tokens(attribute.value), isUnprefixed);
    };
    return element.name->prefix.empty() || std::ranges::any_of(element.attributes, isUnprefixedReference);
}

bool usesPrefix(const xml::Element& element, std::string_view prefix) {
    return prefix.empty()
               ? std::ranges::any_of(subtreeOf(element), [](auto each) { return holdsUnprefixedName(*each); })
               : sourceOf(element).text(element.span).find(std::string(prefix) + ':') != npos;
}

void carryNamespaces(EditBuilder& editing, const xml::Element& element, const xml::Element* destination) {
    std::vector<xml::NamespaceDeclaration> bindings = element.namespacesInScope();
    if (std::ranges::none_of(bindings, [](const auto& binding) { return binding.prefix.empty(); })) {
        bindings.emplace_back();
    }
    for (const xml::NamespaceDeclaration& binding : bindings) {
        const bool isOwn = binding.span.size() > 0 && element.startTag.contains(binding.span.begin);
        const bool holdsThere =
            destination != nullptr ? destination->namespaceOf(binding.prefix) == binding.uri : binding.uri.empty();
        if (isOwn && holdsThere) {
            editing.removeFromTag(element, binding.span);
        } else if (!isOwn && !holdsThere && usesPrefix(element, binding.prefix)) {
            editing.setAttribute(element, binding.prefix.empty() ? "xmlns" : "xmlns:" + std::string(binding.prefix),
                                 binding.uri);
        }
    }
}

} // namespace

std::string applied(const Source& source, const std::vector<TextEdit>& edits) {
    std::string text;
    std::size_t copied = 0;
    for (const TextEdit& edit : edits) {
        if (edit.location.source->path() == source.path()) {
            XSD_ASSERT(edit.location.span.begin >= copied, continue);
            text.append(source.text({copied, edit.location.span.begin})).append(edit.text);
            copied = edit.location.span.end;
        }
    }
    return text.append(source.text().substr(copied));
}

void requireSound(const xml::Element& element) {
    const Source& source = sourceOf(element);
    if (element.document->isTranslation()) {
        refuse(message("A file of this schema is in an older language. Convert it to XSD first"));
    }
    if (element.document->status() != Status::Valid) {
        refuse(message("%1 is not well-formed. Mend that first",
                       quote(source.path().substr(source.path().find_last_of('/') + 1))));
    }
    if (!source.text(element.span).starts_with('<')) {
        refuse(message("%1 comes from an entity, so it can only be edited there", quote(element.name->written)));
    }
}

void EditBuilder::replace(Place place, std::string text) {
    if (place.source->text(place.span) != text) {
        edits_.push_back({{place.source->shared_from_this(), place.span}, std::move(text)});
    }
}

void EditBuilder::setAttribute(const xml::Element& element, std::string_view name, std::string_view value) {
    requireSound(element);
    if (const xml::Attribute* attribute = element.attribute(name); attribute != nullptr && !attribute->defaulted) {
        setValue(element, *attribute, value);
        return;
    }
    const char mark = layoutOf(*element.document).quote;
    // By custom, a declaration starts with its name.
    const std::size_t at = name == "name" || name == "ref" ? element.nameSpan.end : endOfAttributes(element);
    replace(element.place({at, at}), ' ' + std::string(name) + '=' + mark + xml::escapedFor(mark, value) + mark);
}

void EditBuilder::setValue(const xml::Element& element, const xml::Attribute& attribute, std::string_view value) {
    requireSound(element);
    replace(element.place(attribute.valueSpan),
            xml::escapedFor(sourceOf(element).text()[attribute.valueSpan.end], value));
}

void EditBuilder::removeAttribute(const xml::Element& element, std::string_view name) {
    if (const xml::Attribute* attribute = element.attribute(name); attribute != nullptr && !attribute->defaulted) {
        removeFromTag(element, attribute->span());
    }
}

void EditBuilder::removeFromTag(const xml::Element& element, Span span) {
    requireSound(element);
    replace(element.place({startOfSpaceBefore(sourceOf(element).text(), span.begin), span.end}), "");
}

void EditBuilder::renameTag(const xml::Element& element, const std::string& written) {
    requireSound(element);
    replace(element.place(element.nameSpan), written);
    if (element.endTag.size() > 0) {
        replace(element.place({element.endTag.begin + 2, element.endTag.begin + 2 + element.nameSpan.size()}), written);
    }
}

void EditBuilder::insert(const xml::Element& parent, const xml::Element* after,
                         const std::vector<xml::Markup>& children) {
    XSD_ASSERT(after == nullptr || after->parent == &parent, return);
    requireSound(after != nullptr ? *after : parent);
    const Source& source = sourceOf(parent);
    const xml::Element* sibling = after != nullptr || parent.children.empty() ? after : parent.children.front();
    const auto model = indentationBefore(source, (sibling != nullptr ? *sibling : parent).span.begin);
    const xml::Layout layout =
        model && !parent.hasText() ? layoutOf(*parent.document) : onOneLine(layoutOf(*parent.document));
    const std::string outer = layout.lineEnding.empty() ? "" : *model;
    const std::string indentation = sibling != nullptr ? outer : outer + layout.step;
    const bool isSpaced = after != nullptr && parent.parent == nullptr && hasBlankLineBefore(*after);
    std::string text;
    for (const xml::Markup& child : children) {
        text +=
            (isSpaced ? layout.lineEnding : "") + layout.lineEnding + indentation + write(child, layout, indentation);
    }
    const Span content{parent.startTag.end, std::max(parent.startTag.end, parent.endTag.begin)};
    if (parent.endTag.size() == 0) {
        const Span closer{endOfAttributes(parent), parent.span.end};
        replace(parent.place(closer),
                '>' + text + layout.lineEnding + outer + "</" + std::string(parent.name->written) + '>');
    } else if (trimmed(source.text(content)).empty()) {
        replace(parent.place(content), text + layout.lineEnding + outer);
    } else {
        const std::size_t at = after != nullptr ? endWithComment(*after) : content.begin;
        replace(parent.place({at, at}), text);
    }
}

void EditBuilder::replace(const xml::Element& first, const xml::Element& last, const xml::Markup& markup) {
    requireSound(first);
    const auto indentation = indentationBefore(sourceOf(first), first.span.begin);
    const xml::Layout layout = layoutOf(*first.document);
    replace(first.place({first.span.begin, last.span.end}),
            write(markup, indentation ? layout : onOneLine(layout), indentation.value_or("")));
}

void EditBuilder::remove(const xml::Element& element) {
    XSD_ASSERT(element.parent != nullptr, return);
    requireSound(element);
    const bool keepsSpace = element.parent->hasText() || endWithComment(element) != element.span.end;
    const std::size_t begin =
        keepsSpace ? element.span.begin : startOfSpaceBefore(sourceOf(element).text(), element.span.begin);
    replace(element.place({begin, element.span.end}), "");
}

void EditBuilder::removeAndCollapse(const xml::Element& element) {
    requireSound(element);
    const xml::Element& parent = *element.parent;
    const Source& source = sourceOf(element);
    if (parent.parent != nullptr &&
        trimmed(source.text({parent.startTag.end, parent.endTag.begin})) == source.text(element.span)) {
        replace(parent.place({parent.startTag.end - 1, parent.span.end}), "/>");
    } else {
        remove(element);
    }
}

Prefixes& EditBuilder::prefixesOf(const xml::Element& element) {
    return prefixes_.try_emplace(element.document, schema_).first->second;
}

Change EditBuilder::finish(Message title) {
    for (const auto& [document, prefixes] : prefixes_) {
        const xml::Element& root = *document->root();
        const auto declarations = root.namespaceDeclarations;
        const std::size_t at = declarations.empty() ? endOfAttributes(root) : declarations.back().span.end;
        const auto indentation =
            declarations.empty() ? std::nullopt : indentationBefore(sourceOf(root), declarations.back().span.begin);
        const xml::Layout layout = layoutOf(*document);
        replace(root.place({at, at}),
                prefixes.declarations(layout.quote, indentation ? layout.lineEnding + *indentation : " "));
    }
    const auto keyOf = [](const TextEdit& edit) {
        return std::tie(edit.location.source->path(), edit.location.span.begin, edit.location.span.end);
    };
    std::ranges::stable_sort(edits_, {}, keyOf);
    Change change{{std::move(title)}};
    std::ptrdiff_t growth = 0;
    for (TextEdit& edit : edits_) {
        const TextEdit* previous = change.fix.edits.empty() ? nullptr : &change.fix.edits.back();
        const bool isSameFile =
            previous != nullptr && previous->location.source->path() == edit.location.source->path();
        // A document that is included under two namespaces is reached twice.
        if (isSameFile && keyOf(*previous) == keyOf(edit) && previous->text == edit.text) {
            continue;
        }
        if (isSameFile && edit.location.span.begin < previous->location.span.end) {
            refuse(message("This would change one piece of text in two ways"));
        }
        growth = isSameFile ? growth : 0;
        if (const std::size_t mark = edit.text.find(focusMark); mark != npos && change.focusPath.empty()) {
            change.focusPath = edit.location.source->path();
            change.focusOffset = edit.location.span.begin + static_cast<std::size_t>(growth) + mark;
        }
        std::erase(edit.text, focusMark);
        growth += std::ssize(edit.text) - static_cast<std::ptrdiff_t>(edit.location.span.size());
        change.fix.edits.push_back(std::move(edit));
    }
    return change;
}

Change attempt(const model::Schema* schema, Message title, const std::function<void(EditBuilder&)>& operation) {
    try {
        EditBuilder editing(schema);
        operation(editing);
        return editing.finish(std::move(title));
    } catch (Refusal& refusal) {
        return {.refusal = std::move(refusal.reason)};
    }
}

xml::Markup copyOf(const xml::Element& element, const xml::Element* destination,
                   const std::function<void(EditBuilder&)>& alter) {
    requireSound(element);
    EditBuilder editing;
    if (alter) {
        alter(editing);
    }
    carryNamespaces(editing, element, destination);
    std::string text;
    std::size_t copied = element.span.begin;
    const Source& source = sourceOf(element);
    for (const TextEdit& edit : editing.finish({}).fix.edits) {
        text.append(source.text({copied, edit.location.span.begin})).append(edit.text);
        copied = edit.location.span.end;
    }
    text.append(source.text({copied, element.span.end}));
    if (destination != nullptr && destination->document != element.document) {
        text = withLineEnding(text, layoutOf(*destination->document).lineEnding);
    }
    return {.name = std::string(element.name->written),
            .verbatim = text,
            .verbatimIndentation = indentationOfLine(source, element.span.begin)};
}

xml::Markup copyOfRange(const xml::Element& first, const xml::Element& last) {
    requireSound(first);
    const Source& source = sourceOf(first);
    return {.verbatim = std::string(source.text({first.span.begin, last.span.end})),
            .verbatimIndentation = indentationOfLine(source, first.span.begin)};
}

} // namespace xsd::assist
