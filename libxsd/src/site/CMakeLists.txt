target_sources(xsd PRIVATE
    documentation.cpp
    site_map.cpp
    site_page.cpp
    site_prose.cpp
    svg.cpp)
