#include "site/site_page.h"

#include "datatypes/datatype.h"
#include "generate/file_names.h"
#include "model/derivation.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/inspector_sections.h"
#include "present/labels.h"
#include "present/properties.h"
#include "site/site_prose.h"
#include "site/svg.h"
#include "support/text.h"

#include <algorithm>
#include <span>

namespace xsd::generate::site {
namespace {

constexpr std::size_t allRows = SIZE_MAX;
constexpr std::size_t longestGist = 300;
constexpr std::size_t mostBasesShown = 12;

std::string heading(int level, const std::string& title) {
    return "<h" + std::to_string(level) + '>' + html(title) + "</h" + std::to_string(level) + ">\n";
}

std::string rowOf(std::initializer_list<std::string> cells) {
    std::string row = "<tr>";
    for (const std::string& cell : cells) {
        row += "<td>" + cell + "</td>";
    }
    return row + "</tr>\n";
}

std::string mutedText(std::string_view text) {
    return "<span class=\"muted\">" + html(text) + "</span>";
}

std::string remarkOf(const std::string& markup) {
    return "<p class=\"muted\">" + markup + "</p>\n";
}

/// Such as: maxLength 35.
std::string labelOfSyntax(const xml::Element& element) {
    for (const char* name : {"name", "ref", "value", "test", "xpath", "base", "schemaLocation", "namespace"}) {
        if (const xml::Attribute* attribute = element.attribute(name)) {
            return mutedText(element.name->local) + " <code>" + html(attribute->value) + "</code>";
        }
    }
    return mutedText(element.name->local);
}

/// `holder` is the nearest element above `element` that has a name. It may be null.
void addNoteRows(const xml::Element& element, const xml::Element* holder, const std::set<const xml::Element*>& skipped,
                 std::string& rows) {
    for (const xml::Element* child : element.children) {
        if (skipped.contains(child)) {
            continue;
        }
        if (!child->is(uri::xsd, "annotation")) {
            addNoteRows(*child, element.attribute("name") != nullptr ? &element : holder, skipped, rows);
        } else if (const std::string prose = proseOf(*child); !prose.empty()) {
            const std::string place = holder != nullptr ? "<br>" + mutedText("in ") + labelOfSyntax(*holder) : "";
            rows += rowOf({labelOfSyntax(element) + place, prose});
        }
    }
}

std::size_t countBases(const model::TypeDefinition* type) {
    std::size_t count = 0;
    for (; type != nullptr && type->document != nullptr; type = type->base) {
        ++count;
    }
    return count;
}

/// Whether an anonymous type has properties that those of its declaration do not tell.
bool hasPropertiesOfNote(const model::TypeDefinition& type) {
    if (const auto* complex = type.as<model::ComplexType>()) {
        return !complex->assertions.empty() || complex->openContent;
    }
    return type.as<model::SimpleType>()->variety != model::SimpleType::Variety::Atomic;
}

class ComponentPage {
public:
    ComponentPage(SiteMap& map, const model::Component& global) : map_(map), global_(global) {}

    std::string body() {
        std::string text = heading(1, present::nameLabel(global_).text());
        text += remarkOf(html(present::scopeLabel(global_).text() + " · " + fileNameOf(global_.place.source->path())));
        text += describeComponent(global_, 2);
        addLocals(global_, {});
        text += titledTable(2, "Elements within", elementRows_) + sections_;
        // Whatever has found no place of its own is listed here, so that none is lost.
        return global_.syntax != nullptr ? text + titledTable(2, "Further notes", noteRows(*global_.syntax, shown_))
                                         : text;
    }

private:
    std::string describeComponent(const model::Component& subject, int level) {
        const model::TypeDefinition* type =
            present::typeOf(subject) != nullptr ? present::typeOf(subject) : subject.as<model::TypeDefinition>();
        std::string text = documentationOf(subject, type);
        text += figureOf(subject, type);
        text += tableOf(present::propertiesSection(subject, mostRepeatedRows), level);
        if (type != nullptr && type->parent == &subject && hasPropertiesOfNote(*type)) {
            present::InspectorSection ofType = present::propertiesSection(*type, mostRepeatedRows);
            ofType.title = Message::verbatim("Its type");
            text += tableOf(ofType, level);
        }
        if (type != nullptr) {
            text += tableOf(present::derivationSection(*type, mostBasesShown), level);
            text += facetsOf(*type, level);
        }
        text += attributesOf(type != nullptr ? *type : subject, level);
        text += tableOf(present::membersSection(subject, allRows), level);
        if (const auto* element = subject.as<model::ElementDeclaration>()) {
            text += constraintsOf(*element, level) + candidatesOf(*element, level);
        }
        return text + tableOf(present::usedBySection(map_.referencesTo(subject), subject, allRows), level);
    }

