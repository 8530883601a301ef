# What makes this project quick to build. None of it changes what is built.

if(PROJECT_IS_TOP_LEVEL)
    find_program(CCACHE_PROGRAM ccache)
    if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
        # Relative paths let several checkouts share one cache. Precompiled headers need the two kinds of sloppiness.
        set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
            CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
    endif()

    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold XSD_HAS_MOLD)
    if(XSD_HAS_MOLD)
        add_link_options($<$<CONFIG:Debug>:-fuse-ld=mold>)
    endif()
endif()

# A unity build, which most presets ask for, compiles each folder as one unit: that is several times quicker, and
# lets the compiler inline across the files of a hot path.
function(xsd_group_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
    endforeach()
endfunction()

# Precompiles the usual standard headers and any others that are given. Our own change too often to be among them.
# XSD_PRECOMPILE_HEADERS turns this on for every target, and XSD_PRECOMPILED_TARGETS for those that it lists.
function(xsd_precompile target)
    if(XSD_PRECOMPILE_HEADERS OR target IN_LIST XSD_PRECOMPILED_TARGETS)
        target_precompile_headers(${target} PRIVATE <algorithm> <array> <atomic> <deque> <functional> <map> <memory>
            <mutex> <optional> <ranges> <set> <span> <stop_token> <string> <unordered_map> <unordered_set> <variant>
            <vector> ${ARGN})
        # Without this, ccache cannot tell that a precompiled header is in use.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
    endif()
endfunction()
