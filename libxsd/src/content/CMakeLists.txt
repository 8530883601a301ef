target_sources(xsd PRIVATE
    alphabet.cpp
    ambiguity.cpp
    ambiguity_witness.cpp
    content_model.cpp
    extremes.cpp
    flexibility.cpp
    inclusion.cpp
    model_cache.cpp
    moves.cpp
    particle_tree.cpp
    repair.cpp
    route.cpp
    search.cpp
    state.cpp
    table.cpp
    word.cpp
)
