#include "shell/design_actions.h"

#include "assist/fields.h"
#include "canvas/canvas.h"
#include "canvas/diagram_view.h"
#include "core/paths.h"
#include "core/subjects.h"
#include "core/workspace.h"
#include "model/describe.h"
#include "model/navigation.h"
#include "panels/property_form.h"
#include "panels/quick_picker.h"
#include "shell/changes.h"
#include "shell/commands.h"
#include "shell/docks.h"
#include "shell/editor_area.h"
#include "shell/message_bar.h"
#include "support/spelling.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>

namespace studio {
namespace {

using namespace xsd::assist;
using xsd::model::Component;
using xsd::model::Schema;
using xsd::model::SymbolSpace;

constexpr std::array diagramKeyCommands{Command::AddElement, Command::AddElementAfter, Command::AddAttribute,
                                        Command::DeletePart, Command::MovePartUp,      Command::MovePartDown,
                                        Command::CutPart,    Command::CopyPart,        Command::PastePart};

std::optional<SymbolSpace> spaceReferredToBy(Part part) {
    switch (part) {
    case Part::Element:
        return SymbolSpace::Element;
    case Part::GroupReference:
        return SymbolSpace::Group;
    case Part::AttributeGroupReference:
        return SymbolSpace::AttributeGroup;
    default:
        return std::nullopt;
    }
}

/// The schema's own components of a kind that the text abbreviates, best first.
std::vector<const Component*> globalsLike(const Schema& schema, SymbolSpace space, const std::string& text) {
    constexpr std::size_t mostListed = 50;
    std::multimap<int, const Component*, std::greater<>> ranked;
    for (const Component* global : schema.symbols(space)) {
        if (const auto score = global == nullptr ? std::nullopt
                               : text.empty()    ? 0
                                                 : xsd::fuzzyScore(text, global->name->local)) {
            ranked.emplace(*score, global);
        }
    }
    std::vector<const Component*> found;
    for (auto each = ranked.begin(); each != ranked.end() && found.size() < mostListed; ++each) {
        found.push_back(each->second);
    }
    return found;
}

} // namespace

DesignActions::DesignActions(Workspace& workspace, Selection& selection, EditorArea& area, Docks& docks,
                             Changes& changes, MessageBar& messages, const Commands& commands)
    : workspace_(workspace),
      selection_(selection),
      area_(area),
      changes_(changes),
      messages_(messages),
      commands_(commands) {
    fillAddMenu(*commands.addInsideMenu(), Where::Inside);
    fillAddMenu(*commands.addAfterMenu(), Where::After);
    fillGlobalMenu(*commands.addGlobalMenu());
    commands.handle(Command::AddElement, this, [this] {
        selection_.component() != nullptr ? add(Part::Element, Where::Inside) : addGlobal(xsd::model::Kind::Element);
    });
    commands.handle(Command::AddElementAfter, this, [this] { add(Part::Element, Where::After); });
    commands.handle(Command::AddAttribute, this, [this] { add(Part::Attribute, Where::Inside); });
    commands.handle(Command::AddImport, this, [this] { addComposition(); });
    commands.handle(Command::DeletePart, this, [this] { run(removePart); });
    commands.handle(Command::MovePartUp, this, [this] {
        run([](const Schema& schema, const Component& part) { return shiftPart(schema, part, false); });
    });
    commands.handle(Command::MovePartDown, this, [this] {
        run([](const Schema& schema, const Component& part) { return shiftPart(schema, part, true); });
    });
    commands.handle(Command::CopyPart, this, [this] { copy(); });
    commands.handle(Command::CutPart, this, [this] {
        copy();
        run(removePart);
    });
    commands.handle(Command::PastePart, this, [this] {
        run([](const Schema& schema, const Component& target) {
            return pastePart(schema, target, Where::After, QGuiApplication::clipboard()->text().toStdString());
        });
    });
    // Queued, since the analysis that an edit waits for can replace the widget that made it.
    const auto setField = [this, form = &docks.properties()](const std::string& component, const std::string& key,
                                                             const std::string& value) {
        if (!run([&](const Schema& schema,
                     const Component& part) { return xsd::assist::setField(schema, part, key, value); },
                 component)) {
            form->refresh();
        }
    };
    connect(&docks.properties(), &PropertyForm::edited, this, setField, Qt::QueuedConnection);
    connect(&workspace, &Workspace::analysed, this, &DesignActions::selectFocus);
    connect(&area, &EditorArea::pageAdded, this, [this](DocumentPage* page) {
        page->whenDiagramExists(this, [this](DiagramView& diagram) { watch(diagram); });
    });
}

void DesignActions::fillAddMenu(QMenu& menu, Where where) {
    const auto offer = [&](Symbol symbol, const QString& text, Part part) {
        menu.addAction(theme::icon(symbol), text, this, [=, this] { add(part, where); });
    };
    offer(Symbol::Element, tr("&Element…"), Part::Element);
    offer(Symbol::Sequence, tr("&Sequence"), Part::Sequence);
    offer(Symbol::Choice, tr("&Choice"), Part::Choice);
    offer(Symbol::All, tr("A&ll, in Any Order"), Part::All);
    offer(Symbol::Group, tr("&Group…"), Part::GroupReference);
    offer(Symbol::Wildcard, tr("An&y Element"), Part::Any);
    menu.addSeparator();
    offer(Symbol::Attribute, tr("&Attribute…"), Part::Attribute);
    offer(Symbol::AttributeGroup, tr("A&ttribute Group…"), Part::AttributeGroupReference);
    offer(Symbol::Wildcard, tr("A&ny Attribute"), Part::AnyAttribute);
    menu.addSeparator();
    offer(Symbol::Key, tr("&Key…"), Part::Key);
    offer(Symbol::KeyRef, tr("Key &Reference…"), Part::KeyRef);
    offer(Symbol::Unique, tr("&Unique Values…"), Part::Unique);
    offer(Symbol::Assertion, tr("Assert&ion…"), Part::Assertion);
}

void DesignActions::fillGlobalMenu(QMenu& menu) {
    using enum xsd::model::Kind;
    for (const auto& [kind, text] : {std::pair(Element, tr("&Element…")),
                                     {ComplexType, tr("&Complex Type…")},
                                     {SimpleType, tr("&Simple Type…")},
                                     {Attribute, tr("&Attribute…")},
                                     {GroupDefinition, tr("&Group…")},
                                     {AttributeGroup, tr("A&ttribute Group…")}}) {
        menu.addAction(theme::icon(theme::symbolOf(kind)), text, this, [this, kind = kind] { addGlobal(kind); });
    }
}

void DesignActions::watch(DiagramView& diagram) {
    for (const Command command : diagramKeyCommands) {
        diagram.canvas().addAction(commands_.action(command));
    }
    connect(&diagram, &DiagramView::aboutToShowContextMenu, this,
            [this](QMenu* menu) { commands_.fillDiagramMenu(*menu); });
    connect(
        &diagram, &DiagramView::dropped, this,
        [this](const std::string& moved, const std::string& target, int side) {
            const Where where = side < 0 ? Where::Before : side > 0 ? Where::After : Where::Inside;
            run(
                [&](const Schema& schema, const Component& part) {
                    const Component* destination = xsd::model::findByKey(schema, target);
                    return movePart(schema, part, destination != nullptr ? *destination : part, where);
                },
                moved);
        },
        Qt::QueuedConnection);
}

void DesignActions::add(Part part, Where where) {
    const auto addAs = [this, where](Part chosen, const std::string& text) {
        return [=, this] {
            run([&](const Schema& schema, const Component& target) {
                return addPart(schema, target, where, chosen, text);
            });
        };
    };
    if (selection_.component() == nullptr || (part >= Part::Sequence && part <= Part::AnyAttribute)) {
        return addAs(part, {})();
    }
    const auto space = spaceReferredToBy(part);
    const auto source = [=, schema = *selection_.schema(), model = selection_.model()](const QString& text) {
        std::vector<QuickPicker::Entry> entries;
        if (!text.isEmpty() && (!space || part == Part::Element)) {
            entries.push_back({theme::icon(Icon::New), text, tr("new"), addAs(part, text.toStdString())});
        }
        for (const Component* global :
             space ? globalsLike(*model, *space, text.toStdString()) : std::vector<const Component*>()) {
            const std::string name = xsd::model::displayName(*global);
            entries.push_back({theme::icon(theme::symbolOf(*global)), QString::fromStdString(name), tr("refer to it"),
                               addAs(part == Part::Element ? Part::ElementReference : part, name)});
        }
        return entries;
    };
    QuickPicker::open(*area_.window(),
                      part == Part::Assertion          ? tr("The test, such as @min le @max")
                      : space && part != Part::Element ? tr("The group to use")
                                                       : tr("The name"),
                      source)
        ->setPlaceholder(tr("Type it, and press Enter."));
}

void DesignActions::addGlobal(xsd::model::Kind kind) {
    QuickPicker::ask(*area_.window(), tr("The name"), [this, kind](const QString& name) {
        runOnFile([&](const Schema& schema, const xsd::model::SchemaDocument& file) {
            return xsd::assist::addGlobal(schema, file, kind, name.trimmed().toStdString());
        });
    });
}

void DesignActions::addComposition() {
    const QString path = QFileDialog::getOpenFileName(area_.window(), tr("Include or Import a Schema"), {},
                                                      tr("XML Schemas (*.xsd);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    const xsd::ReadResult read = optionsOf(workspace_).resolver->read(canonicalPath(path).toStdString());
    if (!read.source) {
        return messages_.report(tr("Cannot open '%1'. %2.").arg(path, QString::fromStdString(read.error)));
    }
    runOnFile([&](const Schema& schema, const xsd::model::SchemaDocument& file) {
        return xsd::assist::addComposition(schema, file, read.source);
    });
}

void DesignActions::copy() {
    if (const Component* component = selection_.component()) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(copyPart(*component)));
    }
}

bool DesignActions::run(const Operation& operation, const std::string& key) {
    workspace_.waitUntilIdle();
    const Component* component = key.empty() || selection_.model() == nullptr
                                     ? selection_.component()
                                     : xsd::model::findByKey(*selection_.model(), key);
    if (component == nullptr || (!key.empty() && xsd::model::stableKey(*component) != key)) {
        messages_.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
        return false;
    }
    return applyAndSelect(operation(*selection_.model(), *component));
}

void DesignActions::runOnFile(const FileOperation& operation) {
    workspace_.waitUntilIdle();
    if (const xsd::model::SchemaDocument* file =
            area_.schemaPage() != nullptr ? schemaDocumentOf(workspace_, area_.schemaPage()->document()) : nullptr) {
        if (area_.currentPage() != area_.schemaPage()) {
            area_.activate(*area_.schemaPage());
        }
        applyAndSelect(operation(*selection_.model(), *file));
    } else {
        messages_.advise(tr("Open a schema first, or start one with Ctrl+N."));
    }
}

bool DesignActions::applyAndSelect(const Change& change) {
    const bool isApplied = changes_.apply(change);
    if (isApplied && !change.focusPath.empty()) {
        focus_ = {QString::fromStdString(change.focusPath), change.focusOffset};
    }
    return isApplied;
}

void DesignActions::selectFocus() {
    const auto focus = std::exchange(focus_, std::nullopt);
    if (focus && selection_.model() != nullptr) {
        const auto source = xsd::Source::fromText(focus->first.toStdString(), {});
        selection_.select(xsd::model::componentAt(*selection_.model(), *source, focus->second), this);
    }
}

} // namespace studio
