xsd_add_test(pattern_test SOURCES reference_pattern.cpp)
