target_sources(studio PRIVATE
    completion_controller.cpp
    design_commands.cpp
    feature.cpp
    fix_commands.cpp
    refactor_commands.cpp
    refactor_dialog.cpp
    schema_file.cpp)
