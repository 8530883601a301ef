#include "shell/slow_opening.h"

#include "core/paths.h"
#include "editor/editor.h"
#include "shell/editor_area.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QFutureWatcher>
#include <QLabel>
#include <QProgressDialog>
#include <QPromise>
#include <QThreadPool>

namespace studio {
namespace {

class SlowOpening {
    Q_DECLARE_TR_FUNCTIONS(SlowOpening)
};

constexpr qint64 largestQuickFile = qint64{32} << 20;

/// Nothing if the user cancels. The reading then runs to its end unheeded.
std::optional<StoredText> readInBackground(const QString& path, const QProgressDialog& dialog) {
    const auto promise = std::make_shared<QPromise<StoredText>>();
    QFutureWatcher<StoredText> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, &QEventLoop::quit);
    watcher.setFuture(promise->future());
    promise->start();
    QThreadPool::globalInstance()->start([promise, path] {
        promise->addResult(readText(path));
        promise->finish();
    });
    loop.exec();
    return dialog.wasCanceled() || !watcher.isFinished() ? std::nullopt : std::optional(watcher.result());
}

} // namespace

bool isSlowToOpen(const QString& path) {
    return QFileInfo(path).size() > largestQuickFile;
}

Workspace::Opened openWithProgress(Workspace& workspace, EditorArea& area, const QString& path) {
    QProgressDialog dialog(area.window());
    auto* label = new QLabel(SlowOpening::tr("Opening '%1'…").arg(fileName(path)));
    label->setTextFormat(Qt::PlainText);
    dialog.setLabel(label);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setAutoReset(false);
    dialog.setRange(0, 0);
    dialog.show();

    const std::optional<StoredText> stored = readInBackground(path, dialog);
    if (!stored || !stored->source) {
        return stored ? workspace.open(path, *stored) : Workspace::Opened();
    }
    const std::string_view text = stored->source->text();
    Editor prepared;
    dialog.setRange(0, 100);
    prepared.load(text, [&](std::size_t done) {
        dialog.setValue(static_cast<int>(done * 100 / text.size()));
        QCoreApplication::processEvents();
        return !dialog.wasCanceled();
    });
    if (dialog.wasCanceled()) {
        return {};
    }
    dialog.hide();
    area.setPreparedText(&prepared);
    const Workspace::Opened opened = workspace.open(path, *stored);
    area.setPreparedText(nullptr);
    return opened;
}

} // namespace studio
