target_sources(studio PRIVATE
    command_line.cpp
    export_command.cpp
    features.cpp
    languages.cpp
    main_window.cpp
    program_commands.cpp
    tab_order.cpp)

add_executable(xsd-studio main.cpp)
target_link_libraries(xsd-studio PRIVATE studio)
qt_add_translations(xsd-studio RESOURCE_PREFIX /translations
    TS_FILES ${PROJECT_SOURCE_DIR}/translations/xsd-studio_de.ts ${PROJECT_SOURCE_DIR}/translations/xsd-studio_zh_CN.ts
    LRELEASE_OPTIONS -silent)
