#pragma once

#include <QObject>
#include <QStringList>

namespace studio {

/// An event filter that takes files dropped on a widget, before an editor can paste their names.
class FileDrop : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

signals:
    void dropped(const QStringList& paths);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace studio
