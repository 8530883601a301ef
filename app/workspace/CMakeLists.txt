xsd_add_app_library(studio_workspace
    SOURCES
        analyzer.cpp
        assessment.cpp
        document.cpp
        latest_job.cpp
        paths.cpp
        problem.cpp
        problem_order.cpp
        root_element.cpp
        scheduler.cpp
        schema_pool.cpp
        selection.cpp
        source_store.cpp
        text_file.cpp
        workspace.cpp
    LIBRARIES Qt6::Core)
