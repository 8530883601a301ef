# QScintilla ships no CMake package. Its headers are installed beside Qt's own.
get_target_property(qt_include_dirs Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintillabase.h HINTS ${qt_include_dirs} PATH_SUFFIXES qt6 REQUIRED)
find_library(QSCINTILLA_LIBRARY NAMES qscintilla2_qt6 REQUIRED)
add_library(QScintilla::QScintilla UNKNOWN IMPORTED GLOBAL)
set_target_properties(QScintilla::QScintilla PROPERTIES
    IMPORTED_LOCATION ${QSCINTILLA_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${QSCINTILLA_INCLUDE_DIR})

xsd_add_app_library(studio_editor
    SOURCES
        auto_indent.cpp auto_indent.h
        completion_list.cpp completion_list.h
        diagnostic_marks.cpp diagnostic_marks.h
        editor.cpp editor.h
        editor_events.cpp
        editor_places.cpp
        editor_pane.cpp editor_pane.h
        find_bar.cpp find_bar.h
        finder.cpp finder.h
        folding.cpp folding.h
        highlighting.cpp highlighting.h
        key_bindings.cpp key_bindings.h
        line_numbers.cpp line_numbers.h
        long_lines.cpp long_lines.h
        margins.h
        mark.h
        matching_tags.cpp matching_tags.h
        pointing.cpp pointing.h
        search.cpp search.h
        spotlight.cpp spotlight.h
        styling.cpp styling.h
        tag_typing.cpp tag_typing.h
        tags.cpp tags.h
        text_edit.h
        visible_rows.cpp visible_rows.h
        word_wrap.cpp word_wrap.h
        xml_lexer.cpp xml_lexer.h
        zoom.cpp zoom.h
    LIBRARIES studio_theme QScintilla::QScintilla Qt6::Widgets)