    bool isOnThisPage(const model::Component& component) const { return &model::globalOwner(component) == &global_; }

    std::string takeProse(const xml::Element* annotation) {
        shown_.insert(annotation);
        return annotation != nullptr ? proseOf(*annotation) : "";
    }

    /// Its own annotation in full or else, for what another page documents, the start of that.
    std::string summaryOf(const model::Component& component) {
        const std::string prose = isOnThisPage(component) ? takeProse(annotationOf(component.syntax)) : "";
        return !prose.empty() ? prose : html(present::shortened(present::gistOf(component), longestGist));
    }

    std::string documentationOf(const model::Component& subject, const model::TypeDefinition* type) {
        std::vector entries{takeProse(annotationOf(subject.syntax))};
        if (type != nullptr && type->parent == &subject) {
            entries.push_back(takeProse(annotationOf(type->syntax)));
        } else if (type != nullptr && type != &subject && model::documentation(subject).empty() &&
                   !model::documentation(*type).empty()) {
            entries.push_back(summaryOf(*type) + originOf(*type));
        }
        std::string text;
        for (const std::string& entry : entries) {
            text += entry.empty() ? "" : "<div class=\"prose\">" + entry + "</div>\n";
        }
        return text;
    }

    /// At the end of a long chain of derivation, it draws only the type's own content.
    std::string figureOf(const model::Component& subject, const model::TypeDefinition* type) const {
        const auto linkOf = [this](const model::Component& each) { return map_.linkOf(each); };
        const auto* complex = type != nullptr ? type->as<model::ComplexType>() : nullptr;
        const bool isTooLong = countBases(type) > mostBasesShown;
        const model::Component* ownContent = complex != nullptr ? complex->ownParticle : nullptr;
        const model::Component* root = isTooLong ? ownContent : &subject;
        const std::string svg = root != nullptr ? contentSvgOf(*root, linkOf) : "";
        if (svg.empty()) {
            return "";
        }
        return "<figure>" + svg + "</figure>\n" +
               (isTooLong ? remarkOf("The diagram leaves out what comes from " + linkTo(*type->base)) : "");
    }

    std::string facetsOf(const model::TypeDefinition& type, int level) {
        const model::SimpleType* simple = model::simpleTypeOf(type);
        if (simple == nullptr) {
            return "";
        }
        std::string rows;
        std::size_t repeated = 0;
        for (const datatypes::Facet* facet : simple->datatype->effectiveFacets()) {
            const model::Component* origin = ownerOfFacet(*facet);
            const bool isOwn = origin != nullptr && isOnThisPage(*origin);
            if (facet->kind != datatypes::FacetKind::Enumeration && (isOwn || ++repeated <= mostRepeatedRows)) {
                const std::string from = origin != nullptr && !isOwn ? originOf(model::globalOwner(*origin)) : "";
                rows += rowOf({mutedText(datatypes::facetName(facet->kind)), valueOfFacet(*facet) + from,
                               takeProse(map_.annotationOfFacet(*facet))});
            }
        }
        return titledTable(level, "Facets", rows) + moreOf(repeated - std::min(repeated, mostRepeatedRows)) +
               valuesOf(simple->datatype->enumerations(), level);
    }

