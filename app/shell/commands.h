#pragma once

#include "theme/theme.h"

#include <QAction>
#include <QObject>

#include <functional>
#include <initializer_list>
#include <map>
#include <optional>

class QMenu;
class QMenuBar;

namespace studio {

enum class Command {
    NewSchema,
    NewInstance,
    Open,
    OpenExample,
    MinimalSample,
    FullSample,
    RandomSample,
    Save,
    SaveAs,
    SaveAll,
    Close,
    CloseAll,
    Quit,

    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    SelectAll,
    Find,
    Replace,
    FindNext,
    FindPrevious,
    SearchFiles,
    Complete,
    QuickFix,
    Format,
    ToggleComment,
    EvaluateXPath,
    FindCommand,
    AddElement,
    AddElementAfter,
    AddAttribute,
    AddImport,
    DeletePart,
    MovePartUp,
    MovePartDown,
    CutPart,
    CopyPart,
    PastePart,
    ShowProperties,
    Rename,
    ExtractType,
    InlineType,
    MakeGlobal,
    MakeLocal,
    ExtractGroup,
    ExtractAttributeGroup,
    MoveToFile,
    ChangeNamespace,
    ConvertToXsd,
    ConvertToDtd,
    ConvertToXSchema,
    DownloadSchemas,
    Compare,
    Infer,
    Flatten,
    WriteDocumentation,
    NewProject,
    OpenProject,
    FindProjectFile,
    AddToProject,
    AddCatalog,
    RemoveFromProject,
    ValidateAll,
    CloseProject,
    ShowResults,
    FindUsages,

    ViewText,
    ViewDiagram,
    ViewBoth,
    DiagramContent,
    DiagramTypes,
    DiagramSubstitution,
    DiagramGraph,
    DiagramFiles,
    MoveToOtherSide,
    SideBySide,
    ShowComponents,
    ShowTypes,
    ShowSubstitutions,
    ShowFiles,
    ShowOutline,
    ShowInspector,
    ShowProblems,
    ShowContentModel,
    ToggleFold,
    FoldAll,
    UnfoldAll,
    WordWrap,
    LargerText,
    SmallerText,
    NormalText,
    ThemeSystem,
    ThemeLight,
    ThemeDark,

    Back,
    Forward,
    FindComponent,
    GoToDefinition,
    GoToLine,
    NextProblem,
    PreviousProblem,
    NextTab,
    PreviousTab,
    OtherSide,

    ChooseSchema,
    VersionAuto,
    Version10,
    Version11,
    LimitsAndFolders,
    StopChecking,
    ResumeChecking,

    Playground,
    OpenLesson,
    About,
};

/// The one registry of commands: their words, keys, icons and places in the menus. What a command does is up to
/// the part of the window that handles it.
class Commands : public QObject {
    Q_OBJECT

public:
    explicit Commands(QMenuBar& menuBar);

    QAction* action(Command command) const { return actions_.at(command); }
    void handle(Command command, const QObject* context, std::function<void()> handler) const;

    /// These three are filled by their owners just before they are shown.
    QMenu* olderExamplesMenu() const { return olderExamples_; }
    QMenu* languageMenu() const { return languages_; }
    QMenu* recentFilesMenu() const { return recentFiles_; }
    QMenu* bindingMenu() const { return binding_; }
    QMenu* lessonMenu() const { return lessons_; }
    QMenu* versionMenu() const { return version_; }

    /// These three are filled by their owner.
    QMenu* addInsideMenu() const { return addInside_; }
    QMenu* addAfterMenu() const { return addAfter_; }
    QMenu* addGlobalMenu() const { return addGlobal_; }

    /// These add to the context menus.
    void fillTextMenu(QMenu& menu) const;
    void fillDiagramMenu(QMenu& menu) const;

    /// Without its mnemonic and its ellipsis.
    QString titleOf(Command command) const;
    /// All that can be chosen from the menus now, each with a title that makes sense outside them.
    std::vector<std::pair<QString, QAction*>> enabledCommands() const;

private:
    /// `keys` are in Qt's portable notation, with "; " between alternatives.
    QAction* add(QMenu* menu, Command command, const QString& text, const char* keys = "",
                 std::optional<Icon> icon = std::nullopt);
    void makeExclusive(std::initializer_list<Command> commands);
    void addFileMenu(QMenu* menu);
    void addEditMenu(QMenu* menu);
    void addViewMenu(QMenu* menu);
    void addGoMenu(QMenu* menu);
    void addDesignMenu(QMenu* menu);
    void addRefactorMenu(QMenu* menu);
    void addProjectMenu(QMenu* menu);
    void addSchemaMenu(QMenu* menu);
    void addHelpMenu(QMenu* menu);

    std::map<Command, QAction*> actions_;
    QMenuBar& menuBar_;
    QMenu* addInside_ = nullptr;
    QMenu* addAfter_ = nullptr;
    QMenu* addGlobal_ = nullptr;
    QMenu* refactor_ = nullptr;
    QMenu* olderExamples_ = nullptr;
    QMenu* languages_ = nullptr;
    QMenu* recentFiles_ = nullptr;
    QMenu* binding_ = nullptr;
    QMenu* lessons_ = nullptr;
    QMenu* version_ = nullptr;
};

/// A name as the text of a menu item, tab or button, where "&" would otherwise mark a mnemonic.
QString withoutMnemonics(QString text);

} // namespace studio
