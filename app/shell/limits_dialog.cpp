#include "shell/limits_dialog.h"

#include "support/reporter.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace studio {

namespace {

/// A QSpinBox would end at two thousand million.
QDoubleSpinBox* wholeNumberField() {
    constexpr double largest = 1e12;
    auto* field = new QDoubleSpinBox;
    field->setDecimals(0);
    field->setRange(1, largest);
    field->setGroupSeparatorShown(true);
    field->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    field->setAlignment(Qt::AlignRight);
    return field;
}

} // namespace

LimitsDialog::LimitsDialog(const xsd::Limits& limits, const QStringList& allowedFolders, QWidget* parent)
    : QDialog(parent), folders_(new QListWidget) {
    setWindowTitle(tr("Limits and Folders"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(tr("&Default Limits"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { showLimits({}); });

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new QLabel(tr("A check ends at these limits. Raise them only for files that you trust.")));
    layout->addLayout(makeLimitFields());
    layout->addSpacing(8);
    layout->addLayout(makeFolderList());
    layout->addWidget(buttons);
    showLimits(limits);
    folders_->addItems(allowedFolders);
}

xsd::Limits LimitsDialog::limits() const {
    xsd::Limits limits;
    for (const auto& [limit, field] : fields_) {
        limits.*limit = static_cast<std::size_t>(field->value());
    }
    return limits;
}

QStringList LimitsDialog::allowedFolders() const {
    QStringList folders;
    for (int row = 0; row < folders_->count(); ++row) {
        folders.append(folders_->item(row)->text());
    }
    folders.removeDuplicates();
    return folders;
}

QLayout* LimitsDialog::makeLimitFields() {
    using xsd::Limits;
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(2, 1);
    for (const auto& [limit, meaning] : {std::pair(&Limits::depth, tr("Levels of nesting in an instance")),
                                         {&Limits::schemaDepth, tr("Levels of nesting in a schema")},
                                         {&Limits::entityExpansion, tr("Bytes that entities add to a document")},
                                         {&Limits::nameLength, tr("Bytes in a name")},
                                         {&Limits::valueLength, tr("Bytes in a value")},
                                         {&Limits::documents, tr("Documents in a schema")},
                                         {&Limits::automatonSize, tr("Nodes of a content model or pattern")},
                                         {&Limits::xpathSteps, tr("Steps in one XPath evaluation")},
                                         {&Limits::errors, tr("Problems in one check")}}) {
        const QString name = QString::fromStdString(std::string(xsd::limitName(limit)));
        const int row = static_cast<int>(fields_.size());
        QDoubleSpinBox* field = fields_.emplace_back(limit, wholeNumberField()).second;
        field->setObjectName(name);
        field->setAccessibleName(meaning);
        grid->addWidget(new QLabel(name), row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget(new QLabel(meaning), row, 2);
    }
    return grid;
}

QLayout* LimitsDialog::makeFolderList() {
    auto* heading = new QLabel(tr("DTDs and entities are read from the folders of the open files, and from these:"));
    auto* add = new QPushButton(tr("&Add…"));
    auto* remove = new QPushButton(tr("&Remove"));
    heading->setBuddy(folders_);
    folders_->setAccessibleName(tr("Allowed folders"));
    folders_->setMaximumHeight(6 * fontMetrics().height());
    remove->setEnabled(false);
    connect(folders_, &QListWidget::currentRowChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(remove, &QPushButton::clicked, this, [this] { delete folders_->currentItem(); });
    connect(add, &QPushButton::clicked, this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Allow a Folder")); !folder.isEmpty()) {
            folders_->addItem(folder);
        }
    });
    auto* grid = new QGridLayout;
    grid->addWidget(heading, 0, 0, 1, 2);
    grid->addWidget(folders_, 1, 0, 3, 1);
    grid->addWidget(add, 1, 1);
    grid->addWidget(remove, 2, 1);
    return grid;
}

void LimitsDialog::showLimits(const xsd::Limits& limits) {
    for (const auto& [limit, field] : fields_) {
        field->setValue(static_cast<double>(limits.*limit));
    }
}

} // namespace studio
