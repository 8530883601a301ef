xsd_add_app_library(studio_theme
    SOURCES
        colors.cpp
        flat_style.cpp flat_style.h
        icons.cpp
        symbols.cpp
        theme.cpp theme.h
        ${PROJECT_SOURCE_DIR}/resources/resources.qrc
    LIBRARIES Qt6::Widgets Qt6::Svg)
