#include "teaching/playground.h"

#include "panels/inspector_browser.h"
#include "teach/playground.h"
#include "teaching/walk_view.h"
#include "theme/theme.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QTabWidget>

namespace studio {

PlaygroundPage::PlaygroundPage(Kind kind, QWidget* parent)
    : QWidget(parent), kind_(kind), view_(new WalkView), findings_(new InspectorBrowser), xsdText_(new QPlainTextEdit) {
    auto* form = new QFormLayout;
    form->setContentsMargins(10, 10, 10, 6);
    if (kind == Kind::Model) {
        first_ = addField(
            *form, "model", tr("&Model:"), QStringLiteral("(a, b?)+, c{2,5}"),
            tr("a, b is a sequence, a | b a choice and a & b any order; ? * + {2,5} are bounds; #any is a wildcard"));
        second_ = addField(*form, "otherModel", tr("&Compare with:"), {},
                           tr("A second model, to see whether it is equal, narrower or wider"));
    } else {
        first_ = addField(*form, "pattern", tr("&Pattern:"), QStringLiteral(R"([A-Z]{2}-\d{3,5})"),
                          tr("A pattern facet, which must match the whole value"));
        second_ = addField(*form, "otherPattern", tr("&Compare with:"), {},
                           tr("A second pattern, to see whether it is equal, narrower or wider"));
        value_ = addField(*form, "value", tr("&Try a value:"), {}, tr("To see whether it matches, and where it stops"));
    }
    setFocusProxy(first_);
    xsdText_->setObjectName(QStringLiteral("xsdText"));
    xsdText_->setAccessibleName(tr("XSD text"));
    xsdText_->setReadOnly(true);
    xsdText_->setFont(theme::codeFont());
    xsdText_->setFrameShape(QFrame::NoFrame);
    xsdText_->setLineWrapMode(QPlainTextEdit::NoWrap);

    auto* results = new QSplitter;
    results->addWidget(findings_);
    results->addWidget(xsdText_);
    results->setSizes({1000, 1000});
    auto* parts = new QSplitter(Qt::Vertical);
    parts->addWidget(view_);
    parts->addWidget(results);
    parts->setSizes({1000, 1000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(form);
    layout->addWidget(parts, 1);
    connect(&Theme::instance(), &Theme::changed, this, &PlaygroundPage::tryIt);
    tryIt();
}

QLineEdit* PlaygroundPage::addField(QFormLayout& form, const char* name, const QString& label, const QString& text,
                                    const QString& hint) {
    auto* field = new QLineEdit(text);
    field->setObjectName(QLatin1String(name));
    field->setFont(theme::codeFont());
    field->setPlaceholderText(hint);
    field->setToolTip(theme::plainToolTip(hint));
    form.addRow(label, field);
    connect(field, &QLineEdit::textChanged, this, &PlaygroundPage::tryIt);
    return field;
}

void PlaygroundPage::tryIt() {
    const std::string value = value_ != nullptr ? value_->text().toStdString() : std::string();
    const auto experiment = [kind = kind_, first = first_->text().toStdString(), second = second_->text().toStdString(),
                             value](TaskProgress&) {
        const auto result =
            kind == Kind::Model ? xsd::teach::tryModel(first, second) : xsd::teach::tryPattern(first, second, value);
        return std::pair(result, xsd::teach::PreparedModel::of(result));
    };
    task_.start(tr("Trying it in the playground"), experiment,
                [this](const auto& outcome) { showResult(*outcome.first, outcome.second); });
}

void PlaygroundPage::showResult(const xsd::teach::Experiment& experiment,
                                const std::shared_ptr<const xsd::teach::PreparedModel>& model) {
    findings_->showPage({.sections = experiment.findings});
    xsdText_->setPlainText(QString::fromStdString(experiment.xsdText));
    if (model) {
        view_->showModel(model);
    } else {
        view_->showHint(tr("There is no automaton to draw yet. The reason is below."));
    }
}

QWidget* openPlayground(QWidget& parent) {
    auto* window = new QTabWidget(&parent);
    window->setObjectName(QStringLiteral("playground"));
    window->setWindowFlag(Qt::Window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(PlaygroundPage::tr("Playground"));
    window->setDocumentMode(true);
    window->addTab(new PlaygroundPage(PlaygroundPage::Kind::Model), PlaygroundPage::tr("Content Model"));
    window->addTab(new PlaygroundPage(PlaygroundPage::Kind::Pattern), PlaygroundPage::tr("Pattern"));
    window->resize(1100, 700);
    window->show();
    window->currentWidget()->setFocus();
    return window;
}

} // namespace studio
