xsd_add_test(window_test LIBRARIES studio_shell)
xsd_add_test(startup_test LIBRARIES studio_shell)
target_compile_definitions(startup_test PRIVATE XSD_STUDIO_PROGRAM="$<TARGET_FILE:xsd-studio>")
add_dependencies(startup_test xsd-studio)
