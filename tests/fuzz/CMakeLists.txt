add_executable(xsd_fuzzer fuzzer.cpp mutator.cpp)
target_link_libraries(xsd_fuzzer PRIVATE xsd_internal)
target_link_options(xsd_fuzzer PRIVATE -fsanitize=fuzzer)
