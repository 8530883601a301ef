#pragma once

#include "core/task_slot.h"
#include "documents/document_manager.h"

#include <QTimer>

namespace studio {

class Editor;
class EditorArea;

/// Opens one large file without holding up the window: a task reads it, and an editor then takes it part by part.
/// It deletes itself after either signal.
class LargeFileOpener : public QObject {
    Q_OBJECT

public:
    /// Whether opening the file at one go would take longer than a moment.
    static bool isNeededFor(const QString& path);

    LargeFileOpener(DocumentManager& documents, EditorArea& area, const QString& path, QObject* parent);
    ~LargeFileOpener() override;

signals:
    void finished(const studio::DocumentManager::Opened& opened);
    /// The user has stopped it.
    void stopped();

private:
    QString title() const;
    void startLoading(xsd::workspace::StoredText stored);
    void loadNextPart();
    void finish();

    DocumentManager& documents_;
    EditorArea& area_;
    QString path_;
    xsd::workspace::StoredText stored_;
    std::unique_ptr<Editor> editor_;
    std::size_t loaded_ = 0;
    TaskProgress* progress_ = nullptr;
    QTimer nextPart_;
    TaskSlot task_;
};

} // namespace studio
