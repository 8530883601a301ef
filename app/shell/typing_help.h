#pragma once

#include "assist/change.h"
#include "core/latest_job.h"

#include <QPoint>

namespace studio {

class Changes;
class Commands;
class DocumentPage;
class EditorArea;
class Workspace;

/// Brings libxsd's help to the editors: completion, hover, quick fixes, formatting and comments.
class TypingHelp : public QObject {
    Q_OBJECT

public:
    TypingHelp(Workspace& workspace, EditorArea& area, Changes& changes, const Commands& commands);

    void waitUntilIdle() { job_.waitUntilIdle(); }

private:
    void watch(DocumentPage* page);
    void complete(DocumentPage& page);
    void acceptCompletion(DocumentPage& page, const xsd::assist::Change& change);
    void describe(DocumentPage& page, std::size_t offset, QPoint position) const;
    void findFixes(DocumentPage& page);
    void offerFixes(DocumentPage& page, const std::vector<xsd::assist::Change>& fixes);
    void format(DocumentPage& page);

    Workspace& workspace_;
    EditorArea& area_;
    Changes& changes_;
    LatestJob job_;
};

} // namespace studio
