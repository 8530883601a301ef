target_sources(studio PRIVATE
    content_panel.cpp
    debugger_controller.cpp
    feature.cpp
    lesson.cpp
    lesson_commands.cpp
    lesson_panel.cpp
    particle_list.cpp
    playground.cpp
    tape.cpp
    walk_view.cpp)
