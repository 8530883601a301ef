target_sources(studio PRIVATE
    changes.cpp
    checking_progress.cpp
    command_line.cpp
    commands.cpp
    comparison_dialog.cpp
    design_actions.cpp
    docks.cpp
    document_page.cpp
    download_actions.cpp
    edit_actions.cpp
    editor_area.cpp
    export_command.cpp
    file_actions.cpp
    file_drop.cpp
    job_actions.cpp
    languages.cpp
    lesson_actions.cpp
    limits_dialog.cpp
    main_window.cpp
    message_bar.cpp
    navigator.cpp
    preview_dialog.cpp
    progress_task.cpp
    project_actions.cpp
    refactor_actions.cpp
    refactor_dialog.cpp
    safekeeping.cpp
    search_actions.cpp
    settings.cpp
    slow_opening.cpp
    status_bar.cpp
    stepping.cpp
    tab_group.cpp
    tab_order.cpp
    tool_bar.cpp
    typing_help.cpp)

add_executable(xsd-studio main.cpp)
target_link_libraries(xsd-studio PRIVATE studio)
qt_add_translations(xsd-studio RESOURCE_PREFIX /translations
    TS_FILES ${PROJECT_SOURCE_DIR}/translations/xsd-studio_de.ts ${PROJECT_SOURCE_DIR}/translations/xsd-studio_zh_CN.ts
    LRELEASE_OPTIONS -silent)
