target_sources(xsd PRIVATE components.cpp derivation.cpp namespace_constraint.cpp substitution.cpp)
