xsd_add_tests(window_tests panels_test.cpp)
