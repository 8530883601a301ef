cmake_minimum_required(VERSION 3.22)

# GCC's -O3 doubles the build time; the hot paths are written to be fast at -O2.
if(NOT MSVC AND NOT WIN32)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Compiler flags of release builds")
endif()

project(XsdStudio VERSION 0.1.0 DESCRIPTION "An XML Schema editor and validator" LANGUAGES CXX)

option(XSD_BUILD_TOOL "Build xsdtool" ${PROJECT_IS_TOP_LEVEL})
option(XSD_BUILD_STUDIO "Build xsd-studio, which needs Qt" ${PROJECT_IS_TOP_LEVEL})
option(XSD_BUILD_TESTS "Build the tests, which need Qt and both programs" ${PROJECT_IS_TOP_LEVEL})

option(XSD_BUILD_FUZZER "Build the fuzzer, which needs Clang" OFF)
option(XSD_PRECOMPILE_HEADERS "Compile the standard library's and Qt's headers once" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_UNITY_BUILD)
    # GCC takes the sources that a unity build includes for headers.
    add_compile_options(-Wno-subobject-linkage)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in plain std::string concatenation.
    add_compile_options(-Wno-restrict)
endif()

include(packaging/build-speed.cmake)
include(GNUInstallDirs)
add_subdirectory(libxsd)
add_subdirectory(app)
if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(packaging)
endif()
if(XSD_BUILD_FUZZER)
    add_subdirectory(tests/fuzz)
endif()
if(XSD_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
