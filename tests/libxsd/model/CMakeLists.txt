xsd_add_tests(library_tests model_test.cpp)
