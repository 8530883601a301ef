xsd_add_tests(library_tests views_test.cpp)
