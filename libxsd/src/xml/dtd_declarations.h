#pragma once

#include "xml/dtd_scanner.h"

#include <optional>
#include <string>

namespace xsd::xml {

/// Reads markup declarations into the scanner's Dtd. Each read function starts after the keyword and stops before
/// the closing '>'. They throw DtdScanner::Abandoned after a fault.
class DeclarationParser {
public:
    DeclarationParser(Scanner& scanner, DtdScanner& tokens) : scanner_(scanner), tokens_(tokens) {}

    void readElementType();
    void readAttributeList();
    void readEntity();
    void readNotation();

    enum class SystemId { Required, Optional };
    /// Nothing if neither SYSTEM nor PUBLIC is at the cursor.
    std::optional<ExternalId> readExternalId(SystemId systemId);

    /// The latest comment, which the next declaration takes as its documentation.
    std::string comment;

private:
    Declaration declare(std::string_view name);
    bool takesEffect() const;
    void readMixedContent(ElementTypeDeclaration& element, const DtdScanner::Opening& opening);
    void readChildren(ElementTypeDeclaration& element, const DtdScanner::Opening& opening);
    void readConnector(ContentParticle& group);
    ContentParticle::Occurrence readOccurrence();
    ContentParticle readNameParticle();
    void readAttributeType(AttributeDefinition& attribute);
    void readChoices(AttributeDefinition& attribute);
    void readAttributeDefault(AttributeDefinition& attribute);
    std::string readEntityValue();
    std::string readPublicId();

    Scanner& scanner_;
    DtdScanner& tokens_;
};

} // namespace xsd::xml
