xsd_add_tests(window_tests editor_test.cpp find_test.cpp)
