target_sources(studio PRIVATE
    canvas.cpp
    diagram_fonts.cpp
    diagram_layout.cpp
    diagram_tools.cpp
    diagram_view.cpp
    drawing_painter.cpp
    export.cpp
    graph_layout.cpp
    node_drag.cpp
    overview.cpp
    shapes.cpp)
