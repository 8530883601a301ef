xsd_add_app_library(studio_debugger
    SOURCES
        content_panel.cpp
        lesson.cpp
        lesson_panel.cpp
        particle_list.cpp
        playground.cpp
        tape.cpp
        walk_view.cpp
    LIBRARIES studio_diagram studio_panels Qt6::Widgets Qt6::Xml)
