xsd_add_tests(window_tests debugger_test.cpp)
