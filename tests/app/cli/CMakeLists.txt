xsd_add_test(xsdtool_test)
target_compile_definitions(xsdtool_test PRIVATE XSDTOOL="$<TARGET_FILE:xsdtool>")
add_dependencies(xsdtool_test xsdtool)
