target_sources(studio PRIVATE
    commands.cpp
    message_bar.cpp
    panel_host.cpp
    paths.cpp
    preferences.cpp
    problem.cpp
    prompt.cpp
    selection.cpp
    settings.cpp
    status_bar.cpp
    task.cpp
    task_indicator.cpp
    task_manager.cpp
    task_slot.cpp
    text_file.cpp
    wording.cpp)
