xsd_add_tests(window_tests workspace_test.cpp)
