#include "theme/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <optional>
#include <variant>

// Naming the resources makes the linker keep them, although they are in a static library. This cannot be in a
// namespace.
static void keepResources() {
    Q_INIT_RESOURCE(resources);
}

namespace studio::theme {
namespace {

const char* fileOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Element:
        return "element";
    case Symbol::Attribute:
        return "attribute";
    case Symbol::SimpleType:
        return "simple-type";
    case Symbol::ComplexType:
        return "complex-type";
    case Symbol::Group:
        return "group";
    case Symbol::AttributeGroup:
        return "attribute-group";
    case Symbol::Notation:
        return "notation";
    case Symbol::Key:
        return "key";
    case Symbol::KeyRef:
        return "keyref";
    case Symbol::Unique:
        return "unique";
    case Symbol::Sequence:
        return "sequence";
    case Symbol::Choice:
        return "choice";
    case Symbol::All:
        return "all";
    case Symbol::Wildcard:
        return "wildcard";
    case Symbol::Assertion:
        return "assertion";
    case Symbol::TypeAlternative:
        return "type-alternative";
    case Symbol::File:
        return "file";
    case Symbol::Namespace:
        return "namespace";
    }
    return "";
}

const char* fileOf(Icon name) {
    switch (name) {
    case Icon::New:
        return "new";
    case Icon::Open:
        return "open";
    case Icon::Save:
        return "save";
    case Icon::SaveAll:
        return "save-all";
    case Icon::Undo:
        return "undo";
    case Icon::Redo:
        return "redo";
    case Icon::Back:
        return "back";
    case Icon::Forward:
        return "forward";
    case Icon::Up:
        return "up";
    case Icon::Down:
        return "down";
    case Icon::Close:
        return "close";
    case Icon::Split:
        return "split";
    case Icon::Search:
        return "search";
    case Icon::Replace:
        return "replace";
    case Icon::ZoomIn:
        return "zoom-in";
    case Icon::ZoomOut:
        return "zoom-out";
    case Icon::ZoomReset:
        return "zoom-reset";
    case Icon::Fit:
        return "fit";
    case Icon::Expand:
        return "expand";
    case Icon::Collapse:
        return "collapse";
    case Icon::Options:
        return "options";
    case Icon::Unused:
        return "unused";
    case Icon::Export:
        return "export";
    case Icon::TextView:
        return "text-view";
    case Icon::DiagramView:
        return "diagram-view";
    case Icon::BothViews:
        return "both-views";
    case Icon::Schema:
        return "schema";
    case Icon::Instance:
        return "instance";
    case Icon::Link:
        return "link";
    case Icon::Theme:
        return "theme";
    case Icon::Error:
        return "error";
    case Icon::Warning:
        return "warning";
    case Icon::Info:
        return "info";
    case Icon::Valid:
        return "valid";
    case Icon::Unbound:
        return "unbound";
    case Icon::Busy:
        return "busy";
    case Icon::Play:
        return "play";
    case Icon::Pause:
        return "pause";
    case Icon::ToStart:
        return "to-start";
    case Icon::ToEnd:
        return "to-end";
    case Icon::Fix:
        return "fix";
    }
    return "";
}

using Ink = std::variant<Color, Symbol>;

Ink inkOf(Icon name) {
    switch (name) {
    case Icon::Error:
        return Color::Error;
    case Icon::Warning:
    case Icon::Unbound:
        return Color::Warning;
    case Icon::Valid:
        return Color::Success;
    case Icon::Info:
    case Icon::Instance:
        return Color::Accent;
    case Icon::Schema:
        return Symbol::ComplexType;
    case Icon::Busy:
        return Color::MutedText;
    default:
        return Color::Text;
    }
}

/// Draws an SVG file in which "currentColor" stands for the ink, and "white" for the ground.
class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(const char* file, Ink ink, std::optional<bool> dark)
        : path_(QStringLiteral(":/icons/%1.svg").arg(QLatin1String(file))), ink_(ink), dark_(dark) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(*this); }

    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        return {{16, 16}, {32, 32}, {64, 64}, {128, 128}};
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        // Pixmaps are quicker, but would blur in a zoomed diagram or an exported one.
        const int device = painter->device()->devType();
        const bool onScreen = device == QInternal::Widget || device == QInternal::Pixmap;
        if (onScreen && !painter->worldTransform().isScaling()) {
            painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
        } else {
            render(*painter, rect, mode);
        }
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString key = QStringLiteral("%1 %2x%3 %4 %5")
                                .arg(path_)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(mode)
                                .arg(ink().name());
        QPixmap result;
        if (size.isEmpty() || QPixmapCache::find(key, &result)) {
            return result;
        }
        result = QPixmap(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        render(painter, result.rect(), mode);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    bool isDark() const { return dark_.value_or(Theme::instance().isDark()); }

    QColor ink() const {
        return std::visit([this](auto role) { return color(role, isDark()); }, ink_);
    }

    void render(QPainter& painter, const QRect& rect, QIcon::Mode mode) const {
        QFile file(path_);
        if (!file.open(QIODevice::ReadOnly)) {
            return;
        }
        QByteArray drawing = file.readAll();
        drawing.replace("currentColor", ink().name().toLatin1());
        drawing.replace("white", color(Color::Base, isDark()).name().toLatin1());

        QSvgRenderer renderer(drawing);
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        painter.save();
        painter.setOpacity(painter.opacity() * (mode == QIcon::Disabled ? 0.35 : 1.0));
        renderer.render(&painter, rect);
        painter.restore();
    }

    QString path_;
    Ink ink_;
    std::optional<bool> dark_;
};

QIcon makeIcon(const char* file, Ink ink, std::optional<bool> dark = std::nullopt) {
    keepResources();
    return QIcon(new ThemedIconEngine(file, ink, dark));
}

} // namespace

QIcon icon(Icon name) {
    return makeIcon(fileOf(name), inkOf(name));
}

QIcon icon(Symbol symbol) {
    return makeIcon(fileOf(symbol), symbol);
}

QIcon icon(Symbol symbol, bool dark) {
    return makeIcon(fileOf(symbol), symbol, dark);
}

QIcon applicationIcon() {
    return makeIcon("xsd-studio", Color::Accent);
}

} // namespace studio::theme
