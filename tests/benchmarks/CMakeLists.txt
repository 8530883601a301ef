add_executable(diagram_benchmark diagram_benchmark.cpp)
target_link_libraries(diagram_benchmark PRIVATE studio)

add_executable(window_benchmark window_benchmark.cpp)
target_link_libraries(window_benchmark PRIVATE studio xsd_fixture Qt6::Test)
target_compile_definitions(window_benchmark PRIVATE XSD_BENCHMARK_SCHEMA="${CMAKE_CURRENT_SOURCE_DIR}/schemas/readings.xsd")
target_compile_definitions(window_benchmark PRIVATE XSD_STUDIO_PROGRAM="$<TARGET_FILE:xsd-studio>")
add_dependencies(window_benchmark xsd-studio)
