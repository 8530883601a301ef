target_sources(xsd PRIVATE assertion_changes.cpp attribute_changes.cpp child_changes.cpp child_listing.cpp compare.cpp
    content_shapes.cpp decimal_range.cpp element_changes.cpp facet_differences.cpp facet_judgement.cpp findings.cpp id_changes.cpp
    path_graph.cpp refused_values.cpp subjects.cpp value_changes.cpp value_inclusion.cpp witness_search.cpp
    xsi_type_changes.cpp)
