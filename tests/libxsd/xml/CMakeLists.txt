xsd_add_tests(library_tests document_test.cpp encoding_test.cpp locator_test.cpp mapped_file_test.cpp reader_test.cpp)
