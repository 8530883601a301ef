#pragma once

#include "assist/refactoring.h"

#include <QStringList>

/// The workspace as libxsd's operations take it. The results own what they need, so any thread may use them.
namespace studio {

class Document;
class Workspace;
struct AnalysisOptions;

xsd::Options optionsOf(const AnalysisOptions& chosen, std::shared_ptr<const xsd::Resolver> files);
/// With the open documents in front of the disk.
xsd::Options optionsOf(const Workspace& workspace);

xsd::assist::DocumentContext subjectOf(const Workspace& workspace, Document& document);

/// The document's schema, with the open instances and those of the project that are bound to it. Nothing if it has
/// none.
std::optional<xsd::assist::RefactoringScope> scopeOf(const Workspace& workspace, const Document& document);

/// The document as its schema knows it, or null. Good until the next analysis.
const xsd::model::SchemaDocument* schemaDocumentOf(const Workspace& workspace, const Document& document);

std::vector<std::string> toStdStrings(const QStringList& strings);

} // namespace studio
