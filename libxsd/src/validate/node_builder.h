#pragma once

#include "validate/observer.h"
#include "xml/reader.h"
#include "xpath/node.h"

namespace xsd::validation {

/// Builds the XPath data model of the elements that it observes, with their types and values.
class NodeBuilder final : public Observer {
public:
    /// Without a `document` node, an outermost element has no parent, and comments and instructions are left out.
    NodeBuilder(xpath::Forest& forest, const xml::Reader& reader, xpath::Node* document = nullptr)
        : forest_(forest), reader_(reader), document_(document) {}

    bool needsValues() const override { return true; }
    void startElement(const xml::Token& tag, const model::TypeDefinition* type) override;
    void attribute(const xml::Attribute& attribute, const ItemOutcome& outcome) override;
    void defaultedAttribute(const Name& name, const ItemOutcome& outcome) override;
    void leaf(const xml::Token& token) override;
    void endElement(const xml::Token& tag, const ItemOutcome& outcome) override;

    bool isBuilding() const { return !open_.empty(); }
    /// The innermost element, with all its content but without a type yet.
    xpath::Node& complete(const ItemOutcome& outcome);

private:
    struct OpenNode {
        xpath::Node* node = nullptr;
        bool elementOnly = false;
        bool holdsFault = false;
    };

    void addAttribute(const xpath::NodeName& name, std::string_view text, const ItemOutcome& outcome);

    xpath::Forest& forest_;
    const xml::Reader& reader_;
    xpath::Node* document_;
    std::vector<OpenNode> open_;
};

inline xpath::NodeName nodeNameOf(const xml::QualifiedName& name) {
    return {name.namespaceUri, name.local, name.prefix};
}

/// The name of an attribute that the schema supplies, with a prefix that is bound here if there is one.
xpath::NodeName nodeNameOf(const Name& name, const xml::Reader& reader);

/// Adds the element whose start tag has just been read. One that a test will see as a root gets all the namespaces in
/// scope.
xpath::Node& addElementNode(xpath::Forest& forest, xpath::Node* parent, const xml::Reader& reader, bool servesAsRoot);

/// Adds text, a comment or a processing instruction.
void addLeafNode(xpath::Forest& forest, xpath::Node& parent, const xml::Token& token);

} // namespace xsd::validation
