#pragma once

#include "assist/fields.h"

#include <QScrollArea>

namespace studio {

class Selection;

/// A form for the properties of the selected component. A value counts on Enter, or when the focus leaves it.
class PropertyForm : public QScrollArea {
    Q_OBJECT

public:
    explicit PropertyForm(Selection& selection, QWidget* parent = nullptr);

    /// Shows the values that the schema has, except in a field that is being typed in.
    void refresh();

signals:
    /// `component` is a stable key.
    void edited(const std::string& component, const std::string& key, const std::string& value);

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild(const QString& title, std::vector<xsd::assist::Field> fields);
    QWidget* makeEditor(const xsd::assist::Field& field);
    void commit(QWidget* editor);

    Selection& selection_;
    std::string component_;
    std::vector<xsd::assist::Field> fields_;
    /// By field. Each has the field's key as its object name.
    std::vector<QWidget*> editors_;
};

} // namespace studio
