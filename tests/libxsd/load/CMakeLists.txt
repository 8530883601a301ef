xsd_add_test(syntax_test)
xsd_add_test(components_test)
xsd_add_test(composition_test)
