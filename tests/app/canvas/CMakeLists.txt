xsd_add_tests(window_tests diagram_test.cpp)
