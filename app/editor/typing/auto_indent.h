#pragma once

#include <QObject>

#include <string>
#include <string_view>

namespace studio {

class Editor;

/// The step by which most of `text` is indented: a tab, or some spaces. Two spaces if the text does not tell.
std::string indentationStep(std::string_view text);

/// Indents new lines and end tags in the manner of the file.
class AutoIndent : public QObject {
public:
    explicit AutoIndent(Editor& editor);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followFile();
    void breakLine();
    /// Types the slash of an end tag that begins its line, and lines the tag up with its start tag.
    bool beginEndTag();
    std::string indentationAt(std::size_t offset) const;

    Editor& editor_;
    std::string step_;
};

} // namespace studio
