#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <functional>
#include <vector>

namespace studio {

/// One page of the preferences. It changes nothing until apply().
class PreferencePage : public QWidget {
public:
    using QWidget::QWidget;

    virtual void apply() = 0;
};

/// The pages that features have registered, and the dialog that shows them.
class Preferences {
    Q_DECLARE_TR_FUNCTIONS(studio::Preferences)

public:
    using PageFactory = std::function<PreferencePage*()>;

    void addPage(const QString& id, const QString& title, PageFactory makePage);
    /// Opens the dialog at that page, and returns at once.
    void open(const QString& id, QWidget& window) const;

private:
    struct Entry {
        QString id;
        QString title;
        PageFactory makePage;
    };

    std::vector<Entry> entries_;
};

} // namespace studio
