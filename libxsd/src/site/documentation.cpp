#include "api/loaded_schema.h"
#include "generate/file_names.h"
#include "model/describe.h"
#include "site/site_map.h"
#include "site/site_page.h"
#include "site/site_prose.h"
#include "xml/writer.h"
#include "xsd/generate.h"

#include <algorithm>
#include <set>

namespace xsd::generate::site {
namespace {

constexpr const char* styleSheet =
    R"(:root { color-scheme: light dark; --ink: #1d2430; --muted: #5c6675; --line: #c5ccd6; --paper: #fff; --tint: #eef3fb; --link: #1a5fb4 }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8ee; --muted: #a2acba; --line: #48505c; --paper: #1c2026; --tint: #273142; --link: #8ab8f5 } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 72rem; margin: 0 auto; padding: 1rem 2rem }
header { display: flex; justify-content: space-between; border-bottom: 1px solid var(--line); padding-bottom: .5rem }
h1 { margin-bottom: 0; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin-top: 1.6rem; overflow-wrap: anywhere }
h3 { font-size: 1rem; color: var(--muted) }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline } .muted { color: var(--muted) }
table { border-collapse: collapse; width: 100% } td { border-top: 1px solid var(--line); padding: .25rem 1rem .25rem 0; vertical-align: top }
td:first-child:not([colspan]) { width: 28%; overflow-wrap: anywhere } section > ul { columns: 26rem; list-style: none; padding: 0 } li { overflow-wrap: anywhere }
figure { margin: 1rem 0; overflow: auto; max-height: 42rem } polyline { fill: none; stroke: var(--muted) }
rect { fill: var(--paper); stroke: var(--muted) } rect.element { fill: var(--tint); stroke: var(--link) } rect.ground { fill: #8881; stroke: none }
.dashed { stroke-dasharray: 4 3 } text { font-family: Arial, sans-serif; fill: var(--ink) } text.detail { fill: var(--muted) }
.bold { font-weight: bold } .italic { font-style: italic }
.prose { margin: 1rem 0 } .entry + .entry { margin-top: .5rem } .field .field { margin-left: 1rem } th { text-align: left }
td p:first-child { margin-top: 0 } td p:last-child { margin-bottom: 0 } pre { overflow: auto } code { overflow-wrap: anywhere }
summary { color: var(--muted); cursor: pointer } article { border-top: 2px solid var(--line); margin-top: 2rem }
)";

constexpr const char* searchScript = R"(const box = document.querySelector('input');
function filter() {
  const words = box.value.toLowerCase().split(/\s+/);
  document.getElementById('notes').hidden = box.value !== '';
  for (const item of document.querySelectorAll('section li')) {
    const text = (item.textContent + ' ' + item.title).toLowerCase();
    item.hidden = !words.every(word => text.includes(word));
  }
  for (const section of document.querySelectorAll('section')) {
    section.hidden = !section.querySelector('li:not([hidden])');
  }
}
box.value = new URLSearchParams(location.search).get('q') || '';
box.addEventListener('input', filter);
filter();
)";

class DocumentationSite {
public:
    explicit DocumentationSite(const model::Schema& schema)
        : schema_(schema), map_(schema), title_(fileNameOf(schema.documents.front()->source->path())) {
        for (const model::Component* global : map_.documented()) {
            onComponentPages_.insert(global->syntax);
        }
    }

    const std::vector<const model::Component*>& documented() const { return map_.documented(); }

    /// The index, which has what the first file says of itself, and a page for each other file that says anything.
    std::vector<GeneratedFile> overview() const {
        std::vector<GeneratedFile> files{{"index.html"}};
        FileNames names;
        std::string fileRows;
        std::set<const xml::Document*> seen{schema_.documents.front()->tree.get()};
        for (const auto& document : schema_.documents) {
            const std::string notes = seen.insert(document->tree.get()).second ? notesOf(*document) : "";
            if (notes.empty()) {
                continue;
            }
            const std::string title = fileNameOf(document->source->path());
            files.push_back(
                {names.make("file." + title, ".html"), page(title, "<h1>" + html(title) + "</h1>\n" + notes)});
            fileRows += "<tr><td><a href=\"" + files.back().name + "\">" + html(title) + "</a></td><td>" +
                        html(document->targetNamespace) + "</td></tr>\n";
        }
        files.front().text =
            page(title_, "<h1>" + html(title_) + "</h1>\n<div id=\"notes\">" + notesOf(*schema_.documents.front()) +
                             "</div>\n" + componentLists() + titledTable(2, "Notes of other files", fileRows) +
                             "<script src=\"search.js\"></script>\n");
        return files;
    }

