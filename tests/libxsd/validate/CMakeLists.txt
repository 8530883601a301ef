xsd_add_tests(library_tests identity_test.cpp psvi_details_test.cpp psvi_test.cpp structure_test.cpp threads_test.cpp
    wide_lists_test.cpp xsd11_test.cpp)
