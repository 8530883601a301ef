#pragma once

#include <xsd/source.h>

#include <QObject>

#include <optional>

class QKeyEvent;

namespace studio {

class Editor;

/// Writes the end tag for a start tag, and keeps its name the same while that of the start tag is edited.
class TagTyping : public QObject {
public:
    explicit TagTyping(Editor& editor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Names {
        xsd::Span start;
        xsd::Span end;
        /// The pair outlives an empty name, which no search would find, until something else changes the text.
        std::uint64_t revision = 0;
    };

    bool closeStartTag();
    bool editBothNames(const QKeyEvent& key);
    std::optional<Names> namesAround(xsd::Span selection) const;

    Editor& editor_;
    std::optional<Names> linked_;
};

} // namespace studio
