xsd_add_tests(library_tests support_test.cpp)
