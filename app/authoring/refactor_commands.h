#pragma once

#include "assist/refactoring.h"
#include "authoring/refactor_dialog.h"

namespace studio {

class Document;
class Workbench;

/// The commands of the Refactor menu.
class RefactorCommands : public QObject {
    Q_OBJECT

public:
    explicit RefactorCommands(Workbench& bench);

private:
    std::optional<xsd::assist::RefactoringScope> scopeOf(const Document* document) const;
    void start(xsd::assist::Refactoring refactoring, const char* commandId, const QString& prompt);
    void changeNamespace();
    void open(RefactorDialog::Setup setup);

    Workbench& bench_;
};

} // namespace studio