    std::string valuesOf(std::span<const datatypes::Facet> values, int level) {
        const model::Component* origin = values.empty() ? nullptr : ownerOfFacet(values.front());
        const bool isRepeated = origin != nullptr && !isOnThisPage(*origin);
        const std::size_t count = isRepeated ? std::min(values.size(), mostRepeatedRows) : values.size();
        std::string rows;
        for (const datatypes::Facet& value : values.first(count)) {
            rows += rowOf({valueOfFacet(value), takeProse(map_.annotationOfFacet(value))});
        }
        return titledTable(level, "Values", rows) + moreOf(values.size() - count) +
               (isRepeated ? remarkOf("All are listed under " + linkTo(*origin)) : "");
    }

    /// The simple type that gave the facet. Null if that is built in.
    const model::Component* ownerOfFacet(const datatypes::Facet& facet) const {
        const std::int64_t index = facet.step->origin().tag;
        return index >= 0 ? map_.schema().components[static_cast<std::size_t>(index)].get() : nullptr;
    }

    static std::string valueOfFacet(const datatypes::Facet& facet) {
        const std::string value = facet.text.empty() ? mutedText("empty") : "<code>" + html(facet.text) + "</code>";
        return facet.fixed ? value + ' ' + mutedText("fixed") : value;
    }

    std::string attributesOf(const model::Component& holder, int level) {
        const auto* group = holder.as<model::AttributeGroup>();
        const auto* type = holder.as<model::ComplexType>();
        if (group == nullptr && type == nullptr) {
            return "";
        }
        std::string rows;
        std::size_t repeated = 0;
        for (const model::AttributeUse* use : group != nullptr ? group->attributeUses : type->attributeUses) {
            const bool isOwn = use->parent == &holder && isOnThisPage(holder);
            if (isOwn || ++repeated <= mostRepeatedRows) {
                const model::Component& declarer = use->parent != nullptr ? *use->parent : holder;
                const present::InspectorRow row = present::attributeRow(*use, declarer, holder);
                rows += rowOf({htmlOf(row.label), htmlOf(row.value), summaryOf(*use)});
            }
        }
        if (const model::Wildcard* wildcard = group != nullptr ? group->attributeWildcard : type->attributeWildcard) {
            rows += rowOf(
                {mutedText("any other"), html(model::describe(wildcard->constraint).text()), summaryOf(*wildcard)});
        }
        return titledTable(level, "Attributes", rows) + moreOf(repeated - std::min(repeated, mostRepeatedRows),
                                                               ", on the pages of its types and attribute groups");
    }

    std::string constraintsOf(const model::ElementDeclaration& element, int level) {
        std::string rows;
        for (const model::IdentityConstraint* constraint : element.identityConstraints) {
            std::string paths = mutedText("selector") + " <code>" + html(constraint->selector.text) + "</code>";
            for (const model::PathExpression& field : constraint->fields) {
                paths += "<br>" + mutedText("field") + " <code>" + html(field.text) + "</code>";
            }
            if (constraint->referencedKey != nullptr) {
                paths += "<br>" + mutedText("refers to") + ' ' + linkTo(*constraint->referencedKey);
            }
            rows +=
                rowOf({html(model::describe(*constraint).text()), paths, takeProse(annotationOf(constraint->syntax))});
        }
        return titledTable(level, "Identity constraints", rows);
    }

    std::string candidatesOf(const model::ElementDeclaration& element, int level) {
        if (element.type->document == nullptr || element.type->name == nullptr) {
            return "";
        }
        const SiteMap::TypeCandidates& candidates = map_.candidatesFor(element);
        return tableOf(present::xsiTypeSection(candidates.first, allRows), level) +
               moreOf(candidates.total - candidates.first.size(), ", derived from " + linkTo(*element.type));
    }

