#pragma once

#include <QWidget>

#include <string>

namespace studio {

class Selection;
class InspectorBrowser;

/// Shows what is known about the selected component, and about the item at the caret in an instance.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Selection& selection, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Selection& selection_;
    InspectorBrowser* browser_;
    /// The key of the component on show. While it stays the same, so do the scroll position and the length of lists.
    std::string key_;
    std::size_t mostRows_;
};

} // namespace studio
