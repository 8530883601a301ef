#include "assist/rename.h"

#include "assist/field_syntax.h"
#include "assist/path_steps.h"
#include "load/composition.h"
#include "model/describe.h"
#include "support/text.h"
#include "xml/characters.h"

#include <algorithm>

namespace xsd::assist {
namespace {

using Namesakes = std::set<const model::Component*>;

void addDeclarations(const model::Particle* particle, std::vector<const model::Component*>& found) {
    if (particle == nullptr) {
        return;
    }
    if (const auto* group = particle->term->as<model::ModelGroup>()) {
        for (const model::Particle* member : group->particles) {
            addDeclarations(member, found);
        }
    } else if (particle->term->kind == model::Kind::Element) {
        found.push_back(particle->term);
    }
}

/// The declarations of one kind in a type or a group.
std::vector<const model::Component*> declarationsIn(const model::Component& holder, model::Kind kind) {
    std::vector<const model::Component*> found;
    const auto* type = holder.as<model::ComplexType>();
    const auto* attributes = holder.as<model::AttributeGroup>();
    if (kind == model::Kind::Attribute && (type != nullptr || attributes != nullptr)) {
        const auto& uses = type != nullptr ? type->attributeUses : attributes->attributeUses;
        for (const model::AttributeUse* use : uses) {
            found.push_back(use->declaration);
        }
    } else if (kind == model::Kind::Element && type != nullptr) {
        addDeclarations(type->particle, found);
    }
    return found;
}

bool isNameByte(char c) {
    return static_cast<unsigned char>(c) >= 0x80 || (xml::isNameChar(static_cast<char32_t>(c)) && c != ':');
}

/// Where an XPath expression uses the local name in a step of that kind.
std::vector<Span> stepsInTest(std::string_view test, std::string_view local, bool attribute) {
    std::vector<Span> found;
    for (std::size_t at = 0; at < test.size();) {
        if (test[at] == '\'' || test[at] == '"') {
            at = std::min(test.find(test[at], at + 1), test.size()) + 1;
            continue;
        }
        const auto end = static_cast<std::size_t>(
            std::find_if_not(test.begin() + static_cast<std::ptrdiff_t>(at), test.end(), isNameByte) - test.begin());
        std::string_view before = test.substr(0, at);
        if (before.ends_with(':') && !before.ends_with("::")) {
            before = before.substr(0, before.find_last_of("@$/[(, ", before.size()) + 1);
        }
        const std::string_view after = trimmed(test.substr(end));
        const bool isAttribute = before.ends_with('@') || before.ends_with("attribute::");
        if (test.substr(at, end - at) == local && isAttribute == attribute && !before.ends_with('$') &&
            !after.starts_with('(') && !after.starts_with(':')) {
            found.push_back({at, end});
        }
        at = std::max(end, at + 1);
    }
    return found;
}

class Renamer {
public:
    Renamer(EditBuilder& editing, const model::Schema& schema, const model::Component& component, std::string_view name)
        : editing_(editing),
          schema_(schema),
          old_(*component.name),
          kind_(component.kind),
          name_(name),
          chosen_(&component),
          renamed_{&component} {}

    void renameInSchema() {
        if (isDeclaration()) {
            gatherNamesakes();
            renameInPaths();
            renameInTests();
        }
        for (const model::Component* component : renamed_) {
            const xml::Element& syntax = syntaxOf(*component);
            requireNoClash(*component);
            editing_.setAttribute(syntax, "name", (component == chosen_ ? std::string{focusMark} : "").append(name_));
        }
        for (const model::Reference& reference : schema_.references) {
            if (renamed_.contains(reference.to)) {
                renameAt(reference.place);
            }
        }
        renameUnrecordedNames();
    }

