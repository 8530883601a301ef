#pragma once

#include <QList>

class QWidget;

namespace studio {

/// The widgets that Tab reaches now, in its order.
QList<QWidget*> tabStopsOf(QWidget& window);

/// Qt orders widgets by when they were made, and pages and forms come and go. This has Tab visit the parts of the
/// window in the order given, each at one go, after whatever lies in none of them.
void groupTabStops(QWidget& window, const QList<QWidget*>& parts);

} // namespace studio
