xsd_add_tests(window_tests tasks_test.cpp)
