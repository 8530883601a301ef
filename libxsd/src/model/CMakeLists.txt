target_sources(xsd PRIVATE derivation.cpp namespace_constraint.cpp)
