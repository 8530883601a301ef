target_sources(xsd PRIVATE
    binding.cpp
    caret.cpp
    components.cpp
    derivation_page.cpp
    excerpt.cpp
    inspector_page.cpp
    instance_tree.cpp
    labels.cpp
    origins.cpp
    outline.cpp
    properties.cpp
    remedies.cpp
    search.cpp
    symbols.cpp)
