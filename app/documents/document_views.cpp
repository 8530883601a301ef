#include "documents/document_views.h"

namespace studio {

DocumentViews::DocumentViews() {
    add({QStringLiteral("text"), tr("Text"), Icon::TextView, tr("&Text"), QStringLiteral("Ctrl+1")});
}

void DocumentViews::add(DocumentView view) {
    emit added(views_.emplace_back(std::move(view)));
}

const DocumentView& DocumentViews::choose(const QString& id, Role role) const {
    const DocumentView* fallback = &text();
    for (const DocumentView& view : views_) {
        if (view.appliesTo(role) && view.id == id) {
            return view;
        }
        if (view.appliesTo(role) && view.isDefault) {
            fallback = &view;
        }
    }
    return *fallback;
}

const DocumentView* DocumentViews::withTextAnd(const QString& widgetId) const {
    for (const DocumentView& view : views_) {
        if (view.showsText && view.widgetId == widgetId) {
            return &view;
        }
    }
    return nullptr;
}

} // namespace studio
