target_sources(xsd PRIVATE convert.cpp documentation.cpp file_names.cpp flatten.cpp grammar_writer.cpp inference.cpp
    references.cpp sample.cpp sample_tree.cpp sampler.cpp schema_grammar.cpp sizes.cpp svg.cpp value_maker.cpp)
target_sources(xsd PRIVATE assertion_solver.cpp nearest_text.cpp pattern_search.cpp range_values.cpp sample_nodes.cpp
    sample_repairs.cpp site_map.cpp site_page.cpp site_prose.cpp)
