#pragma once

#include "datatypes/builtin.h"
#include "datatypes/context.h"
#include "datatypes/facet.h"
#include "datatypes/value.h"
#include "support/place.h"
#include "xsd/diagnostic.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {
class Report;
class Reporter;
} // namespace xsd

namespace xsd::datatypes {

class Datatype;
struct Definition;
using DatatypePtr = std::shared_ptr<const Datatype>;

/// The simple type definition that a datatype was made for.
struct Origin {
    /// As messages show it, such as "xs:int" or "Quantity". Empty for an anonymous type.
    std::string name;
    Place place;
    /// The maker's own number for the definition. Built-in types are shared by all schemas, and have none: see
    /// Datatype::isBuiltin().
    std::int64_t tag = -1;
};

/// What a valid text means.
struct TypedValue {
    std::string normalized;
    /// The type() of each of its atoms() tells IDs, IDREFs and ENTITYs.
    Value value;
    /// For a union, the atomic or list member that accepted the text; otherwise null.
    const Datatype* member = nullptr;
    /// For a list of a union, the atomic member that accepted each item; otherwise empty.
    std::vector<const Datatype*> itemMembers;
};

/// Why a text is not valid.
struct Failure {
    struct Note {
        Place place;
        Message message;
    };

    /// The rule's name, such as "cvc-pattern-valid".
    std::string code;
    /// A sentence that quotes the text, such as "'many' is not an integer".
    Message message;
    /// The facets and types that refused it.
    std::vector<Note> related;
    /// The bytes of the raw text that are at fault: an item of a list, or else all but the surrounding white space.
    Span span;

    /// Reports an error with this code, message and notes.
    void report(Reporter& reporter, Place place) const;
    /// Adds the notes to a diagnostic of the caller's own.
    void addRelated(Report& report) const;
};

/// The value space, lexical space and facets of a simple type. Immutable, and safe to share between threads.
/// All checks take the raw text, and normalise its white space themselves.
class Datatype {
public:
    static const DatatypePtr& builtin(Builtin type, Version version);
    /// Checks every constraint on the facets, and leaves out those that it reports. Never null. Whether `base` may be
    /// restricted at all (final, xs:anySimpleType) is for the caller to check.
    static DatatypePtr restriction(const DatatypePtr& base, std::span<const WrittenFacet> facets, Origin origin,
                                   Reporter& reporter);
    /// An item type that is or holds a list, which the caller reports, is taken for xs:anySimpleType.
    static DatatypePtr list(const DatatypePtr& item, Origin origin);
    /// In XSD 1.0, a member that is a union is replaced by its own members.
    static DatatypePtr unionOf(std::vector<DatatypePtr> members, Origin origin, Version version);

    /// For the factories' own use.
    Datatype();
    Datatype(const Datatype&) = delete;
    Datatype& operator=(const Datatype&) = delete;
    ~Datatype();

    /// The quick check, which for the common types works in place.
    bool accepts(std::string_view text, const Context& context = {}) const {
        return acceptsEverything_ || check_(*this, text, context);
    }
    /// Empty if the text is not valid.
    std::optional<TypedValue> evaluate(std::string_view text, const Context& context = {}) const;
    /// Checks the text and appends its Value::appendKey(), for strings and decimals without building the value.
    /// Appends nothing if the text is not valid.
    bool appendKey(std::string_view text, const Context& context, std::string& key) const;
    /// Empty if the text is valid. Slow.
    std::optional<Failure> explain(std::string_view text, const Context& context = {}) const;

    /// Whether every text is valid, so that a caller need not even gather it.
    bool acceptsEverything() const { return acceptsEverything_; }

    const Origin& origin() const;
    Version version() const;
    Variety variety() const;
    /// Null for xs:anySimpleType.
    const Datatype* base() const;
    bool isBuiltin() const;
    /// The type itself or its nearest built-in ancestor, which for most lists and unions is xs:anySimpleType.
    Builtin nearestBuiltin() const;
    Builtin primitive() const { return info(nearestBuiltin()).primitive; }
    /// Null unless this is a list.
    const Datatype* itemType() const;
    /// Empty unless this is a union.
    std::span<const DatatypePtr> members() const;

    /// Whether a value or an item of one may be an xs:ID, xs:IDREF, xs:ENTITY, xs:QName, xs:NOTATION, or of any
    /// other atomic built-in type or one derived from it.
    bool mayContain(Builtin type) const { return (contained_ >> static_cast<unsigned>(type) & 1U) != 0; }
    /// Whether this is an atomic type that is or derives from `type`.
    bool isAtomic(Builtin type) const { return variety() == Variety::Atomic && mayContain(type); }
    /// enumeration-required-notation: whether this is xs:NOTATION, or a restriction of it, with no enumeration.
    bool lacksNotationEnumeration() const;

    /// Preserve for a union, whose members each normalise in their own way.
    WhiteSpace whiteSpace() const;
    ExplicitTimezone explicitTimezone() const;
    /// The facet in effect, or null. For kinds that are not repeatable.
    const Facet* facet(FacetKind kind) const;
    /// Those of the last step that has any.
    std::span<const Facet> enumerations() const;
    /// All facets in effect, by kind. Patterns of one step are alternatives; those of different steps must all match.
    std::vector<const Facet*> effectiveFacets() const;
    /// The facets that this step adds.
    std::span<const Facet> ownFacets() const;

    /// For this folder's own use.
    const Definition& definition() const { return *definition_; }
    using Check = bool (*)(const Datatype&, std::string_view, const Context&);

private:
    static std::shared_ptr<Datatype> derive(const DatatypePtr& base, Origin origin);
    static std::vector<DatatypePtr> makeBuiltins(Version version);
    void finish();

    bool acceptsEverything_ = false;
    Check check_ = nullptr;
    std::uint64_t contained_ = 0;
    std::unique_ptr<Definition> definition_;
};

/// Applies a whiteSpace facet. The result is a part of `text` where it can be, and otherwise lies in `buffer`.
std::string_view normalize(std::string_view text, WhiteSpace mode, std::string& buffer);

} // namespace xsd::datatypes
