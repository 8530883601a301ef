xsd_add_tests(window_tests documents_test.cpp)
