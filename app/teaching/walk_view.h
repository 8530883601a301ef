#pragma once

#include "teach/prepared_model.h"
#include "teach/walk.h"

#include <QTimer>
#include <QWidget>

#include <functional>
#include <memory>
#include <optional>

class QLabel;
class QListWidget;
class QPlainTextEdit;
class QToolBar;

namespace studio {

class Canvas;
class ParticleList;
class Tape;
enum class Icon;

/// A content model as an expression, a tree and an automaton, with the controls to step through children.
class WalkView : public QWidget {
    Q_OBJECT

public:
    explicit WalkView(QWidget* parent = nullptr);
    ~WalkView() override;

    void showModel(std::shared_ptr<const xsd::teach::PreparedModel> model,
                   std::vector<xsd::teach::Child> children = {});
    /// Shows no model, and says why.
    void showHint(const QString& text);
    /// Null while there is no model.
    const xsd::teach::Walk* walk() const { return walk_ ? &*walk_ : nullptr; }
    void goTo(std::size_t position);
    /// Steps from here to the end, or to the child that is refused. From the end, it starts again.
    void play();

signals:
    /// `byUser` is false after showModel() and goTo().
    void moved(bool byUser);
    /// A particle was double-clicked, which stands at this place in the schema.
    void particleChosen(const xsd::Place& place);

private:
    void addControls();
    QAction* addControl(Icon icon, const QString& text, Qt::Key key, const std::function<void()>& handler);
    void layOut();
    void playOrPause();
    void playStep();
    void moveByUser(std::size_t position);
    void choose(int row);
    void clearChildren();
    void replaceChildren(const std::function<void()>& change);
    void refresh();
    void refreshControls();
    void refreshExpression();
    void refreshAutomaton();
    void refreshOptions();

    std::shared_ptr<const xsd::teach::PreparedModel> model_;
    std::optional<xsd::teach::Walk> walk_;
    std::vector<xsd::teach::Walk::Option> options_;
    QTimer player_;
    QToolBar* controls_;
    QAction* toStart_ = nullptr;
    QAction* back_ = nullptr;
    QAction* play_ = nullptr;
    QAction* forward_ = nullptr;
    QAction* toEnd_ = nullptr;
    QAction* clear_ = nullptr;
    Tape* tape_;
    QPlainTextEdit* expression_;
    ParticleList* particles_;
    Canvas* canvas_;
    QListWidget* next_;
    QLabel* explanation_;
};

} // namespace studio
