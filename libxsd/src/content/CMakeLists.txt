target_sources(xsd PRIVATE
    alphabet.cpp
    content_model.cpp
    model_cache.cpp
    moves.cpp
    particle_tree.cpp
    repair.cpp
    route.cpp
    state.cpp
    table.cpp
)
