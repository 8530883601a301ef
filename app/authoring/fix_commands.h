#pragma once

#include "assist/change.h"
#include "core/task_slot.h"

#include <QObject>

namespace studio {

class DocumentPage;
class Workbench;

/// Quick Fix, Format and Toggle Comment.
class FixCommands : public QObject {
    Q_OBJECT

public:
    explicit FixCommands(Workbench& bench);

private:
    DocumentPage& focusedText();
    void findFixes();
    void offerFixes(const QPointer<DocumentPage>& page, const std::vector<xsd::assist::Change>& fixes);
    void format();
    void toggleComment();

    Workbench& bench_;
    TaskSlot task_;
};

} // namespace studio
