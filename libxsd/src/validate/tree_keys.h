#pragma once

#include "validate/identity.h"
#include "validate/instance.h"
#include "validate/key_table.h"
#include "validate/observer.h"
#include "xpath/item.h"
#include "xpath/node.h"

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace xsd::validation {

/// Checks the identity constraints whose paths may be any XPath expressions (section 3.10 of April 2000). A field
/// can lead anywhere in the document, so this keeps all of it as a tree, and checks at the end.
class TreeKeys final : public Observer {
public:
    TreeKeys(const model::Schema& schema, const xml::Reader& reader, Reporter& reporter);

    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override;
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override;
    void defaultedAttribute(const Name& name, const ItemOutcome& outcome) override;
    void leaf(const xml::Token& token) override;
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override;

private:
    /// What assessment found out about an element or attribute. The nodes stay untyped, as in XPath 1.0.
    struct Assessed {
        const xml::QualifiedName* name = nullptr;
        Span span;
        FieldNode::State state = FieldNode::State::NotSimple;
        std::string key;
        std::string text;
        const model::ElementDeclaration* nillable = nullptr;
        bool faulty = false;
        /// For an element, the Node::order of the last element within it, or its own.
        std::uint64_t lastOrder = 0;
    };

    /// An element whose declaration has constraints.
    struct Scope {
        const xpath::Node* node = nullptr;
        const model::ElementDeclaration* declaration = nullptr;
    };

    /// The values of all the fields of one selected element.
    struct Row {
        std::string key;
        std::string text;
        Span span;
        const xpath::Node* target = nullptr;
    };

    void record(const xpath::Node& node, const ItemOutcome& outcome);
    void checkScope(const Scope& scope);
    void checkUnique(const model::IdentityConstraint& constraint, const xpath::Node& scope);
    void checkReferences(const model::IdentityConstraint& keyref, const xpath::Node& scope);
    std::vector<Row> rowsOf(const model::IdentityConstraint& constraint, const xpath::Node& scope);
    std::optional<Row> rowOf(const model::IdentityConstraint& constraint, const xpath::Node& target);
    const Assessed* fieldOf(const model::IdentityConstraint& constraint, std::size_t index, const xpath::Node& target);
    /// Nothing if it fails, which is reported.
    std::optional<xpath::Sequence> evaluate(const model::PathExpression& path, const xpath::Node& context);
    bool isElementBelow(const xpath::Item& item, const xpath::Node& scope) const;

    Instance instance_;
    xpath::Forest forest_;
    xpath::Node* current_;
    std::uint64_t lastOrder_ = 0;
    std::unordered_map<const xpath::Node*, Assessed> assessed_;
    /// In the order of their end tags.
    std::vector<Scope> scopes_;
    /// For each key, its rows in each scope by the Node::order of that.
    std::map<const model::IdentityConstraint*, std::map<std::uint64_t, std::vector<Row>>> tables_;
};

} // namespace xsd::validation
