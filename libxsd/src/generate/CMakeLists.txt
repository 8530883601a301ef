target_sources(xsd PRIVATE convert.cpp documentation.cpp file_names.cpp flatten.cpp grammar_writer.cpp inference.cpp
    references.cpp sample.cpp sample_tree.cpp sampler.cpp schema_grammar.cpp sizes.cpp svg.cpp value_maker.cpp)
target_sources(xsd PRIVATE definition_copier.cpp deterministic_model.cpp grammar_models.cpp result_check.cpp)
