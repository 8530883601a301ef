xsd_add_tests(library_tests compare_test.cpp)
