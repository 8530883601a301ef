#include "teaching/lesson_commands.h"

#include "editor/editor.h"
#include "teaching/lesson_panel.h"
#include "workbench/workbench.h"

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

LessonCommands::LessonCommands(Workbench& bench) : bench_(bench), panel_(new LessonPanel) {
    // The lesson has a tab only while one is open, and then needs room for its text.
    bench.panels.add(panel_, tr("Lesson"), {PanelHost::Side::Right, 40, 2.0 / 7});
    bench.panels.setOffered(panel_, false);
    QMenu* lessons = bench.commands.addMenu("teaching.lessons", tr("&Lessons"), menu::help, 110);
    bench.commands.add("teaching.open-lesson", tr("&Open a Lesson File…")).icon(Icon::Open).runs(this, [this] {
        askAndOpen();
    });
    connect(lessons, &QMenu::aboutToShow, this, [this, lessons] { fillMenu(*lessons); });
    connect(&bench.documents, &DocumentManager::analysed, this, &LessonCommands::judge);
    connect(&bench.documents, &DocumentManager::closing, this, [this](const Document* document) {
        if (document == edited()) {
            bench_.panels.setOffered(panel_, false);
        }
    });
    connect(panel_, &LessonPanel::solutionRequested, this, &LessonCommands::applySolution);
    connect(panel_, &LessonPanel::nextRequested, this, [this] { open(readLesson(nextPath_)); });
}

void LessonCommands::open(const Lesson& lesson) {
    if (!lesson.error.isEmpty()) {
        bench_.messages.report(lesson.error);
        return;
    }
    if (!closeDocuments()) {
        return;
    }
    const QString stem = QFileInfo(lesson.path).completeBaseName();
    schema_ = &bench_.documents.create(stem + QLatin1String(".xsd"), lesson.exercise.schema);
    instance_ = &bench_.documents.create(stem + QLatin1String(".xml"), lesson.exercise.instance);
    instance_->requestBinding({{schema_->path().toStdString()}, BindingReason::Chosen});
    nextPath_ = lessonAfter(lesson.path);
    panel_->showLesson(lesson, !nextPath_.isEmpty());
    bench_.panels.setOffered(panel_, true);
    bench_.panels.bringUp(panel_);
    bench_.area.pageOf(schema_)->setView(bench_.views.text().id);
    bench_.area.activate(*bench_.area.pageOf(edited()));
}

void LessonCommands::fillMenu(QMenu& menu) {
    menu.clear();
    for (const QString& folder : {bundledLessonFolder(), userLessonFolder()}) {
        for (const Lesson& lesson : lessonsIn(folder)) {
            menu.addAction(withoutMnemonics(lesson.title), this, [this, lesson] { open(lesson); });
        }
        menu.addSeparator();
    }
    menu.addAction(bench_.commands.action("teaching.open-lesson"));
}

void LessonCommands::askAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(&bench_.window, tr("Open a Lesson"), {}, tr("Lessons (*.lesson)"));
    if (!path.isEmpty()) {
        open(readLesson(path));
    }
}

/// Those of the previous lesson, unless the learner has saved them as files of their own. False if they cancel.
bool LessonCommands::closeDocuments() {
    std::vector<Document*> documents;
    for (Document* document : {instance_.data(), schema_.data()}) {
        if (document != nullptr && !document->isOnDisk()) {
            documents.push_back(document);
        }
    }
    // The mistake in the example would be taken for part of the lesson.
    std::ranges::copy_if(bench_.documents.all(), std::back_inserter(documents), [](const Document* open) {
        return open->path().startsWith(QLatin1String(":/examples/")) && !open->isModified();
    });
    if (!bench_.files.confirmClosing(documents)) {
        return false;
    }
    for (Document* document : documents) {
        bench_.documents.close(*document);
    }
    return true;
}

Document* LessonCommands::edited() const {
    return panel_->lesson().exercise.editsSchema ? schema_ : instance_;
}

void LessonCommands::judge() {
    if (Document* document = edited()) {
        panel_->judge(std::string(document->source()->text()));
    }
}

void LessonCommands::applySolution() {
    if (DocumentPage* page = bench_.area.pageOf(edited())) {
        bench_.area.activate(*page);
        page->editor().replace({{{0, page->editor().length()}, panel_->lesson().solution}});
        page->editor().setCaret(0);
    }
}

} // namespace studio
