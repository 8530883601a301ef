xsd_add_tests(library_tests pattern_test.cpp reference_pattern.cpp search_test.cpp)
