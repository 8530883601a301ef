target_sources(xsd PRIVATE
    convert.cpp
    definition_copier.cpp
    deterministic_model.cpp
    file_names.cpp
    flatten.cpp
    grammar_models.cpp
    grammar_writer.cpp
    inference.cpp
    result_check.cpp
    schema_grammar.cpp)
