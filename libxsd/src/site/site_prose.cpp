#include "site/site_prose.h"

#include "support/names.h"
#include "support/text.h"
#include "xml/writer.h"

#include <algorithm>

namespace xsd::generate::site {
namespace {

constexpr std::string_view xhtmlNamespace = "http://www.w3.org/1999/xhtml";

bool isAmong(std::string_view word, std::string_view words) {
    return contains(tokens(words), word);
}

bool isOfBrowsers(const xml::Element& element) {
    return element.name->namespaceUri == xhtmlNamespace || element.name->namespaceUri == "http://www.w3.org/2000/svg";
}

/// Authors often leave HTML in whichever namespace is the default. A name such as Code is a field, though.
std::string htmlNameOf(const xml::Element& element) {
    const std::string_view local = element.name->local;
    return isOfBrowsers(element) || local == asciiUppercase(local) ? asciiLowercase(local) : std::string(local);
}

/// The allow-list: the tag to write for a name, or nothing. Headings rank below those of the page.
std::string allowedTagFor(const std::string& name) {
    if (isAmong(name, "p br hr div span blockquote pre ul ol li dl dt dd table caption thead tbody tfoot tr td th "
                      "b i u s em strong small sub sup code kbd samp var q cite abbr dfn del ins mark h4 h5 h6")) {
        return name;
    }
    if (isAmong(name, "h1 h2 h3")) {
        return "h4";
    }
    if (isAmong(name, "para section article figure figcaption center")) {
        return name == "para" ? "p" : "div";
    }
    return name == "tt" ? "code" : "";
}

std::string quotedAttribute(std::string_view name, std::string_view value) {
    return ' ' + std::string(name) + "=\"" + xml::escapedFor('"', value) + '"';
}

std::string allowedAttributesOf(const xml::Element& element) {
    std::string text;
    for (const xml::Attribute& attribute : element.attributes) {
        if (isAmong(attribute.name->written, "colspan rowspan start title lang xml:lang")) {
            text += quotedAttribute(attribute.name->local, attribute.value);
        }
    }
    return text;
}

std::string_view valueOf(const xml::Element& element, std::string_view attribute) {
    return element.attribute(attribute) != nullptr ? trimmed(element.attribute(attribute)->value) : "";
}

/// Only addresses of the web and of mail become links. Another is shown as text, unless it is a script or holds data.
std::string linkedTo(std::string_view address, const std::string& label) {
    const std::string lowered = asciiLowercase(address);
    if (lowered.starts_with("http://") || lowered.starts_with("https://") || lowered.starts_with("mailto:")) {
        return "<a" + quotedAttribute("href", address) + " rel=\"noreferrer\">" +
               (label.empty() ? html(address) : label) + "</a>";
    }
    if (address.empty() || lowered.find("script:") != npos || lowered.starts_with("data:")) {
        return label;
    }
    return label + " <span class=\"muted\">(" + html(address) + ")</span>";
}

/// Such as "- one", "2. two" or "A = all".
bool startsListItem(std::string_view line) {
    const std::vector<std::string_view> words = tokens(line);
    const bool isNumbered = isDigit(line.front()) && (words[0].ends_with('.') || words[0].ends_with(')'));
    return words.size() > 1 && (isNumbered || isAmong(words[0], "- * •") || isAmong(words[1], "= - :"));
}

/// Lines were broken to suit the schema's indentation, so only blank lines and the items of lists keep their breaks.
std::string flowingText(std::string_view text, bool keepsBreaks) {
    std::string result;
    std::size_t lineEnds = 0;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t end = std::min(text.find('\n', offset), text.size());
        const std::string line = collapsed(text.substr(offset, end - offset));
        offset = end + 1;
        ++lineEnds;
        if (line.empty()) {
            continue;
        }
        if (!result.empty() && keepsBreaks && lineEnds > 1) {
            result += "<br><br>";
        } else if (!result.empty()) {
            result += keepsBreaks && startsListItem(line) ? "<br>" : " ";
        }
        result += html(line);
        lineEnds = 0;
    }
    const bool hasSpaceBefore = !text.empty() && isXmlSpace(text.front());
    const bool hasSpaceAfter = !result.empty() && isXmlSpace(text.back());
    return (hasSpaceBefore ? " " : "") + result + (hasSpaceAfter ? " " : "");
}

enum class Spacing : std::uint8_t { PlainText, Html, Preserved };

std::string proseOfElement(const xml::Element& element, Spacing spacing);

std::string proseOfContent(const xml::Element& element, Spacing spacing) {
    const auto textOf = [spacing](std::string_view text) {
        return spacing == Spacing::Preserved ? html(text) : flowingText(text, spacing == Spacing::PlainText);
    };
    std::string content = textOf(element.text);
    for (const xml::Element* child : element.children) {
        content += proseOfElement(*child, spacing) + textOf(child->tail);
    }
    return content;
}

/// An element of another vocabulary: a labelled field as in UBL or, within running text, just its words.
std::string proseOfField(const xml::Element& element, Spacing spacing) {
    std::string content = proseOfContent(element, spacing);
    for (const xml::Attribute& attribute : element.attributes) {
        content += " <span class=\"muted\">(" + html(attribute.name->local) + ": " + html(attribute.value) + ")</span>";
    }
    if (element.parent->hasText()) {
        return content.empty() ? html('<' + std::string(element.name->written) + "/>") : content;
    }
    return "<div class=\"field\"><span class=\"muted\">" + html(element.name->local) + ":</span> " + content + "</div>";
}

std::string proseOfElement(const xml::Element& element, Spacing spacing) {
    const std::string name = htmlNameOf(element);
    if (name == "script" || name == "style") {
        return "";
    }
    if (name == "a") {
        return linkedTo(valueOf(element, "href"), proseOfContent(element, spacing));
    }
    if (name == "img") {
        const std::string_view description = valueOf(element, "alt");
        return linkedTo(valueOf(element, "src"),
                        "[image" + (description.empty() ? "" : ": " + html(description)) + ']');
    }
    const std::string tag = allowedTagFor(name);
    if (tag.empty()) {
        const bool isHtml = isOfBrowsers(element) || isAmong(name, "html body font iframe object embed link");
        return isHtml ? proseOfContent(element, spacing) : proseOfField(element, spacing);
    }
    const bool isPreserved = tag == "pre" || spacing == Spacing::Preserved;
    return '<' + tag + allowedAttributesOf(element) + '>' +
           proseOfContent(element, isPreserved ? Spacing::Preserved : Spacing::Html) +
           (tag == "br" || tag == "hr" ? "" : "</" + tag + '>');
}

/// An xs:documentation or xs:appinfo. Its language is named where there are others beside it.
std::string proseOfEntry(const xml::Element& entry, bool hasOthers) {
    std::string content(trimmed(proseOfContent(entry, Spacing::PlainText)));
    if (const std::string source = linkedTo(valueOf(entry, "source"), ""); !source.empty()) {
        content += ' ' + source;
    }
    if (content.empty()) {
        return "";
    }
    if (entry.name->local == "appinfo") {
        return "<details><summary>Application information</summary>" + content + "</details>";
    }
    const xml::Attribute* language = entry.attribute(uri::xml, "lang");
    if (language == nullptr) {
        return hasOthers ? "<div class=\"entry\">" + content + "</div>" : content;
    }
    const std::string label = hasOthers ? "<span class=\"muted\">[" + html(language->value) + "]</span> " : "";
    return "<div class=\"entry\"" + quotedAttribute("lang", language->value) + '>' + label + content + "</div>";
}

} // namespace

std::string html(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
        return xml::escapedFor(0, text);
    }
    std::string sound;
    for (std::size_t offset = 0; offset < text.size();) {
        const char32_t character = nextCharacter(text, offset);
        const bool isSurrogate = character >= 0xD800 && character <= 0xDFFF;
        appendUtf8(sound, isSurrogate ? U'\uFFFD' : character);
    }
    return xml::escapedFor(0, sound);
}

const xml::Element* annotationOf(const xml::Element* element) {
    return element != nullptr ? element->child(uri::xsd, "annotation") : nullptr;
}

std::string proseOf(const xml::Element& annotation) {
    const auto isDocumentation = [](const xml::Element* entry) { return entry->name->local == "documentation"; };
    const bool hasSeveral = std::ranges::count_if(annotation.children, isDocumentation) > 1;
    std::string prose;
    for (const xml::Element* entry : annotation.children) {
        prose += proseOfEntry(*entry, hasSeveral);
    }
    return prose;
}

} // namespace xsd::generate::site
