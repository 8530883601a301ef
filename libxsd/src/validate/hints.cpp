#include "support/names.h"
#include "support/reporter.h"
#include "support/source_storage.h"
#include "support/text.h"
#include "xml/dtd.h"
#include "xml/locator.h"
#include "xml/reader.h"
#include "xml/tree.h"
#include "xsd/schema.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace xsd {
namespace {

/// The offset of the last place where the text may name a hint, if there is one.
std::optional<std::size_t> findLastMention(const Source& source) {
    // What "schemaLocation" and "noNamespaceSchemaLocation" have in common.
    constexpr std::string_view word = "chemaLocation";
    constexpr std::size_t chunkSize = std::size_t(4) << 20;
    const std::string_view text = source.text();
    std::optional<std::size_t> last;
    for (std::size_t begin = 0; begin < text.size(); begin += chunkSize) {
        std::string_view rest = text.substr(begin, chunkSize + word.size());
        while (const void* found = memmem(rest.data(), rest.size(), word.data(), word.size())) {
            const auto* position = static_cast<const char*>(found);
            last = static_cast<std::size_t>(position - text.data());
            rest.remove_prefix(static_cast<std::size_t>(position - rest.data()) + word.size());
        }
        source.storage().release({begin, std::min(begin + chunkSize, text.size())});
    }
    return last;
}

/// Where a token of the value stands, or the whole value if references hide it.
Span spanOfToken(const Source& source, const xml::Attribute& attribute, std::string_view token, std::size_t& from) {
    const std::size_t offset = source.text(attribute.valueSpan).find(token, from);
    if (offset == std::string_view::npos) {
        return attribute.valueSpan;
    }
    from = offset + token.size();
    return {attribute.valueSpan.begin + offset, attribute.valueSpan.begin + from};
}

void collectHints(const std::shared_ptr<const Source>& source, const xml::Attribute& attribute,
                  std::vector<Hint>& hints) {
    if (!contains({uri::xsi, uri::xsiApril2000, uri::xsiOctober2000}, attribute.name->namespaceUri)) {
        return;
    }
    if (attribute.name->local == "noNamespaceSchemaLocation") {
        const std::string location = collapsed(attribute.value);
        const Hint::Kind kind = location.empty() ? Hint::Kind::Malformed : Hint::Kind::SchemaLocation;
        hints.push_back({{}, location, {source, attribute.valueSpan}, kind});
    } else if (attribute.name->local == "schemaLocation") {
        const std::vector<std::string_view> words = tokens(attribute.value);
        std::size_t from = 0;
        for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
            spanOfToken(*source, attribute, words[i], from);
            const Span span = spanOfToken(*source, attribute, words[i + 1], from);
            hints.push_back({std::string(words[i]), std::string(words[i + 1]), {source, span}});
        }
        if (words.size() % 2 == 1) {
            const Span span = spanOfToken(*source, attribute, words.back(), from);
            hints.push_back({{}, std::string(words.back()), {source, span}, Hint::Kind::Malformed});
        }
    }
}

/// Section 5.1.1 of XSchema.
void collectInstruction(const std::shared_ptr<const Source>& source, const xml::Token& token,
                        std::vector<Hint>& hints) {
    const std::size_t open = token.text.find_first_of("'\"", token.text.find("SystemID"));
    const std::size_t close = open != npos ? token.text.find(token.text[open], open + 1) : npos;
    if ((token.target == "XSchema" || token.target == "DDML") && close != npos) {
        hints.push_back({{},
                         std::string(token.text.substr(open + 1, close - open - 1)),
                         {source, token.span},
                         Hint::Kind::XSchema});
    }
}

/// "Associating Schemas with XML documents". A model in a named group is used only on request.
void collectModel(const std::shared_ptr<const Source>& source, const xml::Token& token, std::vector<Hint>& hints) {
    if (token.target != "xml-model") {
        return;
    }
    // Pseudo-attributes are written as attributes are.
    const auto tag = xml::Document::parse(Source::fromText({}, "<model " + std::string(token.text) + "/>"));
    const auto valueOf = [&tag](std::string_view name) {
        const xml::Attribute* attribute = tag->root() != nullptr ? tag->root()->attribute(name) : nullptr;
        return attribute != nullptr ? trimmed(attribute->value) : std::string_view();
    };
    const std::string_view location = valueOf("href");
    const std::string_view language = valueOf("schematypens");
    const bool isXsd = language.empty() ? asciiLowercase(location).ends_with(".xsd") : language == uri::xsd;
    if (isXsd && !location.empty() && valueOf("group").empty()) {
        hints.push_back({{}, std::string(location), {source, token.span}, Hint::Kind::XmlModel});
    }
}

/// Puts the hints in the order of their precedence. `fallback` counts only where no xsi attribute or XSchema does.
std::vector<Hint> inOrder(std::vector<Hint> hints, const std::optional<Hint>& fallback,
                          const std::vector<Hint>& models) {
    const auto malformed =
        std::ranges::stable_partition(hints, [](const Hint& hint) { return hint.kind != Hint::Kind::Malformed; });
    auto position = hints.insert(malformed.begin(), models.begin(), models.end());
    if (fallback && position == hints.begin()) {
        hints.insert(position, *fallback);
    }
    return hints;
}

std::optional<Hint> fallbackOf(const std::shared_ptr<const Source>& source, const xml::Reader& reader, bool hasModels) {
    const std::string_view namespaceUri = reader.token().name->namespaceUri;
    const auto dtd = reader.dtd();
    if (dtd && (!dtd->elementTypes.empty() || (!dtd->complete && !hasModels))) {
        return Hint{{}, source->path(), {source, dtd->place.span}, Hint::Kind::Doctype};
    }
    if (namespaceUri.ends_with(".xsd") && namespaceUri.find(':') == npos) {
        return Hint{{}, std::string(namespaceUri), {source, reader.token().nameSpan}, Hint::Kind::Namespace};
    }
    return std::nullopt;
}

} // namespace

std::vector<Hint> findHints(const std::shared_ptr<const Source>& instance, const Options& options) {
    const std::optional<std::size_t> lastMention = findLastMention(*instance);
    // Faults are for validation to report.
    Reporter reporter(options);
    const xml::Locator locator(options, {instance->path()});
    xml::Reader reader(*instance, reporter, &locator);
    const xml::Token& token = reader.token();
    std::vector<Hint> hints;
    std::vector<Hint> models;
    std::optional<Hint> fallback;
    bool hasSeenRoot = false;
    while (reader.nextSkippingText() != xml::Event::End) {
        if (token.event == xml::Event::ProcessingInstruction && !hasSeenRoot) {
            collectInstruction(instance, token, hints);
            collectModel(instance, token, models);
        }
        if (token.event != xml::Event::StartTag) {
            continue;
        }
        if (!hasSeenRoot) {
            hasSeenRoot = true;
            fallback = fallbackOf(instance, reader, !models.empty());
            for (Hint& model : models) {
                model.targetNamespace = token.name->namespaceUri;
            }
        }
        for (const xml::Attribute& attribute : token.attributes) {
            collectHints(instance, attribute, hints);
        }
        // A DTD can put a hint anywhere, through an entity or a default.
        if (token.span.end > lastMention.value_or(0) && reader.dtd() == nullptr) {
            break;
        }
    }
    return inOrder(std::move(hints), fallback, models);
}

} // namespace xsd
