#pragma once

#include "canvas/diagram_view.h"
#include "editor/editor_pane.h"
#include "model/components.h"
#include "shell/main_window.h"
#include "support/idle.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

/// The real window, worked with key events as a user would work it.
class Driver {
public:
    /// Without a `dataFolder`, it has a new one for its journals and downloads.
    explicit Driver(const QStringList& arguments = {}, const QString& dataFolder = {},
                    const studio::Settings& settings = {})
        : window(settings, dataFolder.isEmpty() ? ownData_.path() : dataFolder) {
        window.show();
        window.start(studio::parseCommandLine(QStringList{"xsd-studio"} + arguments));
        settle();
    }

    /// Waits until the window has the focus and the analysis is idle.
    void settle() {
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        window.runUntilIdle();
    }

    /// Waiting takes the focus from a pop-up or a dialog.
    enum Waiting { Wait, NoWait };

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}, Waiting waiting = Wait) {
        QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window, key, modifiers);
        if (waiting == Wait) {
            settle();
        }
    }

    void type(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        settle();
    }

    /// Selects the first `old` in the current document, and types over it.
    void overtype(const std::string& old, const QString& text) {
        const std::size_t begin = editor().snapshot().find(old);
        QVERIFY(begin != std::string::npos);
        editor().setCaret(begin);
        for (std::size_t count = 0; count < old.size(); ++count) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Right, Qt::ShiftModifier);
        }
        type(text);
    }

    /// Has `answer` called with the next dialog, once that is open.
    template <class Dialog, class Answer>
    void onDialog(const Answer& answer) {
        auto* poll = new QTimer(&window);
        QObject::connect(poll, &QTimer::timeout, &window, [poll, answer] {
            if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
                poll->stop();
                answer(*dialog);
            }
        });
        poll->start();
    }

    /// A panel, or a part of a feature.
    template <class Part>
    Part& part() const {
        auto* found = window.findChild<Part*>();
        return found != nullptr ? *found : *bench.findChild<Part*>();
    }

    studio::DiagramView& diagram() { return *qobject_cast<studio::DiagramView*>(page().showWidget("diagram")); }
    studio::DocumentPage& page() { return *bench.area.currentPage(); }
    studio::Editor& editor() { return page().editor(); }
    const std::vector<studio::Mark>& marks() { return page().pane().marks(); }
    std::string_view underlined(const studio::Mark& mark) { return editor().peek(mark.span); }
    QString button(const char* name) const { return window.findChild<QAbstractButton*>(name)->text(); }
    QString label(const char* name) const { return window.findChild<QLabel*>(name)->text(); }

    std::string_view selected() {
        const xsd::model::Component* component = bench.selection.component();
        return component != nullptr && component->name != nullptr ? component->name->local : "";
    }

private:
    QTemporaryDir ownData_;

public:
    studio::MainWindow window;
    studio::Workbench& bench = window.bench();
};
