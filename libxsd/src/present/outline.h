#pragma once

#include "model/schema.h"
#include "present/outline_kind.h"
#include "present/symbols.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xsd::present {

/// What one row of an outline shows.
struct OutlineRow {
    /// What the tag says, which decides its colour.
    enum class TagKind : std::uint8_t { Warning, Extension, OtherDerivation };

    Message label;
    /// Follows the label where there is room: a type, or a count.
    Message detail;
    /// How the row relates to the one above it, in a word that is always shown.
    Message tag;
    TagKind tagKind = TagKind::Warning;
    Symbol symbol = Symbol::Namespace;
    bool abstract = false;
    /// Where the component or the file is defined, or the location stands. Empty for the other headings.
    Place place;
};

/// A schema as a tree. Making one takes a pass over the components; rows are sorted and worded only on demand.
class Outline {
public:
    /// A component or a heading. An element with several heads is one entry, shown below each of them.
    using Entry = std::uint32_t;

    Outline(const model::Schema& schema, OutlineKind kind);

    /// The parent of the topmost rows, which is not shown itself.
    Entry root() const { return static_cast<Entry>(schema_.components.size()); }
    /// Null for a heading.
    const model::Component* component(Entry entry) const;
    bool hasChildren(Entry entry) const;
    /// In the order of display.
    std::vector<Entry> children(Entry entry) const;
    OutlineRow row(Entry entry, Entry parent) const;
    /// The same for the same row after an edit.
    std::string key(Entry entry) const;
    bool isOpenAtFirst(Entry entry) const;

    /// From the top down to the row that best stands for the component. Empty if none does.
    std::vector<Entry> pathTo(const model::Component& component) const;

    /// Keeps the names that hold every word of `text`, in any case, with the rows above and below them.
    void setFilter(std::string_view text);
    bool isFiltered() const { return !matches_.empty(); }
    bool matches(Entry entry) const { return isFiltered() && matches_[entry]; }
    bool leadsToMatch(Entry entry) const { return isFiltered() && leadsToMatch_[entry]; }

private:
    struct Heading {
        std::string_view namespaceUri;
        /// Absent for the namespace itself.
        std::optional<model::Kind> kind;
        const model::SchemaDocument* document = nullptr;
        const model::Composition* unresolved = nullptr;
    };

    static constexpr Entry unlisted = UINT32_MAX;

    void addGlobals(const std::vector<const model::Component*>& globals);
    void addFiles();
    void addLocals();
    void addTypes();
    void addSubstitutions();
    Entry addHeading(Entry parent, Heading heading);
    void add(Entry parent, Entry child);
    /// What a filter is matched against; nothing for a row that cannot match.
    std::optional<std::string> searchedName(Entry entry, bool withPrefix) const;
    void markAncestors(Entry entry);
    bool isListed(const model::Component& component) const { return parents_[component.index] != unlisted; }
    const model::Component* nearestListed(const model::Component& component) const;
    const Heading& heading(Entry entry) const { return headings_[entry - root()]; }
    OutlineRow headingRow(Entry entry) const;
    void sort(Entry parent, std::vector<Entry>& entries) const;

    const model::Schema& schema_;
    OutlineKind kind_;
    std::vector<Heading> headings_;
    /// All four are indexed by entry. The last two are empty without a filter.
    std::vector<std::vector<Entry>> children_;
    std::vector<Entry> parents_;
    std::vector<bool> matches_;
    std::vector<bool> leadsToMatch_;
    std::size_t rowCount_ = 0;
};

} // namespace xsd::present
