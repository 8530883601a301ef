#pragma once

#include "core/task_slot.h"
#include "workspace/files.h"

#include <QDir>
#include <QLockFile>
#include <QTimer>

#include <map>
#include <memory>

namespace studio {

class Document;
class DocumentManager;

/// Keeps a copy of each unsaved text on disk, for the case that the program does not end in good order.
class Journal : public QObject {
    Q_OBJECT

public:
    static constexpr int formatVersion = 1;

    struct Entry {
        /// The journal's own file.
        QString file;
        QString documentPath;
        std::string text;
        /// The state of the file from which the text stems. If the journal does not tell, it is one that no file has.
        xsd::workspace::FileStamp origin;
    };

    struct Leftovers {
        std::vector<Entry> entries;
        /// Damaged, or from a newer version. They are left alone.
        QStringList unreadable;
    };

    /// Each running program has a folder of its own under `root`.
    Journal(DocumentManager& documents, const QString& root);
    /// Removes its copies: whoever closes the window has been asked about unsaved edits.
    ~Journal() override;

    /// What programs that no longer run have left behind.
    static Leftovers findLeftovers(const QString& root);
    static void discard(const Entry& entry);

    /// Writes what is due, and returns whether all copies are on disk.
    bool flush();

signals:
    void failed(const QString& reason);

private:
    void watch(Document* document);
    void schedule();
    void writeChanges();
    void noteOutcome(const QString& error);
    QString fileOf(int id) const;

    DocumentManager& documents_;
    QDir folder_;
    QLockFile lock_;
    QTimer delay_;
    /// The revision of each copy, by the document's id.
    std::map<int, std::uint64_t> written_;
    bool hasFailed_ = false;
    TaskSlot writer_;
};

} // namespace studio
