target_sources(xsd PRIVATE attribute_changes.cpp child_changes.cpp compare.cpp element_changes.cpp findings.cpp
    value_changes.cpp value_inclusion.cpp)
