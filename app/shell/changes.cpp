#include "shell/changes.h"

#include "core/paths.h"
#include "core/wording.h"
#include "core/workspace.h"
#include "editor/editor.h"
#include "shell/commands.h"
#include "shell/editor_area.h"
#include "shell/message_bar.h"

#include <QApplication>
#include <QFileInfo>

namespace studio {
namespace {

std::size_t hashOfText(Document& document) {
    return std::hash<std::string_view>()(document.source()->text());
}

} // namespace

Changes::Changes(Workspace& workspace, EditorArea& area, MessageBar& messages, const Commands& commands)
    : workspace_(workspace), area_(area), messages_(messages) {
    commands.handle(Command::Undo, this, [this] { undoOrRedo(false); });
    commands.handle(Command::Redo, this, [this] { undoOrRedo(true); });
}

QString Changes::obstacleTo(const xsd::Source& source) const {
    const QString path = QString::fromStdString(source.path());
    const QFileInfo file(path);
    if (!isVirtualPath(path) && file.exists() && !(file.isWritable() && file.permission(QFile::WriteOwner))) {
        return tr("'%1' is read-only, so nothing was changed.").arg(fileName(path));
    }
    Document* open = workspace_.find(path);
    const SharedSource now =
        open != nullptr ? open->source() : xsd::Source::fromBytes(source.path(), readFile(path).bytes);
    return now->text() != source.text()
               ? tr("'%1' has changed in the meantime, so nothing was done. Try again.").arg(fileName(path))
               : QString();
}

bool Changes::applyFix(const xsd::Fix& fix) {
    messages_.dismiss();
    std::map<QString, std::vector<TextEdit>> byPath;
    for (const xsd::TextEdit& edit : fix.edits) {
        std::vector<TextEdit>& edits = byPath[QString::fromStdString(edit.location.source->path())];
        if (const QString obstacle = edits.empty() ? obstacleTo(*edit.location.source) : QString();
            !obstacle.isEmpty()) {
            messages_.report(obstacle);
            return false;
        }
        edits.push_back({edit.location.span, edit.text});
    }
    DocumentPage* front = area_.currentPage();
    const QPointer<QWidget> focused = QApplication::focusWidget();
    Group group;
    for (const auto& [path, edits] : byPath) {
        const Workspace::Opened opened = workspace_.open(path);
        if (opened.document == nullptr) {
            messages_.report(opened.error);
            return false;
        }
        group.steps.push_back({opened.document, byPath.size() > 1 ? hashOfText(*opened.document) : 0});
    }
    auto step = group.steps.begin();
    for (auto& [path, edits] : byPath) {
        area_.pageOf(step->document)->editor().replace(std::move(edits));
        step->after = byPath.size() > 1 ? hashOfText(*step->document) : 0;
        ++step;
    }
    if (group.steps.size() > 1) {
        groups_.push_back(std::move(group));
    }
    if (front != nullptr && front != area_.currentPage()) {
        area_.activate(*front);
        (focused ? focused.data() : front)->setFocus();
    }
    return true;
}

bool Changes::apply(const xsd::assist::Change& change) {
    if (!change) {
        messages_.dismiss();
        messages_.report(wording(change.refusal));
        return false;
    }
    if (!applyFix(change.fix)) {
        return false;
    }
    if (DocumentPage* page = change.focusPath.empty()
                                 ? nullptr
                                 : area_.pageOf(workspace_.find(QString::fromStdString(change.focusPath)))) {
        page->editor().setCaret(change.focusOffset);
    }
    return true;
}

void Changes::undoOrRedo(bool redoes) {
    Document* current = &area_.currentPage()->document();
    const auto isAtEdge = [redoes](const Step& step) {
        return hashOfText(*step.document) == (redoes ? step.before : step.after);
    };
    const auto group = std::find_if(groups_.rbegin(), groups_.rend(), [&](const Group& each) {
        return each.isUndone == redoes && std::ranges::any_of(each.steps, [&](const Step& step) {
                   return step.document == current && isAtEdge(step);
               });
    });
    std::vector<Step> steps = group != groups_.rend() ? group->steps : std::vector{Step{current}};
    std::erase_if(steps, [](const Step& step) { return step.document.isNull(); });
    if (group != groups_.rend()) {
        if (const auto late = std::ranges::find_if_not(steps, isAtEdge); late != steps.end()) {
            return messages_.report(
                tr("That change was to several files, and '%1' has been edited since. Undo there first.")
                    .arg(late->document->name()));
        }
        group->isUndone = !redoes;
    }
    for (const Step& step : steps) {
        Editor& editor = area_.pageOf(step.document)->editor();
        redoes ? editor.redo() : editor.undo();
    }
}

} // namespace studio