    void renameIn(const DocumentContext& instance) {
        const AssessedDocument document(instance);
        for (const xml::Element* element : document.tree().elements()) {
            if (renamed_.contains(document.declarationOf(*element))) {
                const std::string_view written = element->name->written;
                std::string prefix(written.substr(0, written.size() - old_.local.size()));
                editing_.renameTag(*element, prefix.append(name_));
            }
            for (const xml::Attribute& attribute : element->attributes) {
                const validation::PsviItem* item = document.itemNamedAt(attribute.nameSpan);
                if (item != nullptr && item->attribute && renamed_.contains(item->declaration)) {
                    renameAt(element->place(attribute.nameSpan));
                } else if (attribute.name->is(uri::xsi, "type") && renamed_.contains(document.typeOf(*element))) {
                    renameAt(element->place(attribute.valueSpan));
                }
            }
        }
    }

private:
    bool isDeclaration() const { return kind_ == model::Kind::Element || kind_ == model::Kind::Attribute; }

    /// `place` holds a name, maybe with a prefix and with white space around it.
    void renameAt(Place place) {
        const std::size_t at = place.source->text(place.span).rfind(old_.local);
        if (at == npos) {
            refuse(message("On line %1 of %2, the name is written through an entity",
                           place.source->position(place.span.begin).line, quote(place.source->path())));
        }
        editing_.replace({place.source, {place.span.begin + at, place.span.begin + at + old_.local.size()}},
                         std::string(name_));
    }

    /// Declarations of one name in one type, or in a type and its restriction, stand for the same thing.
    void gatherNamesakes() {
        std::vector<Namesakes> groups;
        const Name* fresh = schema_.names.find(old_.namespaceUri, name_);
        std::vector<std::pair<const model::Component*, Namesakes>> clashes;
        for (const auto& holder : schema_.components) {
            std::vector<const model::Component*> declarations = declarationsIn(*holder, kind_);
            const auto* type = holder->as<model::ComplexType>();
            if (type != nullptr && type->base != nullptr && type->derivation == model::Derivation::Restriction) {
                std::ranges::copy(declarationsIn(*type->base, kind_), std::back_inserter(declarations));
            }
            Namesakes group;
            std::ranges::copy_if(declarations, std::inserter(group, group.end()),
                                 [this](const auto* each) { return each->name == &old_; });
            if (!group.empty() &&
                std::ranges::find(declarations, fresh, &model::Component::name) != declarations.end()) {
                clashes.emplace_back(holder.get(), group);
            }
            if (group.size() > 1) {
                groups.push_back(std::move(group));
            }
        }
        renameWholeGroups(groups);
        for (const auto& [holder, group] : clashes) {
            if (isTouched(group)) {
                refuse(message("There is already %1 in %2", quote(name_), model::describe(*holder)));
            }
        }
    }

    /// Adds each group that has a renamed member, until no more are added.
    void renameWholeGroups(const std::vector<Namesakes>& groups) {
        std::size_t before = 0;
        while (before != renamed_.size()) {
            before = renamed_.size();
            for (const Namesakes& group : groups) {
                if (isTouched(group)) {
                    renamed_.insert(group.begin(), group.end());
                }
            }
        }
    }

    bool isTouched(const Namesakes& group) const {
        return std::ranges::any_of(group, [this](const model::Component* each) { return renamed_.contains(each); });
    }

    void requireNoClash(const model::Component& component) const {
        const xml::Element& syntax = syntaxOf(component);
        const auto isRedefined = [&](const model::Redefinition& each) { return each.original == &component; };
        if (contains({"redefine", "override"}, syntax.parent->name->local) ||
            std::ranges::any_of(schema_.redefinitions, isRedefined)) {
            refuse(message("%1 is redefined or overridden, so two files must agree on its name. Rename it in the text",
                           quote(old_.local)));
        }
        const auto construct = constructOf(syntax);
        std::optional<model::SymbolSpace> space;
        if (kind_ == model::Kind::IdentityConstraint) {
            space = model::SymbolSpace::IdentityConstraint;
        } else if (construct) {
            space = load::symbolSpaceOf(*construct);
        }
        if (space) {
            requireFreeName(schema_, old_.namespaceUri, *space, name_);
        }
    }

    void renameInPaths() {
        for (const NamingStep& step : stepsNaming(schema_, old_, kind_ == model::Kind::Attribute)) {
            if (!isTouched(step.selected)) {
                continue;
            }
            if (!std::ranges::includes(renamed_, step.selected)) {
                refuse(message("A path of %1 also selects another %2, and cannot follow both names",
                               model::describe(*step.constraint), quote(old_.local)));
            }
            renameAt(step.place);
        }
    }

