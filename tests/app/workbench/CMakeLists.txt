xsd_add_tests(window_tests workbench_test.cpp)
