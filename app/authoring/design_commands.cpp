#include "authoring/design_commands.h"

#include "assist/fields.h"
#include "authoring/schema_file.h"
#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "core/paths.h"
#include "panels/property_form.h"
#include "workbench/workbench.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>

namespace studio {
namespace {

using namespace xsd::assist;
using xsd::model::Component;
using xsd::present::componentsOf;

QString promptFor(PartText needed) {
    switch (needed) {
    case PartText::Test:
        return DesignCommands::tr("The test, such as @min le @max");
    case PartText::GroupName:
        return DesignCommands::tr("The group to use");
    default:
        return DesignCommands::tr("The name");
    }
}

/// `side` is as DiagramView::dropped() gives it.
Where whereAt(int side) {
    if (side == 0) {
        return Where::Inside;
    }
    return side < 0 ? Where::Before : Where::After;
}

Change removal(const xsd::Schema& schema, const Component& part) {
    return removePart(componentsOf(schema), part);
}

Change shift(bool later, const xsd::Schema& schema, const Component& part) {
    return shiftPart(componentsOf(schema), part, later);
}

Change composition(const xsd::Options& options, const QString& path, const xsd::Schema& schema,
                   const xsd::model::SchemaDocument& file) {
    const xsd::ReadResult read = options.resolver->read(path.toStdString());
    if (!read.source) {
        const QString refusal =
            DesignCommands::tr("Cannot open '%1'. %2.").arg(path, QString::fromStdString(read.error));
        return {.refusal = xsd::Message::verbatim(refusal.toStdString())};
    }
    return addComposition(componentsOf(schema), file, read.source);
}

} // namespace

DesignCommands::DesignCommands(Workbench& bench) : bench_(bench), form_(new PropertyForm(bench.selection)) {
    addGlobalMenu();
    addPartMenu("design.add-inside", tr("Add &Inside"), 120, Where::Inside);
    addPartMenu("design.add-after", tr("Add &After"), 130, Where::After);
    addAddingCommands();
    addMovingCommands();
    addForm();
    connect(&bench.area, &EditorArea::viewWidgetCreated, this, &DesignCommands::watch);
}

void DesignCommands::addGlobalMenu() {
    const char* id = "design.add-global";
    QMenu* globals = bench_.commands.addMenu(id, tr("&New Top-Level"), menu::design, 110);
    globals->setIcon(theme::icon(Icon::New));
    bench_.commands.place(globals->menuAction(), menu::onDiagram, 135);
    const auto offer = [&](const char* name, const QString& text, GlobalKind kind) {
        bench_.commands.add(std::string(id) + '.' + name, text)
            .in(id, 110)
            .runs(this, std::bind_front(&DesignCommands::askForGlobal, this, kind))
            ->setIcon(theme::icon(theme::symbolOf(kind)));
    };
    offer("element", tr("&Element…"), GlobalKind::Element);
    offer("complex-type", tr("&Complex Type…"), GlobalKind::ComplexType);
    offer("simple-type", tr("&Simple Type…"), GlobalKind::SimpleType);
    offer("attribute", tr("&Attribute…"), GlobalKind::Attribute);
    offer("group", tr("&Group…"), GlobalKind::GroupDefinition);
    offer("attribute-group", tr("A&ttribute Group…"), GlobalKind::AttributeGroup);
}

void DesignCommands::addPartMenu(const char* id, const QString& title, int rank, Where where) {
    bench_.commands.place(bench_.commands.addMenu(id, title, menu::design, rank)->menuAction(), menu::onDiagram, rank);
    const auto offer = [&](const char* name, int section, Symbol symbol, const QString& text, Part part) {
        bench_.commands.add(std::string(id) + '.' + name, text)
            .in(id, section)
            .runs(this, std::bind_front(&DesignCommands::askForPart, this, part, where))
            ->setIcon(theme::icon(symbol));
    };
    offer("element", 110, Symbol::Element, tr("&Element…"), Part::Element);
    offer("sequence", 110, Symbol::Sequence, tr("&Sequence"), Part::Sequence);
    offer("choice", 110, Symbol::Choice, tr("&Choice"), Part::Choice);
    offer("all", 110, Symbol::All, tr("A&ll, in Any Order"), Part::All);
    offer("group", 110, Symbol::Group, tr("&Group…"), Part::GroupReference);
    offer("any", 110, Symbol::Wildcard, tr("An&y Element"), Part::Any);
    offer("attribute", 210, Symbol::Attribute, tr("&Attribute…"), Part::Attribute);
    offer("attribute-group", 210, Symbol::AttributeGroup, tr("A&ttribute Group…"), Part::AttributeGroupReference);
    offer("any-attribute", 210, Symbol::Wildcard, tr("A&ny Attribute"), Part::AnyAttribute);
    offer("key", 310, Symbol::Key, tr("&Key…"), Part::Key);
    offer("keyref", 310, Symbol::KeyRef, tr("Key &Reference…"), Part::KeyRef);
    offer("unique", 310, Symbol::Unique, tr("&Unique Values…"), Part::Unique);
    offer("assertion", 310, Symbol::Assertion, tr("Assert&ion…"), Part::Assertion);
}

void DesignCommands::addAddingCommands() {
    Commands& commands = bench_.commands;
    diagramActions_ << commands.add("design.add-child", tr("Add a Child &Element…"))
                           .in(menu::design, 140)
                           .localKeys("E")
                           .runs(this, [this] { addElement(); });
    diagramActions_ << commands.add("design.add-next", tr("Add the Ne&xt Element…"))
                           .in(menu::design, 150)
                           .localKeys("N")
                           .runs(this, [this] { askForPart(Part::Element, Where::After); });
    diagramActions_ << commands.add("design.add-attribute", tr("Add an Attri&bute…"))
                           .in(menu::design, 160)
                           .localKeys("@")
                           .runs(this, [this] { askForPart(Part::Attribute, Where::Inside); });
    commands.add("design.add-import", tr("Include or I&mport a File…")).in(menu::design, 170).runs(this, [this] {
        addComposition();
    });
}

void DesignCommands::addMovingCommands() {
    const auto offer = [this](const char* id, const QString& text, int rank, const char* keys,
                              std::function<void()> run) {
        diagramActions_
            << bench_.commands.add(id, text).in(menu::design, rank).localKeys(keys).runs(this, std::move(run));
        return diagramActions_.last();
    };
    const auto cut = [this] {
        copy();
        editSelection(removal);
    };
    offer("design.move-up", tr("Move &Up"), 220, "Alt+Up", [this] { editSelection(std::bind_front(shift, false)); });
    offer("design.move-down", tr("Move Do&wn"), 230, "Alt+Down",
          [this] { editSelection(std::bind_front(shift, true)); });
    for (QAction* action :
         {offer("design.cut", tr("Cu&t Component"), 240, "Ctrl+X", cut),
          offer("design.copy", tr("&Copy Component"), 250, "Ctrl+C", [this] { copy(); }),
          offer("design.paste", tr("&Paste Component"), 260, "Ctrl+V", [this] { paste(); }),
          offer("design.delete", tr("&Delete Component"), 270, "Del", [this] { editSelection(removal); })}) {
        bench_.commands.place(action, menu::onDiagram, 160);
    }
}

void DesignCommands::addForm() {
    bench_.panels.add(form_, tr("Edit"), {PanelHost::Side::Right, 20});
    bench_.commands.add("design.properties", tr("Edit P&roperties"))
        .in(menu::design, 210)
        .in(menu::onDiagram, 150)
        .keys("F4")
        .runs(this, [this] { bench_.panels.bringUp(form_); });
    // Queued, since a refusal rebuilds the form, and with it the widget that made the edit.
    connect(form_, &PropertyForm::edited, this, &DesignCommands::setField, Qt::QueuedConnection);
}

void DesignCommands::watch(QWidget* viewWidget) {
    if (auto* diagram = qobject_cast<DiagramView*>(viewWidget)) {
        diagram->canvas().addActions(diagramActions_);
        connect(diagram, &DiagramView::dropped, this, &DesignCommands::move, Qt::QueuedConnection);
    }
}

void DesignCommands::askForPart(Part part, Where where) {
    const PartText needed = textNeededBy(part);
    if (needed == PartText::Nothing || bench_.selection.component() == nullptr) {
        addPart({part}, where);
        return;
    }
    const auto entries = std::bind_front(&DesignCommands::partEntries, this, *bench_.selection.schema(), part, where);
    QuickPicker::open(bench_.window, promptFor(needed), entries)->setPlaceholder(tr("Type it, and press Enter."));
}

std::vector<QuickPicker::Entry> DesignCommands::partEntries(const xsd::Schema& schema, Part part, Where where,
                                                            const QString& typed) {
    std::vector<QuickPicker::Entry> entries;
    for (const PartChoice& choice : choicesFor(schema, part, typed.toStdString())) {
        const bool isNew = choice.referred == nullptr;
        entries.push_back({isNew ? theme::icon(Icon::New) : theme::icon(theme::symbolOf(*choice.referred)),
                           QString::fromStdString(choice.text), isNew ? tr("new") : tr("refer to it"),
                           [this, choice, where] { addPart(choice, where); }});
    }
    return entries;
}

void DesignCommands::addPart(const PartChoice& choice, Where where) {
    editSelection([choice, where](const xsd::Schema& schema, const Component& target) {
        return xsd::assist::addPart(componentsOf(schema), target, where, choice.part, choice.text);
    });
}

void DesignCommands::addElement() {
    if (bench_.selection.component() != nullptr) {
        askForPart(Part::Element, Where::Inside);
    } else {
        askForGlobal(GlobalKind::Element);
    }
}

void DesignCommands::askForGlobal(GlobalKind kind) {
    QuickPicker::ask(bench_.window, tr("The name"), [this, kind](const QString& name) { addGlobal(kind, name); });
}

void DesignCommands::addGlobal(GlobalKind kind, const QString& name) {
    editFile([kind, name](const xsd::Schema& schema, const xsd::model::SchemaDocument& file) {
        return xsd::assist::addGlobal(componentsOf(schema), file, kind, name.trimmed().toStdString());
    });
}

void DesignCommands::addComposition() {
    const QString path =
        QFileDialog::getOpenFileName(&bench_.window, tr("Include or Import a Schema"), bench_.files.startFolder(),
                                     tr("XML Schemas (*.xsd);;All files (*)"));
    if (!path.isEmpty()) {
        editFile(std::bind_front(composition, bench_.documents.workspace().effectiveOptions(), canonicalPath(path)));
    }
}

void DesignCommands::copy() {
    bench_.queue.runOnSelection([this] {
        if (const Component* component = bench_.selection.component()) {
            QGuiApplication::clipboard()->setText(QString::fromStdString(copyPart(*component)));
        }
    });
}

/// The clipboard is read when the command has its turn, since a Copy may be waiting before it.
void DesignCommands::paste() {
    const auto pasteText = [](const std::string& text, const xsd::Schema& schema, const Component& target) {
        return pastePart(componentsOf(schema), target, Where::After, text);
    };
    bench_.queue.runOnSelection([this, pasteText] {
        const std::string text = QGuiApplication::clipboard()->text().toStdString();
        startOnComponent(bench_.selection.component(), std::bind_front(pasteText, text));
    });
}

void DesignCommands::move(const std::string& moved, const std::string& target, int side) {
    editComponent(moved, [target, side](const xsd::Schema& schema, const Component& part) {
        const Component* destination = xsd::present::findByKey(schema, target);
        return movePart(componentsOf(schema), part, destination != nullptr ? *destination : part, whereAt(side));
    });
}

void DesignCommands::setField(const std::string& component, const std::string& key, const std::string& value) {
    editComponent(component, [key, value](const xsd::Schema& schema, const Component& part) {
        return xsd::assist::setField(componentsOf(schema), part, key, value);
    });
}

void DesignCommands::editSelection(const Operation& operation) {
    bench_.queue.runOnSelection([this, operation] { startOnComponent(bench_.selection.component(), operation); });
}

void DesignCommands::editComponent(const std::string& key, const Operation& operation) {
    bench_.queue.run([this, key, operation] {
        const std::optional<xsd::Schema>& schema = bench_.selection.schema();
        const Component* found = schema ? xsd::present::findByKey(*schema, key) : nullptr;
        // What is found may be only the nearest component that held the one meant.
        const bool isTheOne = found != nullptr && xsd::present::keyOf(*found) == key;
        startOnComponent(isTheOne ? found : nullptr, operation);
    });
}

void DesignCommands::editFile(const FileOperation& operation) {
    bench_.queue.runOnSelection([this, operation] { startOnFile(operation); });
}

void DesignCommands::startOnComponent(const Component* component, const Operation& operation) {
    if (component == nullptr) {
        bench_.messages.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
        form_->refresh();
        return;
    }
    const auto edit = [operation, component, schema = *bench_.selection.schema()](TaskProgress&) {
        return operation(schema, *component);
    };
    bench_.queue.continueInTask(tr("Editing the schema"), edit, [this](const Change& change) { conclude(change); });
}

void DesignCommands::startOnFile(const FileOperation& operation) {
    const std::optional<SchemaFile> file = nearestSchemaFile(bench_);
    if (!file) {
        return;
    }
    if (file->page != bench_.area.currentPage()) {
        bench_.area.activate(*file->page);
    }
    const auto edit = [operation, file](TaskProgress&) { return operation(file->schema, *file->document); };
    bench_.queue.continueInTask(tr("Editing the schema"), edit, [this](const Change& change) { conclude(change); });
}

void DesignCommands::conclude(const Change& change) {
    if (!bench_.edits.applyAndSelect(change)) {
        form_->refresh();
    }
}

} // namespace studio
