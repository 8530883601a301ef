target_sources(studio PRIVATE
    diagram_commands.cpp
    feature.cpp
    inspection_panels.cpp
    navigation_commands.cpp)
