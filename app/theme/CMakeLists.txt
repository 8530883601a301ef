target_sources(studio PRIVATE
    colors.cpp
    flat_style.cpp
    icons.cpp
    symbols.cpp
    theme.cpp)
