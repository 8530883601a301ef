#include "editor/syntax/highlighting.h"

#include "editor/editor.h"
#include "editor/syntax/xml_lexer.h"
#include "theme/theme.h"

namespace studio {
namespace {

struct StyleColor {
    XmlStyle style;
    Color color;
};

constexpr StyleColor styleColors[] = {
    {XmlStyle::Tag, Color::SyntaxTag},
    {XmlStyle::InTag, Color::SyntaxPunctuation},
    {XmlStyle::Attribute, Color::SyntaxAttribute},
    {XmlStyle::DoubleQuoted, Color::SyntaxValue},
    {XmlStyle::SingleQuoted, Color::SyntaxValue},
    {XmlStyle::Reference, Color::SyntaxEntity},
    {XmlStyle::Comment, Color::SyntaxComment},
    {XmlStyle::CData, Color::SyntaxCData},
    {XmlStyle::Instruction, Color::SyntaxDeclaration},
    {XmlStyle::Declaration, Color::SyntaxDeclaration},
    {XmlStyle::DoubleQuotedLiteral, Color::SyntaxValue},
    {XmlStyle::SingleQuotedLiteral, Color::SyntaxValue},
};

long encoded(Color role) {
    return Editor::encode(theme::color(role));
}

} // namespace

Highlighting::Highlighting(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.send(Editor::SCI_SETCARETLINEVISIBLE, 1);
    editor.send(Editor::SCI_SETCARETLINEVISIBLEALWAYS, 1);
    editor.send(Editor::SCI_SETCARETWIDTH, 2);
    editor.send(Editor::SCI_SETINDENTATIONGUIDES, Editor::SC_IV_REAL);
    // The room under each line is where squiggles go.
    editor.send(Editor::SCI_SETEXTRAASCENT, 1);
    editor.send(Editor::SCI_SETEXTRADESCENT, 2);

    applyTheme();
    connect(&Theme::instance(), &Theme::changed, this, &Highlighting::applyTheme);
}

void Highlighting::applyTheme() {
    const QFont font = theme::codeFont();
    editor_.sendText(Editor::SCI_STYLESETFONT, Editor::STYLE_DEFAULT, font.family().toUtf8().constData());
    editor_.send(Editor::SCI_STYLESETSIZE, Editor::STYLE_DEFAULT, font.pointSize());
    editor_.send(Editor::SCI_STYLESETFORE, Editor::STYLE_DEFAULT, encoded(Color::Text));
    editor_.send(Editor::SCI_STYLESETBACK, Editor::STYLE_DEFAULT, encoded(Color::Base));
    editor_.send(Editor::SCI_STYLECLEARALL);

    for (const auto& [style, color] : styleColors) {
        editor_.send(Editor::SCI_STYLESETFORE, static_cast<std::size_t>(style), encoded(color));
    }
    editor_.send(Editor::SCI_STYLESETVISIBLE, static_cast<std::size_t>(XmlStyle::Hidden), 0);
    editor_.send(Editor::SCI_STYLESETFORE, Editor::STYLE_INDENTGUIDE, encoded(Color::Border));
    editor_.send(Editor::SCI_STYLESETFORE, Editor::STYLE_LINENUMBER, encoded(Color::LineNumber));
    editor_.send(Editor::SCI_STYLESETBACK, Editor::STYLE_LINENUMBER, encoded(Color::Base));
    editor_.send(Editor::SCI_SETFOLDMARGINCOLOUR, 1, encoded(Color::Base));
    editor_.send(Editor::SCI_SETFOLDMARGINHICOLOUR, 1, encoded(Color::Base));
    editor_.send(Editor::SCI_SETSELBACK, 1, encoded(Color::Selection));
    editor_.send(Editor::SCI_SETCARETFORE, encoded(Color::Text));
    editor_.send(Editor::SCI_SETCARETLINEBACK, encoded(Color::CaretLine));
}

} // namespace studio
