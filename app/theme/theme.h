#pragma once

#include "present/symbols.h"

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>
#include <QString>

namespace studio {

/// A colour by its purpose. Each has a light and a dark value.
enum class Color {
    // Surfaces and text everywhere.
    Window,
    Base,
    Border,
    Text,
    MutedText,
    Accent,
    Selection,
    Hover,
    // Verdicts, and the pale grounds of banners that carry them.
    Error,
    Warning,
    Success,
    ErrorGround,
    WarningGround,
    // The editor.
    CaretLine,
    LineNumber,
    MatchingTag,
    SearchMatch,
    SyntaxPunctuation,
    SyntaxTag,
    SyntaxAttribute,
    SyntaxValue,
    SyntaxEntity,
    SyntaxComment,
    SyntaxCData,
    SyntaxDeclaration,
    // Diagrams.
    DiagramGround,
    DiagramBox,
    DiagramLine,
    DiagramInherited,
};

using xsd::present::Symbol;

/// Icons of commands and states.
enum class Icon {
    New,
    Open,
    Save,
    SaveAll,
    Undo,
    Redo,
    Back,
    Forward,
    Up,
    Down,
    Close,
    Split,
    Search,
    Replace,
    ZoomIn,
    ZoomOut,
    ZoomReset,
    Fit,
    Expand,
    Collapse,
    Export,
    Options,
    Unused,
    TextView,
    DiagramView,
    BothViews,
    Schema,
    Instance,
    Link,
    Theme,
    Error,
    Warning,
    Info,
    Valid,
    Unbound,
    Busy,
    Play,
    Pause,
    ToStart,
    ToEnd,
    Fix,
};

/// The look of the application. Use it on the UI thread only.
class Theme : public QObject {
    Q_OBJECT

public:
    /// System follows the lightness of the palette that the platform gave the application.
    enum class Mode { System, Light, Dark };

    static Theme& instance();

    /// Gives the application its style, palette and icon. Until the first call, colours are the light ones.
    void apply(Mode mode);
    Mode mode() const { return mode_; }
    bool isDark() const { return dark_; }

signals:
    /// Whoever keeps a colour must fetch it again. Icons recolour themselves.
    void changed();

private:
    Theme() = default;

    Mode mode_ = Mode::System;
    bool dark_ = false;
    bool installed_ = false;
    bool systemIsDark_ = false;
};

namespace theme {

QColor color(Color role);
/// The accent of a kind of component, strong enough for text and outlines on Color::Base.
QColor color(Symbol symbol);
/// A pale shade of the accent, to fill a box that holds ordinary text.
QColor tint(Symbol symbol);
/// The same for a given theme, as when a diagram is exported for paper from a dark window.
QColor color(Color role, bool dark);
QColor color(Symbol symbol, bool dark);
QColor tint(Symbol symbol, bool dark);

/// Icons are drawn as vectors in the colours of the current theme, so one that is kept never goes stale.
QIcon icon(Icon name);
QIcon icon(Symbol symbol);
/// This one keeps the colours of the given theme.
QIcon icon(Symbol symbol, bool dark);
QIcon applicationIcon();

using xsd::present::symbolOf;

/// The fixed-pitch font of the editor, also for values and patterns shown elsewhere.
QFont codeFont();

/// A tooltip that shows `text` as it is, line breaks included, whatever markup it holds. Very long text is cut.
QString plainToolTip(const QString& text);

} // namespace theme
} // namespace studio
