foreach(name xsdtool_test files_test limits_test)
    xsd_add_test(${name})
    target_compile_definitions(${name} PRIVATE XSDTOOL="$<TARGET_FILE:xsdtool>")
    add_dependencies(${name} xsdtool)
endforeach()
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    # A sanitiser reserves terabytes of addresses, and is many times slower.
    target_compile_definitions(limits_test PRIVATE XSD_SANITISED)
endif()
