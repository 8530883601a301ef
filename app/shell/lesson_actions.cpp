#include "shell/lesson_actions.h"

#include "core/workspace.h"
#include "editor/editor.h"
#include "shell/commands.h"
#include "shell/docks.h"
#include "shell/editor_area.h"
#include "shell/file_actions.h"
#include "shell/message_bar.h"
#include "teaching/lesson_panel.h"

#include <QFileDialog>
#include <QMenu>

#include <algorithm>

namespace studio {

namespace {

QString lessonAfter(const QString& path) {
    const std::vector<Lesson> siblings = lessonsIn(QFileInfo(path).path());
    const auto found = std::ranges::find(siblings, path, &Lesson::path);
    return siblings.end() - found > 1 ? (found + 1)->path : QString();
}

} // namespace

LessonActions::LessonActions(Workspace& workspace, EditorArea& area, FileActions& files, MessageBar& messages,
                             Docks& docks, const Commands& commands)
    : workspace_(workspace), area_(area), files_(files), messages_(messages), docks_(docks), commands_(commands) {
    commands.handle(Command::OpenLesson, this, [this] { askAndOpen(); });
    connect(commands.lessonMenu(), &QMenu::aboutToShow, this, &LessonActions::fillMenu);
    connect(&workspace, &Workspace::analysed, this, &LessonActions::judge);
    connect(&workspace, &Workspace::closing, this, [this](const Document* document) {
        if (document == edited()) {
            docks_.setLessonShown(false);
        }
    });
    connect(&docks.lesson(), &LessonPanel::solutionRequested, this, &LessonActions::applySolution);
    connect(&docks.lesson(), &LessonPanel::nextRequested, this, [this] { open(readLesson(nextPath_)); });
}

void LessonActions::open(const Lesson& lesson) {
    if (!lesson.error.isEmpty()) {
        return messages_.report(lesson.error);
    }
    if (!closeDocuments()) {
        return;
    }
    const QString stem = QFileInfo(lesson.path).completeBaseName();
    schema_ = &workspace_.create(stem + QLatin1String(".xsd"), lesson.exercise.schema);
    instance_ = &workspace_.create(stem + QLatin1String(".xml"), lesson.exercise.instance);
    instance_->requestBinding({{schema_->path()}, BindingReason::Chosen});
    nextPath_ = lessonAfter(lesson.path);
    docks_.lesson().showLesson(lesson, !nextPath_.isEmpty());
    docks_.setLessonShown(true);
    area_.pageOf(schema_)->setView(DocumentPage::View::Text);
    area_.activate(*area_.pageOf(edited()));
}

void LessonActions::fillMenu() {
    QMenu* menu = commands_.lessonMenu();
    menu->clear();
    for (const QString& folder : {bundledLessonFolder(), userLessonFolder()}) {
        for (const Lesson& lesson : lessonsIn(folder)) {
            menu->addAction(withoutMnemonics(lesson.title), this, [this, lesson] { open(lesson); });
        }
        menu->addSeparator();
    }
    menu->addAction(commands_.action(Command::OpenLesson));
}

void LessonActions::askAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(area_.window(), tr("Open a Lesson"), {}, tr("Lessons (*.lesson)"));
    if (!path.isEmpty()) {
        open(readLesson(path));
    }
}

/// Those of the previous lesson, unless the learner has saved them as files of their own. False if they cancel.
bool LessonActions::closeDocuments() {
    std::vector<Document*> documents;
    for (Document* document : {instance_.data(), schema_.data()}) {
        if (document != nullptr && !document->isOnDisk()) {
            documents.push_back(document);
        }
    }
    // The mistake in the example would be taken for part of the lesson.
    std::ranges::copy_if(workspace_.documents(), std::back_inserter(documents), [](const Document* open) {
        return open->path().startsWith(QLatin1String(":/examples/")) && !open->isModified();
    });
    if (!files_.confirmClosing(documents)) {
        return false;
    }
    for (Document* document : documents) {
        workspace_.close(*document);
    }
    return true;
}

Document* LessonActions::edited() const {
    return docks_.lesson().lesson().exercise.editsSchema ? schema_ : instance_;
}

void LessonActions::judge() {
    if (Document* document = edited()) {
        docks_.lesson().judge(std::string(document->source()->text()));
    }
}

void LessonActions::applySolution() {
    if (DocumentPage* page = area_.pageOf(edited())) {
        area_.activate(*page);
        page->editor().replace({{{0, page->editor().length()}, docks_.lesson().lesson().solution}});
        page->editor().setCaret(0);
    }
}

} // namespace studio
