#include "shell/tool_bar.h"

#include "api/loaded_schema.h"
#include "core/paths.h"
#include "core/selection.h"
#include "core/wording.h"
#include "core/workspace.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "present/labels.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "validate/assess.h"

#include <QDir>
#include <QMenu>
#include <QToolButton>

namespace studio {

namespace {

QString nameOf(const QStringList& schemas) {
    const QString first = withoutMnemonics(fileName(schemas.first()));
    return schemas.size() == 1 ? first : ToolBar::tr("%1 and %2 more").arg(first, QString::number(schemas.size() - 1));
}

QString explain(const Analysis& analysis) {
    switch (analysis.binding.reason) {
    case BindingReason::Chosen:
        return ToolBar::tr("You chose this schema.");
    case BindingReason::CommandLine:
        return ToolBar::tr("This schema was named on the command line.");
    case BindingReason::Project:
        return ToolBar::tr("The project names this schema.");
    case BindingReason::Hints:
        return ToolBar::tr("The document names this schema itself.");
    case BindingReason::OpenSchema:
        return ToolBar::tr("This open schema declares the document's root element.");
    case BindingReason::None:
        break;
    }
    return analysis.role == Role::Schema ? ToolBar::tr("This file is checked as part of:")
                                         : ToolBar::tr("Without a schema, only well-formedness is checked.");
}

} // namespace

ToolBar::ToolBar(Workspace& workspace, const Selection& selection, EditorArea& area, const Commands& commands,
                 QWidget* parent)
    : QToolBar(tr("Toolbar"), parent), workspace_(workspace), selection_(selection), area_(area), commands_(commands) {
    setObjectName(QStringLiteral("toolBar"));
    setMovable(false);
    setIconSize({18, 18});
    addActions({commands.action(Command::Open), commands.action(Command::Save)});
    addSeparator();
    addActions({commands.action(Command::Back), commands.action(Command::Forward)});
    addSeparator();
    binding_ = addMenuButton("binding", commands.bindingMenu());
    addSeparator();
    version_ = addMenuButton("version", commands.versionMenu());
    version_->setToolTip(tr("The version of XML Schema in force"));

    auto* gap = new QWidget(this);
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    QAction* find = commands.action(Command::FindComponent);
    find->setIconText(find->toolTip());
    addAction(find);
    qobject_cast<QToolButton*>(widgetForAction(find))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    handleVersions();
    connect(commands.bindingMenu(), &QMenu::aboutToShow, this, &ToolBar::fillBindingMenu);
    connect(&workspace, &Workspace::analysed, this, &ToolBar::refresh);
    connect(&area, &EditorArea::currentPageChanged, this, &ToolBar::refresh);
    refresh();
}

QToolButton* ToolBar::addMenuButton(const char* name, QMenu* menu) {
    auto* button = new QToolButton(this);
    button->setObjectName(QLatin1String(name));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addWidget(button);
    return button;
}

void ToolBar::handleVersions() {
    const auto handle = [this](Command command, std::optional<xsd::Version> version) {
        commands_.handle(command, this, [this, version] {
            AnalysisOptions options = workspace_.options();
            options.version = version;
            workspace_.setOptions(std::move(options));
        });
    };
    handle(Command::VersionAuto, std::nullopt);
    handle(Command::Version10, xsd::Version::Xsd10);
    handle(Command::Version11, xsd::Version::Xsd11);
}

void ToolBar::fillBindingMenu() {
    QMenu* menu = commands_.bindingMenu();
    menu->clear();
    const DocumentPage* page = area_.currentPage();
    if (page == nullptr || page->document().role() != Role::Instance) {
        menu->addAction(tr("Go to an XML document to choose its schema"))->setEnabled(false);
        return;
    }
    Document* instance = &page->document();
    const QStringList requested = instance->requestedBinding().schemas;
    const auto offer = [&](const QString& text, const QStringList& schemas) {
        QAction* action = menu->addAction(
            text, instance, [instance, schemas] { instance->requestBinding({schemas, BindingReason::Chosen}); });
        action->setCheckable(true);
        action->setChecked(schemas == requested);
    };
    offer(tr("&Automatic: the Document's Own Hints, or an Open Schema"), {});
    menu->addSeparator();
    if (requested.size() > 1 || (requested.size() == 1 && workspace_.find(requested.first()) == nullptr)) {
        offer(nameOf(requested), requested);
    }
    for (const Document* document : workspace_.documents()) {
        if (document->role() == Role::Schema) {
            offer(nameOf({document->path()}), {document->path()});
        }
    }
    menu->addSeparator();
    menu->addAction(commands_.action(Command::ChooseSchema));
    offerStart(*menu, *instance);
}

/// A fragment can be validated by any declaration or type, local ones too.
void ToolBar::offerStart(QMenu& menu, Document& instance) {
    const Analysis* analysis = workspace_.analysis(instance);
    if (analysis == nullptr || !analysis->schema) {
        return;
    }
    menu.addSeparator();
    const auto offer = [&](const QString& text, const std::string& root) {
        const Binding binding{analysis->binding.schemas, BindingReason::Chosen, root};
        QAction* action = menu.addAction(text, &instance, [&instance, binding] { instance.requestBinding(binding); });
        action->setCheckable(true);
        action->setChecked(root == analysis->binding.root);
    };
    offer(tr("Start from the &Root Element's Name"), {});
    const auto* selected = selection_.component() ? &xsd::present::subjectOf(*selection_.component()) : nullptr;
    if (selected != nullptr && xsd::validation::Request().startFrom(*selected)) {
        offer(tr("&Start from %1").arg(withoutMnemonics(wording(xsd::model::describe(*selected)))),
              xsd::model::stableKey(*selected));
    } else {
        menu.addAction(tr("Select an Element or a Type to Start from It"))->setEnabled(false);
    }
}

void ToolBar::refresh() {
    const DocumentPage* page = area_.currentPage();
    const Analysis* analysis = page != nullptr ? workspace_.analysis(page->document()) : nullptr;
    const std::optional<xsd::Version> chosen = workspace_.options().version;
    commands_
        .action(!chosen                         ? Command::VersionAuto
                : chosen == xsd::Version::Xsd10 ? Command::Version10
                                                : Command::Version11)
        ->setChecked(true);
    binding_->setEnabled(page != nullptr);
    showBinding(analysis);
    showVersion(analysis);
}

void ToolBar::showBinding(const Analysis* analysis) {
    if (analysis == nullptr) {
        binding_->setIcon(theme::icon(Icon::Link));
        binding_->setText(tr("Schema"));
        binding_->setToolTip({});
        return;
    }
    const QStringList& schemas = analysis->binding.schemas;
    binding_->setIcon(theme::icon(schemas.isEmpty() ? Icon::Unbound : Icon::Link));
    binding_->setText(schemas.isEmpty() ? tr("No schema: choose one") : tr("Schema: %1").arg(nameOf(schemas)));
    const std::string& root = analysis->binding.root;
    if (const auto* start = root.empty() || !analysis->schema
                                ? nullptr
                                : xsd::model::findByKey(analysis->schema->loaded().components, root)) {
        binding_->setText(
            tr("%1, from %2").arg(binding_->text(), withoutMnemonics(wording(xsd::model::describe(*start)))));
    }
    QStringList lines{explain(*analysis)};
    for (const QString& path : schemas) {
        lines.append(isVirtualPath(path) ? fileName(path) : QDir::toNativeSeparators(path));
    }
    binding_->setToolTip(theme::plainToolTip(lines.join(QLatin1Char('\n'))));
}

void ToolBar::showVersion(const Analysis* analysis) {
    const std::optional<xsd::Version> chosen = workspace_.options().version;
    const std::optional<xsd::Version> inForce =
        analysis != nullptr && analysis->schema ? analysis->schema->version() : chosen;
    if (!inForce) {
        version_->setText(tr("XSD (auto)"));
        return;
    }
    const QString name = inForce == xsd::Version::Xsd11 ? tr("XSD 1.1") : tr("XSD 1.0");
    const auto* files =
        analysis != nullptr && analysis->schema ? &analysis->schema->loaded().components.documents : nullptr;
    if (files != nullptr && !files->empty() && files->front()->dialect != xsd::model::Dialect::Xsd) {
        return version_->setText(tr("Read as %1").arg(wording(describe(files->front()->dialect))));
    }
    version_->setText(chosen ? name : tr("%1 (auto)").arg(name));
}

} // namespace studio
