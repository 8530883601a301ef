#include "panels/property_form.h"

#include "core/selection.h"
#include "core/wording.h"
#include "present/components.h"
#include "present/labels.h"
#include "theme/theme.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace studio {
namespace {

using xsd::assist::Field;

QStringList choicesOf(const Field& field) {
    QStringList choices;
    for (const std::string& choice : field.choices) {
        choices.append(QString::fromStdString(choice));
    }
    return choices;
}

QString valueIn(const QWidget* editor) {
    if (const auto* box = qobject_cast<const QCheckBox*>(editor)) {
        return box->isChecked() ? QStringLiteral("true") : QString();
    }
    if (const auto* lines = qobject_cast<const QPlainTextEdit*>(editor)) {
        return lines->toPlainText();
    }
    if (const auto* line = qobject_cast<const QLineEdit*>(editor)) {
        return line->text();
    }
    return qobject_cast<const QComboBox*>(editor)->currentText();
}

void showValue(QWidget* editor, const QString& value) {
    if (valueIn(editor) == value) {
        return;
    }
    if (auto* box = qobject_cast<QCheckBox*>(editor)) {
        box->setChecked(!value.isEmpty());
    } else if (auto* lines = qobject_cast<QPlainTextEdit*>(editor)) {
        lines->setPlainText(value);
    } else if (auto* line = qobject_cast<QLineEdit*>(editor)) {
        line->setText(value);
    } else {
        qobject_cast<QComboBox*>(editor)->setCurrentText(value);
    }
}

QString shownValue(const Field& field) {
    return QString::fromStdString(field.value.empty() && field.kind == Field::Kind::Choice ? field.absent
                                                                                           : field.value);
}

} // namespace

PropertyForm::PropertyForm(Selection& selection, QWidget* parent) : QScrollArea(parent), selection_(selection) {
    setAccessibleName(tr("Edit the component"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&selection, &Selection::selectionChanged, this, &PropertyForm::refresh);
}

void PropertyForm::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void PropertyForm::refresh() {
    if (!isVisible()) {
        return;
    }
    const xsd::model::Component* component = selection_.component();
    std::vector<Field> fields =
        component != nullptr ? xsd::assist::fieldsOf(*selection_.model(), *component) : std::vector<Field>();
    const std::string key = component != nullptr ? xsd::present::keyOf(*component) : "";
    // Text that has been typed but not yet committed is kept when the form is refilled.
    std::string focusedKey;
    std::optional<QString> typing;
    for (std::size_t i = 0; i < editors_.size(); ++i) {
        if (editors_[i]->hasFocus()) {
            focusedKey = fields_[i].key;
            typing =
                valueIn(editors_[i]) != shownValue(fields_[i]) ? std::optional(valueIn(editors_[i])) : std::nullopt;
        }
    }
    const bool isOtherComponent = component_ != key;
    component_ = key;
    if (isOtherComponent || widget() == nullptr || !std::ranges::equal(fields, fields_, {}, &Field::key, &Field::key)) {
        rebuild(fields.empty() ? tr("Select a part of an XSD schema to edit its properties here.")
                               : wording(xsd::present::kindLabel(xsd::present::subjectOf(*component))),
                fields);
    }
    fields_ = std::move(fields);
    for (std::size_t i = 0; i < editors_.size(); ++i) {
        const bool isFocused = fields_[i].key == focusedKey;
        showValue(editors_[i], isFocused && typing ? *typing : shownValue(fields_[i]));
        if (isFocused) {
            editors_[i]->setFocus();
        }
    }
}

void PropertyForm::rebuild(const QString& title, std::vector<Field> fields) {
    editors_.clear();
    auto* page = new QWidget;
    auto* form = new QFormLayout;
    auto* column = new QVBoxLayout(page);
    column->addLayout(form);
    column->addStretch(1);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    auto* heading = new QLabel(title);
    heading->setTextFormat(Qt::PlainText);
    heading->setWordWrap(true);
    heading->setForegroundRole(QPalette::PlaceholderText);
    form->addRow(heading);
    std::vector<QWidget*> editors;
    for (const Field& field : fields) {
        QWidget* editor = editors.emplace_back(makeEditor(field));
        editor->setObjectName(QString::fromStdString(field.key));
        editor->setAccessibleName(wording(field.label));
        editor->installEventFilter(this);
        if (field.kind == Field::Kind::Lines) {
            form->addRow(new QLabel(wording(field.label)));
            form->addRow(editor);
        } else {
            form->addRow(field.kind == Field::Kind::Flag ? QString() : wording(field.label), editor);
        }
    }
    setFocusProxy(editors.empty() ? nullptr : editors.front());
    // An editor of the old page may still be handling the key that led here, so the page is deleted later.
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    setWidget(page);
    page->show();
    fields_ = std::move(fields);
    editors_ = std::move(editors);
}

QWidget* PropertyForm::makeEditor(const Field& field) {
    if (field.kind == Field::Kind::Flag) {
        auto* box = new QCheckBox(wording(field.label));
        connect(box, &QCheckBox::clicked, this, [this, box] { commit(box); });
        return box;
    }
    if (field.kind == Field::Kind::Choice) {
        auto* combo = new QComboBox;
        combo->addItems(choicesOf(field));
        connect(combo, &QComboBox::activated, this, [this, combo] { commit(combo); });
        return combo;
    }
    if (field.kind == Field::Kind::Lines) {
        auto* lines = new QPlainTextEdit;
        lines->setTabChangesFocus(true);
        lines->setFixedHeight(fontMetrics().lineSpacing() * 4 + 10);
        lines->setPlaceholderText(field.key == "documentation" ? QString() : tr("One on each line"));
        return lines;
    }
    auto* line = new QLineEdit;
    line->setPlaceholderText(QString::fromStdString(field.absent));
    if (!field.choices.empty()) {
        auto* completer = new QCompleter(choicesOf(field), line);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setFilterMode(Qt::MatchContains);
        line->setCompleter(completer);
        connect(line->addAction(theme::icon(Icon::Down), QLineEdit::TrailingPosition), &QAction::triggered, completer,
                [completer] {
                    completer->setCompletionPrefix({});
                    completer->complete();
                });
        connect(completer, qOverload<const QString&>(&QCompleter::activated), this, [this, line] { commit(line); });
    }
    connect(line, &QLineEdit::editingFinished, this, [this, line] { commit(line); });
    return line;
}

bool PropertyForm::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    const bool confirms = key != nullptr && key->key() == Qt::Key_Return && key->modifiers() == Qt::ControlModifier;
    auto* lines = qobject_cast<QPlainTextEdit*>(watched);
    if (lines != nullptr && (confirms || event->type() == QEvent::FocusOut)) {
        commit(lines);
    }
    return confirms || QScrollArea::eventFilter(watched, event);
}

void PropertyForm::commit(QWidget* editor) {
    const auto index = static_cast<std::size_t>(std::ranges::find(editors_, editor) - editors_.begin());
    if (index < editors_.size() && valueIn(editor) != shownValue(fields_[index])) {
        fields_[index].value = valueIn(editor).toStdString();
        const Field field = fields_[index];
        emit edited(std::string(component_), field.key, field.value);
    }
}

} // namespace studio
