target_sources(xsd PRIVATE
    annotations.cpp
    automaton_view.cpp
    component_node.cpp
    content_parts.cpp
    content_view.cpp
    dot.cpp
    drawing.cpp
    graph_view.cpp
    hierarchy.cpp
    network.cpp
    node_geometry.cpp
    row_layout.cpp
    substitution_view.cpp
    tree_builder.cpp
    tree_layout.cpp
    type_view.cpp
    view.cpp)