    /// Which declaration a step of a test means is known only if there is no other of that name.
    void renameInTests() {
        const bool isOnlyOne = std::ranges::none_of(schema_.components, [this](const auto& other) {
            return other->kind == kind_ && other->name != nullptr && other->name->local == old_.local &&
                   !renamed_.contains(other.get());
        });
        for (const auto& component : schema_.components) {
            const xml::Attribute* test = component->syntax != nullptr ? component->syntax->attribute("test") : nullptr;
            const std::string_view text = test != nullptr ? sourceOf(*component->syntax).text(test->valueSpan) : "";
            for (const Span step : stepsInTest(text, old_.local, kind_ == model::Kind::Attribute)) {
                if (!isOnlyOne) {
                    refuse(message("The test %1 names %2, and may mean this one or another",
                                   quote(collapsed(test->value)), quote(old_.local)));
                }
                renameAt(
                    component->syntax->place({test->valueSpan.begin + step.begin, test->valueSpan.begin + step.end}));
            }
        }
    }

    /// Prohibited attributes, particles that never occur and notQName make no components, so nothing records them.
    void renameUnrecordedNames() {
        const bool isGlobal = std::ranges::any_of(renamed_, [](const model::Component* each) { return each->global; });
        if (isGlobal && isDeclaration()) {
            renameInWildcards();
        }
        if (kind_ == model::Kind::Attribute) {
            renameProhibitions();
        }
    }

    void renameInWildcards() {
        const std::string_view tag = kind_ == model::Kind::Element ? "any" : "anyAttribute";
        for (const auto& document : schema_.documents) {
            for (const xml::Element* element : document->tree->elements()) {
                if (element->is(uri::xsd, tag)) {
                    renameInList(*element, element->attribute("notQName"));
                }
            }
        }
    }

    void renameProhibitions() {
        for (const auto& component : schema_.components) {
            const auto* type = component->as<model::ComplexType>();
            if (type == nullptr || type->syntax == nullptr) {
                continue;
            }
            const std::vector<const model::Component*> inherited = declarationsIn(*type->base, kind_);
            if (!isTouched({inherited.begin(), inherited.end()})) {
                continue;
            }
            for (const xml::Element* use : childrenNamed(&bodyOf(*type->syntax), "attribute")) {
                if (valueOf(*use, "use") == "prohibited" && valueOf(*use, "name") == old_.local) {
                    editing_.setAttribute(*use, "name", name_);
                }
            }
        }
    }

    void renameInList(const xml::Element& element, const xml::Attribute* list) {
        if (list == nullptr) {
            return;
        }
        const std::string_view text = sourceOf(element).text();
        for (const std::string_view token : tokens(sourceOf(element).text(list->valueSpan))) {
            const auto name = xml::splitQName(token);
            if (name && name->local == old_.local && element.namespaceOf(name->prefix) == old_.namespaceUri) {
                const auto at = static_cast<std::size_t>(token.data() - text.data());
                renameAt(element.place({at, at + token.size()}));
            }
        }
    }

    EditBuilder& editing_;
    const model::Schema& schema_;
    const Name& old_;
    model::Kind kind_;
    std::string_view name_;
    const model::Component* chosen_;
    Namesakes renamed_;
};

} // namespace

void addRenaming(EditBuilder& editing, const model::Schema& schema, const model::Component& component,
                 std::string_view name, const std::vector<DocumentContext>& instances) {
    if (component.name == nullptr) {
        refuse(message("This has no name to change"));
    }
    requireName(name);
    for (const auto& document : schema.documents) {
        // This refuses a schema of which any document is not XSD.
        rootOf(*document);
    }
    if (name == component.name->local) {
        return;
    }
    Renamer renamer(editing, schema, component, name);
    renamer.renameInSchema();
    for (const DocumentContext& instance : instances) {
        renamer.renameIn(instance);
    }
}

} // namespace xsd::assist
