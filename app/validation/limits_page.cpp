#include "validation/limits_page.h"

#include "core/paths.h"
#include "workbench/workbench.h"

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

void putInForce(Workbench& bench) {
    xsd::Options options = bench.documents.options();
    options.limits = bench.settings.limits;
    options.allowedFolders = toStdStrings(bench.settings.allowedFolders);
    bench.documents.setOptions(std::move(options));
}

class LimitsPage : public PreferencePage {
    Q_DECLARE_TR_FUNCTIONS(studio::LimitsPage)

public:
    explicit LimitsPage(Workbench& bench);

    void apply() override;

private:
    QStringList allowedFolders() const;
    QLayout* makeLimitFields();
    QLayout* makeFolderList();
    void showLimits(const xsd::Limits& limits);
    void askForFolder();

    Workbench& bench_;
    /// By the name of the limit.
    std::map<std::string, QDoubleSpinBox*> fields_;
    QListWidget* folders_ = new QListWidget;
};

LimitsPage::LimitsPage(Workbench& bench) : bench_(bench) {
    auto* defaults = new QPushButton(tr("&Default Limits"));
    defaults->setAutoDefault(false);
    connect(defaults, &QPushButton::clicked, this, [this] { showLimits({}); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel(tr("A check ends at these limits. Raise them only for files that you trust.")));
    layout->addLayout(makeLimitFields());
    layout->addWidget(defaults, 0, Qt::AlignLeft);
    layout->addSpacing(8);
    layout->addLayout(makeFolderList());
    showLimits(bench.documents.options().limits);
    folders_->addItems(toQStrings(bench.documents.options().allowedFolders));
}

void LimitsPage::apply() {
    for (const auto& [name, field] : fields_) {
        bench_.settings.limits.set(name, static_cast<std::size_t>(field->value()));
    }
    bench_.settings.allowedFolders = allowedFolders();
    putInForce(bench_);
}

QStringList LimitsPage::allowedFolders() const {
    QStringList folders;
    for (int row = 0; row < folders_->count(); ++row) {
        folders.append(folders_->item(row)->text());
    }
    folders.removeDuplicates();
    return folders;
}

QLayout* LimitsPage::makeLimitFields() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(2, 1);
    for (const auto& [name, meaning] : {std::pair("depth", tr("Levels of nesting in an instance")),
                                        {"schema-depth", tr("Levels of nesting in a schema")},
                                        {"entity-expansion", tr("Bytes that entities add to a document")},
                                        {"name-length", tr("Bytes in a name")},
                                        {"value-length", tr("Bytes in a value")},
                                        {"documents", tr("Documents in a schema")},
                                        {"automaton-size", tr("Nodes of a content model or pattern")},
                                        {"xpath-steps", tr("Steps in one XPath evaluation")},
                                        {"errors", tr("Problems in one check")}}) {
        const int row = static_cast<int>(fields_.size());
        QDoubleSpinBox* field = wholeNumberField();
        fields_[name] = field;
        field->setObjectName(name);
        field->setAccessibleName(meaning);
        grid->addWidget(new QLabel(name), row, 0);
        grid->addWidget(field, row, 1);
        grid->addWidget(new QLabel(meaning), row, 2);
    }
    return grid;
}

QLayout* LimitsPage::makeFolderList() {
    auto* heading = new QLabel(tr("DTDs and entities are read from the folders of the open files, and from these:"));
    auto* add = new QPushButton(tr("&Add…"));
    auto* remove = new QPushButton(tr("&Remove"));
    heading->setBuddy(folders_);
    folders_->setAccessibleName(tr("Allowed folders"));
    folders_->setMaximumHeight(6 * fontMetrics().height());
    remove->setEnabled(false);
    connect(folders_, &QListWidget::currentRowChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(remove, &QPushButton::clicked, this, [this] { delete folders_->currentItem(); });
    connect(add, &QPushButton::clicked, this, &LimitsPage::askForFolder);
    auto* grid = new QGridLayout;
    grid->addWidget(heading, 0, 0, 1, 2);
    grid->addWidget(folders_, 1, 0, 3, 1);
    grid->addWidget(add, 1, 1);
    grid->addWidget(remove, 2, 1);
    return grid;
}

void LimitsPage::showLimits(const xsd::Limits& limits) {
    for (const auto& [name, field] : fields_) {
        field->setValue(static_cast<double>(limits.get(name).value()));
    }
}

void LimitsPage::askForFolder() {
    const QString folder = QFileDialog::getExistingDirectory(this, tr("Allow a Folder"));
    if (!folder.isEmpty()) {
        folders_->addItem(folder);
    }
}

} // namespace

void addLimitsPage(Workbench& bench) {
    putInForce(bench);
    bench.preferences.addPage("limits", LimitsPage::tr("Limits and Folders"),
                              [&bench] { return new LimitsPage(bench); });
    bench.commands.add("schema.limits", LimitsPage::tr("&Limits and Folders…"))
        .in(menu::schema, 130)
        .runs(&bench, [&bench] { bench.preferences.open("limits", bench.window); });
}

} // namespace studio
