#include "workbench/edit_applier.h"

#include "core/commands.h"
#include "core/message_bar.h"
#include "core/paths.h"
#include "core/wording.h"
#include "documents/document_manager.h"
#include "documents/editor_area.h"
#include "editor/editor.h"
#include "workbench/navigator.h"

#include <QApplication>
#include <QFileInfo>

#include <algorithm>

namespace studio {
namespace {

std::size_t hashOfText(Document& document) {
    return std::hash<std::string_view>()(document.source()->text());
}

} // namespace

bool EditApplier::Step::isNext(bool redoes) const {
    return hashOfText(*document) == (redoes ? before : after);
}

EditApplier::EditApplier(DocumentManager& documents, EditorArea& area, Navigator& navigator, MessageBar& messages,
                         Commands& commands)
    : documents_(documents), area_(area), navigator_(navigator), messages_(messages) {
    commands.add("edit.undo", tr("&Undo"))
        .in(menu::edit, 110)
        .in(menu::onText, 210)
        .keys("Ctrl+Z")
        .icon(Icon::Undo)
        .enabledIf([this] { return area_.currentPage() != nullptr && area_.currentPage()->editor().canUndo(); })
        .runs(this, [this] { undoOrRedo(false); });
    commands.add("edit.redo", tr("&Redo"))
        .in(menu::edit, 120)
        .in(menu::onText, 220)
        .keys("Ctrl+Shift+Z; Ctrl+Y")
        .icon(Icon::Redo)
        .enabledIf([this] { return area_.currentPage() != nullptr && area_.currentPage()->editor().canRedo(); })
        .runs(this, [this] { undoOrRedo(true); });
}

QString EditApplier::obstacleTo(const xsd::Source& source) const {
    const QString path = QString::fromStdString(source.path());
    const QFileInfo file(path);
    if (!isVirtualPath(path) && file.exists() && !(file.isWritable() && file.permission(QFile::WriteOwner))) {
        return tr("'%1' is read-only, so nothing was changed.").arg(fileName(path));
    }
    Document* open = documents_.find(path);
    const SharedSource now = open != nullptr ? open->source() : readText(path).source;
    if (!now || now->text() != source.text()) {
        return tr("'%1' has changed in the meantime, so nothing was done. Try again.").arg(fileName(path));
    }
    return {};
}

bool EditApplier::applyFix(const xsd::Fix& fix) {
    messages_.dismiss();
    std::map<QString, std::vector<TextEdit>> byPath;
    for (const xsd::TextEdit& edit : fix.edits) {
        std::vector<TextEdit>& edits = byPath[QString::fromStdString(edit.location.source->path())];
        const QString obstacle = edits.empty() ? obstacleTo(*edit.location.source) : QString();
        if (!obstacle.isEmpty()) {
            messages_.report(obstacle);
            return false;
        }
        edits.push_back({edit.location.span, edit.text});
    }
    // Opening a file brings its tab to the front, but the user should stay where they are.
    DocumentPage* front = area_.currentPage();
    const QPointer<QWidget> focused = QApplication::focusWidget();
    const bool isApplied = applyByPath(byPath);
    if (front != nullptr && front != area_.currentPage()) {
        area_.activate(*front);
        if (focused) {
            focused->setFocus();
        }
    }
    return isApplied;
}

bool EditApplier::applyByPath(const std::map<QString, std::vector<TextEdit>>& byPath) {
    std::vector<Document*> documents;
    for (const auto& [path, edits] : byPath) {
        const DocumentManager::Opened opened = documents_.open(path);
        if (opened.document == nullptr) {
            messages_.report(opened.error);
            return false;
        }
        documents.push_back(opened.document);
    }
    if (documents.size() == 1) {
        area_.pageOf(documents.front())->editor().replace(byPath.begin()->second);
        return true;
    }
    Group group;
    for (const auto& [path, edits] : byPath) {
        Document* document = documents[group.steps.size()];
        const std::size_t before = hashOfText(*document);
        area_.pageOf(document)->editor().replace(edits);
        group.steps.push_back({document, before, hashOfText(*document)});
    }
    groups_.push_back(std::move(group));
    return true;
}

bool EditApplier::apply(const xsd::assist::Change& change) {
    if (!change) {
        messages_.dismiss();
        messages_.report(wording(change.refusal));
        return false;
    }
    if (!applyFix(change.fix)) {
        return false;
    }
    if (change.focusPath.empty()) {
        return true;
    }
    if (DocumentPage* page = area_.pageOf(documents_.find(QString::fromStdString(change.focusPath)))) {
        page->editor().setCaret(change.focusOffset);
    }
    return true;
}

bool EditApplier::applyAndSelect(const xsd::assist::Change& change) {
    const bool isApplied = apply(change);
    if (isApplied && !change.focusPath.empty()) {
        navigator_.selectWhenLoaded(change.focusPath, change.focusOffset);
    }
    return isApplied;
}

/// The latest change to several files that is next in the history of the current one. Null if there is none.
EditApplier::Group* EditApplier::groupToReverse(const Document& current, bool redoes) {
    for (auto group = groups_.rbegin(); group != groups_.rend(); ++group) {
        const auto step =
            std::ranges::find(group->steps, &current, [](const Step& each) { return each.document.data(); });
        if (group->isUndone == redoes && step != group->steps.end() && step->isNext(redoes)) {
            return &*group;
        }
    }
    return nullptr;
}

void EditApplier::undoOrRedo(bool redoes) {
    Document& current = area_.currentPage()->document();
    std::vector<Step> steps{{&current}};
    if (Group* group = groupToReverse(current, redoes)) {
        steps = group->steps;
        std::erase_if(steps, [](const Step& step) { return step.document.isNull(); });
        const auto edited = std::ranges::find_if(steps, [redoes](const Step& step) { return !step.isNext(redoes); });
        if (edited != steps.end()) {
            messages_.report(tr("That change was to several files, and '%1' has been edited since. Undo there first.")
                                 .arg(edited->document->name()));
            return;
        }
        group->isUndone = !redoes;
    }
    for (const Step& step : steps) {
        Editor& editor = area_.pageOf(step.document)->editor();
        if (redoes) {
            editor.redo();
        } else {
            editor.undo();
        }
    }
}

} // namespace studio
