#pragma once

#include "xsd/generate.h"

#include <QDialog>

namespace studio {

/// Shows files that have been made, and what was lost in making them. Accepting it means that they should be saved.
class PreviewDialog : public QDialog {
    Q_OBJECT

public:
    PreviewDialog(const QString& title, const xsd::Generated& generated, QWidget* parent);
};

} // namespace studio
