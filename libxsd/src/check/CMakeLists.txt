target_sources(xsd PRIVATE attribute_sets.cpp check.cpp declarations.cpp derivations.cpp)
