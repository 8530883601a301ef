#include "documents/large_file_opener.h"

#include "core/paths.h"
#include "documents/editor_area.h"
#include "editor/editor.h"

#include <QFileInfo>

namespace studio {

bool LargeFileOpener::isNeededFor(const QString& path) {
    constexpr qint64 largestQuickFile = qint64{32} << 20;
    return QFileInfo(path).size() > largestQuickFile;
}

LargeFileOpener::LargeFileOpener(DocumentManager& documents, EditorArea& area, const QString& path, QObject* parent)
    : QObject(parent), documents_(documents), area_(area), path_(path) {
    connect(&nextPart_, &QTimer::timeout, this, &LargeFileOpener::loadNextPart);
    connect(&task_, &TaskSlot::failed, this, &QObject::deleteLater);
    connect(&task_, &TaskSlot::stoppedByUser, this, [this] {
        nextPart_.stop();
        deleteLater();
        emit stopped();
    });
    task_.start(
        title(), [path](TaskProgress&) { return readText(path); },
        [this](xsd::workspace::StoredText stored) { startLoading(std::move(stored)); });
}

LargeFileOpener::~LargeFileOpener() = default;

QString LargeFileOpener::title() const {
    return tr("Opening '%1'").arg(fileName(path_));
}

void LargeFileOpener::startLoading(xsd::workspace::StoredText stored) {
    stored_ = std::move(stored);
    if (!stored_.source) {
        finish();
        return;
    }
    progress_ = &task_.begin(title());
    editor_ = std::make_unique<Editor>();
    editor_->beginLoading(stored_.source->text().size());
    nextPart_.start();
}

void LargeFileOpener::loadNextPart() {
    constexpr std::size_t partSize = std::size_t{4} << 20;
    const std::string_view text = stored_.source->text();
    const std::string_view part = text.substr(loaded_, partSize);
    editor_->loadPart(part);
    loaded_ += part.size();
    progress_->report(loaded_, text.size());
    if (loaded_ == text.size()) {
        editor_->endLoading(text);
        finish();
    }
}

void LargeFileOpener::finish() {
    nextPart_.stop();
    area_.setPreparedText(editor_.get());
    const DocumentManager::Opened opened = documents_.open(path_, stored_);
    area_.setPreparedText(nullptr);
    editor_.reset();
    task_.cancel();
    deleteLater();
    emit finished(opened);
}

} // namespace studio
