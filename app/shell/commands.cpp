#include "shell/commands.h"

#include <QActionGroup>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>

namespace studio {

namespace {

QString plainTitle(const QAction& action) {
    // Chinese puts its mnemonic in brackets after the words.
    static const QRegularExpression marks(QStringLiteral(R"(\(&\w\)|&|…)"));
    return action.text().remove(marks);
}

void addEnabled(const QMenu& menu, const QString& prefix, std::vector<std::pair<QString, QAction*>>& found) {
    for (QAction* action : menu.actions()) {
        if (const QMenu* inner = action->menu()) {
            addEnabled(*inner, plainTitle(*action) + QLatin1String(": "), found);
        } else if (action->isEnabled() && !action->isSeparator()) {
            found.emplace_back(prefix + plainTitle(*action), action);
        }
    }
}

} // namespace

Commands::Commands(QMenuBar& menuBar) : menuBar_(menuBar) {
    addFileMenu(menuBar.addMenu(tr("&File")));
    addEditMenu(menuBar.addMenu(tr("&Edit")));
    addViewMenu(menuBar.addMenu(tr("&View")));
    addGoMenu(menuBar.addMenu(tr("&Go")));
    addDesignMenu(menuBar.addMenu(tr("&Design")));
    addRefactorMenu(menuBar.addMenu(tr("&Refactor")));
    addSchemaMenu(menuBar.addMenu(tr("&Schema")));
    addProjectMenu(menuBar.addMenu(tr("&Project")));
    addHelpMenu(menuBar.addMenu(tr("&Help")));
}

void Commands::handle(Command command, const QObject* context, std::function<void()> handler) const {
    connect(action(command), &QAction::triggered, context, std::move(handler));
}

void Commands::fillTextMenu(QMenu& menu) const {
    QAction* first = menu.actions().front();
    menu.insertActions(first, {action(Command::GoToDefinition), action(Command::FindUsages), action(Command::QuickFix),
                               refactor_->menuAction()});
    menu.insertSeparator(first);
    menu.insertActions(first, {action(Command::Undo), action(Command::Redo)});
}

void Commands::fillDiagramMenu(QMenu& menu) const {
    menu.addActions(
        {addInside_->menuAction(), addAfter_->menuAction(), addGlobal_->menuAction(), refactor_->menuAction()});
    for (const Command command : {Command::ShowProperties, Command::CutPart, Command::CopyPart, Command::PastePart,
                                  Command::DeletePart, Command::FindUsages}) {
        menu.addAction(action(command));
    }
}

QString Commands::titleOf(Command command) const {
    return plainTitle(*action(command));
}

std::vector<std::pair<QString, QAction*>> Commands::enabledCommands() const {
    std::vector<std::pair<QString, QAction*>> found;
    for (const QAction* top : menuBar_.actions()) {
        addEnabled(*top->menu(), {}, found);
    }
    return found;
}

QAction* Commands::add(QMenu* menu, Command command, const QString& text, const char* keys, std::optional<Icon> icon) {
    auto* added = new QAction(text, this);
    added->setIconText(plainTitle(*added));
    added->setToolTip(added->iconText());
    if (*keys != '\0') {
        added->setShortcuts(QKeySequence::listFromString(QLatin1String(keys)));
        added->setToolTip(tr("%1 (%2)").arg(added->toolTip(), added->shortcut().toString(QKeySequence::NativeText)));
    }
    if (icon) {
        added->setIcon(theme::icon(*icon));
    }
    if (menu != nullptr) {
        menu->addAction(added);
    }
    return actions_[command] = added;
}

void Commands::makeExclusive(std::initializer_list<Command> commands) {
    auto* group = new QActionGroup(this);
    for (const Command command : commands) {
        group->addAction(action(command))->setCheckable(true);
    }
}

void Commands::addFileMenu(QMenu* menu) {
    add(menu, Command::NewSchema, tr("&New Schema"), "Ctrl+N", Icon::New);
    add(menu, Command::NewInstance, tr("New XML &Document"), "Ctrl+Shift+N");
    QMenu* samples = menu->addMenu(tr("New &Instance"));
    add(samples, Command::MinimalSample, tr("New &Minimal Instance of the Schema…"), "Ctrl+Alt+N");
    add(samples, Command::FullSample, tr("New &Full Instance of the Schema…"));
    add(samples, Command::RandomSample, tr("New &Random Instance of the Schema…"));
    add(menu, Command::Open, tr("&Open…"), "Ctrl+O", Icon::Open);
    recentFiles_ = menu->addMenu(tr("Open &Recent"));
    add(menu, Command::OpenExample, tr("Open the &Example"));
    olderExamples_ = menu->addMenu(tr("Examples in Older &Languages"));
    menu->addSeparator();
    add(menu, Command::Save, tr("&Save"), "Ctrl+S", Icon::Save);
    add(menu, Command::SaveAs, tr("Save &As…"), "Ctrl+Alt+S");
    add(menu, Command::SaveAll, tr("Save A&ll"), "Ctrl+Shift+S", Icon::SaveAll);
    menu->addSeparator();
    add(menu, Command::Close, tr("&Close"), "Ctrl+W; Ctrl+F4");
    add(menu, Command::CloseAll, tr("Close All &Tabs"), "Ctrl+Shift+W");
    menu->addSeparator();
    add(menu, Command::Quit, tr("&Quit"), "Ctrl+Q")->setMenuRole(QAction::QuitRole);
}

void Commands::addEditMenu(QMenu* menu) {
    add(menu, Command::Undo, tr("&Undo"), "Ctrl+Z", Icon::Undo);
    add(menu, Command::Redo, tr("&Redo"), "Ctrl+Shift+Z; Ctrl+Y", Icon::Redo);
    menu->addSeparator();
    // The menu only shows these keys. Whichever widget has the focus acts on them itself.
    add(menu, Command::Cut, tr("Cu&t"), "Ctrl+X")->setShortcutContext(Qt::WidgetShortcut);
    add(menu, Command::Copy, tr("&Copy"), "Ctrl+C")->setShortcutContext(Qt::WidgetShortcut);
    add(menu, Command::Paste, tr("&Paste"), "Ctrl+V")->setShortcutContext(Qt::WidgetShortcut);
    add(menu, Command::SelectAll, tr("Select &All"), "Ctrl+A")->setShortcutContext(Qt::WidgetShortcut);
    menu->addSeparator();
    add(menu, Command::Find, tr("&Find…"), "Ctrl+F", Icon::Search);
    add(menu, Command::Replace, tr("R&eplace…"), "Ctrl+H", Icon::Replace);
    add(menu, Command::FindNext, tr("Find &Next"), "F3");
    add(menu, Command::FindPrevious, tr("Find Pre&vious"), "Shift+F3");
    add(menu, Command::SearchFiles, tr("Find in the &Schema's Files…"), "Ctrl+Shift+F");
    add(menu, Command::EvaluateXPath, tr("Evaluate &XPath…"), "Ctrl+Shift+X");
    menu->addSeparator();
    add(menu, Command::Complete, tr("Comp&lete"), "Ctrl+Space");
    add(menu, Command::QuickFix, tr("&Quick Fix"), "Alt+Return; Alt+Enter", Icon::Fix);
    add(menu, Command::Format, tr("F&ormat"), "Ctrl+Shift+I");
    add(menu, Command::ToggleComment, tr("Toggle Co&mment"), "Ctrl+/");
}

void Commands::addViewMenu(QMenu* menu) {
    add(menu, Command::ViewText, tr("&Text"), "Ctrl+1");
    add(menu, Command::ViewDiagram, tr("&Diagram"), "Ctrl+2");
    add(menu, Command::ViewBoth, tr("&Both"), "Ctrl+3");
    makeExclusive({Command::ViewText, Command::ViewDiagram, Command::ViewBoth});
    QMenu* diagrams = menu->addMenu(theme::icon(Icon::DiagramView), tr("&Kind of Diagram"));
    add(diagrams, Command::DiagramContent, tr("&Content"), "Ctrl+4");
    add(diagrams, Command::DiagramTypes, tr("&Type Hierarchy"), "Ctrl+5");
    add(diagrams, Command::DiagramSubstitution, tr("&Substitution Groups"), "Ctrl+6");
    add(diagrams, Command::DiagramGraph, tr("Component &Graph"), "Ctrl+7");
    add(diagrams, Command::DiagramFiles, tr("&Files"), "Ctrl+8");
    menu->addSeparator();
    add(menu, Command::MoveToOtherSide, tr("&Move Tab to the Other Side"), "Ctrl+\\", Icon::Split);
    add(menu, Command::SideBySide, tr("Split &Left and Right"))->setCheckable(true);
    menu->addSeparator();
    add(menu, Command::ShowComponents, tr("&Components"), "Alt+1");
    add(menu, Command::ShowTypes, tr("T&ypes"), "Alt+2");
    add(menu, Command::ShowSubstitutions, tr("&Substitutions"), "Alt+3");
    add(menu, Command::ShowFiles, tr("Fil&es"), "Alt+4");
    add(menu, Command::ShowInspector, tr("&Inspector"), "Alt+5");
    add(menu, Command::ShowOutline, tr("&Outline of the Instance"), "Alt+6");
    add(menu, Command::ShowProblems, tr("&Problems"), "Alt+7");
    add(menu, Command::ShowContentModel, tr("Content Model Debu&gger"), "Alt+8");
    add(menu, Command::ShowResults, tr("&Results"), "Alt+9");
    menu->addSeparator();

    QMenu* folding = menu->addMenu(tr("&Folding"));
    add(folding, Command::ToggleFold, tr("Fold or Unfold This &Element"), "Ctrl+.");
    add(folding, Command::FoldAll, tr("&Fold All"), "Ctrl+Alt+[");
    add(folding, Command::UnfoldAll, tr("&Unfold All"), "Ctrl+Alt+]");
    QMenu* size = menu->addMenu(tr("Text Si&ze"));
    add(size, Command::LargerText, tr("&Larger"), "Ctrl++; Ctrl+=", Icon::ZoomIn);
    add(size, Command::SmallerText, tr("&Smaller"), "Ctrl+-", Icon::ZoomOut);
    add(size, Command::NormalText, tr("&Normal"), "Ctrl+0", Icon::ZoomReset);
    add(menu, Command::WordWrap, tr("&Wrap Long Lines"), "Alt+Z")->setCheckable(true);
    QMenu* themes = menu->addMenu(theme::icon(Icon::Theme), tr("T&heme"));
    add(themes, Command::ThemeSystem, tr("As the &System"));
    add(themes, Command::ThemeLight, tr("&Light"));
    add(themes, Command::ThemeDark, tr("&Dark"));
    makeExclusive({Command::ThemeSystem, Command::ThemeLight, Command::ThemeDark});
    languages_ = menu->addMenu(tr("Lan&guage"));
}

void Commands::addGoMenu(QMenu* menu) {
    add(menu, Command::Back, tr("&Back"), "Alt+Left", Icon::Back);
    add(menu, Command::Forward, tr("&Forward"), "Alt+Right", Icon::Forward);
    menu->addSeparator();
    add(menu, Command::FindComponent, tr("Find &Component"), "Ctrl+K", Icon::Search);
    add(menu, Command::GoToDefinition, tr("Go to &Definition"), "F12");
    add(menu, Command::FindUsages, tr("Find &Usages"), "Shift+F12");
    add(menu, Command::GoToLine, tr("Go to &Line…"), "Ctrl+G");
    menu->addSeparator();
    add(menu, Command::NextProblem, tr("&Next Problem"), "F8", Icon::Down);
    add(menu, Command::PreviousProblem, tr("&Previous Problem"), "Shift+F8", Icon::Up);
    menu->addSeparator();
    add(menu, Command::NextTab, tr("Next &Tab"), "Ctrl+Tab; Ctrl+PgDown");
    add(menu, Command::PreviousTab, tr("Previous T&ab"), "Ctrl+Shift+Tab; Ctrl+PgUp");
    add(menu, Command::OtherSide, tr("&Other Side of the Split"), "F6");
}

void Commands::addDesignMenu(QMenu* menu) {
    // These keys work in a diagram.
    const auto addForDiagram = [&](Command command, const QString& text, const char* keys) {
        add(menu, command, text, keys)->setShortcutContext(Qt::WidgetShortcut);
    };
    addGlobal_ = menu->addMenu(theme::icon(Icon::New), tr("&New Top-Level"));
    addInside_ = menu->addMenu(tr("Add &Inside"));
    addAfter_ = menu->addMenu(tr("Add &After"));
    addForDiagram(Command::AddElement, tr("Add a Child &Element…"), "E");
    addForDiagram(Command::AddElementAfter, tr("Add the Ne&xt Element…"), "N");
    addForDiagram(Command::AddAttribute, tr("Add an Attri&bute…"), "@");
    add(menu, Command::AddImport, tr("Include or I&mport a File…"));
    menu->addSeparator();
    add(menu, Command::ShowProperties, tr("Edit P&roperties"), "F4");
    addForDiagram(Command::MovePartUp, tr("Move &Up"), "Alt+Up");
    addForDiagram(Command::MovePartDown, tr("Move Do&wn"), "Alt+Down");
    addForDiagram(Command::CutPart, tr("Cu&t Component"), "Ctrl+X");
    addForDiagram(Command::CopyPart, tr("&Copy Component"), "Ctrl+C");
    addForDiagram(Command::PastePart, tr("&Paste Component"), "Ctrl+V");
    addForDiagram(Command::DeletePart, tr("&Delete Component"), "Del");
}

void Commands::addRefactorMenu(QMenu* menu) {
    refactor_ = menu;
    add(menu, Command::Rename, tr("&Rename…"), "F2");
    add(menu, Command::ExtractType, tr("Extract &Type…"));
    add(menu, Command::InlineType, tr("&Inline Type…"));
    add(menu, Command::MakeGlobal, tr("Make Element Gl&obal…"));
    add(menu, Command::MakeLocal, tr("Make Element &Local…"));
    add(menu, Command::ExtractGroup, tr("Extract &Group…"));
    add(menu, Command::ExtractAttributeGroup, tr("Extract &Attribute Group…"));
    add(menu, Command::MoveToFile, tr("&Move to Another File…"));
    add(menu, Command::ChangeNamespace, tr("Change the Target &Namespace…"));
}

void Commands::addProjectMenu(QMenu* menu) {
    add(menu, Command::NewProject, tr("&New Project from the Open Files…"));
    add(menu, Command::OpenProject, tr("&Open a Project…"));
    add(menu, Command::CloseProject, tr("&Close the Project"));
    menu->addSeparator();
    add(menu, Command::FindProjectFile, tr("Open a &File of the Project…"), "Ctrl+P");
    add(menu, Command::AddToProject, tr("&Add Files to the Project…"));
    add(menu, Command::AddCatalog, tr("Add a Cata&log to the Project…"));
    add(menu, Command::RemoveFromProject, tr("&Remove This File from the Project"));
    menu->addSeparator();
    add(menu, Command::ValidateAll, tr("&Validate All"), "F7", Icon::Valid);
}

void Commands::addSchemaMenu(QMenu* menu) {
    binding_ = menu->addMenu(theme::icon(Icon::Link), tr("Validate &Against"));
    add(nullptr, Command::ChooseSchema, tr("&Choose a File…"), "", Icon::Open);
    version_ = menu->addMenu(tr("XSD &Version"));
    add(version_, Command::VersionAuto, tr("&Automatic: 1.0, Unless the Schema Needs 1.1"));
    add(version_, Command::Version10, tr("XSD 1.&0"));
    add(version_, Command::Version11, tr("XSD 1.&1"));
    makeExclusive({Command::VersionAuto, Command::Version10, Command::Version11});
    add(menu, Command::LimitsAndFolders, tr("&Limits and Folders…"));
    add(menu, Command::StopChecking, tr("&Stop Checking"), "Shift+F7", Icon::Pause);
    add(menu, Command::ResumeChecking, tr("&Resume Checking"), "", Icon::Play);
    menu->addSeparator();
    add(menu, Command::DownloadSchemas, tr("Download &Missing Schemas…"));
    QMenu* convert = menu->addMenu(tr("&Convert"));
    add(convert, Command::ConvertToXsd, tr("Convert to &XSD…"));
    add(convert, Command::ConvertToDtd, tr("Convert to a &DTD…"));
    add(convert, Command::ConvertToXSchema, tr("Convert to X&Schema…"));
    add(menu, Command::Compare, tr("Compare with an &Older Version…"));
    add(menu, Command::Infer, tr("&Infer a Schema from Instances…"));
    add(menu, Command::Flatten, tr("&Flatten into a Folder…"));
    add(menu, Command::WriteDocumentation, tr("Write &Documentation into a Folder…"));
}

void Commands::addHelpMenu(QMenu* menu) {
    lessons_ = menu->addMenu(tr("&Lessons"));
    add(nullptr, Command::OpenLesson, tr("&Open a Lesson File…"), "", Icon::Open);
    add(menu, Command::Playground, tr("&Playground for Models and Patterns"), "Ctrl+Shift+M", Icon::Play);
    add(menu, Command::FindCommand, tr("Find a &Command…"), "Ctrl+Shift+P", Icon::Search);
    menu->addSeparator();
    add(menu, Command::About, tr("&About XSD Studio"))->setMenuRole(QAction::AboutRole);
}

QString withoutMnemonics(QString text) {
    return text.replace(QLatin1Char('&'), QLatin1String("&&"));
}

} // namespace studio
