add_library(conformance_support STATIC known_differences.cpp suite.cpp)
target_link_libraries(conformance_support PUBLIC xsd_fixture)

xsd_add_test(xmlconf_test LIBRARIES conformance_support)
xsd_add_test(xsts_test LIBRARIES conformance_support)
xsd_add_test(qt3_test SOURCES qt3_environment.cpp qt3_result.cpp LIBRARIES conformance_support)
set_tests_properties(xmlconf_test xsts_test qt3_test PROPERTIES SKIP_REGULAR_EXPRESSION "Set XSD_SUITES" LABELS conformance)
