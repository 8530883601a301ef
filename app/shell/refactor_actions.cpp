#include "shell/refactor_actions.h"

#include "api/loaded_schema.h"
#include "core/subjects.h"
#include "core/workspace.h"
#include "model/describe.h"
#include "present/labels.h"
#include "shell/commands.h"
#include "shell/design_actions.h"
#include "shell/editor_area.h"
#include "shell/message_bar.h"
#include "shell/navigator.h"

#include <QAction>

namespace studio {
namespace {

using xsd::assist::Refactoring;
using xsd::assist::RefactoringScope;

QString proposedName(Refactoring refactoring, const xsd::model::Component& component) {
    const xsd::model::Component* named = xsd::present::namedOwner(xsd::present::subjectOf(component));
    const QString name = named != nullptr ? QString::fromStdString(std::string(named->name->local)) : QString();
    const char* suffix = refactoring == Refactoring::ExtractType    ? "Type"
                         : refactoring == Refactoring::ExtractGroup ? "Group"
                                                                    : "Attributes";
    return refactoring == Refactoring::Rename ? name : name.left(1).toUpper() + name.mid(1) + QLatin1String(suffix);
}

QStringList otherFilesOf(const xsd::model::Schema& schema, const xsd::model::SchemaDocument& own) {
    QStringList files;
    for (const auto& document : schema.documents) {
        if (document->targetNamespace == own.targetNamespace && document.get() != &own) {
            files.append(QString::fromStdString(document->source->path()));
        }
    }
    return files;
}

RefactoringScope narrowed(RefactoringScope scope, bool withInstances) {
    scope.instances.resize(withInstances ? scope.instances.size() : 0);
    return scope;
}

} // namespace

RefactorActions::RefactorActions(Workspace& workspace, Selection& selection, EditorArea& area, Navigator& navigator,
                                 DesignActions& design, MessageBar& messages, const Commands& commands)
    : workspace_(workspace),
      selection_(selection),
      area_(area),
      navigator_(navigator),
      design_(design),
      messages_(messages) {
    const auto handle = [&](Command command, Refactoring refactoring, const QString& prompt = {}) {
        commands.handle(command, this, [this, refactoring, prompt, title = commands.titleOf(command)] {
            start(refactoring, title, prompt);
        });
    };
    handle(Command::Rename, Refactoring::Rename, tr("New &name:"));
    handle(Command::ExtractType, Refactoring::ExtractType, tr("&Name:"));
    handle(Command::InlineType, Refactoring::InlineType);
    handle(Command::MakeGlobal, Refactoring::MakeGlobal);
    handle(Command::MakeLocal, Refactoring::MakeLocal);
    handle(Command::ExtractGroup, Refactoring::ExtractGroup, tr("&Name:"));
    handle(Command::ExtractAttributeGroup, Refactoring::ExtractAttributeGroup, tr("&Name:"));
    handle(Command::MoveToFile, Refactoring::MoveToFile, tr("&To:"));
    commands.handle(Command::ChangeNamespace, this,
                    [this, title = commands.titleOf(Command::ChangeNamespace)] { changeNamespace(title); });
}

void RefactorActions::start(Refactoring refactoring, const QString& title, const QString& prompt) {
    workspace_.waitUntilIdle();
    const bool followsName = refactoring == Refactoring::Rename || refactoring == Refactoring::MoveToFile;
    const xsd::model::Component* component = followsName ? navigator_.componentMeant() : selection_.component();
    const auto scope = component != nullptr ? scopeOf(workspace_, area_.currentPage()->document()) : std::nullopt;
    if (!scope || component->document == nullptr) {
        return messages_.advise(tr("Select a part of the schema first, in the diagram, in a tree or with the caret."));
    }
    RefactorDialog::Setup setup{title, prompt, proposedName(refactoring, *component)};
    if (refactoring == Refactoring::MoveToFile) {
        setup.files = otherFilesOf(*selection_.model(), *component->document);
        if (setup.files.isEmpty()) {
            return messages_.report(
                tr("The schema has no other file for this namespace. Include one first, from the Design menu."));
        }
    }
    setup.instanceCount = refactoring == Refactoring::Rename ? scope->instances.size() : 0;
    setup.compute = [scope, refactoring, component](const std::string& value, bool withInstances) {
        return xsd::assist::refactor(narrowed(*scope, withInstances), refactoring, *component, value);
    };
    open(std::move(setup));
}

void RefactorActions::changeNamespace(const QString& title) {
    workspace_.waitUntilIdle();
    const DocumentPage* page = area_.schemaPage();
    const xsd::model::SchemaDocument* file = page != nullptr ? schemaDocumentOf(workspace_, page->document()) : nullptr;
    if (file == nullptr) {
        return messages_.advise(tr("Open a schema first, or start one with Ctrl+N."));
    }
    const RefactoringScope scope = *scopeOf(workspace_, page->document());
    open({title,
          tr("&Namespace:"),
          QString::fromStdString(file->targetNamespace),
          {},
          scope.instances.size(),
          [scope, file](const std::string& value, bool withInstances) {
              return xsd::assist::changeNamespace(narrowed(scope, withInstances), *file, value);
          }});
}

void RefactorActions::open(RefactorDialog::Setup setup) {
    auto* dialog = new RefactorDialog(std::move(setup), area_.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { design_.applyAndSelect(dialog->change()); });
    dialog->open();
}

} // namespace studio