    GeneratedFile pageOf(const model::Component& global) {
        return {map_.pageOf(global), page(model::displayName(global), componentBody(map_, global))};
    }

private:
    /// The annotations of the schema element, and then all others that no component's page has: those of imports, say,
    /// or of definitions that were redefined.
    std::string notesOf(const model::SchemaDocument& document) const {
        const xml::Element* root = document.tree->root();
        if (root == nullptr) {
            return "";
        }
        std::string text;
        std::string rows;
        for (const xml::Element* child : root->children) {
            if (child->is(uri::xsd, "annotation")) {
                const std::string prose = proseOf(*child);
                text += prose.empty() ? "" : "<div class=\"prose\">" + prose + "</div>\n";
            } else if (!onComponentPages_.contains(child)) {
                rows += noteRows(*child, onComponentPages_);
            }
        }
        return text + titledTable(2, "Further notes", rows);
    }

    std::string componentLists() const {
        std::string lists;
        std::set<std::string_view> namespaces;
        for (const auto& document : schema_.documents) {
            if (namespaces.insert(document->targetNamespace).second) {
                lists += listOf(document->targetNamespace);
            }
        }
        return lists;
    }

    std::string page(const std::string& title, const std::string& body) const {
        return "<!DOCTYPE html>\n<html>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
               "content=\"width=device-width\">\n<title>" +
               html(title) + "</title>\n<link rel=\"stylesheet\" href=\"style.css\">\n<header><a href=\"index.html\">" +
               html(title_) +
               "</a><form action=\"index.html\"><input name=\"q\" type=\"search\" placeholder=\"Search\" "
               "aria-label=\"Search\"></form></header>\n" +
               body + "</html>\n";
    }

    std::string listOf(std::string_view namespaceUri) const {
        std::vector<const model::Component*> members;
        std::ranges::copy_if(map_.documented(), std::back_inserter(members),
                             [&](const model::Component* each) { return each->name->namespaceUri == namespaceUri; });
        std::ranges::sort(members, {},
                          [](const model::Component* each) { return std::pair(each->kind, each->name->local); });
        std::string list =
            "<section><h2>" + html(namespaceUri.empty() ? "No namespace" : namespaceUri) + "</h2>\n<ul>\n";
        for (const model::Component* member : members) {
            list += "<li title=\"" + xml::escapedFor('"', model::documentation(*member)) + "\"><a href=\"" +
                    map_.pageOf(*member) + "\">" + html(member->name->local) + "</a> <span class=\"muted\">" +
                    wordFor(*member) + "</span></li>\n";
        }
        return list + "</ul></section>\n";
    }

    const model::Schema& schema_;
    SiteMap map_;
    std::string title_;
    std::set<const xml::Element*> onComponentPages_;
};

} // namespace
} // namespace xsd::generate::site

namespace xsd {

Generated documentSchema(const Schema& schema, const Options& options,
                         const std::function<void(std::size_t, std::size_t)>& progress) {
    Generated result{schema.status(), schema.diagnostics()};
    if (result.status != Status::Valid || schema.documents().empty()) {
        return result;
    }
    generate::site::DocumentationSite site(schema.loaded().components);
    result.files = site.overview();
    result.files.push_back({"style.css", generate::site::styleSheet});
    result.files.push_back({"search.js", generate::site::searchScript});
    for (std::size_t i = 0; i < site.documented().size(); ++i) {
        if (options.stop.stop_requested()) {
            return {Status::Cancelled};
        }
        if (progress) {
            progress(i, site.documented().size());
        }
        result.files.push_back(site.pageOf(*site.documented()[i]));
    }
    return result;
}

} // namespace xsd