    /// Local components have no pages. Each element gets a row, and whatever needs more a section too.
    void addLocals(const model::Component& owner, const std::string& path) {
        for (const model::Component* part : model::partsOf(owner)) {
            const auto* particle = part->as<model::Particle>();
            if (particle != nullptr && particle->term->kind == model::Kind::Element) {
                addElementRow(*particle, path);
            }
            const std::string step = hasSection(*part) ? stepTo(*part) : "";
            if (!step.empty()) {
                sections_ += "<article id=\"" + anchorOf(*part) + "\">" + heading(2, path + step) +
                             describeComponent(*part, 3) + "</article>\n";
            }
            addLocals(*part, step.empty() ? path : path + step + '/');
        }
    }

    static std::string stepTo(const model::Component& local) {
        if (local.name != nullptr) {
            return (local.kind == model::Kind::Attribute ? "@" : "") + std::string(local.name->local);
        }
        if (const auto* alternative = local.parent->as<model::TypeAlternative>()) {
            return alternative->test ? "(if " + collapsed(alternative->test->text) + ')' : "(otherwise)";
        }
        const auto& members = local.parent->as<model::SimpleType>()->memberTypes;
        const auto position = std::ranges::find(members, &local) - members.begin();
        return members.empty() ? "(item type)" : "(member type " + std::to_string(position + 1) + ')';
    }

    void addElementRow(const model::Particle& particle, const std::string& path) {
        const auto& element = *particle.term->as<model::ElementDeclaration>();
        const std::string name = html(path + std::string(element.name->local));
        const bool leadsFurther = element.global || hasSection(element);
        elementRows_ +=
            rowOf({leadsFurther ? "<a href=\"" + map_.linkOf(element) + "\">" + name + "</a>" : name,
                   htmlOf({present::typeLink(*element.type)}) + ' ' + mutedText(present::boundsLabel(particle)),
                   summaryOf(particle)});
    }

    static std::string moreOf(std::size_t omitted, const std::string& where = {}) {
        return omitted > 0 ? remarkOf("and " + std::to_string(omitted) + " more" + where) : "";
    }

    std::string linkTo(const model::Component& component) const { return htmlOfRun(present::linkTo(component)); }

    std::string originOf(const model::Component& origin) const {
        return "<br>" + mutedText("from") + ' ' + linkTo(origin);
    }

    std::string tableOf(const present::InspectorSection& section, int level) const {
        std::string rows;
        for (const present::InspectorRow& row : section.rows) {
            rows += row.label.empty() ? "<tr><td colspan=\"2\">" + htmlOf(row.value) + "</td></tr>\n"
                                      : rowOf({htmlOf(row.label), htmlOf(row.value)});
        }
        return titledTable(level, section.title.text(), rows) + moreOf(section.omitted);
    }

    std::string htmlOfRun(const present::TextRun& run) const {
        const std::string link = run.link != nullptr ? map_.linkOf(*run.link) : "";
        const std::string text = run.text.text();
        if (!link.empty()) {
            return "<a href=\"" + link + "\">" + html(text) + "</a>";
        }
        switch (run.style) {
        case present::TextRun::Style::Code:
            return "<code>" + html(text) + "</code>";
        case present::TextRun::Style::Muted:
            return mutedText(text);
        default:
            return html(text);
        }
    }

    std::string htmlOf(const present::TextRuns& runs) const {
        std::string line;
        for (const present::TextRun& run : runs) {
            // The window's view of what a step changes has no page.
            if (run.linksToStep) {
                continue;
            }
            if (!line.empty()) {
                line += run.newLine ? "<br>" : " ";
            }
            line += htmlOfRun(run);
        }
        return line;
    }

    SiteMap& map_;
    const model::Component& global_;
    /// The annotations that have found their place.
    std::set<const xml::Element*> shown_;
    std::string elementRows_;
    std::string sections_;
};

} // namespace

std::string componentBody(SiteMap& map, const model::Component& global) {
    return ComponentPage(map, global).body();
}

std::string noteRows(const xml::Element& element, const std::set<const xml::Element*>& skipped) {
    std::string rows;
    addNoteRows(element, nullptr, skipped, rows);
    return rows;
}

std::string titledTable(int level, const std::string& title, const std::string& rows) {
    return rows.empty() ? "" : heading(level, title) + "<table>\n" + rows + "</table>\n";
}

} // namespace xsd::generate::site
