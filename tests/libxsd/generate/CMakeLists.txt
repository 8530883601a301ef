xsd_add_tests(library_tests
    conversion_test.cpp
    flatten_test.cpp
    generate_test.cpp
    hard_samples_test.cpp
    round_trip_test.cpp
    site_test.cpp)
