target_sources(xsd PRIVATE
    derivation_page.cpp
    inspector_page.cpp
    labels.cpp
    origins.cpp
    outline.cpp
    properties.cpp)
