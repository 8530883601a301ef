xsd_add_test(generate_test)
