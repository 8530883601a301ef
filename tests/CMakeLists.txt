find_package(Qt6 6.2 REQUIRED COMPONENTS Test Widgets)
set(CMAKE_AUTOMOC ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_library(xsd_fixture STATIC support/fixture.cpp support/registration.cpp)
target_include_directories(xsd_fixture PUBLIC .)
target_link_libraries(xsd_fixture PUBLIC xsd_internal Qt6::Test)

# Linking is most of a small rebuild, so all the tests are in two programs. Each takes the name of a test first.
add_executable(library_tests support/library_main.cpp)
target_link_libraries(library_tests PRIVATE xsd_fixture)
xsd_precompile(library_tests <QTest>)

add_executable(window_tests support/window_main.cpp)
target_link_libraries(window_tests PRIVATE xsd_fixture studio)
target_compile_definitions(window_tests PRIVATE XSD_STUDIO_PROGRAM="$<TARGET_FILE:xsd-studio>"
    XSDTOOL="$<TARGET_FILE:xsdtool>"
    XSD_CHINESE_TRANSLATION="${PROJECT_BINARY_DIR}/app/shell/xsd-studio_zh_CN.qm")
add_dependencies(window_tests xsd-studio xsdtool)
xsd_precompile(window_tests <QtWidgets> <QTest>)

foreach(program library_tests window_tests)
    set_target_properties(${program} PROPERTIES UNITY_BUILD OFF)
    # ccache makes __FILE__ relative to the folder in which the compiler runs, and QFINDTESTDATA must know that folder.
    set_target_properties(${program} PROPERTIES QT_TESTCASE_BUILDDIR ${CMAKE_BINARY_DIR})
    # The time goes into compiling tests, not running them.
    target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endforeach()

# Adds sources to a test program. Each NAME_test.cpp among them becomes the test NAME_test, labelled with
# the name of the program.
function(xsd_add_tests program)
    target_sources(${program} PRIVATE ${ARGN})
    list(FILTER ARGN INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS ARGN)
        cmake_path(GET source STEM name)
        add_test(NAME ${name} COMMAND ${program} ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        # A release build recovers from a failed XSD_ASSERT, but no test may pass that way.
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600
            LABELS ${program} FAIL_REGULAR_EXPRESSION "broken invariant")
    endforeach()
endfunction()

foreach(folder platform support xml regex datatypes model content xpath load check validate reports diagram teach assist
        dialects generate compare workspace codes)
    add_subdirectory(libxsd/${folder})
endforeach()
foreach(folder cli core documents editor panels canvas workbench teaching shell)
    add_subdirectory(app/${folder})
endforeach()
add_subdirectory(formats)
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
