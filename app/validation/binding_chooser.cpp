#include "validation/binding_chooser.h"

#include "core/paths.h"
#include "core/wording.h"
#include "present/binding.h"
#include "workbench/workbench.h"

#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QToolButton>

namespace studio {

namespace {

QString nameOf(const QStringList& schemas) {
    const QString first = withoutMnemonics(fileName(schemas.first()));
    return schemas.size() == 1 ? first
                               : BindingChooser::tr("%1 and %2 more").arg(first, QString::number(schemas.size() - 1));
}

QString explain(const Analysis& analysis) {
    switch (analysis.binding.reason) {
    case BindingReason::Chosen:
        return BindingChooser::tr("You chose this schema.");
    case BindingReason::CommandLine:
        return BindingChooser::tr("This schema was named on the command line.");
    case BindingReason::Project:
        return BindingChooser::tr("The project names this schema.");
    case BindingReason::Hints:
        return BindingChooser::tr("The document names this schema itself.");
    case BindingReason::OpenSchema:
        return BindingChooser::tr("This open schema declares the document's root element.");
    case BindingReason::Catalog:
        return BindingChooser::tr("A catalog gives this schema for the namespace of the root element.");
    case BindingReason::None:
        break;
    }
    return analysis.role == Role::Schema ? BindingChooser::tr("This file is checked as part of:")
                                         : BindingChooser::tr("Without a schema, only well-formedness is checked.");
}

void offerBinding(QMenu& menu, const QString& text, Document& instance, const Binding& binding, bool isInForce) {
    QAction* action = menu.addAction(text, &instance, [&instance, binding] { instance.requestBinding(binding); });
    action->setCheckable(true);
    action->setChecked(isInForce);
}

} // namespace

BindingChooser::BindingChooser(Workbench& bench) : bench_(bench) {
    QMenu* bindings = bench.commands.addMenu("schema.binding", tr("Validate &Against"), menu::schema, 110);
    bindings->setIcon(theme::icon(Icon::Link));
    connect(bindings, &QMenu::aboutToShow, this, [this, bindings] { fillBindingMenu(*bindings); });
    bench.commands.add("schema.choose-file", tr("&Choose a File…")).icon(Icon::Open).runs(this, [this] {
        chooseSchemaFiles();
    });
    binding_ = addMenuButton("binding", bindings, 310);

    QMenu* versions = bench.commands.addMenu("schema.version", tr("XSD &Version"), menu::schema, 120);
    addVersionCommand("schema.version-auto", tr("&Automatic: 1.0, Unless the Schema Needs 1.1"), std::nullopt);
    addVersionCommand("schema.version-1.0", tr("XSD 1.&0"), xsd::Version::Xsd10);
    addVersionCommand("schema.version-1.1", tr("XSD 1.&1"), xsd::Version::Xsd11);
    version_ = addMenuButton("version", versions, 410);
    version_->setToolTip(tr("The version of XML Schema in force"));

    connect(&bench.documents, &DocumentManager::analysed, this, &BindingChooser::refresh);
    connect(&bench.area, &EditorArea::currentPageChanged, this, &BindingChooser::refresh);
    refresh();
}

QToolButton* BindingChooser::addMenuButton(const char* name, QMenu* menu, int rank) {
    auto* button = new QToolButton;
    button->setObjectName(QLatin1String(name));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bench_.commands.placeWidget(button, menu::toolBar, rank);
    return button;
}

void BindingChooser::addVersionCommand(const char* id, const QString& text, std::optional<xsd::Version> version) {
    bench_.commands.add(id, text)
        .in("schema.version", 110)
        .inGroup("versions")
        .checkedIf([this, version] { return bench_.documents.options().version == version; })
        .runs(this, [this, version] {
            xsd::Options options = bench_.documents.options();
            options.version = version;
            bench_.documents.setOptions(std::move(options));
        });
}

void BindingChooser::fillBindingMenu(QMenu& menu) {
    menu.clear();
    Document* instance = bench_.currentDocument();
    if (instance == nullptr || instance->role() != Role::Instance) {
        menu.addAction(tr("Go to an XML document to choose its schema"))->setEnabled(false);
        return;
    }
    const QStringList requested = toQStrings(instance->requestedBinding().schemas);
    const auto offer = [&](const QString& text, const QStringList& schemas) {
        offerBinding(menu, text, *instance, {toStdStrings(schemas), BindingReason::Chosen}, schemas == requested);
    };
    offer(tr("&Automatic: the Document's Own Hints, or an Open Schema"), {});
    menu.addSeparator();
    if (requested.size() > 1 || (requested.size() == 1 && bench_.documents.find(requested.first()) == nullptr)) {
        offer(nameOf(requested), requested);
    }
    for (const Document* document : bench_.documents.all()) {
        if (document->role() == Role::Schema) {
            offer(nameOf({document->path()}), {document->path()});
        }
    }
    menu.addSeparator();
    menu.addAction(bench_.commands.action("schema.choose-file"));
    offerStart(menu, *instance);
}

/// A fragment can be validated by any declaration or type, local ones too.
void BindingChooser::offerStart(QMenu& menu, Document& instance) {
    const Analysis* analysis = bench_.documents.analysis(instance);
    if (analysis == nullptr || !analysis->schema) {
        return;
    }
    const auto offer = [&](const QString& text, const std::string& root) {
        const Binding binding{analysis->schemaLocations, BindingReason::Chosen, root};
        offerBinding(menu, text, instance, binding, root == analysis->binding.root);
    };
    menu.addSeparator();
    offer(tr("Start from the &Root Element's Name"), {});
    const xsd::model::Component* selected = bench_.selection.component();
    const xsd::model::Component* start = selected != nullptr ? xsd::present::startFor(*selected) : nullptr;
    if (start == nullptr) {
        menu.addAction(tr("Select an Element or a Type to Start from It"))->setEnabled(false);
        return;
    }
    const QString description = withoutMnemonics(wording(xsd::present::descriptionOf(*start)));
    offer(tr("&Start from %1").arg(description), xsd::present::keyOf(*start));
}

void BindingChooser::chooseSchemaFiles() {
    Document& instance = *bench_.currentDocument();
    const QStringList paths = QFileDialog::getOpenFileNames(
        &bench_.window, tr("Choose a Schema"), bench_.files.startFolder(), tr("XML Schemas (*.xsd);;All files (*)"));
    if (paths.isEmpty()) {
        return;
    }
    bench_.files.openAllChosen(paths);
    if (!bench_.messages.hasFailure()) {
        instance.requestBinding({toStdStrings(paths), BindingReason::Chosen});
    }
    bench_.area.activate(*bench_.area.pageOf(&instance));
}

void BindingChooser::refresh() {
    binding_->setEnabled(bench_.currentDocument() != nullptr);
    showBinding(bench_.latestAnalysis());
    version_->setText(versionText(bench_.latestAnalysis()));
}

void BindingChooser::showBinding(const Analysis* analysis) {
    if (analysis == nullptr) {
        binding_->setIcon(theme::icon(Icon::Link));
        binding_->setText(tr("Schema"));
        binding_->setToolTip({});
        return;
    }
    const QStringList schemas = toQStrings(analysis->binding.schemas);
    QString text = schemas.isEmpty() ? tr("No schema: choose one") : tr("Schema: %1").arg(nameOf(schemas));
    if (analysis->schema && !analysis->binding.root.empty()) {
        if (const auto* start = xsd::present::findByKey(*analysis->schema, analysis->binding.root)) {
            text = tr("%1, from %2").arg(text, withoutMnemonics(wording(xsd::present::descriptionOf(*start))));
        }
    }
    QStringList lines{explain(*analysis)};
    for (const QString& path : schemas) {
        lines.append(isVirtualPath(path) ? fileName(path) : QDir::toNativeSeparators(path));
    }
    binding_->setIcon(theme::icon(schemas.isEmpty() ? Icon::Unbound : Icon::Link));
    binding_->setText(text);
    binding_->setToolTip(theme::plainToolTip(lines.join(QLatin1Char('\n'))));
}

QString BindingChooser::versionText(const Analysis* analysis) const {
    const std::optional<xsd::Version> chosen = bench_.documents.options().version;
    std::optional<xsd::Version> inForce = chosen;
    if (analysis != nullptr && analysis->schema) {
        if (const std::optional<xsd::Message> language = xsd::present::olderLanguageOf(*analysis->schema)) {
            return tr("Read as %1").arg(wording(*language));
        }
        inForce = analysis->schema->version();
    }
    if (!inForce) {
        return tr("XSD (auto)");
    }
    const QString name = inForce == xsd::Version::Xsd11 ? tr("XSD 1.1") : tr("XSD 1.0");
    return chosen ? name : tr("%1 (auto)").arg(name);
}

} // namespace studio
