target_sources(studio PRIVATE
    feature.cpp
    search_commands.cpp)
