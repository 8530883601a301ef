xsd_add_tests(library_tests
    industry_jobs_test.cpp
    known_differences.cpp
    qt3_environment.cpp
    qt3_result.cpp
    qt3_test.cpp
    suite.cpp
    xmlconf_test.cpp
    xsts_test.cpp)
set(suite_tests industry_jobs_test xmlconf_test xsts_test qt3_test)
set_tests_properties(${suite_tests} PROPERTIES SKIP_REGULAR_EXPRESSION "Set XSD_SUITES")
set_property(TEST ${suite_tests} APPEND PROPERTY LABELS conformance)
