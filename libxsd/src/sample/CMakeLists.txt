target_sources(xsd PRIVATE
    assertion_solver.cpp
    nearest_text.cpp
    pattern_search.cpp
    range_values.cpp
    references.cpp
    sample.cpp
    sample_nodes.cpp
    sample_repairs.cpp
    sample_tree.cpp
    sampler.cpp
    sizes.cpp
    value_maker.cpp)
