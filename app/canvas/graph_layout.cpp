#include "canvas/graph_layout.h"

#include "diagram/dot.h"

#include <QProcess>
#include <QStandardPaths>

#include <utility>

namespace studio {

GraphLayout::GraphLayout() {
    connect(&task_, &TaskSlot::stoppedByUser, this, [this] { finish(tr("You stopped it.")); });
}

void GraphLayout::start(xsd::diagram::Drawing drawing, const xsd::diagram::TextMeasurer& measurer, Done done) {
    cancel();
    const QString program = QStandardPaths::findExecutable(QStringLiteral("dot"));
    if (program.isEmpty()) {
        done({}, tr("This view needs the program dot from Graphviz. On Debian or Ubuntu: sudo apt install graphviz"));
        return;
    }
    drawing_ = std::move(drawing);
    done_ = std::move(done);
    process_ = new QProcess(this);
    task_.begin(tr("Laying out the graph"));
    connect(process_, &QProcess::finished, this, [this] { finish({}); });
    connect(process_, &QProcess::errorOccurred, this, [this] { finish(process_->errorString()); });
    const QByteArray input = QByteArray::fromStdString(xsd::diagram::dotInput(drawing_, measurer));
    process_->start(program, {QStringLiteral("-Tplain")});
    if (process_ != nullptr) {
        process_->write(input);
        process_->closeWriteChannel();
    }
}

void GraphLayout::cancel() {
    task_.cancel();
    QProcess* process = std::exchange(process_, nullptr);
    if (process != nullptr) {
        process->disconnect(this);
        process->kill();
        process->waitForFinished();
        process->deleteLater();
    }
}

void GraphLayout::waitUntilIdle() {
    while (process_ != nullptr) {
        process_->waitForFinished(-1);
    }
}

void GraphLayout::finish(QString error) {
    // dot breaks a long line with a backslash.
    const std::string output = process_->readAllStandardOutput().replace("\\\n", "").toStdString();
    if (error.isEmpty() && !xsd::diagram::applyDotOutput(drawing_, output)) {
        error = QString::fromLocal8Bit(process_->readAllStandardError()).trimmed() + QLatin1Char(' ');
    }
    cancel();
    const Done done = std::exchange(done_, {});
    if (error.isEmpty()) {
        done(std::move(drawing_), {});
    } else {
        done({}, tr("Graphviz could not lay this graph out. %1").arg(error));
    }
}

} // namespace studio
