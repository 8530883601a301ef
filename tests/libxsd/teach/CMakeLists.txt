xsd_add_tests(library_tests teach_test.cpp)
