xsd_add_tests(library_tests completion_test.cpp editing_test.cpp refactoring_test.cpp)
