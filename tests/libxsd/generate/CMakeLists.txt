xsd_add_tests(library_tests generate_test.cpp)
xsd_add_tests(library_tests hard_samples_test.cpp site_test.cpp)
