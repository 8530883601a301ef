xsd_add_tests(library_tests components_test.cpp composition_test.cpp stop_test.cpp syntax_test.cpp)
