xsd_add_tests(library_tests reports_test.cpp)
