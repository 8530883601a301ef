xsd_add_tests(library_tests change_list_test.cpp compare_test.cpp verdict_test.cpp)
