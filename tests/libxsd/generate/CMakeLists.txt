xsd_add_tests(library_tests generate_test.cpp)
xsd_add_tests(library_tests conversion_test.cpp flatten_test.cpp round_trip_test.cpp)
