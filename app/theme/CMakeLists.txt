target_sources(studio PRIVATE
    colors.cpp
    flat_style.cpp
    icons.cpp
    theme.cpp)
