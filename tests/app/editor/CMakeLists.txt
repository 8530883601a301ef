xsd_add_test(editor_test LIBRARIES studio_editor)
xsd_add_test(find_test LIBRARIES studio_editor)
