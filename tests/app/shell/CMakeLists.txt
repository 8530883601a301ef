xsd_add_tests(window_tests
    authoring_test.cpp
    every_view_test.cpp
    jobs_test.cpp
    restraint_test.cpp
    safety_test.cpp
    startup_test.cpp
    window_test.cpp)
