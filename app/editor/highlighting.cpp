#include "editor/highlighting.h"

#include "editor/editor.h"
#include "theme/theme.h"

#include <Qsci/qscilexerhtml.h>

namespace studio {
namespace {

using Style = QsciLexerHTML;

struct StyleColor {
    int style;
    Color color;
};

constexpr StyleColor styleColors[] = {
    {Style::Tag, Color::SyntaxTag},
    {Style::UnknownTag, Color::SyntaxTag},
    {Style::XMLTagEnd, Color::SyntaxTag},
    {Style::Script, Color::SyntaxTag},
    {Style::Attribute, Color::SyntaxAttribute},
    {Style::UnknownAttribute, Color::SyntaxAttribute},
    {Style::OtherInTag, Color::SyntaxPunctuation},
    {Style::HTMLDoubleQuotedString, Color::SyntaxValue},
    {Style::HTMLSingleQuotedString, Color::SyntaxValue},
    {Style::HTMLComment, Color::SyntaxComment},
    {Style::Entity, Color::SyntaxEntity},
    {Style::CDATA, Color::SyntaxCData},
    {Style::XMLStart, Color::SyntaxDeclaration},
    {Style::XMLEnd, Color::SyntaxDeclaration},
    {Style::PHPStart, Color::SyntaxDeclaration},
    {Style::SGMLDefault, Color::SyntaxDeclaration},
    {Style::SGMLCommand, Color::SyntaxDeclaration},
    {Style::SGMLParameter, Color::SyntaxTag},
    {Style::SGMLDoubleQuotedString, Color::SyntaxValue},
    {Style::SGMLSingleQuotedString, Color::SyntaxValue},
    {Style::SGMLSpecial, Color::SyntaxAttribute},
    {Style::SGMLEntity, Color::SyntaxEntity},
    {Style::SGMLComment, Color::SyntaxComment},
    {Editor::STYLE_LINENUMBER, Color::LineNumber},
    {Editor::STYLE_INDENTGUIDE, Color::Border},
};

long encoded(Color role) {
    return Editor::encode(theme::color(role));
}

} // namespace

Highlighting::Highlighting(Editor& editor) : QObject(&editor), editor_(editor) {
    editor.send(Editor::SCI_SETLEXER, Editor::SCLEX_XML);
    editor.setLexerProperty("lexer.xml.allow.scripts", "0");
    // After a jump far into a large file, the text shows at once and its colours follow.
    editor.send(Editor::SCI_SETIDLESTYLING, Editor::SC_IDLESTYLING_TOVISIBLE);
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
        editor_.send(Editor::SCI_STYLESETFORE, style, encoded(color));
    }
    editor_.send(Editor::SCI_STYLESETBACK, Editor::STYLE_LINENUMBER, encoded(Color::Base));
    editor_.send(Editor::SCI_SETFOLDMARGINCOLOUR, 1, encoded(Color::Base));
    editor_.send(Editor::SCI_SETFOLDMARGINHICOLOUR, 1, encoded(Color::Base));
    editor_.send(Editor::SCI_SETSELBACK, 1, encoded(Color::Selection));
    editor_.send(Editor::SCI_SETCARETFORE, encoded(Color::Text));
    editor_.send(Editor::SCI_SETCARETLINEBACK, encoded(Color::CaretLine));
}

} // namespace studio
