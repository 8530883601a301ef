xsd_add_test(values_test)
xsd_add_test(datatypes_test SOURCES type_maker.cpp)
