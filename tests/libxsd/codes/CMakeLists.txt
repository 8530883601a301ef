xsd_add_tests(library_tests codes_test.cpp)
