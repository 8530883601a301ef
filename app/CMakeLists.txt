if(XSD_BUILD_TOOL)
    add_subdirectory(cli)
endif()
if(NOT XSD_BUILD_STUDIO)
    return()
endif()

find_package(Qt6 6.2 REQUIRED COMPONENTS Widgets LinguistTools Network Svg Xml)

# QScintilla ships no CMake package. Its headers are installed beside Qt's own.
get_target_property(qt_include_dirs Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintillabase.h HINTS ${qt_include_dirs} PATH_SUFFIXES qt6 REQUIRED)
find_library(QSCINTILLA_LIBRARY NAMES qscintilla2_qt6 REQUIRED)
add_library(QScintilla::QScintilla UNKNOWN IMPORTED GLOBAL)
set_target_properties(QScintilla::QScintilla PROPERTIES
    IMPORTED_LOCATION ${QSCINTILLA_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${QSCINTILLA_INCLUDE_DIR})

# All of the window but main(), so that the tests work the window that ships.
add_library(studio STATIC ${PROJECT_SOURCE_DIR}/resources/resources.qrc)
set_target_properties(studio PROPERTIES AUTOMOC ON AUTORCC ON)
target_include_directories(studio PUBLIC .)
target_compile_definitions(studio PUBLIC XSD_STUDIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(studio PUBLIC xsd_internal QScintilla::QScintilla Qt6::Widgets Qt6::Network Qt6::Svg Qt6::Xml)

foreach(folder theme core editor panels canvas documents workbench
        validation inspection authoring search jobs project teaching shell)
    add_subdirectory(${folder})
endforeach()
xsd_group_by_folder(studio)
xsd_precompile(studio <QtWidgets>)
