#pragma once

#include "core/analysis.h"
#include "theme/theme.h"

#include <QObject>

#include <deque>
#include <functional>

namespace studio {

class DocumentPage;

/// One way to show a document in its tab: as text, as a feature's widget, or as both.
struct DocumentView {
    /// Stable, since the settings store it.
    QString id;
    QString title;
    Icon icon = Icon::TextView;
    /// The text of its command, and the keys of that.
    QString commandText;
    QString keys;
    /// Which documents have this view. Unset means all.
    std::optional<Role> role;
    bool showsText = true;
    /// Views with the same id here share one widget. Empty if the view has none.
    QString widgetId;
    /// Called once for a page, when the widget is first needed.
    std::function<QWidget*(DocumentPage&)> makeWidget;
    /// A document of its role opens in this view.
    bool isDefault = false;

    bool appliesTo(Role other) const { return !role || role == other; }
};

/// The views that features have registered. Plain text is always the first.
class DocumentViews : public QObject {
    Q_OBJECT

public:
    DocumentViews();

    void add(DocumentView view);
    const std::deque<DocumentView>& all() const { return views_; }
    const DocumentView& text() const { return views_.front(); }
    /// The view with that id if documents of the role have it, and otherwise their default.
    const DocumentView& choose(const QString& id, Role role) const;
    /// The view that shows the widget together with the text, or null.
    const DocumentView* withTextAnd(const QString& widgetId) const;

signals:
    void added(const studio::DocumentView& view);

private:
    std::deque<DocumentView> views_;
};

} // namespace studio
