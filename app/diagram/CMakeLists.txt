xsd_add_app_library(studio_diagram
    SOURCES
        canvas.cpp
        diagram_fonts.cpp
        diagram_tools.cpp
        diagram_view.cpp
        drawing_painter.cpp
        export.cpp
        graph_layout.cpp
        node_drag.cpp
        overview.cpp
        shapes.cpp
    LIBRARIES studio_workspace studio_theme Qt6::Svg Qt6::Widgets)
