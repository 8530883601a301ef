#include "api/loaded_schema.h"
#include "diagram/tree_layout.h"
#include "diagram/view.h"
#include "generate/file_names.h"
#include "generate/svg.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/inspector_page.h"
#include "present/properties.h"
#include "xml/writer.h"
#include "xsd/generate.h"

#include <algorithm>

namespace xsd::generate {
namespace {

constexpr std::size_t mostRows = 5000;

constexpr const char* styleSheet =
    R"(:root { color-scheme: light dark; --ink: #1d2430; --muted: #5c6675; --line: #c5ccd6; --paper: #fff; --tint: #eef3fb; --link: #1a5fb4 }
@media (prefers-color-scheme: dark) { :root { --ink: #e4e8ee; --muted: #a2acba; --line: #48505c; --paper: #1c2026; --tint: #273142; --link: #8ab8f5 } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 72rem; margin: 0 auto; padding: 1rem 2rem }
header { display: flex; justify-content: space-between; border-bottom: 1px solid var(--line); padding-bottom: .5rem }
h1 { margin-bottom: 0; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin-top: 1.6rem; overflow-wrap: anywhere }
h3 { font-size: 1rem; color: var(--muted) }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline } .muted { color: var(--muted) }
table { border-collapse: collapse; width: 100% } td { border-top: 1px solid var(--line); padding: .25rem 1rem .25rem 0; vertical-align: top; white-space: pre-line }
td:first-child:not([colspan]) { width: 28% } ul { columns: 26rem; list-style: none; padding: 0 } li { overflow-wrap: anywhere }
figure { margin: 1rem 0; overflow: auto; max-height: 42rem } polyline { fill: none; stroke: var(--muted) }
rect { fill: var(--paper); stroke: var(--muted) } rect.element { fill: var(--tint); stroke: var(--link) } rect.ground { fill: #8881; stroke: none }
.dashed { stroke-dasharray: 4 3 } text { font-family: Arial, sans-serif; fill: var(--ink) } text.detail { fill: var(--muted) }
.bold { font-weight: bold } .italic { font-style: italic }
)";

constexpr const char* searchScript = R"(const box = document.querySelector('input');
function filter() {
  const words = box.value.toLowerCase().split(/\s+/);
  for (const item of document.querySelectorAll('li')) {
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

std::string html(std::string_view text) {
    return xml::escapedFor(0, text);
}

class DocumentationSite {
public:
    explicit DocumentationSite(const model::Schema& schema)
        : schema_(schema), title_(fileNameOf(schema.documents.front()->source->path())) {
        for (const model::Component* global : schema.globals) {
            if (global->document != nullptr && global->kind != model::Kind::IdentityConstraint) {
                documented.push_back(global);
                pages_.emplace(
                    global,
                    names_.make(std::string(wordFor(*global)) + '.' + std::string(global->name->local), ".html"));
            }
        }
    }

    std::vector<const model::Component*> documented;

    GeneratedFile index() const {
        std::string body = "<h1>" + html(title_) + "</h1>\n";
        std::vector<std::string_view> namespaces;
        for (const auto& document : schema_.documents) {
            if (std::ranges::count(namespaces, document->targetNamespace) == 0) {
                body += listOf(namespaces.emplace_back(document->targetNamespace));
            }
        }
        return {"index.html", page(title_, body + "<script src=\"search.js\"></script>\n")};
    }

    GeneratedFile pageOf(const model::Component& component) const {
        const present::InspectorPage inspected = present::componentPage(schema_, component, mostRows);
        std::string body = "<h1>" + html(inspected.title.text()) + "</h1>\n<p class=\"muted\">" +
                           html(inspected.subtitle.text()) + " · " + html(fileNameOf(component.place.source->path())) +
                           "</p>\n" + diagramOf(component);
        body += tablesOf(inspected, "h2");
        std::string rows;
        std::string sections;
        addLocalElements(component, {}, rows, sections);
        body += rows.empty() ? "" : "<h2>Elements within</h2>\n<table>\n" + rows + "</table>\n";
        return {pages_.at(&component), page(inspected.title.text(), body + sections)};
    }

private:
    std::string tablesOf(const present::InspectorPage& inspected, const char* heading) const {
        std::string text;
        for (const present::InspectorSection& section : inspected.sections) {
            text += std::string("<") + heading + '>' + html(section.title.text()) + "</" + heading + ">\n<table>\n";
            for (const present::InspectorRow& row : section.rows) {
                text += (row.label.empty() ? "<tr><td colspan=\"2\">" : "<tr><td>" + htmlOf(row.label) + "</td><td>") +
                        htmlOf(row.value) + "</td></tr>\n";
            }
            text += "</table>\n";
            if (section.omitted > 0) {
                text += "<p class=\"muted\">and " + std::to_string(section.omitted) + " more</p>\n";
            }
        }
        return text;
    }

    /// Local elements have no pages of their own. Each gets a row, and one with an anonymous type a section too.
    void addLocalElements(const model::Component& owner, const std::string& path, std::string& rows,
                          std::string& sections) const {
        for (const model::Component* part : model::partsOf(owner)) {
            const auto* particle = part->as<model::Particle>();
            const auto* element = (particle != nullptr ? particle->term : part)->as<model::ElementDeclaration>();
            const std::string ownPath = element != nullptr ? path + std::string(element->name->local) : "";
            if (element != nullptr && particle != nullptr) {
                rows += "<tr><td>" + html(ownPath) + "</td><td>" + htmlOf({present::typeLink(*element->type)}) +
                        "</td><td>" + html(model::documentation(*particle)) + "</td></tr>\n";
            } else if (element != nullptr && element->type->parent == element) {
                sections += "<h2>" + html(ownPath) + "</h2>\n" + diagramOf(*element) +
                            tablesOf(present::componentPage(schema_, *element, mostRows), "h3");
            }
            addLocalElements(*part, element != nullptr && particle == nullptr ? ownPath + '/' : path, rows, sections);
        }
    }

    static const char* wordFor(const model::Component& global) {
        return std::array{"element", "attribute", "type", "type", "group", "attribute-group", "notation"}.at(
            static_cast<std::size_t>(global.kind));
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
        std::ranges::copy_if(documented, std::back_inserter(members),
                             [&](const model::Component* each) { return each->name->namespaceUri == namespaceUri; });
        std::ranges::sort(members, {},
                          [](const model::Component* each) { return std::pair(each->kind, each->name->local); });
        std::string list =
            "<section><h2>" + html(namespaceUri.empty() ? "No namespace" : namespaceUri) + "</h2>\n<ul>\n";
        for (const model::Component* member : members) {
            list += "<li title=\"" + xml::escapedFor('"', model::documentation(*member)) + "\"><a href=\"" +
                    pages_.at(member) + "\">" + html(member->name->local) + "</a> <span class=\"muted\">" +
                    wordFor(*member) + "</span></li>\n";
        }
        return list + "</ul></section>\n";
    }

    /// What an attribute use or a particle refers to. Any other component stands for itself.
    static const model::Component* referentOf(const model::Component& component) {
        if (const auto* use = component.as<model::AttributeUse>()) {
            return use->declaration;
        }
        if (const auto* particle = component.as<model::Particle>()) {
            return particle->groupDefinition != nullptr ? particle->groupDefinition : particle->term;
        }
        return &component;
    }

    /// A reference leads to what it refers to, and a local element to its type if that has a page.
    std::string linkOf(const model::Component& component) const {
        const model::Component* target = referentOf(component);
        const auto* element = target->as<model::ElementDeclaration>();
        const bool leadsToType = element != nullptr && !element->global && pages_.contains(element->type);
        const auto found = pages_.find(leadsToType ? element->type : &model::globalOwner(*target));
        return found != pages_.end() ? found->second : "";
    }

    std::string htmlOfRun(const present::TextRun& run) const {
        const std::string link = run.link != nullptr ? linkOf(*run.link) : "";
        std::string text = html(run.text.text());
        if (!link.empty()) {
            return "<a href=\"" + link + "\">" + text + "</a>";
        }
        switch (run.style) {
        case present::TextRun::Style::Code:
            return "<code>" + text + "</code>";
        case present::TextRun::Style::Muted:
            return "<span class=\"muted\">" + text + "</span>";
        default:
            return text;
        }
    }

    std::string htmlOf(const present::TextRuns& runs) const {
        std::string line;
        for (const present::TextRun& run : runs) {
            if (!line.empty()) {
                line += run.newLine ? "<br>" : " ";
            }
            line += htmlOfRun(run);
        }
        return line;
    }

    std::string diagramOf(const model::Component& component) const {
        const std::vector<Diagnostic> noProblems;
        diagram::View view(*diagram::findDiagramKind("content"));
        view.attach(schema_, noProblems);
        if (view.subjectFor(component) != &component) {
            return {};
        }
        view.startFrom(&component);
        view.fitDepth(RoughMeasurer(), 1080, 640);
        diagram::Drawing drawing = view.draw();
        if (drawing.nodes.size() < 2) {
            return {};
        }
        layOutTree(drawing, RoughMeasurer());
        return "<figure>" + svgOf(drawing, [this](const model::Component& each) { return linkOf(each); }) +
               "</figure>\n";
    }

    const model::Schema& schema_;
    std::string title_;
    FileNames names_;
    std::map<const model::Component*, std::string> pages_;
};

} // namespace
} // namespace xsd::generate

namespace xsd {

Generated documentSchema(const Schema& schema, const Options& options,
                         const std::function<void(std::size_t, std::size_t)>& progress) {
    Generated result{schema.status(), schema.diagnostics()};
    if (result.status != Status::Valid || schema.documents().empty()) {
        return result;
    }
    const generate::DocumentationSite site(schema.loaded().components);
    result.files = {site.index(), {"style.css", generate::styleSheet}, {"search.js", generate::searchScript}};
    for (std::size_t i = 0; i < site.documented.size(); ++i) {
        if (options.stop.stop_requested()) {
            return {Status::Cancelled};
        }
        if (progress) {
            progress(i, site.documented.size());
        }
        result.files.push_back(site.pageOf(*site.documented[i]));
    }
    return result;
}

} // namespace xsd
