target_sources(studio PRIVATE
    content_panel.cpp
    lesson.cpp
    lesson_panel.cpp
    particle_list.cpp
    playground.cpp
    tape.cpp
    walk_view.cpp)
