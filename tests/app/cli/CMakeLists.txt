xsd_add_tests(library_tests files_test.cpp limits_test.cpp xsdtool_test.cpp)
target_compile_definitions(library_tests PRIVATE XSDTOOL="$<TARGET_FILE:xsdtool>")
add_dependencies(library_tests xsdtool)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    # A sanitiser reserves terabytes of addresses, and is many times slower.
    target_compile_definitions(library_tests PRIVATE XSD_SANITISED)
endif()
