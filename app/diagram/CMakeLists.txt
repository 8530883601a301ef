xsd_add_app_library(studio_diagram
    SOURCES
        canvas.cpp
        diagram_fonts.cpp
        diagram_view.cpp
        drawing_painter.cpp
        shapes.cpp
    LIBRARIES studio_workspace studio_theme Qt6::Widgets)
