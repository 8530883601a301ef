find_package(Qt6 6.2 REQUIRED COMPONENTS Test Widgets)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_library(xsd_fixture STATIC support/fixture.cpp)
target_include_directories(xsd_fixture PUBLIC .)
target_link_libraries(xsd_fixture PUBLIC xsd_internal Qt6::Core)

# Builds NAME.cpp as one Qt Test program.
function(xsd_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${name} ${name}.cpp ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE xsd_fixture Qt6::Test ${arg_LIBRARIES})
    # The time goes into compiling tests, not running them.
    target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
endfunction()

foreach(folder support xml regex datatypes model content xpath load check validate reports diagram teach assist
        dialects generate compare)
    add_subdirectory(libxsd/${folder})
endforeach()
foreach(folder cli workspace editor panels diagram debugger shell)
    add_subdirectory(app/${folder})
endforeach()
add_subdirectory(conformance)
add_subdirectory(benchmarks)

# These belong to other builds. Compiling them here shows them to the linter.
add_library(other_programs OBJECT consumer/consumer.cpp fuzz/fuzzer.cpp fuzz/mutator.cpp)
target_link_libraries(other_programs PRIVATE xsd_internal)
set_target_properties(other_programs PROPERTIES AUTOMOC OFF)

add_test(NAME install_library
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --component library --prefix ${CMAKE_CURRENT_BINARY_DIR}/installed)
add_test(NAME find_package_test
    COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/consumer ${CMAKE_CURRENT_BINARY_DIR}/consumer
        --build-generator ${CMAKE_GENERATOR}
        --build-options -DCMAKE_PREFIX_PATH=${CMAKE_CURRENT_BINARY_DIR}/installed -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
            "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}"
        --test-command consumer ${PROJECT_SOURCE_DIR}/resources/examples/dtd/memo.dtd
            ${PROJECT_SOURCE_DIR}/resources/examples/dtd/memo.xml)
set_tests_properties(install_library PROPERTIES FIXTURES_SETUP installed)
set_tests_properties(find_package_test PROPERTIES FIXTURES_REQUIRED installed)
