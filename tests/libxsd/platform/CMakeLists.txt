xsd_add_tests(library_tests writing_test.cpp)
