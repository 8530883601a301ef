target_sources(xsd PRIVATE
    components.cpp
    derivation_page.cpp
    excerpt.cpp
    inspector_page.cpp
    instance_tree.cpp
    labels.cpp
    origins.cpp
    outline.cpp
    properties.cpp
    symbols.cpp)
