target_sources(xsd PRIVATE
    component_node.cpp
    content_parts.cpp
    content_view.cpp
    drawing.cpp
    labels.cpp
    node_geometry.cpp
    origins.cpp
    outline.cpp
    properties.cpp
    sheet.cpp
    tree_builder.cpp
    tree_layout.cpp)
