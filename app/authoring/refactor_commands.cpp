#include "authoring/refactor_commands.h"

#include "assist/choices.h"
#include "authoring/schema_file.h"
#include "core/paths.h"
#include "workbench/workbench.h"

#include <QMenu>

namespace studio {
namespace {

using xsd::assist::Refactoring;
using xsd::assist::RefactoringScope;

constexpr const char* changeNamespaceId = "refactor.change-namespace";

RefactoringScope scopeFor(const RefactorDialog::Answer& answer, const RefactoringScope& whole,
                          const TaskProgress& progress) {
    RefactoringScope scope = stoppable(whole, progress);
    if (!answer.withInstances) {
        scope.instances.clear();
    }
    return scope;
}

} // namespace

RefactorCommands::RefactorCommands(Workbench& bench) : bench_(bench) {
    const auto offer = [&](const char* id, const QString& text, Refactoring refactoring, const QString& prompt = {},
                           const char* keys = "") {
        const auto run = std::bind_front(&RefactorCommands::start, this, refactoring, id, prompt);
        bench.commands.add(id, text).in(menu::refactor, 110).keys(keys).runs(this, bench.queue.onSelection(run));
    };
    offer("refactor.rename", tr("&Rename…"), Refactoring::Rename, tr("New &name:"), "F2");
    offer("refactor.extract-type", tr("Extract &Type…"), Refactoring::ExtractType, tr("&Name:"));
    offer("refactor.inline-type", tr("&Inline Type…"), Refactoring::InlineType);
    offer("refactor.make-global", tr("Make Element Gl&obal…"), Refactoring::MakeGlobal);
    offer("refactor.make-local", tr("Make Element &Local…"), Refactoring::MakeLocal);
    offer("refactor.extract-group", tr("Extract &Group…"), Refactoring::ExtractGroup, tr("&Name:"));
    offer("refactor.extract-attribute-group", tr("Extract &Attribute Group…"), Refactoring::ExtractAttributeGroup,
          tr("&Name:"));
    offer("refactor.move-to-file", tr("&Move to Another File…"), Refactoring::MoveToFile, tr("&To:"));
    bench.commands.add(changeNamespaceId, tr("Change the Target &Namespace…"))
        .in(menu::refactor, 120)
        .runs(this, bench.queue.onSelection([this] { changeNamespace(); }));

    QAction* wholeMenu = bench.commands.findMenu(menu::refactor)->menuAction();
    bench.commands.place(wholeMenu, menu::onText, 140);
    bench.commands.place(wholeMenu, menu::onDiagram, 140);
}

std::optional<RefactoringScope> RefactorCommands::scopeOf(const Document* document) const {
    if (document == nullptr) {
        return std::nullopt;
    }
    return xsd::workspace::scopeOf(bench_.documents.workspace(), *bench_.documents.findings().snapshot(),
                                   document->id());
}

void RefactorCommands::start(Refactoring refactoring, const char* commandId, const QString& prompt) {
    const xsd::model::Component* component =
        xsd::assist::followsReferences(refactoring) ? bench_.navigator.componentMeant() : bench_.selection.component();
    const std::optional<RefactoringScope> scope = scopeOf(bench_.currentDocument());
    if (!scope || component == nullptr || !xsd::assist::canBeRefactored(*component)) {
        bench_.messages.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
        return;
    }
    RefactorDialog::Setup setup{plainTitle(*bench_.commands.action(commandId)), prompt,
                                QString::fromStdString(xsd::assist::proposedName(refactoring, *component))};
    if (refactoring == Refactoring::MoveToFile) {
        setup.files = toQStrings(xsd::assist::filesToMoveTo(scope->schema, *component));
        if (setup.files.isEmpty()) {
            bench_.messages.report(
                tr("The schema has no other file for this namespace. Include one first, from the Design menu."));
            return;
        }
    }
    setup.instanceCount = refactoring == Refactoring::Rename ? scope->instances.size() : 0;
    setup.compute = [scope, refactoring, component](const RefactorDialog::Answer& answer,
                                                    const TaskProgress& progress) {
        return xsd::assist::refactor(scopeFor(answer, *scope, progress), refactoring, *component, answer.value);
    };
    open(std::move(setup));
}

void RefactorCommands::changeNamespace() {
    const std::optional<SchemaFile> nearest = nearestSchemaFile(bench_);
    if (!nearest) {
        return;
    }
    const xsd::model::SchemaDocument* file = nearest->document;
    const RefactoringScope scope = *scopeOf(&nearest->page->document());
    RefactorDialog::Setup setup{plainTitle(*bench_.commands.action(changeNamespaceId)), tr("&Namespace:"),
                                QString::fromStdString(xsd::assist::targetNamespaceOf(*file))};
    setup.instanceCount = scope.instances.size();
    setup.compute = [scope, file](const RefactorDialog::Answer& answer, const TaskProgress& progress) {
        return xsd::assist::changeNamespace(scopeFor(answer, scope, progress), *file, answer.value);
    };
    open(std::move(setup));
}

void RefactorCommands::open(RefactorDialog::Setup setup) {
    auto* dialog = new RefactorDialog(std::move(setup), &bench_.window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { bench_.edits.applyAndSelect(dialog->change()); });
    dialog->open();
}

} // namespace studio
