target_sources(studio PRIVATE
    comparison_dialog.cpp
    feature.cpp
    generation.cpp
    job_commands.cpp
    preview_dialog.cpp)
