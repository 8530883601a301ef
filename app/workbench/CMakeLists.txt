target_sources(studio PRIVATE
    command_queue.cpp
    edit_applier.cpp
    navigator.cpp
    text_commands.cpp
    workbench.cpp)
