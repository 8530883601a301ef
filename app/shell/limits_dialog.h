#pragma once

#include "xsd/options.h"

#include <QDialog>

#include <vector>

class QDoubleSpinBox;
class QListWidget;

namespace studio {

/// Lets the user set what xsdtool takes as --limit and --allow-dir.
class LimitsDialog : public QDialog {
    Q_OBJECT

public:
    LimitsDialog(const xsd::Limits& limits, const QStringList& allowedFolders, QWidget* parent);

    xsd::Limits limits() const;
    QStringList allowedFolders() const;

private:
    using Limit = std::size_t xsd::Limits::*;

    QLayout* makeLimitFields();
    QLayout* makeFolderList();
    void showLimits(const xsd::Limits& limits);

    std::vector<std::pair<Limit, QDoubleSpinBox*>> fields_;
    QListWidget* folders_;
};

} // namespace studio
