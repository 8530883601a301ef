xsd_add_tests(library_tests document_test.cpp locator_test.cpp reader_test.cpp)
