if(XSD_BUILD_TOOL)
    add_subdirectory(cli)
endif()

if(XSD_BUILD_STUDIO)
    find_package(Qt6 6.2 REQUIRED COMPONENTS Widgets LinguistTools Network Svg Xml)
    set(CMAKE_AUTOMOC ON)
    set(CMAKE_AUTORCC ON)

    # A static library of the window's code, whose headers are included as "folder/name.h".
    function(xsd_add_app_library name)
        cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
        add_library(${name} STATIC ${arg_SOURCES})
        target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/app)
        target_link_libraries(${name} PUBLIC xsd_internal ${arg_LIBRARIES})
    endfunction()

    # Each folder uses only those before it.
    foreach(folder workspace theme editor panels diagram debugger shell)
        add_subdirectory(${folder})
    endforeach()
endif()
