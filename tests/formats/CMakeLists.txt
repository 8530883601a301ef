xsd_add_tests(window_tests formats_test.cpp)
