xsd_add_tests(library_tests datatypes_test.cpp type_maker.cpp values_test.cpp)
