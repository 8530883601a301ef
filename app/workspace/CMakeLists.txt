xsd_add_app_library(studio_workspace
    SOURCES
        problem.cpp
        selection.cpp
    LIBRARIES Qt6::Core)
