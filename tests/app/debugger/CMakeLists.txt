xsd_add_test(debugger_test LIBRARIES studio_shell)
target_compile_definitions(debugger_test PRIVATE
    XSD_CHINESE_TRANSLATION="${PROJECT_BINARY_DIR}/app/shell/xsd-studio_zh_CN.qm")
add_dependencies(debugger_test xsd-studio)
