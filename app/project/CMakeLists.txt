target_sources(studio PRIVATE
    feature.cpp
    project_commands.cpp)
