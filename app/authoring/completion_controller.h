#pragma once

#include "assist/completion.h"
#include "core/task_slot.h"

#include <QObject>

namespace studio {

class DocumentPage;
class Workbench;

/// Fills the editors' lists of completions, and inserts the one that is chosen.
class CompletionController : public QObject {
    Q_OBJECT

public:
    explicit CompletionController(Workbench& bench);

private:
    /// The proposals, with the text and the schema that they belong to.
    struct Proposals {
        xsd::assist::DocumentContext document;
        xsd::assist::Completions completions;
    };
    using SharedProposals = std::shared_ptr<const Proposals>;

    void watch(DocumentPage* page);
    void request(const QPointer<DocumentPage>& page);
    static SharedProposals compute(const xsd::assist::DocumentContext& document, std::size_t caret,
                                   TaskProgress& progress);
    static void show(const QPointer<DocumentPage>& page, const SharedProposals& proposals);

    Workbench& bench_;
    TaskSlot task_;
};

} // namespace studio
