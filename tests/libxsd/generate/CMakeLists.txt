xsd_add_tests(library_tests generate_test.cpp)
