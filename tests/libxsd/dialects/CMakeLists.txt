xsd_add_tests(library_tests dialects_test.cpp)
