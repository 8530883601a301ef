target_sources(studio PRIVATE
    analysis_scheduler.cpp
    crash_recovery.cpp
    document.cpp
    document_manager.cpp
    document_page.cpp
    document_views.cpp
    editor_area.cpp
    file_commands.cpp
    file_drop.cpp
    file_watcher.cpp
    findings.cpp
    journal.cpp
    large_file_opener.cpp
    tab_group.cpp)
