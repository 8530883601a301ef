xsd_add_tests(library_tests workspace_test.cpp)
