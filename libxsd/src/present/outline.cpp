#include "present/outline.h"

#include "model/describe.h"
#include "model/navigation.h"
#include "model/substitution.h"
#include "model/usage.h"
#include "present/labels.h"
#include "support/assertion.h"
#include "support/message.h"
#include "support/text.h"

#include <algorithm>
#include <array>
#include <map>

namespace xsd::present {

using namespace model;

namespace {

/// An outline with no more rows than this starts with all its headings open.
constexpr std::size_t smallOutline = 150;

constexpr std::array kindOrder = {Kind::Element,   Kind::ComplexType,    Kind::SimpleType, Kind::GroupDefinition,
                                  Kind::Attribute, Kind::AttributeGroup, Kind::Notation};

Message pluralLabel(Kind kind) {
    switch (kind) {
    case Kind::Element:
        return message("Elements");
    case Kind::ComplexType:
        return message("Complex types");
    case Kind::SimpleType:
        return message("Simple types");
    case Kind::GroupDefinition:
        return message("Groups");
    case Kind::Attribute:
        return message("Attributes");
    case Kind::AttributeGroup:
        return message("Attribute groups");
    default:
        return message("Notations");
    }
}

bool isBuiltIn(const Component& component) {
    return component.document == nullptr;
}

bool isLocalRow(const Component& component) {
    const bool declares = component.kind == Kind::Element || component.kind == Kind::Attribute ||
                          component.kind == Kind::IdentityConstraint;
    return component.parent != nullptr && ((declares && component.name != nullptr) || isReference(component));
}

/// An anonymous type earns a row by being the type of a declaration and deriving from one of the schema's own types.
bool isTypeRow(const TypeDefinition& type) {
    if (isBuiltIn(type) || type.base == nullptr) {
        return false;
    }
    if (type.name != nullptr) {
        return true;
    }
    return !isBuiltIn(*type.base) && type.parent != nullptr && typeOf(*type.parent) == &type;
}

std::string_view sortingName(const Component& component) {
    const Component* owner = namedOwner(component);
    return owner != nullptr ? owner->name->local : std::string_view();
}

void describeDerivation(const TypeDefinition& type, OutlineRow& row) {
    if (isBuiltIn(type)) {
        row.label = nameLabel(type);
        return;
    }
    if (hasImplicitBase(type)) {
        return;
    }
    switch (type.derivation) {
    case Derivation::Extension:
        row.tag = message("ext");
        break;
    case Derivation::Restriction:
        row.tag = message("restr");
        break;
    default:
        row.tag = derivationLabel(type.derivation);
    }
    const bool extends = type.derivation == Derivation::Extension;
    row.tagKind = extends ? OutlineRow::TagKind::Extension : OutlineRow::TagKind::OtherDerivation;
}

} // namespace

Outline::Outline(const model::Schema& schema, OutlineKind kind)
    : schema_(schema), kind_(kind), headings_(1), children_(root() + 1), parents_(root() + 1, unlisted) {
    switch (kind) {
    case OutlineKind::Components:
        addGlobals(schema.globals);
        addLocals();
        break;
    case OutlineKind::Types:
        addTypes();
        break;
    case OutlineKind::Substitutions:
        addSubstitutions();
        break;
    case OutlineKind::Files:
        addFiles();
        break;
    case OutlineKind::Unused:
        addGlobals(unusedComponents(schema));
        break;
    }
}

void Outline::addGlobals(const std::vector<const Component*>& globals) {
    std::map<std::string_view, std::map<Kind, std::vector<Entry>>> byNamespace;
    for (const Component* global : globals) {
        if (!isBuiltIn(*global) && global->name != nullptr && global->parent == nullptr) {
            byNamespace[global->name->namespaceUri][global->kind].push_back(global->index);
        }
    }
    // In the order of the documents, so that the namespace of the file that the user opened comes first.
    for (const auto& document : schema_.documents) {
        auto found = byNamespace.extract(document->targetNamespace);
        if (found.empty()) {
            continue;
        }
        const Entry namespaceHeading = addHeading(root(), {found.key(), std::nullopt});
        for (const Kind kind : kindOrder) {
            const std::vector<Entry>& entries = found.mapped()[kind];
            const Entry kindHeading = entries.empty() ? unlisted : addHeading(namespaceHeading, {found.key(), kind});
            for (const Entry entry : entries) {
                add(kindHeading, entry);
            }
        }
    }
}

void Outline::addFiles() {
    std::map<std::string_view, Entry> namespaces;
    std::map<const SchemaDocument*, Entry> files;
    for (const auto& document : schema_.documents) {
        const auto [found, isNew] = namespaces.try_emplace(document->targetNamespace);
        if (isNew) {
            found->second = addHeading(root(), {found->first});
        }
        const Entry file = addHeading(found->second, {found->first, {}, document.get()});
        files[document.get()] = file;
        for (const Composition& composition : document->compositions) {
            if (isUnresolved(composition)) {
                addHeading(file, {found->first, {}, document.get(), &composition});
            }
        }
    }
    for (const Component* global : schema_.globals) {
        if (!isBuiltIn(*global) && global->parent == nullptr) {
            add(files.at(global->document), global->index);
        }
    }
}

void Outline::addLocals() {
    for (const auto& component : schema_.components) {
        if (!isLocalRow(*component)) {
            continue;
        }
        const Component* owner = component->parent;
        while (owner->parent != nullptr && !isLocalRow(*owner)) {
            owner = owner->parent;
        }
        add(owner->index, component->index);
    }
}

void Outline::addTypes() {
    for (const auto& component : schema_.components) {
        const auto* type = component->as<TypeDefinition>();
        if (type == nullptr || !isTypeRow(*type)) {
            continue;
        }
        const TypeDefinition* base = type->base;
        while (base->name == nullptr && base->base != nullptr) {
            base = base->base;
        }
        // Built-in types stand side by side: their own hierarchy would push every row to the right.
        if (isBuiltIn(*base) && !isListed(*base)) {
            add(root(), base->index);
        }
        add(base->index, type->index);
    }
}

void Outline::addSubstitutions() {
    for (const Component* global : schema_.globals) {
        const auto* element = global->as<ElementDeclaration>();
        if (element == nullptr) {
            continue;
        }
        if (element->heads.empty() && !element->members.empty()) {
            add(root(), element->index);
        }
        for (const ElementDeclaration* member : element->members) {
            add(element->index, member->index);
        }
    }
}

Outline::Entry Outline::addHeading(Entry parent, Heading heading) {
    const auto entry = static_cast<Entry>(children_.size());
    headings_.push_back(heading);
    children_.emplace_back();
    parents_.push_back(unlisted);
    add(parent, entry);
    return entry;
}

void Outline::add(Entry parent, Entry child) {
    XSD_ASSERT(parent < children_.size() && child < parents_.size(), return);
    children_[parent].push_back(child);
    if (parents_[child] == unlisted) {
        parents_[child] = parent;
    }
    ++rowCount_;
}

const Component* Outline::component(Entry entry) const {
    return entry < root() ? schema_.components[entry].get() : nullptr;
}

bool Outline::hasChildren(Entry entry) const {
    return entry == root() && isFiltered() ? leadsToMatch_[entry] : !children_[entry].empty();
}

std::vector<Outline::Entry> Outline::children(Entry entry) const {
    std::vector<Entry> entries = children_[entry];
    if (isFiltered() && (leadsToMatch_[entry] || entry == root())) {
        std::erase_if(entries, [this](Entry child) { return !matches_[child] && !leadsToMatch_[child]; });
    }
    sort(entry, entries);
    return entries;
}

void Outline::sort(Entry parent, std::vector<Entry>& entries) const {
    if (kind_ == OutlineKind::Files && parent > root() && heading(parent).document == nullptr) {
        std::ranges::sort(entries, {}, [this](Entry file) { return asciiLowercase(headingRow(file).label.text()); });
    }
    if (entries.empty() || component(entries.front()) == nullptr || kind_ == OutlineKind::Files) {
        return;
    }
    if (kind_ == OutlineKind::Components && component(parent) != nullptr) {
        std::stable_sort(entries.begin(), entries.end(),
                         [this](Entry a, Entry b) { return component(a)->span.begin < component(b)->span.begin; });
        return;
    }
    std::vector<std::pair<std::string, Entry>> named;
    named.reserve(entries.size());
    for (const Entry entry : entries) {
        named.emplace_back(asciiLowercase(sortingName(*component(entry))), entry);
    }
    std::sort(named.begin(), named.end());
    std::transform(named.begin(), named.end(), entries.begin(), [](const auto& pair) { return pair.second; });
}

OutlineRow Outline::row(Entry entry, Entry parent) const {
    if (component(entry) == nullptr) {
        return headingRow(entry);
    }
    const Component& subject = subjectOf(*component(entry));
    OutlineRow row{.symbol = symbolOf(subject), .abstract = isAbstract(subject), .place = component(entry)->place};
    const bool needsPrefix = kind_ == OutlineKind::Substitutions || isReference(*component(entry));
    row.label = subject.name == nullptr || needsPrefix ? nameLabel(subject) : toArgument(subject.name->local);
    if (const TypeDefinition* type = typeOf(subject)) {
        row.detail = typeLabel(*type);
    }
    if (kind_ == OutlineKind::Types) {
        describeDerivation(*subject.as<TypeDefinition>(), row);
    }
    if (kind_ == OutlineKind::Substitutions && parent != root() &&
        findBlocking(*subject.as<ElementDeclaration>(), *component(parent)->as<ElementDeclaration>())) {
        row.tag = message("blocked");
    }
    return row;
}

OutlineRow Outline::headingRow(Entry entry) const {
    const auto& [namespaceUri, kind, document, unresolved] = heading(entry);
    if (unresolved != nullptr) {
        return {.label = locationLabel(*unresolved),
                .tag = message("not found"),
                .symbol = Symbol::File,
                .place = unresolved->place};
    }
    if (document != nullptr) {
        const bool lacksFiles = std::ranges::any_of(document->compositions, isUnresolved);
        return {.label = fileLabel(*document),
                .tag = lacksFiles ? message("incomplete") : Message(),
                .symbol = Symbol::File,
                .place = placeOf(*document)};
    }
    if (!kind) {
        return {.label = namespaceLabel(namespaceUri)};
    }
    const std::vector<Entry>& all = children_[entry];
    const auto kept = std::count_if(all.begin(), all.end(), [this](Entry e) { return matches(e) || leadsToMatch(e); });
    const Message count = isFiltered() ? message("%1 of %2", kept, all.size()) : toArgument(all.size());
    return {.label = pluralLabel(*kind), .detail = count, .symbol = symbolOf(*kind)};
}

std::string Outline::key(Entry entry) const {
    if (const Component* found = component(entry)) {
        return stableKey(*found);
    }
    const Heading& own = heading(entry);
    return "heading " + (own.kind ? std::to_string(static_cast<int>(*own.kind)) : "") + " " +
           std::string(own.namespaceUri) + (own.document != nullptr ? own.document->canonicalPath : "");
}

bool Outline::isOpenAtFirst(Entry entry) const {
    if (kind_ == OutlineKind::Files) {
        return parents_[entry] == root();
    }
    if (kind_ == OutlineKind::Types || kind_ == OutlineKind::Substitutions) {
        return rowCount_ <= smallOutline || (component(entry) == schema_.anyType && children_[root()].size() == 1);
    }
    if (component(entry) != nullptr) {
        return false;
    }
    return rowCount_ <= smallOutline || entry == children_[root()].front();
}

const Component* Outline::nearestListed(const Component& component) const {
    if (kind_ == OutlineKind::Substitutions) {
        return &subjectOf(component);
    }
    for (const Component* holder = &component; holder != nullptr; holder = holder->parent) {
        if (isListed(*holder)) {
            return holder;
        }
        const Component* related = kind_ == OutlineKind::Types ? typeOf(subjectOf(*holder)) : &subjectOf(*holder);
        if (related != nullptr && isListed(*related) && !isBuiltIn(*related)) {
            return related;
        }
    }
    return nullptr;
}

std::vector<Outline::Entry> Outline::pathTo(const Component& component) const {
    const Component* listed = nearestListed(component);
    if (listed == nullptr) {
        return {};
    }
    std::vector<Entry> path;
    for (Entry entry = listed->index; entry != root(); entry = parents_[entry]) {
        if (entry == unlisted) {
            return {};
        }
        path.push_back(entry);
    }
    std::reverse(path.begin(), path.end());
    return path;
}

void Outline::setFilter(std::string_view text) {
    const std::string lowercase = asciiLowercase(text);
    const std::vector<std::string_view> words = tokens(lowercase);
    matches_.assign(words.empty() ? 0 : children_.size(), false);
    leadsToMatch_ = matches_;
    if (words.empty()) {
        return;
    }
    const bool hasPrefix = text.find(':') != std::string_view::npos;
    for (Entry entry = 0; entry < children_.size(); ++entry) {
        const std::optional<std::string> name = searchedName(entry, hasPrefix);
        if (!name) {
            continue;
        }
        const auto holds = [&name](std::string_view word) { return name->find(word) != std::string::npos; };
        if (std::all_of(words.begin(), words.end(), holds)) {
            matches_[entry] = true;
            markAncestors(entry);
        }
    }
}

std::optional<std::string> Outline::searchedName(Entry entry, bool withPrefix) const {
    if (parents_[entry] == unlisted) {
        return std::nullopt;
    }
    const Component* candidate = component(entry);
    if (candidate == nullptr) {
        if (heading(entry).document == nullptr) {
            return std::nullopt;
        }
        return asciiLowercase(headingRow(entry).label.text());
    }
    // A name is found where it is declared, not at each of its uses.
    if (isReference(*candidate)) {
        return std::nullopt;
    }
    return withPrefix ? asciiLowercase(displayName(*candidate)) : asciiLowercase(sortingName(*candidate));
}

void Outline::markAncestors(Entry entry) {
    for (Entry above = parents_[entry]; above != unlisted && !leadsToMatch_[above]; above = parents_[above]) {
        leadsToMatch_[above] = true;
    }
}

} // namespace xsd::present
