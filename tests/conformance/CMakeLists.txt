add_library(known_differences STATIC known_differences.cpp)
target_include_directories(known_differences PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(known_differences PUBLIC Qt6::Core)

xsd_add_test(xmlconf_test LIBRARIES known_differences)
