target_sources(xsd PRIVATE
    components.cpp
    derivation.cpp
    describe.cpp
    lookup.cpp
    namespace_constraint.cpp
    navigation.cpp
    substitution.cpp
    usage.cpp
    values.cpp)
