#pragma once

#include <QWidget>

#include <vector>

class QUrl;

namespace xsd::model {
struct Component;
}

namespace studio {

class Selection;
class SheetBrowser;

/// Shows what is known about the selected component, and about the item at the caret in an instance.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Selection& selection, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void followLink(const QUrl& link);

    Selection& selection_;
    SheetBrowser* browser_;
};

} // namespace studio
